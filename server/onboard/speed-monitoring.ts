/** Ceiling, target and release speed monitoring (SUBSET-026 3.13.10). */
import { dV_ebi, dV_sbi } from '../../shared/etcs/ceiling.ts';
import { fromKmh, type MetresPerSecond, toKmh } from '../../shared/units.ts';
import { applyBrake, releaseBrake } from './brakes.ts';
import { limitsOf, type Motion, type Target, underReading } from './limits.ts';
import { maxSafeFront, minSafeFront } from './position.ts';
import type { Context, OnboardState } from './state.ts';

function modeSpeed({ state, national }: Context): MetresPerSecond {
  if (state.mode === 'OS') return fromKmh(national.V_NVONSIGHT);
  if (state.mode === 'SR') return fromKmh(national.V_NVSTFF);
  if (state.mode === 'SH') return fromKmh(national.V_NVSHUNT);
  return state.mode === 'RV' ? (state.reversing?.speed ?? 0) : Infinity;
}

export function limitsNow(context: Context): OnboardState['limits'] {
  const { state, spec } = context;
  const { position, supervision } = state;
  const min = minSafeFront(position);
  // A distance in Staff Responsible is simply counted off by the odometer.
  const max = state.authority ? maxSafeFront(position) : position.front;
  let ceiling = Math.min(modeSpeed(context), fromKmh(state.trainData?.V_MAXTRAIN ?? spec.maxSpeed));
  for (const { from, to, speed } of supervision?.profile ?? []) {
    if (from <= max && min < to && speed < ceiling) ceiling = speed;
  }
  const limits = {
    ceiling,
    EBI: ceiling + dV_ebi(ceiling),
    SBI: ceiling + dV_sbi(ceiling),
    P: ceiling,
    I: Number.MAX_VALUE,
  };
  const motion: Motion = {
    estimatedFront: position.front,
    maxSafeFront: max,
    dV0: underReading(state.speed),
    acceleration: state.acceleration,
  };
  const meet = (target: Target): void => {
    const { EBI, SBI, P, I } = limitsOf(target, motion);
    limits.EBI = Math.min(limits.EBI, EBI);
    limits.SBI = Math.min(limits.SBI, SBI);
    limits.P = Math.min(limits.P, P);
    limits.I = Math.min(limits.I, I);
  };
  if (supervision) {
    if (supervision.stop) meet(supervision.stop);
    for (const target of supervision.slowdowns) if (target.at > max && target.speed < ceiling) meet(target);
    for (const target of supervision.onSightStarts) if (state.mode === 'FS' && target.at > max) meet(target);
  }
  return limits;
}

export function monitorSpeed(context: Context): void {
  const { state } = context;
  state.limits = limitsNow(context);
  const { EBI, SBI, P } = state.limits;
  const speed = Math.abs(state.speed);
  const excess = (): string => `${Math.round(toKmh(speed))} km/h where ${Math.round(toKmh(P))} is permitted`;
  if (speed > EBI) applyBrake(context, 'EBI', 'emergency', excess(), 'EBI');
  else if (speed > SBI) applyBrake(context, 'SBI', 'service', excess(), 'SBI');
  if (speed <= P) releaseBrake(state, 'SBI');
  if (speed === 0) releaseBrake(state, 'EBI');
}
