/** Where trains stand at the start. */
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { balisesOn, pointsOn } from '../../shared/track/features.ts';
import { parsePosition } from '../../shared/track/notation.ts';
import type { Balise, Lie, Railway } from '../../shared/track/railway.ts';
import { coordinateOn, extended, type LieOf, legOn, type Route, slice } from '../../shared/track/route.ts';
import { type Millimetres, type PointsId, type TrainId, toMillimetres } from '../../shared/units.ts';

export interface Placement {
  readonly train: TrainId;
  /** It and the trains coupled behind it, from the front. */
  readonly formation: readonly TrainSpec[];
  readonly length: Millimetres;
  readonly over: Extent;
  /** How much of it finds no track inside the borders. */
  readonly missing: Millimetres;
  readonly route: Route;
  readonly front: Millimetres;
}

const LRBG_REACH: Millimetres = 20_000_000;

function formationOf(leader: TrainSpec, trains: readonly TrainSpec[]): TrainSpec[] {
  const formation = [leader];
  for (const last of formation) {
    const next = trains.find((train) => train.coupledTo === last.id && !formation.includes(train));
    if (next) formation.push(next);
  }
  return formation;
}

/** A train's tail follows points as the layout has them, unless an earlier train stands on their other leg. */
export function placedExtents(railway: Railway, trains: readonly TrainSpec[]): Placement[] {
  const lies = new Map<PointsId, Lie>();
  return trains.flatMap((spec) => {
    if (spec.front === undefined) return [];
    const { track, offset } = parsePosition(spec.front);
    const formation = formationOf(spec, trains);
    const length = formation.reduce((sum, each) => sum + toMillimetres(each.length), 0);
    const leg = legOn(railway, track, spec.facing === 'up' ? 1 : -1);
    const front = coordinateOn(leg, offset);
    const lieOf: LieOf = (points) => lies.get(points.id) ?? points.initialLie;
    const route = extended(railway, [leg], { from: front - length, to: front }, lieOf);
    for (const { points, lie } of pointsOn(railway, route)) lies.set(points.id, lie);
    const inside = route.find(({ outside }) => !outside) ?? leg;
    const missing = Math.max(inside.start - (front - length), 0);
    return [{ train: spec.id, formation, length, over: slice(route, front - length, front), missing, route, front }];
  });
}

/** The group that a standing train last passed. Failing one that places it unambiguously, one ahead of it. */
export function lastGroupPassed(
  railway: Railway,
  under: Route,
  front: Millimetres,
  lieOf: LieOf,
): { readonly balise: Balise; readonly at: Millimetres; readonly route: Route } | null {
  const reach = { from: front - LRBG_REACH, to: front + LRBG_REACH };
  const route = extended(railway, under, reach, lieOf);
  const junctions = pointsOn(railway, route);
  const rank = (at: Millimetres): number => {
    const ambiguous = junctions.some((points) =>
      at <= front
        ? points.facing && at <= points.at && points.at <= front
        : !points.facing && front <= points.at && points.at <= at,
    );
    return Math.abs(front - at) + LRBG_REACH * ((ambiguous ? 2 : 0) + (at > front ? 1 : 0));
  };
  const [best] = balisesOn(railway, route, reach)
    .filter(({ balise }) => !railway.tracks.get(balise.at.track)?.outside)
    .sort((a, b) => rank(a.at) - rank(b.at));
  return best ? { ...best, route } : null;
}
