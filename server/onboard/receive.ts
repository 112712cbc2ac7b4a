/** What the unit does with each message from the trackside. */
import { INTEGRITY_LOST_TEXT, type MovementAuthority, type TracksideMessage } from '../../shared/etcs/messages.ts';
import { runsUnderAuthority } from '../../shared/etcs/modes.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { putInForce, readyToGo, referenceTo, shortenTo, store } from './authority.ts';
import { endMission, enterMode, trip } from './modes.ts';
import { minSafeFront } from './position.ts';
import { acknowledge, report, send } from './reporting.ts';
import { answered, awaits, closeSession, dropSession, sessionEstablished } from './session.ts';
import { indicationNow } from './speed-monitoring.ts';
import type { Context } from './state.ts';
import { supervise } from './targets.ts';

type Message<NID> = TracksideMessage & { readonly NID_MESSAGE: NID };

/** Granted only if the train has not yet reached the indication point of the shorter authority. */
function considerShortening(context: Context, proposal: MovementAuthority, answers: Milliseconds): void {
  const { state } = context;
  const { authority, linking, supervision } = state;
  const granted =
    authority === null ||
    (store(context, proposal) &&
      Math.abs(state.speed) <= indicationNow(context) &&
      minSafeFront(state.position) <= (state.authority?.endOfAuthority ?? 0));
  if (!granted || context.faults['KERNEL-29']) Object.assign(state, { authority, linking, supervision });
  send(context, { NID_MESSAGE: granted ? 137 : 138, answers, report: report(context) });
}

function emergencyStop(context: Context, message: Message<15 | 16 | 18>): void {
  const { state } = context;
  const { NID_EM } = message;
  let accepted = true;
  if (message.NID_MESSAGE === 15) {
    const reference = referenceTo(state, message.NID_LRBG);
    const at = reference && reference.at + message.at;
    accepted = at !== undefined && at >= minSafeFront(state.position);
    if (accepted && at !== undefined) shortenTo(context, at, at);
  } else if (runsUnderAuthority(state.mode) || state.mode === 'SR') {
    trip(context, 'the trackside has ordered an emergency stop', 'NID_EM');
  }
  if (accepted && !state.emergencyStops.includes(NID_EM)) state.emergencyStops = [...state.emergencyStops, NID_EM];
  send(context, { NID_MESSAGE: 147, NID_EM, accepted, report: report(context) });
}

function enterStaffResponsible(context: Context, { D_SR, balises }: Message<2>): void {
  const { state } = context;
  if (!state.wantsAuthority || !readyToGo(state) || runsUnderAuthority(state.mode) || state.speed !== 0) return;
  enterMode(context, 'SR');
  state.staffResponsible = { end: state.position.front + D_SR, balises };
  state.wantsAuthority = false;
  supervise(context);
}

function generalMessage(context: Context, { text, terminate }: Message<24>): void {
  const { state, spec, log } = context;
  if (text) log('notable', `The cab of ${spec.id} shows: ${text}`);
  if (text === INTEGRITY_LOST_TEXT) state.integrityShownLost = true;
  if (!terminate) return;
  state.session.barred = !awaits(state, 150);
  closeSession(context);
}

function inSession(context: Context, message: TracksideMessage): void {
  const { state, spec, log } = context;
  const answers = message.T_TRAIN;
  switch (message.NID_MESSAGE) {
    case 3:
      if (!store(context, message.authority)) break;
      putInForce(context);
      acknowledge(context, answers);
      break;
    case 9:
      considerShortening(context, message.authority, answers);
      break;
    case 2:
      enterStaffResponsible(context, message);
      break;
    case 15:
    case 16:
      emergencyStop(context, message);
      break;
    case 18:
      state.emergencyStops = state.emergencyStops.filter((NID_EM) => NID_EM > message.NID_EM);
      acknowledge(context, answers);
      break;
    case 6:
      state.tripRecognised = true;
      break;
    case 8:
      if (!state.trainData || message.answers < (state.trainData.firstSent ?? Number.MAX_VALUE)) break;
      state.trainData.acknowledged = true;
      answered(state, 129);
      break;
    case 41:
      if (state.position.status === 'invalid') state.position.status = 'unknown';
      answered(state, 150);
      break;
    case 27:
    case 28:
      if (!awaits(state, 130)) break;
      answered(state, 130);
      if (message.NID_MESSAGE === 28) endMission(context, 'SH');
      else log('notable', `The cab of ${spec.id} shows: Shunting refused`);
      break;
    case 24:
      generalMessage(context, message);
      break;
  }
}

export function receive(context: Context, message: TracksideMessage): void {
  const { state } = context;
  const { session } = state;
  if (session.phase === 'closed' || (message.T_TRAIN <= session.heard && !context.faults['KERNEL-4'])) return;
  session.heard = message.T_TRAIN;
  if (message.NID_MESSAGE === 39) {
    if (session.phase !== 'opening') dropSession(state);
    return;
  }
  if (message.NID_MESSAGE === 32 && session.phase === 'opening') {
    Object.assign(session, { T_CYCLOC: message.T_CYCLOC, M_LOC: message.M_LOC });
    sessionEstablished(context);
  }
  if (session.phase !== 'open') return;
  session.silentSince = Math.max(session.silentSince, message.T_TRAIN);
  inSession(context, message);
}
