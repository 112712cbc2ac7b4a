import type { Millimetres } from '../units.ts';
import type { Position } from './extent.ts';
import { parsePosition } from './notation.ts';
import { type Lie, type Railway, trackOf, waysOn } from './railway.ts';
import { adjoiningLeg, coordinateOn, jointBeyond, type Leg, lastLeg, type Route } from './route.ts';

/** A route with a coordinate on its last leg. */
export interface Way {
  readonly route: Route;
  readonly to: Millimetres;
}

/** The price of running over a leg, which is entered through points in the given lie, if any. */
export type LegCost = (leg: Leg, lie: Lie | undefined) => number;

/** A destination is a position, or a border, which stands for the far end of the track beyond it. */
export function destinationNamed(railway: Railway, text: string): Position {
  const border = railway.borders.get(text);
  return border ? { track: border.outside, offset: trackOf(railway, border.outside).length } : parsePosition(text);
}

const byLength: LegCost = (leg) => leg.end - leg.start;

/** Carries a way on to a position at the least cost, without reversing. Null when there is no such way. */
export function findWay(railway: Railway, from: Way, to: Position, cost: LegCost = byLength): Way | null {
  const here = lastLeg(from.route);
  if (here.track === to.track && coordinateOn(here, to.offset) >= from.to) {
    return { route: from.route, to: coordinateOn(here, to.offset) };
  }
  const settled = new Set<string>();
  const open = [{ route: from.route, price: 0 }];
  for (let best = open.pop(); best; best = open.pop()) {
    const leg = lastLeg(best.route);
    if (best.route !== from.route) {
      if (leg.track === to.track) return { route: best.route, to: coordinateOn(leg, to.offset) };
      const key = `${leg.direction} ${leg.track}`;
      if (settled.has(key)) continue;
      settled.add(key);
    }
    const ways = waysOn(jointBeyond(railway, leg, 1));
    // Until there is a choice, every way would pay the same.
    const free = open.length === 0 && ways.length === 1;
    for (const way of ways) {
      const next = adjoiningLeg(railway, leg, 1, way.to);
      open.push({ route: [...best.route, next], price: best.price + (free ? 0 : cost(next, way.lie)) });
    }
    open.sort((a, b) => b.price - a.price);
  }
  return null;
}
