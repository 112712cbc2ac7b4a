/** What lies along a route: balise groups, gradients and points. */

import { countUpTo } from '../sorted.ts';
import type { Millimetres, Permille } from '../units.ts';
import type { Balise, Gradient, Lie, Points, Railway, Track } from './railway.ts';
import { trackOf } from './railway.ts';
import type { Leg, Route, Span } from './route.ts';
import { coordinateOn, jointBeyond, offsetAt, spanOn } from './route.ts';

/** Some of the groups on one leg: so many, from that place in its track's list on, the way that the leg runs. */
interface Groups {
  readonly first: number;
  readonly count: number;
}

export function balisesBetween({ baliseOffsets }: Track, leg: Leg, from: Millimetres, to: Millimetres): Groups {
  const rising = leg.direction === 1;
  const below = countUpTo(baliseOffsets, Math.ceil(offsetAt(leg, rising ? from : to)) - 1);
  const upTo = countUpTo(baliseOffsets, offsetAt(leg, rising ? to : from));
  return { first: rising ? below : upTo - 1, count: Math.max(upTo - below, 0) };
}

export function balisesOn(railway: Railway, route: Route, { from, to }: Span): { balise: Balise; at: Millimetres }[] {
  const found: { balise: Balise; at: Millimetres }[] = [];
  for (const leg of route) {
    const track = trackOf(railway, leg.track);
    const { first, count } = balisesBetween(track, leg, from, to);
    for (let i = 0; i < count; i++) {
      const balise = track.balises[first + i * leg.direction] as Balise;
      found.push({ balise, at: coordinateOn(leg, balise.at.offset) });
    }
  }
  return found;
}

/** Counted the way that the leg runs, and positive where it climbs. */
export function nthGradient({ gradients }: Track, leg: Leg, n: number): Span & { readonly permille: Permille } {
  const gradient = gradients[leg.direction === 1 ? n : gradients.length - 1 - n] as Gradient;
  const { from, to } = spanOn(leg, gradient);
  return { from, to, permille: gradient.permille * leg.direction + 0 };
}

/** Those that reach into the span are given whole. */
export function gradientsOn(
  railway: Railway,
  route: Route,
  within: Span = { from: -Infinity, to: Infinity },
): (Span & { readonly permille: Permille })[] {
  return route
    .flatMap((leg) => {
      const track = trackOf(railway, leg.track);
      return track.gradients.map((_, n) => nthGradient(track, leg, n));
    })
    .filter(({ from, to }) => to > within.from && from < within.to);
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
