/** The groups that a unit's antenna passes. It is at the front. */

import type { Readings } from '../../shared/cab.ts';
import { NONE } from '../../shared/none.ts';
import { draw, streamOf } from '../../shared/random.ts';
import { remembered } from '../../shared/remember.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import { countBelow } from '../../shared/sorted.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { type Balise, type Track, trackOf } from '../../shared/track/railway.ts';
import type { Leg } from '../../shared/track/route.ts';
import { coordinateOn, type Direction, legAt, offsetAt, opposite } from '../../shared/track/route.ts';
import { frontOf } from '../../shared/truth.ts';
import { clamp, type Millimetres, toMetres, toMillimetres } from '../../shared/units.ts';
import type { Context, RealGroup } from './state.ts';
import type { Unit } from './unit.ts';

const MARKS_KEPT = 16;

/** Towards rising (1) or falling offsets. The last on its track stands for itself. */
function groupAfter({ balises }: Track, group: Balise, way: Direction): Balise {
  const beyond = ({ at }: Balise): Millimetres => way * (at.offset - group.at.offset);
  return balises.filter((each) => beyond(each) > 0).sort((a, b) => beyond(a) - beyond(b))[0] ?? group;
}

const offsetOf = ({ offset }: RealGroup): Millimetres => offset;

/** By rising offset. A misplaced group is read where it really is, but on its own track. */
export function realGroups(railway: Railway, { seed, layout }: Setup): Context['groupsOn'] {
  const pinned = new Map(Array.isArray(layout.balises) ? layout.balises.map(({ id, error }) => [id, error]) : []);
  const errorOf = ({ id, Q_LOCACC }: Balise): Millimetres =>
    toMillimetres(pinned.get(id) ?? draw(streamOf(seed, `balise ${id}`), -Q_LOCACC, Q_LOCACC));
  const placed = remembered(({ balises, length }: Track) =>
    balises
      .map((group) => ({ group, offset: clamp(group.at.offset + errorOf(group), 0, length) }))
      .sort((a, b) => a.offset - b.offset),
  );
  return (track) => placed(trackOf(railway, track));
}

/** Those between two places on a leg, and the next on either side. */
function groupsAround({ groupsOn }: Context, leg: Leg, from: Millimetres, to: Millimetres): readonly RealGroup[] {
  const groups = groupsOn(leg.track);
  const [one, other] = [offsetAt(leg, from), offsetAt(leg, to)];
  const first = countBelow(groups, Math.min(one, other), offsetOf);
  return groups.slice(Math.max(first - 1, 0), countBelow(groups, Math.max(one, other) + 1, offsetOf) + 1);
}

/** Those that lie `lead` further on, which only cross-talk makes more than 0. */
function groupsHeard(context: Context, unit: Unit, lead: Millimetres): Readings['balises'] {
  const { railway, state } = context;
  const { body } = unit;
  const now = frontOf(unit);
  const reach = now + Math.sign(body.moved) * lead;
  const from = Math.min(reach, reach - body.moved);
  const to = Math.max(reach, reach - body.moved);
  const heard: Readings['balises'][number][] = [];
  for (const leg of body.route) {
    if (leg.end < from || leg.start > to) continue;
    for (const { group, offset } of groupsAround(context, leg, from, to)) {
      const real = coordinateOn(leg, offset);
      if (real <= from || real > to || state.deadBalises.includes(group.id)) continue;
      const way = body.moved > 0 ? leg.direction : opposite(leg.direction);
      const { id, at } = unit.faults['TRANS-BALISE-1'] ? groupAfter(trackOf(railway, leg.track), group, way) : group;
      const nominal = unit.run - toMetres(unit.cab * (now - coordinateOn(leg, at.offset)));
      if (unit.marks.push({ id, at: nominal }) > MARKS_KEPT) unit.marks.shift();
      const facing = unit.cab === 1 ? leg.direction : opposite(leg.direction);
      heard.push({ id, since: toMetres(unit.cab * (reach - real)), facing });
    }
  }
  return heard;
}

function findNextGroups(context: Context, unit: Unit): void {
  const { noGroup, body } = unit;
  const now = frontOf(unit);
  const leg = legAt(body.route, now);
  noGroup.route = body.route;
  noGroup.from = leg.start;
  noGroup.to = leg.end;
  for (const { offset } of groupsAround(context, leg, now, now)) {
    const real = coordinateOn(leg, offset);
    if (real <= now) noGroup.from = Math.max(noGroup.from, real);
    else noGroup.to = Math.min(noGroup.to, real);
  }
}

function listen(context: Context, unit: Unit): Readings['balises'] {
  const { faults } = unit;
  if (faults['TRANS-BALISE-2']) return NONE;
  let passed = groupsHeard(context, unit, 0);
  const early = faults['TRANS-BALISE-3'];
  if (early) passed = [...passed, ...groupsHeard(context, unit, toMillimetres(early))];
  findNextGroups(context, unit);
  return passed.length < 2 ? passed : passed.toSorted((a, b) => Math.abs(b.since) - Math.abs(a.since));
}

export function balisesPassed(context: Context, unit: Unit): Readings['balises'] {
  const { body, noGroup, faults } = unit;
  const now = frontOf(unit);
  const before = now - body.moved;
  const between =
    body.route === noGroup.route && Math.min(now, before) >= noGroup.from && Math.max(now, before) < noGroup.to;
  return between && !faults['TRANS-BALISE-3'] ? NONE : listen(context, unit);
}
