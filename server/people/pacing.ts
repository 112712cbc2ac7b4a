/** When a train needs more of its path, and how much. */
import type { Setup } from '../../shared/scenario/setup.ts';
import { type Railway, trackOf } from '../../shared/track/railway.ts';
import { legAt } from '../../shared/track/route.ts';
import {
  type Acceleration,
  fromKmh,
  type Millimetres,
  type Milliseconds,
  type Seconds,
  toMillimetres,
} from '../../shared/units.ts';
import type { Journey } from './journey.ts';
import type { Plan } from './plan.ts';

/** Assumed: what keeps an ordinary train clear of its indication curve, with time for points and radio. */
const PLANNING_DECELERATION: Acceleration = 0.5;
const PLANNING_LEAD: Seconds = 60;
const BEFORE_DEPARTURE: Milliseconds = 15_000;

/** Asking no earlier than needed leaves junctions to the trains that come first. */
export function horizonOf(railway: Railway, { trains }: Setup, { train, route, status }: Plan): Millimetres {
  const own = fromKmh(trains.find(({ id }) => id === train)?.maxSpeed ?? 0);
  const speed = Math.max(Math.min(trackOf(railway, legAt(route, status.front).track).speed, own), status.speed);
  return toMillimetres(speed ** 2 / (2 * PLANNING_DECELERATION) + speed * PLANNING_LEAD + 200);
}

/** Null at the goal, and beyond a stop until the train is about to leave it. */
export function nextStretch(
  { holds, markers, committed }: Plan,
  journey: Journey,
  time: Milliseconds,
): Millimetres | null {
  const leaving = journey.departsAt !== null && journey.departsAt - time <= BEFORE_DEPARTURE;
  const stopsLeft = journey.stops.length - (leaving ? 1 : 0);
  const stop = stopsLeft > 0 ? markers.at(-stopsLeft - (journey.destination ? 1 : 0)) : undefined;
  const covered = stop !== undefined && committed >= (holds.find((hold) => hold >= stop) ?? Infinity);
  return covered ? null : (holds.find((hold) => hold > committed) ?? null);
}
