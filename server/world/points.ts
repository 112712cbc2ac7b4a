/** Points machines, and what they do to vehicles on them. */
import { must } from '../../shared/assert.ts';
import { pointsOn } from '../../shared/track/features.ts';
import { type Lie, type Points, positionOfEnd } from '../../shared/track/railway.ts';
import { nameOf, tailOf } from '../../shared/truth.ts';
import { derail } from './motion.ts';
import type { Context, WorldState } from './state.ts';

function noteMove(state: WorldState): void {
  state.pointsMoves++;
  for (const { plain } of state.bodies) plain?.forgetTheRoad();
}

export function throwPoints(context: Context, points: Points, to: Lie): void {
  const { railway, state } = context;
  const machine = must(state.points[points.id], 'points', points.id);
  if (machine.lie === to) return;
  machine.lie = to;
  noteMove(state);
  machine.movingUntil = state.time + points.moveTime;
  context.movingPoints.add(points.id);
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

function finishMoves({ state, movingPoints }: Context): void {
  for (const id of movingPoints) {
    const machine = must(state.points[id], 'points', id);
    if (state.time < (machine.movingUntil ?? 0)) continue;
    machine.movingUntil = null;
    movingPoints.delete(id);
    noteMove(state);
  }
}

/** A body that spans points survives their moving until it moves itself. */
export function checkPointsUnder(context: Context): void {
  const { railway, state } = context;
  if (railway.points.size === 0) return;
  if (context.movingPoints.size > 0) finishMoves(context);
  for (const body of state.bodies) {
    if (body.speed === 0 || body.route.length === 1) continue;
    const wrong = pointsOn(railway, body.route).find(({ points, lie, at }) => {
      const machine = must(state.points[points.id], 'points', points.id);
      return tailOf(body) < at && at < body.head && (machine.lie !== lie || machine.movingUntil !== null);
    });
    if (wrong) derail(context, body, wrong.at, `points ${wrong.points.id} have moved under it`);
  }
}
