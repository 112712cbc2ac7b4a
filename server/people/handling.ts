/** How a driver works traction and a brake that is slow to come on. Speeds here count the way that the train goes. */
import type { Outlook } from '../../shared/cab.ts';
import type { Direction } from '../../shared/track/route.ts';
import type { Acceleration, Metres, MetresPerSecond, Milliseconds, Seconds } from '../../shared/units.ts';
import { greater, lesser, toMilliseconds, UNSET } from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import type { DriverState } from './driver-state.ts';

/** Shares of the service brake: at which a driver coasts, begins a stop, and gives it up as too early. */
const COAST = 0.3;
const BRAKE = 0.45;
const EASE_OFF = 0.15;
export const SPEED_MARGIN: MetresPerSecond = 0.8;
export const NO_LIMIT: Acceleration = 10;

export function since(time: Milliseconds, before: Milliseconds, present: boolean): Milliseconds {
  if (!present) return -1;
  return before < 0 ? time : before;
}

export const hasReacted = ({ time, reactionTime }: Feel, from: Milliseconds): boolean =>
  from >= 0 && time - from >= toMilliseconds(reactionTime);

/** Of the train, and of the driver's own hand on it. */
export type Feel = Pick<Outlook, 'speed' | 'drift' | 'fullBrake' | 'applied' | 'buildUp'> &
  Pick<DriverState, 'time' | 'reactionTime' | 'stopping'>;

/** One for all drivers, since it is filled in and used up at once. */
export const sharedFeel: Writable<Feel> = {
  speed: UNSET,
  drift: UNSET,
  fullBrake: UNSET,
  applied: UNSET,
  buildUp: UNSET,
  time: 0,
  reactionTime: UNSET,
  stopping: false,
};

export function feelOf(state: DriverState, outlook: Outlook, way: Direction): Feel {
  const feel = sharedFeel;
  feel.time = state.time;
  feel.reactionTime = state.reactionTime;
  feel.stopping = state.stopping;
  feel.speed = way * outlook.speed;
  feel.drift = way * outlook.drift;
  feel.fullBrake = outlook.fullBrake;
  feel.applied = outlook.applied;
  feel.buildUp = outlook.buildUp;
  return feel;
}

/** The acceleration that closes in on a speed, gently enough for the brake to follow. */
export function towards(feel: Feel, aim: MetresPerSecond, speed: MetresPerSecond): Acceleration {
  return (aim - speed) / greater(3, 0.35 * feel.buildUp + 1.5);
}

/** Downhill, the speed goes on rising until the brake bites. */
export function cruisingSpeed({ drift, buildUp, reactionTime }: Feel, ceiling: MetresPerSecond): MetresPerSecond {
  const margin = SPEED_MARGIN + greater(drift, 0) * (0.3 * buildUp + reactionTime);
  return greater(ceiling - margin, 0.6 * ceiling);
}

/** How long the brake takes to rise to that deceleration. */
const riseTime = ({ drift, fullBrake, applied, buildUp }: Feel, needed: Acceleration): Seconds =>
  0.8 * buildUp * greater(lesser((needed + drift) / fullBrake, 1) - applied, 0);

/** Shared like the feel. V8 would box each of these numbers if it were passed or returned. */
const slowing: {
  distance: Metres;
  /** Of the speed's square. */
  toLose: number;
  available: Acceleration;
  /** The answer. */
  most: Acceleration;
} = { distance: UNSET, toLose: UNSET, available: UNSET, most: UNSET };

/** What it takes to lose that much of the speed's square in the distance that is left, or all that there is. */
const neededOver = (left: Metres, toLose: number, available: Acceleration): Acceleration =>
  left > 0 ? lesser(toLose / (2 * left), available) : available;

function goOnStopping(feel: Feel): void {
  const { distance, toLose, available } = slowing;
  const deadTime = feel.applied > 0 ? 0 : 0.2 * feel.buildUp;
  let needed = distance > 0 ? toLose / (2 * distance) : BRAKE * available;
  for (let guess = 0; guess < 3; guess++) {
    // Uphill, easing off the power may be all the braking that is needed.
    const left = needed + feel.drift <= 0 ? distance : distance - feel.speed * (deadTime + riseTime(feel, needed));
    const better = neededOver(left, toLose, available);
    if (better === needed) break;
    needed = guess === 0 ? better : (needed + better) / 2;
  }
  if (needed >= EASE_OFF * available) slowing.most = -needed;
}

/** Until the stop has begun, the question is only whether it must begin. */
function considerStopping(feel: Feel): void {
  const { distance, toLose, available } = slowing;
  const { speed, buildUp } = feel;
  const deadTime = feel.applied > 0 ? 0 : 0.2 * buildUp + feel.reactionTime;
  // Mostly the halt is so far off that even the slowest brake leaves room to spare, which is seen without dividing.
  if (toLose < COAST * available * 1.9 * (distance - speed * (deadTime + buildUp))) return;
  const needed = neededOver(distance - speed * (deadTime + riseTime(feel, BRAKE * available)), toLose, available);
  if (needed >= COAST * available) slowing.most = needed < BRAKE * available ? 0 : -needed;
}

/** The most acceleration that still brings the train down to a speed within a distance. */
export function approach(feel: Feel, distance: Metres, target: MetresPerSecond): Acceleration {
  const { speed, fullBrake } = feel;
  // Returned from here, since V8 would box every answer if one of them were an exported constant.
  slowing.most = NO_LIMIT;
  if (speed <= target) return distance > 0 ? slowing.most : towards(feel, target, speed);
  slowing.distance = distance;
  slowing.toLose = speed * speed - target * target;
  slowing.available = greater(fullBrake - feel.drift, 0.1 * fullBrake);
  if (feel.stopping) goOnStopping(feel);
  else considerStopping(feel);
  return slowing.most;
}

/** Uphill, a train that has just stopped is held on the power until the brake has taken hold. */
export const tractionToHold = ({ speed, drift, fullBrake, applied }: Feel): Acceleration =>
  speed > 0 ? 0 : greater(-drift - applied * fullBrake, 0);

/** For an effort that has been negative since then. A brake that is off is applied only after the reaction time. */
export function brakeFor(feel: Feel, effort: Acceleration, brakeSince: Milliseconds): number {
  const brakes = effort < 0 && (feel.applied > 0 || hasReacted(feel, brakeSince));
  return brakes ? lesser(-effort / feel.fullBrake, 1) : 0;
}
