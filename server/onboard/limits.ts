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
import { type Curve, speedWithLead } from './curve.ts';

/** Below the release speed the curves no longer bind, and a driver needs only to keep a little under it. */
const SHARE_OF_RELEASE_SPEED = 0.85;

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

/** Until the emergency brake acts, the train gains speed, and runs further than it would have. */
interface Overrun {
  gained: MetresPerSecond;
  /** The max safe front end, moved on by that. */
  front: Metres;
}

/** One for all, since it is filled in and used up at once. */
const overrun: Overrun = { gained: 0, front: 0 };

function reckonOverrun({ T_traction, T_berem }: Times, { dV0, acceleration, maxSafeFront }: Motion): void {
  const rising = greater(acceleration, 0);
  const dV1 = rising * T_traction;
  const dV2 = lesser(rising, 0.4) * T_berem;
  overrun.gained = dV0 + dV1 + dV2;
  overrun.front = maxSafeFront + ((dV0 + dV1 / 2) * T_traction + (dV0 + dV1 + dV2 / 2) * T_berem);
}

function beforeEBI({ EBD, times }: Target, lead: Seconds): MetresPerSecond {
  const { gained, front } = overrun;
  const time = times.T_traction + times.T_berem + lead;
  return speedWithLead(EBD, front - gained * time, time) - gained;
}

function beforeSBI(target: Target, { estimatedFront }: Motion, lead: Seconds): MetresPerSecond {
  const time = target.times.T_bs + lead;
  const SBI2 = beforeEBI(target, time);
  return target.SBD === null ? SBI2 : lesser(SBI2, speedWithLead(target.SBD, estimatedFront, time));
}

const permitted = (target: Target, motion: Motion): MetresPerSecond =>
  greater(beforeSBI(target, motion, T_driver), greater(target.speed, target.releaseSpeed));

const indication = (target: Target, motion: Motion): MetresPerSecond =>
  greater(
    beforeSBI(target, motion, T_driver + target.times.T_indication),
    greater(target.speed, target.releaseSpeed * SHARE_OF_RELEASE_SPEED),
  );

export type Limit = (target: Target, motion: Motion) => MetresPerSecond;

const afterReckoning =
  (limit: Limit): Limit =>
  (target, motion) => {
    reckonOverrun(target.times, motion);
    return limit(target, motion);
  };

export const EBI: Limit = afterReckoning((target) =>
  Math.max(beforeEBI(target, 0), target.speed > 0 ? target.speed + dV_ebi(target.speed) : target.releaseSpeed),
);

export const SBI: Limit = afterReckoning((target, motion) =>
  Math.max(beforeSBI(target, motion, 0), target.speed > 0 ? target.speed + dV_sbi(target.speed) : target.releaseSpeed),
);

export const P: Limit = afterReckoning(permitted);
export const I: Limit = afterReckoning(indication);

export interface Limits {
  ceiling: MetresPerSecond;
  P: MetresPerSecond;
  I: MetresPerSecond;
}

/** Lowers I and P to those of one more target. I comes before P, which is worked out only once I binds. */
export function heed(limits: Limits, target: Target, motion: Motion): void {
  reckonOverrun(target.times, motion);
  const speed = indication(target, motion);
  limits.I = lesser(limits.I, speed);
  if (speed < limits.ceiling) limits.P = lesser(limits.P, permitted(target, motion));
}
