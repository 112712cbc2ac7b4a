/** What the unit shows the driver. */

import { tooHigh, tooLow } from '../../shared/base-events.ts';
import type { Display, Speedometer } from '../../shared/cab.ts';
import { runsUnderAuthority } from '../../shared/etcs/modes.ts';
import type { Metres } from '../../shared/units.ts';
import { UNSET } from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import { interventionOf } from './brakes.ts';
import { canStart } from './cab-actions.ts';
import { toRadioContact } from './session.ts';
import type { Context, OnboardState } from './state.ts';

const speedometer: Writable<Speedometer> = {
  mode: 'NP',
  deskOpen: false,
  speed: UNSET,
  ceiling: UNSET,
  permitted: UNSET,
  indication: UNSET,
  toEndOfAuthority: Infinity,
  intervenes: false,
  prompts: false,
  routine: false,
};

const toStop = ({ supervision, position }: OnboardState, excess: number): Metres =>
  supervision === null ? Infinity : (supervision.stop.at - position.front) * excess;

export function asksForNothing(state: OnboardState): boolean {
  if (!runsUnderAuthority(state.mode) || !state.deskOpen || state.brakes.size > 0) return false;
  return state.onSightAsked === null && !state.integrityShownLost && state.radioHoles.length === 0;
}

const prompts = (state: OnboardState): boolean =>
  state.brakes.size + state.radioHoles.length > 0 ||
  state.mode === 'TR' ||
  state.onSightAsked !== null ||
  state.integrityShownLost ||
  canStart(state);

export function speedometerOf({ state, faults }: Context): Speedometer {
  const { limits, reversing, mode } = state;
  const excess = tooHigh(faults['MMI-2A.2']);
  speedometer.mode = mode;
  speedometer.deskOpen = state.deskOpen;
  speedometer.speed = Math.abs(state.speed) * tooLow(faults['MMI-2A.1']);
  speedometer.ceiling = limits.ceiling * excess;
  speedometer.permitted = limits.P * excess;
  speedometer.indication = limits.I * excess;
  speedometer.toEndOfAuthority = reversing ? state.position.front - reversing.end : toStop(state, excess);
  const routine = asksForNothing(state);
  speedometer.routine = routine;
  speedometer.prompts = !routine && prompts(state);
  speedometer.intervenes = !routine && interventionOf(state) !== null;
  return speedometer;
}

function acknowledgementOf({ state, faults }: Context): Display['acknowledge'] {
  const standing = state.speed === 0;
  if (standing && state.mode === 'TR') return 'trip';
  if (state.onSightAsked !== null) return 'on-sight';
  return standing && state.brakes.has('roll') && !faults['MMI-1H'] ? 'brake' : null;
}

const orNone = (distance: Metres): Metres | null => (distance === Infinity ? null : distance);

export function displayOf(context: Context): Display {
  const { state, faults } = context;
  const { authority, position } = state;
  const { mode, speed, ceiling, permitted, indication, toEndOfAuthority } = speedometerOf(context);
  return {
    mode,
    deskOpen: state.deskOpen,
    session: state.session.phase !== 'closed',
    trainLength: state.trainData?.L_TRAIN ?? null,
    canStart: canStart(state),
    acknowledge: acknowledgementOf(context),
    intervention: interventionOf(state),
    speed,
    ceiling,
    permitted,
    indication,
    toEndOfAuthority: orNone(toEndOfAuthority),
    toDangerPoint: authority
      ? authority.dangerPoint - position.front
      : orNone(toStop(state, tooHigh(faults['MMI-2A.2']))),
    integrityLost: state.integrityShownLost,
    doubt: position.doubt,
    toRadioContact: toRadioContact(state),
  };
}
