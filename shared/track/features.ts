/** What lies along a route: balise groups, gradients and points. */

import { countUpTo } from '../sorted.ts';
import type { Millimetres, Permille } from '../units.ts';
import type { Balise, Lie, Points, Railway, Track } from './railway.ts';
import { trackOf } from './railway.ts';
import type { Leg, Route, Span } from './route.ts';
import { coordinateOn, jointBeyond, offsetAt, spanOn } from './route.ts';

/** In order, on one leg, whose track that is. */
export function eachBaliseOn(
  { balises, baliseOffsets }: Track,
  leg: Leg,
  from: Millimetres,
  to: Millimetres,
  take: (balise: Balise, at: Millimetres) => void,
): void {
  if (leg.end < from || leg.start > to) return;
  const first = countUpTo(baliseOffsets, Math.ceil(offsetAt(leg, leg.direction === 1 ? from : to)) - 1);
  const last = countUpTo(baliseOffsets, offsetAt(leg, leg.direction === 1 ? to : from)) - 1;
  for (let i = first; i <= last; i++) {
    const each = leg.direction === 1 ? i : first + last - i;
    take(balises[each] as Balise, coordinateOn(leg, baliseOffsets[each] as Millimetres));
  }
}

export function balisesOn(railway: Railway, route: Route, { from, to }: Span): { balise: Balise; at: Millimetres }[] {
  const found: { balise: Balise; at: Millimetres }[] = [];
  for (const leg of route)
    eachBaliseOn(trackOf(railway, leg.track), leg, from, to, (balise, at) => found.push({ balise, at }));
  return found;
}

/** The same for gradients, positive where the leg climbs. Those that reach between the two places are given whole. */
export function eachGradientOn(
  { gradients }: Track,
  leg: Leg,
  low: Millimetres,
  high: Millimetres,
  take: (from: Millimetres, to: Millimetres, permille: Permille) => void,
): void {
  for (const gradient of leg.direction === 1 ? gradients : gradients.toReversed()) {
    const { from, to } = spanOn(leg, gradient);
    if (to > low && from < high) take(from, to, gradient.permille * leg.direction + 0);
  }
}

export function gradientsOn(
  railway: Railway,
  route: Route,
  within: Span = { from: -Infinity, to: Infinity },
): (Span & { readonly permille: Permille })[] {
  const found: (Span & { readonly permille: Permille })[] = [];
  for (const leg of route)
    eachGradientOn(trackOf(railway, leg.track), leg, within.from, within.to, (from, to, permille) =>
      found.push({ from, to, permille }),
    );
  return found;
}

export interface PointsOnRoute {
  readonly points: Points;
  /** The lie that the route needs. */
  readonly lie: Lie;
  readonly at: Millimetres;
  readonly facing: boolean;
}

export function pointsOn(railway: Railway, route: Route): PointsOnRoute[] {
  const found: PointsOnRoute[] = [];
  route.forEach((leg, i) => {
    const next = route[i + 1];
    if (!next) return;
    const ahead = jointBeyond(railway, leg, 1);
    const joint = ahead.kind === 'toe' ? jointBeyond(railway, next, -1) : ahead;
    if (joint.kind === 'leg')
      found.push({ points: joint.points, lie: joint.lie, at: leg.end, facing: joint !== ahead });
  });
  return found;
}
