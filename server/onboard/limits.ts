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

export interface Limits {
  readonly EBI: MetresPerSecond;
  readonly SBI: MetresPerSecond;
  readonly P: MetresPerSecond;
  readonly I: MetresPerSecond;
}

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

/** Until the emergency brake acts, the train gains `speed`, and runs `distance` further than it would have. */
export function beforeBrakesAct(
  { T_traction, T_berem }: Times,
  { dV0, acceleration }: Pick<Motion, 'dV0' | 'acceleration'>,
): { readonly speed: MetresPerSecond; readonly distance: Metres; readonly time: Seconds } {
  const dV1 = Math.max(acceleration, 0) * T_traction;
  const dV2 = clamp(acceleration, 0, 0.4) * T_berem;
  return {
    speed: dV0 + dV1 + dV2,
    distance: (dV0 + dV1 / 2) * T_traction + (dV0 + dV1 + dV2 / 2) * T_berem,
    time: T_traction + T_berem,
  };
}

export function limitsOf({ EBD, SBD, times, speed, releaseSpeed }: Target, motion: Motion): Limits {
  const gain = beforeBrakesAct(times, motion);
  const beforeEBI = (lead: Seconds): MetresPerSecond => {
    const time = gain.time + lead;
    return speedWithLead(EBD, motion.maxSafeFront + gain.distance - gain.speed * time, time) - gain.speed;
  };
  const beforeSBI = (lead: Seconds): MetresPerSecond => {
    const SBI2 = beforeEBI(times.T_bs + lead);
    return SBD ? Math.min(SBI2, speedWithLead(SBD, motion.estimatedFront, times.T_bs + lead)) : SBI2;
  };
  return {
    EBI: Math.max(beforeEBI(0), speed > 0 ? speed + dV_ebi(speed) : releaseSpeed),
    SBI: Math.max(beforeSBI(0), speed > 0 ? speed + dV_sbi(speed) : releaseSpeed),
    P: Math.max(beforeSBI(T_driver), speed, releaseSpeed),
    I: Math.max(beforeSBI(T_driver + times.T_indication), speed, releaseSpeed * SHARE_OF_RELEASE_SPEED),
  };
}
