/** How a driver works traction and a brake that is slow to come on. Speeds here count the way that the train goes. */
import type { Controls, Outlook } from '../../shared/cab.ts';
import type { Direction } from '../../shared/track/route.ts';
import type { Acceleration, Metres, MetresPerSecond, Seconds } from '../../shared/units.ts';
import { greater, lesser } from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import type { DriverState } from './driver-state.ts';

/** Shares of the service brake: at which a driver coasts, begins a stop, and gives it up as too early. */
const COAST = 0.3;
const BRAKE = 0.45;
const EASE_OFF = 0.15;
export const SPEED_MARGIN: MetresPerSecond = 0.8;
export const NO_LIMIT: Acceleration = 10;

/** One set for all drivers, since it is set and read in every step. */
const levers: Writable<Controls> = { reverser: 0, traction: 0, brake: 1 };

export function setLevers(reverser: Controls['reverser'], traction: Acceleration, brake: number): Controls {
  levers.reverser = reverser;
  levers.traction = traction;
  levers.brake = brake;
  return levers;
}

export type Feel = Pick<Outlook, 'speed' | 'drift' | 'fullBrake' | 'applied' | 'buildUp'>;

/** The acceleration that closes in on a speed, gently enough for the brake to follow. */
export function towards(feel: Feel, aim: MetresPerSecond, speed: MetresPerSecond): Acceleration {
  return (aim - speed) / greater(3, 0.35 * feel.buildUp + 1.5);
}

/** Downhill, the speed goes on rising until the brake bites. */
export function cruisingSpeed(
  { drift, buildUp }: Feel,
  reactionTime: Seconds,
  ceiling: MetresPerSecond,
): MetresPerSecond {
  const margin = SPEED_MARGIN + greater(drift, 0) * (0.3 * buildUp + reactionTime);
  return greater(ceiling - margin, 0.6 * ceiling);
}

/** The most acceleration that still brings the train down to a speed within a distance. */
export function approach(
  feel: Feel,
  { reactionTime, stopping }: Pick<DriverState, 'reactionTime' | 'stopping'>,
  distance: Metres,
  target: MetresPerSecond,
): Acceleration {
  const { speed, drift, fullBrake, applied, buildUp } = feel;
  if (speed <= target) return distance > 0 ? NO_LIMIT : towards(feel, target, speed);
  const toLose = speed * speed - target * target;
  const available = greater(fullBrake - drift, 0.1 * fullBrake);
  const deadTime = applied > 0 ? 0 : 0.2 * buildUp + (stopping ? 0 : reactionTime);
  let needed = stopping && distance > 0 ? toLose / (2 * distance) : BRAKE * available;
  for (let guess = 0; guess < 3; guess++) {
    const riseTime = 0.8 * buildUp * greater(lesser((needed + drift) / fullBrake, 1) - applied, 0);
    // Uphill, easing off the power may be all the braking that is needed.
    const left = stopping && needed + drift <= 0 ? distance : distance - speed * (deadTime + riseTime);
    const exact = left > 0 ? toLose / (2 * left) : available;
    needed = guess === 0 ? lesser(exact, available) : (needed + lesser(exact, available)) / 2;
    // Until the stop has begun, the question is only whether it must begin.
    if (!stopping) break;
  }
  if (needed >= (stopping ? EASE_OFF : BRAKE) * available) return -needed;
  return needed >= COAST * available ? 0 : NO_LIMIT;
}

/** Uphill, a train that has just stopped is held on the power until the brake has taken hold. */
export function holding({ speed, drift, fullBrake, applied }: Feel, reverser: Direction): Controls {
  return setLevers(reverser, speed > 0 ? 0 : greater(-drift - applied * fullBrake, 0), 1);
}

export function controlsFor({ drift, fullBrake }: Feel, reverser: Direction, acceleration: Acceleration): Controls {
  const effort = acceleration - drift;
  return effort >= 0 ? setLevers(reverser, effort, 0) : setLevers(reverser, 0, lesser(-effort / fullBrake, 1));
}
