/** Where a train is to go. Its driver and the dispatcher both know this, as they would from a timetable and a phone. */

import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Extent, Position } from '../../shared/track/extent.ts';
import { destinationNamed } from '../../shared/track/find-route.ts';
import { parsePosition } from '../../shared/track/notation.ts';
import type { Railway } from '../../shared/track/railway.ts';
import type { MetresPerSecond } from '../../shared/units.ts';
import { fromKmh, type Metres, type Milliseconds, type TrainId, toMilliseconds } from '../../shared/units.ts';

export interface Journey {
  readonly train: TrainId;
  /** Rises with every new order. */
  version: number;
  /** Those still to be made. */
  stops: readonly { readonly at: Position; readonly dwell: Milliseconds; readonly departs: Milliseconds }[];
  destination: Position | null;
  /** The first of the stops, or else the destination. */
  next: Position | null;
  join: TrainId | null;
  /** While the train stands at its first stop. */
  departsAt: Milliseconds | null;
  arrivedAt: Milliseconds | null;
  readonly maxSpeed: MetresPerSecond;
  /** From the timetable, or as the driver has found it when asked. */
  plannedLength: Metres;
  propelled: Metres;
  /** A move that ETCS will not report, as the driver has told it to the dispatcher. */
  announced: {
    readonly over: Extent;
    readonly waits: boolean;
    readonly sweepable: boolean;
    isProtected: boolean;
  } | null;
  /** What the dispatcher has asked of the driver, until it is done. */
  call: 'stop' | 'check-length' | null;
}

function formedLength({ id, length }: TrainSpec, trains: readonly TrainSpec[]): Metres {
  const behind = trains.find(({ coupledTo }) => coupledTo === id);
  return length + (behind ? formedLength(behind, trains) : 0);
}

export function journeyOf(railway: Railway, spec: TrainSpec, trains: readonly TrainSpec[]): Journey {
  const stops = spec.stops.map(({ at, dwell, departs = 0 }) => ({
    at: parsePosition(at),
    dwell: toMilliseconds(dwell),
    departs: toMilliseconds(departs),
  }));
  const destination = spec.to === undefined ? null : destinationNamed(railway, spec.to);
  return {
    version: 0,
    call: null,
    next: stops[0]?.at ?? destination,
    train: spec.id,
    stops,
    destination,
    join: null,
    departsAt: null,
    arrivedAt: null,
    maxSpeed: fromKmh(spec.maxSpeed),
    plannedLength: formedLength(spec, trains),
    propelled: 0,
    announced: null,
  };
}

export function redirect(journey: Journey, to: Pick<Journey, 'destination' | 'join'>): void {
  Object.assign(journey, { ...to, version: journey.version + 1, stops: [], departsAt: null, arrivedAt: null });
  journey.next = to.destination;
  journey.announced = null;
}

export function depart(journey: Journey): void {
  journey.stops = journey.stops.slice(1);
  journey.next = journey.stops[0]?.at ?? journey.destination;
  journey.departsAt = null;
}

export const isUnderWay = ({ next, join, arrivedAt }: Journey): boolean =>
  arrivedAt === null && (next !== null || join !== null);
