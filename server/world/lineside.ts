/** Points machines and train detection. */
import { must } from '../../shared/assert.ts';
import type { Section } from '../../shared/track/railway.ts';
import { type Lie, type Points, positionOfEnd, sectionsOver } from '../../shared/track/railway.ts';
import { pointsOn, slice } from '../../shared/track/route.ts';
import { nameOf, tailOf } from '../../shared/truth.ts';
import type { Millimetres, Milliseconds } from '../../shared/units.ts';
import { derail } from './motion.ts';
import type { Context } from './state.ts';

/** Assumed: from the buffers to the outer axle. */
const OVERHANG: Millimetres = 3000;
/** Assumed: how late a section shows a change. */
const OCCUPY_DELAY: Milliseconds = 500;
const CLEAR_DELAY: Milliseconds = 1500;

export function throwPoints(context: Context, points: Points, to: Lie): void {
  const { railway, state } = context;
  const machine = must(state.points[points.id], 'points', points.id);
  if (machine.lie === to) return;
  machine.lie = to;
  state.pointsMoves++;
  machine.movingUntil = state.time + points.moveTime;
  for (const body of state.bodies) {
    const under = pointsOn(railway, body.route).find(
      (each) => each.points === points && tailOf(body) < each.at && each.at < body.head,
    );
    if (!under) continue;
    state.incidents.push({
      kind: 'points-moved-under-vehicle',
      trains: [nameOf(body)],
      position: positionOfEnd(railway, points.toe),
      text: `Points ${points.id} move under ${nameOf(body)}`,
    });
  }
}

/** A body that spans points survives their moving until it moves itself. */
export function checkPointsUnder(context: Context): void {
  const { railway, state } = context;
  if (railway.points.size === 0) return;
  for (const id of railway.points.keys()) {
    const machine = must(state.points[id], 'points', id);
    if (machine.movingUntil === null || state.time < machine.movingUntil) continue;
    machine.movingUntil = null;
    state.pointsMoves++;
  }
  for (const body of state.bodies) {
    if (body.speed === 0 || body.route.length === 1) continue;
    const wrong = pointsOn(railway, body.route).find(({ points, lie, at }) => {
      const machine = must(state.points[points.id], 'points', points.id);
      return tailOf(body) < at && at < body.head && (machine.lie !== lie || machine.movingUntil !== null);
    });
    if (wrong) derail(context, body, wrong.at, `points ${wrong.points.id} have moved under it`);
  }
}

export function detect({ railway, state }: Context, atOnce = false): void {
  if (railway.sections.size === 0) return;
  const underAxles = new Set<Section>();
  for (const body of state.bodies) {
    const overhang = Math.min(OVERHANG, body.length / 4);
    const axles = slice(body.route, tailOf(body) + overhang, body.head - overhang);
    for (const each of sectionsOver(railway, axles)) underAxles.add(each);
  }
  for (const each of railway.sections.values()) {
    const section = must(state.sections[each.id], 'section', each.id);
    const occupied = section.stuck ?? underAxles.has(each);
    section.changingSince = occupied === section.shows ? null : (section.changingSince ?? state.time);
    if (section.changingSince === null) continue;
    if (atOnce || state.time - section.changingSince >= (occupied ? OCCUPY_DELAY : CLEAR_DELAY)) {
      section.shows = occupied;
      section.changingSince = null;
    }
  }
}
