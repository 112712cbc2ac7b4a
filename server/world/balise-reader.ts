/** The groups that a unit's antenna passes. It is at the front. */
import type { Readings } from '../../shared/cab.ts';
import { type Balise, type Track, trackOf } from '../../shared/track/railway.ts';
import { coordinateOn, type Direction, opposite } from '../../shared/track/route.ts';
import { clamp, type Millimetres, toMetres, toMillimetres } from '../../shared/units.ts';
import { type Body, type Context, frontOf, type Unit } from './state.ts';

const MARKS_KEPT = 16;
export const NO_BALISES: Readings['balises'] = [];

/** Towards rising (1) or falling offsets. The last on its track stands for itself. */
function groupAfter({ balises }: Track, group: Balise, way: Direction): Balise {
  const beyond = ({ at }: Balise): Millimetres => way * (at.offset - group.at.offset);
  return balises.filter((each) => beyond(each) > 0).sort((a, b) => beyond(a) - beyond(b))[0] ?? group;
}

/** Those that lie `lead` further on, which only cross-talk makes more than 0. A misplaced group is read where it really is, but on its own track. */
function groupsHeard(context: Context, unit: Unit, body: Body, lead: Millimetres): Readings['balises'] {
  const { railway, state } = context;
  const now = frontOf(unit, body);
  const reach = now + Math.sign(body.moved) * lead;
  const from = Math.min(reach, reach - body.moved);
  const to = Math.max(reach, reach - body.moved);
  let heard = NO_BALISES;
  for (const leg of body.route) {
    if (leg.end < from || leg.start > to) continue;
    const track = trackOf(railway, leg.track);
    for (const group of track.balises) {
      const nominally = coordinateOn(leg, group.at.offset);
      if (nominally < from - state.worstBaliseError || nominally > to + state.worstBaliseError) continue;
      const real = coordinateOn(leg, clamp(group.at.offset + (state.baliseErrors[group.id] ?? 0), 0, track.length));
      if (real <= from || real > to || state.deadBalises.includes(group.id)) continue;
      const way = body.moved > 0 ? leg.direction : opposite(leg.direction);
      const { id, at } = unit.faults['TRANS-BALISE-1'] ? groupAfter(track, group, way) : group;
      const nominal = unit.run - toMetres(unit.cab * (now - coordinateOn(leg, at.offset)));
      unit.marks = [...unit.marks.slice(1 - MARKS_KEPT), { id, at: nominal }];
      const facing = unit.cab === 1 ? leg.direction : opposite(leg.direction);
      heard = [...heard, { id, since: toMetres(unit.cab * (reach - real)), facing }];
    }
  }
  return heard;
}

export function balisesPassed(context: Context, unit: Unit, body: Body): Readings['balises'] {
  const { faults } = unit;
  if (faults['TRANS-BALISE-2']) return NO_BALISES;
  let passed = groupsHeard(context, unit, body, 0);
  const early = faults['TRANS-BALISE-3'];
  if (early) passed = [...passed, ...groupsHeard(context, unit, body, toMillimetres(early))];
  return passed.length < 2 ? passed : passed.toSorted((a, b) => Math.abs(b.since) - Math.abs(a.since));
}
