/** The groups that a unit's antenna passes. It is at the front. */

import type { Readings } from '../../shared/cab.ts';
import { NONE } from '../../shared/none.ts';
import { draw, streamOf } from '../../shared/random.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import { countUpTo } from '../../shared/sorted.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { type Balise, type Track, trackOf } from '../../shared/track/railway.ts';
import { coordinateOn, type Direction, legAt, offsetAt, opposite } from '../../shared/track/route.ts';
import { frontOf } from '../../shared/truth.ts';
import { clamp, type Millimetres, type TrackId, toMetres, toMillimetres } from '../../shared/units.ts';
import type { Context, RealGroups } from './state.ts';
import type { Unit } from './unit.ts';

const MARKS_KEPT = 16;
/** More than can be lost in turning a coordinate into an offset. */
const ROUNDING: Millimetres = 1;

/** Towards rising (1) or falling offsets. The last on its track stands for itself. */
function groupAfter({ balises }: Track, group: Balise, way: Direction): Balise {
  const beyond = ({ at }: Balise): Millimetres => way * (at.offset - group.at.offset);
  return balises.filter((each) => beyond(each) > 0).sort((a, b) => beyond(a) - beyond(b))[0] ?? group;
}

/** A misplaced group is read where it really is, but on its own track. */
export function realGroups(railway: Railway, { seed, layout }: Setup): Context['groupsOn'] {
  const pinned = new Map(Array.isArray(layout.balises) ? layout.balises.map(({ id, error }) => [id, error]) : []);
  const errorOf = ({ id, Q_LOCACC }: Balise): Millimetres =>
    toMillimetres(pinned.get(id) ?? draw(streamOf(seed, `balise ${id}`), -Q_LOCACC, Q_LOCACC));
  const known = new Map<TrackId, RealGroups>();
  function place({ id, balises, length }: Track): RealGroups {
    const placed = balises
      .map((group) => ({ group, offset: clamp(group.at.offset + errorOf(group), 0, length) }))
      .sort((a, b) => a.offset - b.offset);
    const real = { groups: placed.map(({ group }) => group), offsets: placed.map(({ offset }) => offset) };
    known.set(id, real);
    return real;
  }
  return (track) => known.get(track) ?? place(trackOf(railway, track));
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
    const { groups, offsets } = context.groupsOn(leg.track);
    const lowest = offsetAt(leg, leg.direction === 1 ? from : to) - ROUNDING;
    const highest = offsetAt(leg, leg.direction === 1 ? to : from) + ROUNDING;
    for (let i = countUpTo(offsets, lowest); i < offsets.length && (offsets[i] as Millimetres) <= highest; i++) {
      const group = groups[i] as Balise;
      const real = coordinateOn(leg, offsets[i] as Millimetres);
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
  const { offsets } = context.groupsOn(leg.track);
  const here = offsetAt(leg, now);
  const last = Math.min(countUpTo(offsets, here + ROUNDING), offsets.length - 1);
  for (let i = Math.max(countUpTo(offsets, here - ROUNDING) - 1, 0); i <= last; i++) {
    const real = coordinateOn(leg, offsets[i] as Millimetres);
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
