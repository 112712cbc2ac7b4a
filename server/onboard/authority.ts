/** Taking in, shortening and following a Movement Authority. */
import type { MovementAuthority } from '../../shared/etcs/messages.ts';
import { runsUnderAuthority } from '../../shared/etcs/modes.ts';
import { NONE } from '../../shared/none.ts';
import { type BaliseId, fromKmh, type Metres, type Milliseconds } from '../../shared/units.ts';
import { applyBrake, releaseBrake } from './brakes.ts';
import { linkingFrom } from './expected-groups.ts';
import { enterMode, trip } from './modes.ts';
import { maxSafeFront, minSafeFront } from './position.ts';
import type { Context, OnboardState, Reference } from './state.ts';
import { allShifted, shifted } from './stretches.ts';
import { supervise } from './targets.ts';

/** L_ACKMAMODE, assumed: how far before On Sight track the driver may acknowledge it. */
const ACKNOWLEDGEMENT_WINDOW: Metres = 300;
const T_ACK: Milliseconds = 5000;

export function referenceTo({ position }: OnboardState, id: BaliseId): Reference | undefined {
  if (position.status !== 'valid') return undefined;
  return position.lrbg?.id === id ? position.lrbg : position.references.findLast((each) => each.id === id);
}

/** Whether the unit is in a state to be sent on its way, by an authority of either kind. */
export function readyToGo(state: OnboardState): boolean {
  if (!state.trainData?.acknowledged || state.emergencyStops.length > 0) return false;
  return runsUnderAuthority(state.mode) || state.mode === 'SR' || state.wantsAuthority;
}

/** Stores an authority without acting on it. False if it cannot be used. */
export function store(context: Context, given: MovementAuthority): boolean {
  const { state } = context;
  const reference = referenceTo(state, given.NID_LRBG);
  if (reference?.facing !== given.Q_DIR || !readyToGo(state)) return false;
  const { at } = reference;
  state.linking = given.linking.length > 0 ? linkingFrom(state, given.linking, at) : null;
  state.authority = {
    origin: at,
    endOfAuthority: at + given.endOfAuthority,
    dangerPoint: at + given.dangerPoint,
    V_RELEASEDP: given.V_RELEASEDP,
    gradients: given.gradients,
    speeds: given.speeds,
    restrictions: allShifted(given.restrictions, at),
    onSight: allShifted(given.onSight, at),
    radioHoles: allShifted(given.radioHoles, at),
    reversing: given.reversing && shifted(given.reversing, at),
  };
  supervise(context);
  return true;
}

function onSightWithin({ authority, position }: OnboardState, reach: Metres): boolean {
  if (!authority) return false;
  return authority.onSight.some(
    ({ from, to }) => from - reach <= maxSafeFront(position) && minSafeFront(position) < to,
  );
}

function enterOnSightUnasked(context: Context): void {
  enterMode(context, 'OS');
  context.state.onSightAsked = context.state.time;
}

export function putInForce(context: Context): void {
  const { state } = context;
  state.wantsAuthority = false;
  state.radioHoles = state.authority?.radioHoles ?? NONE;
  if (runsUnderAuthority(state.mode)) return;
  if (onSightWithin(state, 0)) enterOnSightUnasked(context);
  else enterMode(context, 'FS');
}

export function shortenTo(context: Context, endOfAuthority: Metres, dangerPoint: Metres): void {
  const { state } = context;
  if (!state.authority || dangerPoint >= state.authority.dangerPoint) return;
  const EoA = Math.min(endOfAuthority, state.authority.endOfAuthority);
  state.authority = { ...state.authority, endOfAuthority: EoA, dangerPoint, V_RELEASEDP: 0 };
  supervise(context);
}

/** After a service brake to standstill, the authority ends where the train is, and it asks for a new one. */
export function giveUpAuthority(context: Context): void {
  const { state } = context;
  shortenTo(context, state.position.front, maxSafeFront(state.position));
  state.wantsAuthority = true;
}

function followOnSight(context: Context): void {
  const { state, national } = context;
  if (state.mode === 'FS') {
    const offered = onSightWithin(state, ACKNOWLEDGEMENT_WINDOW) && state.speed <= fromKmh(national.V_NVONSIGHT);
    state.onSightAsked = offered ? (state.onSightAsked ?? state.time) : null;
    if (onSightWithin(state, 0)) enterOnSightUnasked(context);
  } else if (!onSightWithin(state, ACKNOWLEDGEMENT_WINDOW)) {
    releaseBrake(state, 'unacknowledged');
    enterMode(context, 'FS');
  } else if (state.onSightAsked !== null && state.time - state.onSightAsked >= T_ACK) {
    applyBrake(context, 'unacknowledged', 'service', 'On Sight has not been acknowledged');
  }
}

export function followAuthority(context: Context): void {
  const { authority, position, mode, onSightAsked } = context.state;
  if (!authority) return;
  if (minSafeFront(position) > authority.endOfAuthority && !context.faults['KERNEL-19']) {
    trip(context, 'it has passed its End of Authority', 'EoA');
  } else if (mode !== 'FS' || authority.onSight.length > 0 || onSightAsked !== null) followOnSight(context);
}
