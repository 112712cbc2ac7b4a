/** What lies along a route: balise groups, gradients and points. */

import { countBelow } from '../sorted.ts';
import type { Millimetres, Permille } from '../units.ts';
import type { Balise, Lie, Points, Railway } from './railway.ts';
import { trackOf } from './railway.ts';
import type { Route, Span } from './route.ts';
import { coordinateOn, jointBeyond, offsetAt, spanOn } from './route.ts';

/** In order. */
export function eachBaliseOn(
  railway: Railway,
  route: Route,
  from: Millimetres,
  to: Millimetres,
  take: (balise: Balise, at: Millimetres) => void,
): void {
  for (const leg of route) {
    if (leg.end < from || leg.start > to) continue;
    const { balises } = trackOf(railway, leg.track);
    const first = countBelow(balises, offsetAt(leg, leg.direction === 1 ? from : to), offsetOf);
    const last = countBelow(balises, Math.floor(offsetAt(leg, leg.direction === 1 ? to : from)) + 1, offsetOf) - 1;
    for (let i = first; i <= last; i++) {
      const balise = balises[leg.direction === 1 ? i : first + last - i] as Balise;
      take(balise, coordinateOn(leg, balise.at.offset));
    }
  }
}

export function balisesOn(railway: Railway, route: Route, { from, to }: Span): { balise: Balise; at: Millimetres }[] {
  const found: { balise: Balise; at: Millimetres }[] = [];
  eachBaliseOn(railway, route, from, to, (balise, at) => found.push({ balise, at }));
  return found;
}

const offsetOf = ({ at }: Balise): Millimetres => at.offset;

/** In order, and positive where the route climbs. Those that reach into the span are given whole. */
export function eachGradientOn(
  railway: Railway,
  route: Route,
  within: Span,
  take: (from: Millimetres, to: Millimetres, permille: Permille) => void,
): void {
  for (const leg of route) {
    const { gradients } = trackOf(railway, leg.track);
    for (const gradient of leg.direction === 1 ? gradients : gradients.toReversed()) {
      const { from, to } = spanOn(leg, gradient);
      if (to > within.from && from < within.to) take(from, to, gradient.permille * leg.direction + 0);
    }
  }
}

export function gradientsOn(
  railway: Railway,
  route: Route,
  within: Span = { from: -Infinity, to: Infinity },
): (Span & { readonly permille: Permille })[] {
  const found: (Span & { readonly permille: Permille })[] = [];
  eachGradientOn(railway, route, within, (from, to, permille) => found.push({ from, to, permille }));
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
