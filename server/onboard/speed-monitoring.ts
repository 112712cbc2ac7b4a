/** Ceiling, target and release speed monitoring (SUBSET-026 3.13.10). */
import { dV_ebi, dV_sbi } from '../../shared/etcs/ceiling.ts';
import { fromKmh, type MetresPerSecond, toKmh } from '../../shared/units.ts';
import { applyBrake, releaseBrake } from './brakes.ts';
import type { Limit } from './limits.ts';
import { EBI, I, type Motion, P, SBI, underReading } from './limits.ts';
import { maxSafeFront, minSafeFront } from './position.ts';
import type { Context, OnboardState } from './state.ts';

function modeSpeed({ state, national }: Context): MetresPerSecond {
  if (state.mode === 'OS') return fromKmh(national.V_NVONSIGHT);
  if (state.mode === 'SR') return fromKmh(national.V_NVSTFF);
  if (state.mode === 'SH') return fromKmh(national.V_NVSHUNT);
  return state.mode === 'RV' ? (state.reversing?.speed ?? 0) : Infinity;
}

function motionOf({ position, authority, speed, acceleration }: OnboardState): Motion {
  // A distance in Staff Responsible is simply counted off by the odometer.
  const max = authority ? maxSafeFront(position) : position.front;
  return { estimatedFront: position.front, maxSafeFront: max, dV0: underReading(speed), acceleration };
}

function ceilingOf(context: Context, { maxSafeFront }: Motion): MetresPerSecond {
  const { trainData, supervision, position } = context.state;
  let ceiling = Math.min(modeSpeed(context), fromKmh(trainData?.V_MAXTRAIN ?? context.spec.maxSpeed));
  if (!supervision) return ceiling;
  for (const { from, to, speed } of supervision.profile) {
    if (from <= maxSafeFront && minSafeFront(position) < to && speed < ceiling) ceiling = speed;
  }
  return ceiling;
}

/** The lowest of one limit over all targets that bind. */
function lowest(
  limit: Limit,
  { supervision, mode }: OnboardState,
  motion: Motion,
  ceiling: MetresPerSecond,
): MetresPerSecond {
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

export function indicationNow(context: Context): MetresPerSecond {
  const motion = motionOf(context.state);
  return lowest(I, context.state, motion, ceilingOf(context, motion));
}

/** The limits come in the order I, P, SBI, EBI, so each is worked out only once the one before it binds. */
export function updateLimits(context: Context): void {
  const { state } = context;
  const { limits } = state;
  const motion = motionOf(state);
  const ceiling = ceilingOf(context, motion);
  limits.ceiling = ceiling;
  limits.I = lowest(I, state, motion, ceiling);
  limits.P = limits.I < ceiling ? Math.min(ceiling, lowest(P, state, motion, ceiling)) : ceiling;
}

function intervene(context: Context, speed: MetresPerSecond): void {
  const { state } = context;
  const { ceiling, P: permitted } = state.limits;
  const motion = motionOf(state);
  const excess = `${Math.round(toKmh(speed))} km/h where ${Math.round(toKmh(permitted))} is permitted`;
  if (speed > Math.min(ceiling + dV_ebi(ceiling), lowest(EBI, state, motion, ceiling))) {
    applyBrake(context, 'EBI', 'emergency', excess, 'EBI');
  } else if (speed > Math.min(ceiling + dV_sbi(ceiling), lowest(SBI, state, motion, ceiling))) {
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
