/** Supervision other than of speed: unasked movement, distances in SR, RV and PT, and radio contact. */
import type { Controls } from '../../shared/cab.ts';
import { runsUnderAuthority } from '../../shared/etcs/modes.ts';
import { type Milliseconds, toMilliseconds } from '../../shared/units.ts';
import { giveUpAuthority } from './authority.ts';
import { applyBrake, releaseBrake } from './brakes.ts';
import { trip } from './modes.ts';
import { minSafeFront } from './position.ts';
import type { Context, OnboardState } from './state.ts';

function allowedWay({ state: { mode }, faults }: Context, reverser: Controls['reverser']): Controls['reverser'] {
  if (mode === 'SB') return 0;
  if (mode === 'SH' || faults['KERNEL-14']) return reverser;
  const permitted = mode === 'RV' || mode === 'PT' ? -1 : 1;
  return reverser === permitted ? permitted : 0;
}

export function acknowledgeRollBrake(state: OnboardState): void {
  releaseBrake(state, 'roll');
  state.rolled = 0;
}

/** Standstill supervision, roll away protection and reverse movement protection. */
export function watchMovement(context: Context, reverser: Controls['reverser']): void {
  const { state, national, faults } = context;
  const { front } = state.position;
  if (faults['MMI-1H'] && state.speed === 0 && state.brakes.has('roll')) acknowledgeRollBrake(state);
  if (state.rolled * allowedWay(context, reverser) > 0 || (faults['KERNEL-12'] && state.mode === 'SB'))
    state.rolled = 0;
  else if (Math.abs(state.rolled) > national.D_NVROLL) {
    const what = state.mode === 'SB' ? 'moved in Stand By' : 'rolled unasked';
    applyBrake(context, 'roll', 'emergency', `it has ${what} for more than ${national.D_NVROLL} m`, 'D_NVROLL');
  }
  if (state.reversing && front < state.reversing.end && state.speed < 0) {
    const rule = state.mode === 'RV' ? 'D_REVERSE' : 'D_NVPOTRP';
    applyBrake(context, 'roll', 'emergency', 'it has set back as far as it may', rule);
  }
}

export function watchStaffResponsible(context: Context): void {
  const { state } = context;
  const { staffResponsible, override, position } = state;
  if (position.front > (staffResponsible?.end ?? Number.MAX_VALUE)) {
    trip(context, 'it has run past its distance in Staff Responsible', 'D_SR');
  } else if (override && minSafeFront(position) > override.formerEoA) {
    state.override = null;
    if (state.time > override.until || position.front > override.upTo) {
      trip(context, 'it has passed its former End of Authority after the override ran out', 'D_NVOVTRP');
    }
  }
}

/** The last time at which silence from the trackside is still within T_NVCONTACT. */
export const contactUntil = ({ state, national: { T_NVCONTACT } }: Context): Milliseconds =>
  T_NVCONTACT === false ? Infinity : state.session.silentSince + toMilliseconds(T_NVCONTACT);

function reactToSilence(context: Context, overdue: boolean): void {
  const { state, national } = context;
  const { T_NVCONTACT, M_NVCONTACT } = national;
  const silent = overdue && !context.faults['KERNEL-5'];
  const why = silent ? `nothing from the trackside for ${T_NVCONTACT} s` : '';
  if (!silent) releaseBrake(state, 'contact');
  else if (M_NVCONTACT === 'trip') trip(context, why, 'T_NVCONTACT');
  else if (M_NVCONTACT === 'service-brake' && !(state.wantsAuthority && state.speed === 0)) {
    applyBrake(context, 'contact', 'service', why, 'T_NVCONTACT');
  }
  if (state.speed === 0 && (state.brakes.has('contact') || state.brakes.has('linking'))) {
    giveUpAuthority(context);
    releaseBrake(state, 'contact');
    releaseBrake(state, 'linking');
  }
}

export function watchContact(context: Context): void {
  const { mode, brakes, time } = context.state;
  const overdue = time > contactUntil(context);
  if ((overdue || brakes.size > 0) && runsUnderAuthority(mode)) reactToSilence(context, overdue);
}
