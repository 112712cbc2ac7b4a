/** The supervision limits of one target, as speeds at the train's place (SUBSET-026 3.13.9). */
import { dV_ebi, dV_sbi } from '../../shared/etcs/ceiling.ts';
import {
  type Acceleration,
  clamp,
  fromKmh,
  type Metres,
  type MetresPerSecond,
  type Seconds,
} from '../../shared/units.ts';
import { T_driver, type Times } from './braking-model.ts';
import { type Curve, speedWithLead } from './curve.ts';

/** Below the release speed the curves no longer bind, and a driver needs only to keep a little under it. */
const SHARE_OF_RELEASE_SPEED = 0.85;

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
  fromKmh(2) + (Math.max(speed - fromKmh(30), 0) * 10) / 470;

function beforeEBI({ EBD, times }: Target, motion: Motion, lead: Seconds): MetresPerSecond {
  const { T_traction, T_berem } = times;
  const { dV0, acceleration } = motion;
  // Until the emergency brake acts, the train gains speed, and runs further than it would have.
  const dV1 = Math.max(acceleration, 0) * T_traction;
  const dV2 = clamp(acceleration, 0, 0.4) * T_berem;
  const gained = dV0 + dV1 + dV2;
  const further = (dV0 + dV1 / 2) * T_traction + (dV0 + dV1 + dV2 / 2) * T_berem;
  const time = T_traction + T_berem + lead;
  return speedWithLead(EBD, motion.maxSafeFront + further - gained * time, time) - gained;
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
