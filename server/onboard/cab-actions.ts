/** What the driver can do to the unit. A string says why it is refused. */

import { tooLow } from '../../shared/base-events.ts';
import type { CabAction } from '../../shared/cab.ts';
import { MODE_NAMES, type Mode } from '../../shared/etcs/modes.ts';
import { fromKmh, toMilliseconds } from '../../shared/units.ts';
import { releaseBrake } from './brakes.ts';
import { confirmIntegrity } from './integrity.ts';
import { endMission, enterMode, shutDown } from './modes.ts';
import { minSafeFront, turnRound } from './position.ts';
import { acknowledgeRollBrake } from './protection.ts';
import { answered, ask } from './session.ts';
import type { Context, OnboardState } from './state.ts';
import { supervise } from './targets.ts';

const AT_WORK: readonly Mode[] = ['SB', 'FS', 'OS', 'SR', 'PT'];
const POWERED: readonly Mode[] = [...AT_WORK, 'SH', 'TR', 'RV', 'SL'];

/** The modes in which each action is possible, and whether the train must stand. */
const CONDITIONS: Record<CabAction['do'], readonly [readonly Mode[], boolean]> = {
  'power-on': [['NP'], false],
  'power-off': [[...POWERED, 'SF'], false],
  isolate: [['NP', 'SF', ...POWERED], false],
  'open-desk': [['SB', 'SL'], false],
  'close-desk': [[...AT_WORK, 'SH', 'RV'], false],
  'change-cab': [['SB', 'SL', 'NP', 'IS', 'UN'], true],
  'enter-train-data': [AT_WORK, true],
  start: [['SB', 'SR', 'PT'], false],
  acknowledge: [POWERED, false],
  'confirm-integrity': [AT_WORK, true],
  override: [AT_WORK, true],
  'request-shunting': [AT_WORK, true],
  reverse: [['FS', 'OS'], true],
};

export function canStart(state: OnboardState): boolean {
  if (!state.trainData?.acknowledged || state.wantsAuthority || state.emergencyStops.length > 0) return false;
  return state.mode === 'SB' || state.mode === 'SR' || (state.mode === 'PT' && state.tripRecognised);
}

function acknowledge(context: Context): void {
  const { state, national } = context;
  if (state.onSightAsked !== null) {
    enterMode(context, 'OS');
    state.onSightAsked = null;
    releaseBrake(state, 'unacknowledged');
  } else if (state.speed === 0 && state.mode === 'TR') {
    enterMode(context, 'PT');
    state.reversing = { end: state.position.front - national.D_NVPOTRP, speed: 0 };
  } else if (state.speed === 0) acknowledgeRollBrake(state);
}

function override(context: Context): string | null {
  const { state, national } = context;
  if (!state.trainData) return 'no train data has been entered';
  const { front } = state.position;
  const formerEoA = state.authority?.endOfAuthority;
  enterMode(context, 'SR', 'the driver has selected Override');
  state.staffResponsible = { end: national.D_NVSTFF === false ? null : front + national.D_NVSTFF, balises: null };
  if (formerEoA !== undefined && formerEoA >= minSafeFront(state.position)) {
    const until = state.time + toMilliseconds(national.T_NVOVTRP);
    state.override = { formerEoA, until, upTo: front + national.D_NVOVTRP };
  }
  supervise(context);
  return null;
}

function reverse(context: Context): string | null {
  const { state } = context;
  const area = state.authority?.reversing;
  if (!area || state.position.front < area.from || state.position.front > area.to) {
    return 'its front is in no reversing area';
  }
  enterMode(context, 'RV');
  state.reversing = { end: area.to - area.D_REVERSE, speed: fromKmh(area.V_REVERSE) };
  return null;
}

function carryOut(context: Context, action: CabAction): string | null {
  const { state } = context;
  switch (action.do) {
    case 'override':
      return override(context);
    case 'reverse':
      return reverse(context);
    case 'confirm-integrity':
      return confirmIntegrity(state, 'driver') ? null : 'it needs acknowledged train data and a valid position';
    case 'request-shunting':
      if (state.session.phase !== 'open') return 'it has no session';
      ask(context, 130);
      break;
    case 'power-on':
      state.coldMovement = action.coldMovement;
      if (action.coldMovement !== 'unmoved' && state.position.status === 'valid') state.position.status = 'invalid';
      enterMode(context, state.broken ? 'SF' : 'SB');
      break;
    case 'power-off':
    case 'isolate':
      shutDown(context, action.do === 'isolate' ? 'IS' : 'NP');
      break;
    case 'open-desk':
      enterMode(context, 'SB');
      state.deskOpen = true;
      state.session.barred = false;
      break;
    case 'close-desk':
      state.deskOpen = false;
      endMission(context, 'SB');
      break;
    case 'change-cab':
      turnRound(state.position, action.distance);
      Object.assign(state, { rolled: 0, radioHoles: [] });
      break;
    case 'enter-train-data':
      state.trainData = {
        L_TRAIN: action.L_TRAIN * tooLow(context.faults['MMI-3']),
        V_MAXTRAIN: action.V_MAXTRAIN,
        acknowledged: false,
        firstSent: null,
      };
      state.integrity.Q_LENGTH = 'none';
      answered(state, 129);
      supervise(context);
      break;
    case 'start':
      if (!canStart(state)) return 'it is not ready to ask for an authority';
      state.wantsAuthority = true;
      state.session.askedAt = null;
      break;
    case 'acknowledge':
      acknowledge(context);
      break;
  }
  return null;
}

export function refusalOf({ mode, speed }: OnboardState, action: CabAction['do']): string | null {
  const [modes, atStandstill] = CONDITIONS[action];
  if (!modes.includes(mode)) return `it is in ${MODE_NAMES[mode]}`;
  return atStandstill && speed !== 0 ? 'it is moving' : null;
}

export const act = (context: Context, action: CabAction): string | null =>
  refusalOf(context.state, action.do) ?? carryOut(context, action);
