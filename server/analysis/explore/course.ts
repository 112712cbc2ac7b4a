/** The shortest way of a train from its start to its destination. */
import type { TrainSpec } from '../../../shared/scenario/train.ts';
import { type Extent, NOWHERE, union } from '../../../shared/track/extent.ts';
import { destinationNamed, findWay, type Way } from '../../../shared/track/find-route.ts';
import { grown } from '../../../shared/track/neighbourhood.ts';
import { parsePosition } from '../../../shared/track/notation.ts';
import { junctionsOf, type Railway, withFouling } from '../../../shared/track/railway.ts';
import { coordinateOn, extended, legOn, type Route, slice, spansOf } from '../../../shared/track/route.ts';
import { type Millimetres, toMillimetres } from '../../../shared/units.ts';

export interface Course {
  /** Empty if it has none. */
  readonly route: Route;
  readonly from: Millimetres;
  readonly to: Millimetres;
  readonly over: Extent;
  /** What it keeps from others before it starts, and after it has arrived. */
  readonly start: Extent;
  readonly end: Extent;
}

export type Itinerary = Pick<TrainSpec, 'length' | 'facing'> & {
  readonly front?: string | undefined;
  readonly enter?: { readonly border: string } | undefined;
  readonly stops: readonly { readonly at: string }[];
  readonly to?: string | undefined;
};

/** Assumed: the doubt around a standing train, and how far short of its destination supervision may stop it. */
const CLEARANCE: Millimetres = 100_000;
const STOPS_SHORT: Millimetres = 100_000;
/** A train that has arrived keeps its authority, which runs on to the next junction at most. */
const RUN_ON: Millimetres = 400_000;

function startOf(railway: Railway, { front, facing, enter }: Itinerary): Way | null {
  if (enter) {
    const leg = legOn(railway, destinationNamed(railway, enter.border).track, -1);
    return { route: [leg], to: leg.end };
  }
  if (front === undefined) return null;
  const { track, offset } = parsePosition(front);
  const leg = legOn(railway, track, facing === 'up' ? 1 : -1);
  return { route: [leg], to: coordinateOn(leg, offset) };
}

/** Where no way can be told in advance, the train may be anywhere. `block` is 0 under full moving block. */
export function courseOf(railway: Railway, train: Itinerary, block: Millimetres): Course {
  const start = startOf(railway, train);
  const places = [...train.stops.map(({ at }) => at), ...(train.to === undefined ? [] : [train.to])];
  const way = places.reduce((from, place) => from && findWay(railway, from, destinationNamed(railway, place)), start);
  if (!start || !way) return { route: [], from: 0, to: 0, over: railway.area, start: NOWHERE, end: NOWHERE };
  const length = toMillimetres(train.length);
  const route = extended(
    railway,
    way.route,
    { from: start.to - length, to: way.to + RUN_ON + block },
    ({ initialLie }) => initialLie,
  );
  const around = (rear: Millimetres, front: Millimetres): Extent =>
    withFouling(railway, grown(railway, slice(route, rear, front), CLEARANCE + 2 * block));
  const junction = spansOf(route, junctionsOf(railway)).find(({ from }) => from >= way.to);
  const kept = slice(route, way.to, Math.min(way.to + RUN_ON + block, junction?.from ?? Infinity));
  return {
    route,
    from: start.to,
    to: way.to,
    over: slice(route, start.to - length, way.to),
    start: around(start.to - length, start.to),
    end: union(around(way.to - length - STOPS_SHORT, way.to), kept),
  };
}
