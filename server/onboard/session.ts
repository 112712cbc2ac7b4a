/** The session with the trackside: opening, keeping and closing it, and what is due to be sent in it. */
import { SESSION_TIMEOUT, type Stretch } from '../../shared/etcs/messages.ts';
import { NONE } from '../../shared/none.ts';
import type { Metres, Milliseconds } from '../../shared/units.ts';
import { dropConfirmation } from './integrity.ts';
import { maxSafeFront, minSafeFront } from './position.ts';
import { report, send, sendReport } from './reporting.ts';
import type { Awaited, Context, OnboardState } from './state.ts';

const REPEATS = 3;
const REPEAT_AFTER: Milliseconds = 15_000;
/** T_CYCRQST, assumed. */
const REQUEST_CYCLE: Milliseconds = 10_000;

function transmit(context: Context, NID_MESSAGE: Awaited): void {
  const { state, spec } = context;
  if (NID_MESSAGE === 155 || NID_MESSAGE === 156) send(context, { NID_MESSAGE });
  else if (NID_MESSAGE !== 129) send(context, { NID_MESSAGE, report: report(context) });
  else if (state.trainData) {
    const { L_TRAIN } = state.trainData;
    send(context, { NID_MESSAGE, L_TRAIN, NID_OPERATIONAL: spec.runningNumber ?? null, report: report(context) });
    state.trainData.firstSent ??= state.session.lastStamp;
  }
}

export const awaits = ({ session }: OnboardState, NID_MESSAGE: Awaited): boolean =>
  session.awaited.some((each) => each.NID_MESSAGE === NID_MESSAGE);

export function answered({ session }: OnboardState, NID_MESSAGE: Awaited): void {
  const left = session.awaited.filter((each) => each.NID_MESSAGE !== NID_MESSAGE);
  session.awaited = left.length > 0 ? left : NONE;
}

export function ask(context: Context, NID_MESSAGE: Awaited): void {
  const { state } = context;
  answered(state, NID_MESSAGE);
  state.session.awaited = [...state.session.awaited, { NID_MESSAGE, sentAt: state.time, repeats: 0 }];
  transmit(context, NID_MESSAGE);
}

export function dropSession(state: OnboardState): void {
  state.session.phase = 'closed';
  state.session.awaited = NONE;
  if (state.trainData) state.trainData = { ...state.trainData, acknowledged: false, firstSent: null };
  dropConfirmation(state);
}

export function closeSession(context: Context): void {
  const { session } = context.state;
  if (session.phase === 'closed' || session.phase === 'closing') return;
  session.phase = 'closing';
  session.awaited = NONE;
  ask(context, 156);
}

export function sessionEstablished(context: Context): void {
  const { state } = context;
  state.session.phase = 'open';
  answered(state, 155);
  // Emergency stops belong to the session in which they came.
  state.emergencyStops = NONE;
  send(context, { NID_MESSAGE: 159 });
  if (state.mode === 'SB' && !state.arriving) {
    send(context, { NID_MESSAGE: 157, Q_STATUS: state.position.status, report: report(context, true) });
  } else state.session.reportDue = true;
}

function repeatUnanswered(context: Context): void {
  const { state } = context;

  const late = state.session.awaited.find(({ sentAt }) => state.time - sentAt >= REPEAT_AFTER);
  if (!late) return;
  if (late.repeats++ < REPEATS) {
    late.sentAt = state.time;
    transmit(context, late.NID_MESSAGE);
  } else if (late.NID_MESSAGE === 150) closeSession(context);
  else dropSession(state);
}

function radioHoleAround({ radioHoles, position }: OnboardState): Stretch | undefined {
  if (radioHoles.length === 0) return undefined;
  return radioHoles.find(({ from, to }) => from <= maxSafeFront(position) && minSafeFront(position) <= to);
}

export function toRadioContact(state: OnboardState): Metres | null {
  const hole = radioHoleAround(state);
  return hole && state.time - state.session.heard > REPEAT_AFTER ? hole.to - minSafeFront(state.position) : null;
}

function sendWhatIsDue(context: Context): void {
  const { state } = context;
  const { session, trainData } = state;
  if (trainData && !trainData.acknowledged && !awaits(state, 150) && !awaits(state, 129)) ask(context, 129);
  const askAgain = session.askedAt === null || state.time - session.askedAt >= REQUEST_CYCLE;
  if (state.wantsAuthority && trainData?.acknowledged && askAgain) {
    session.askedAt = state.time;
    send(context, { NID_MESSAGE: 132, report: report(context) });
  }
  if (session.reportDue || state.time - session.reportedAt >= session.T_CYCLOC) sendReport(context);
}

const staysClosed = ({ session, deskOpen, mode }: OnboardState): boolean =>
  session.phase === 'closed' && (!deskOpen || session.barred || mode === 'SH');

function tendSession(context: Context): void {
  const { state, spec, log } = context;
  const { session } = state;
  if (radioHoleAround(state)) session.silentSince = state.time;
  if (session.awaited.length > 0) repeatUnanswered(context);
  if (session.phase === 'open' && state.time - session.silentSince >= SESSION_TIMEOUT) {
    log('notable', `${spec.id} gives up its session after five minutes of silence`);
    dropSession(state);
  }
  if (session.phase === 'open') sendWhatIsDue(context);
  else if (session.phase === 'closed' && !staysClosed(state)) {
    session.phase = 'opening';
    ask(context, 155);
  }
}

export function nothingIsDue({ session, time, trainData, wantsAuthority, radioHoles }: OnboardState): boolean {
  if (session.phase !== 'open' || session.reportDue || session.awaited.length + radioHoles.length > 0) return false;
  const inTime = time - session.reportedAt < session.T_CYCLOC && time - session.silentSince < SESSION_TIMEOUT;
  return inTime && !wantsAuthority && trainData?.acknowledged === true;
}

/** The next report in its cycle, or the end of a silent session. */
export const sessionDueAt = ({ session }: OnboardState): Milliseconds =>
  Math.min(session.reportedAt + session.T_CYCLOC, session.silentSince + SESSION_TIMEOUT);

/** Before then, keeping the session does nothing. */
export function quietUntil(state: OnboardState): Milliseconds {
  const { session, trainData, wantsAuthority, radioHoles } = state;
  if (session.awaited.length + radioHoles.length > 0) return 0;
  if (session.phase !== 'open') return staysClosed(state) ? Infinity : 0;
  if (session.reportDue || trainData?.acknowledged === false) return 0;
  return Math.min(sessionDueAt(state), wantsAuthority ? (session.askedAt ?? -Infinity) + REQUEST_CYCLE : Infinity);
}

export function keepSession(context: Context): void {
  if (!nothingIsDue(context.state)) tendSession(context);
}
