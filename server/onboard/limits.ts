/** The supervision limits of one target, as speeds at the train's place (SUBSET-026 3.13.9). */
import { dV_ebi, dV_sbi } from '../../shared/etcs/ceiling.ts';
import {
  type Acceleration,
  fromKmh,
  greater,
  lesser,
  type Metres,
  type MetresPerSecond,
  type Seconds,
} from '../../shared/units.ts';
import { T_driver, type Times } from './braking-model.ts';
import { type Curve, locationAt, speedWithLead } from './curve.ts';

/** Below the release speed the curves no longer bind, and a driver needs only to keep a little under it. */
export const SHARE_OF_RELEASE_SPEED = 0.85;
/** Once traction is cut off. */
const MOST_ACCELERATION: Acceleration = 0.4;

const LEAST_UNDER_READING = fromKmh(2);
const UNDER_READING_RISES = fromKmh(30);

export interface Target {
  readonly at: Metres;
  readonly speed: MetresPerSecond;
  readonly times: Times;
  /** Met by the max safe front end. */
  readonly EBD: Curve;
  /** Of an End of Authority. Met by the estimated front end. */
  readonly SBD: Curve | null;
  readonly releaseSpeed: MetresPerSecond;
}

export interface Motion {
  readonly estimatedFront: Metres;
  readonly maxSafeFront: Metres;
  /** By how much the speed may be under-read. */
  readonly dV0: MetresPerSecond;
  readonly acceleration: Acceleration;
}

/** SUBSET-041: 2 km/h up to 30 km/h, rising to 12 km/h at 500. */
export const underReading = (speed: MetresPerSecond): MetresPerSecond =>
  LEAST_UNDER_READING + (greater(speed - UNDER_READING_RISES, 0) * 10) / 470;

/** Until the emergency brake acts, the train gains this much speed. */
export const speedGained = (
  T_traction: Seconds,
  T_berem: Seconds,
  dV0: MetresPerSecond,
  acceleration: Acceleration,
): MetresPerSecond =>
  dV0 + greater(acceleration, 0) * T_traction + lesser(greater(acceleration, 0), MOST_ACCELERATION) * T_berem;

/** And so it runs this much further than it would have. */
export function runFurther(
  T_traction: Seconds,
  T_berem: Seconds,
  dV0: MetresPerSecond,
  acceleration: Acceleration,
): Metres {
  const dV1 = greater(acceleration, 0) * T_traction;
  const dV2 = lesser(greater(acceleration, 0), MOST_ACCELERATION) * T_berem;
  return (dV0 + dV1 / 2) * T_traction + (dV0 + dV1 + dV2 / 2) * T_berem;
}

function beforeEBI(
  { EBD, times }: Target,
  { dV0, acceleration, maxSafeFront }: Motion,
  lead: Seconds,
): MetresPerSecond {
  const { T_traction, T_berem } = times;
  const gained = speedGained(T_traction, T_berem, dV0, acceleration);
  const time = T_traction + T_berem + lead;
  return (
    speedWithLead(EBD, maxSafeFront + runFurther(T_traction, T_berem, dV0, acceleration) - gained * time, time) - gained
  );
}

function beforeSBI(target: Target, motion: Motion, lead: Seconds): MetresPerSecond {
  const time = target.times.T_bs + lead;
  const SBI2 = beforeEBI(target, motion, time);
  return target.SBD ? Math.min(SBI2, speedWithLead(target.SBD, motion.estimatedFront, time)) : SBI2;
}

export type Limit = (target: Target, motion: Motion) => MetresPerSecond;

export const EBI: Limit = (target, motion) =>
  Math.max(beforeEBI(target, motion, 0), target.speed > 0 ? target.speed + dV_ebi(target.speed) : target.releaseSpeed);

export const SBI: Limit = (target, motion) =>
  Math.max(beforeSBI(target, motion, 0), target.speed > 0 ? target.speed + dV_sbi(target.speed) : target.releaseSpeed);

export const P: Limit = (target, motion) =>
  Math.max(beforeSBI(target, motion, T_driver), target.speed, target.releaseSpeed);

export const I: Limit = (target, motion) =>
  Math.max(
    beforeSBI(target, motion, T_driver + target.times.T_indication),
    target.speed,
    target.releaseSpeed * SHARE_OF_RELEASE_SPEED,
  );

/** More than rounding can move a curve. */
const ROUNDING: Metres = 1;

/** Short of here, I is above that speed for the max safe front end of any train that is no faster and gains no more. */
export function indicationPoint(
  { EBD, SBD, times }: Target,
  speed: MetresPerSecond,
  acceleration: Acceleration,
): Metres {
  const { T_traction, T_berem, T_bs, T_indication } = times;
  const lead = T_bs + T_driver + T_indication;
  const dV0 = underReading(speed);
  const emergency =
    locationAt(EBD, speed + speedGained(T_traction, T_berem, dV0, acceleration)) -
    runFurther(T_traction, T_berem, dV0, acceleration) -
    speed * (T_traction + T_berem);
  return Math.min(emergency, SBD ? locationAt(SBD, speed) : Infinity) - speed * lead - ROUNDING;
}

/**
 * True only if P is at least that speed, where the curves put I. A train at P has `T_indication` less to run before
 * it brakes, and this asks whether that makes up for the longer way from the higher speed. `time` is the longest lead.
 */
export function permits(
  speed: MetresPerSecond,
  indication: MetresPerSecond,
  gained: MetresPerSecond,
  time: Seconds,
  T_indication: Seconds,
  leastDeceleration: Acceleration,
): boolean {
  const more = speed - indication;
  return more * (speed + gained) <= leastDeceleration * (indication * T_indication - more * time - ROUNDING);
}
