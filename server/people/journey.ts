/** Where a train is to go. Its driver and the dispatcher both know this, as they would from a timetable and a phone. */
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Position } from '../../shared/track/extent.ts';
import { destinationNamed } from '../../shared/track/find-route.ts';
import { parsePosition } from '../../shared/track/notation.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { type Milliseconds, type TrainId, toMilliseconds } from '../../shared/units.ts';

export interface Journey {
  /** Rises with every new order. */
  version: number;
  /** Those still to be made. */
  stops: readonly { readonly at: Position; readonly dwell: Milliseconds }[];
  destination: Position | null;
  join: TrainId | null;
  /** While the train stands at its first stop. */
  departsAt: Milliseconds | null;
  arrivedAt: Milliseconds | null;
}

export function journeyOf(railway: Railway, { stops, to }: TrainSpec): Journey {
  return {
    version: 0,
    stops: stops.map(({ at, dwell }) => ({ at: parsePosition(at), dwell: toMilliseconds(dwell) })),
    destination: to === undefined ? null : destinationNamed(railway, to),
    join: null,
    departsAt: null,
    arrivedAt: null,
  };
}

export function redirect(journey: Journey, to: Pick<Journey, 'destination' | 'join'>): void {
  Object.assign(journey, { ...to, version: journey.version + 1, stops: [], departsAt: null, arrivedAt: null });
}

export const isUnderWay = ({ stops, destination, join, arrivedAt }: Journey): boolean =>
  arrivedAt === null && (stops.length > 0 || destination !== null || join !== null);
