/** Ceiling, target and release speed monitoring (SUBSET-026 3.13.10). */
import { dV_ebi, dV_sbi } from '../../shared/etcs/ceiling.ts';
import { fromKmh, type MetresPerSecond, toKmh } from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import { applyBrake, releaseBrake } from './brakes.ts';
import type { Limit } from './limits.ts';
import { EBI, I, type Motion, P, SBI, underReading } from './limits.ts';
import { maxSafeFront, minSafeFront } from './position.ts';
import type { Context, OnboardState, Position } from './state.ts';
import type { Supervision } from './targets.ts';

function modeSpeed({ state, national }: Context): MetresPerSecond {
  if (state.mode === 'OS') return fromKmh(national.V_NVONSIGHT);
  if (state.mode === 'SR') return fromKmh(national.V_NVSTFF);
  if (state.mode === 'SH') return fromKmh(national.V_NVSHUNT);
  return state.mode === 'RV' ? (state.reversing?.speed ?? 0) : Infinity;
}

/** One for all units, since it is filled in and used up in every step. */
const motion: Writable<Motion> = { estimatedFront: 0, maxSafeFront: 0, dV0: 0, acceleration: 0 };

function takeMotion({ position, authority, speed, acceleration }: OnboardState): void {
  motion.estimatedFront = position.front;
  // A distance in Staff Responsible is simply counted off by the odometer.
  motion.maxSafeFront = authority === null ? position.front : maxSafeFront(position);
  motion.dV0 = underReading(speed);
  motion.acceleration = acceleration;
}

function ceilingOfProfile({ profile }: Supervision, position: Position): MetresPerSecond {
  let ceiling = Infinity;
  for (const { from, to, speed } of profile) {
    if (from <= motion.maxSafeFront && minSafeFront(position) < to && speed < ceiling) ceiling = speed;
  }
  return ceiling;
}

function ceilingOf(context: Context): MetresPerSecond {
  const { trainData, supervision, position, mode } = context.state;
  const ofTrain = fromKmh(trainData ? trainData.V_MAXTRAIN : context.spec.maxSpeed);
  const ceiling = mode === 'FS' ? ofTrain : Math.min(modeSpeed(context), ofTrain);
  return supervision?.profile.length ? Math.min(ceiling, ceilingOfProfile(supervision, position)) : ceiling;
}

/** Of one limit, over all targets that bind. */
function lowest(limit: Limit, { supervision, mode }: OnboardState, ceiling: MetresPerSecond): MetresPerSecond {
  if (!supervision) return Number.MAX_VALUE;
  let speed = limit(supervision.stop, motion);
  for (const target of supervision.slowdowns) {
    if (target.at > motion.maxSafeFront && target.speed < ceiling) speed = Math.min(speed, limit(target, motion));
  }
  for (const target of supervision.onSightStarts) {
    if (mode === 'FS' && target.at > motion.maxSafeFront) speed = Math.min(speed, limit(target, motion));
  }
  return speed;
}

export function ceilingNow(context: Context): MetresPerSecond {
  takeMotion(context.state);
  return ceilingOf(context);
}

export const indicationNow = (context: Context): MetresPerSecond => lowest(I, context.state, ceilingNow(context));

export function updateCeiling(context: Context): void {
  context.state.limits.ceiling = ceilingNow(context);
}

/** The limits come in the order I, P, SBI, EBI, so each is worked out only once the one before it binds. */
export function updateLimits(context: Context): void {
  const { state } = context;
  const { limits } = state;
  updateCeiling(context);
  const { ceiling } = limits;
  limits.I = lowest(I, state, ceiling);
  limits.P = limits.I < ceiling ? Math.min(ceiling, lowest(P, state, ceiling)) : ceiling;
}

function intervene(context: Context, speed: MetresPerSecond): void {
  const { state } = context;
  const { ceiling, P: permitted } = state.limits;
  takeMotion(state);
  const excess = `${Math.round(toKmh(speed))} km/h where ${Math.round(toKmh(permitted))} is permitted`;
  if (speed > Math.min(ceiling + dV_ebi(ceiling), lowest(EBI, state, ceiling))) {
    applyBrake(context, 'EBI', 'emergency', excess, 'EBI');
  } else if (speed > Math.min(ceiling + dV_sbi(ceiling), lowest(SBI, state, ceiling))) {
    applyBrake(context, 'SBI', 'service', excess, 'SBI');
  }
}

export function monitorSpeed(context: Context): void {
  const { state } = context;
  updateLimits(context);
  const speed = Math.abs(state.speed);
  if (speed > state.limits.P) intervene(context, speed);
  else releaseBrake(state, 'SBI');
  if (speed === 0) releaseBrake(state, 'EBI');
}
