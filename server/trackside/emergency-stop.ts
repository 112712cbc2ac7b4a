/** Emergency stops, the dispatcher's and the trackside's own. */
import type { TracksideContent } from '../../shared/etcs/messages.ts';
import { runsUnderAuthority } from '../../shared/etcs/modes.ts';
import { type Millimetres, type Milliseconds, toMetres } from '../../shared/units.ts';
import { note, repeat, sendAwaited, stands } from './records.ts';
import type { Context, EmergencyStop, TrainRecord } from './state.ts';

function messageOf({ location }: TrainRecord, { NID_EM, at, phase }: Omit<EmergencyStop, 'pending'>): TracksideContent {
  if (phase === 'revoking') return { NID_MESSAGE: 18, NID_EM };
  if (at === null || !location?.lrbg) return { NID_MESSAGE: 16, NID_EM };
  return { NID_MESSAGE: 15, NID_EM, NID_LRBG: location.lrbg.id, at: toMetres(at - location.lrbg.at) };
}

export function orderStop(context: Context, train: TrainRecord, at: Millimetres | null, byDispatcher: boolean): void {
  const keptByDispatcher = byDispatcher || (train.stop?.keptByDispatcher === true && train.stop.phase !== 'revoking');
  const stop = { NID_EM: ++context.state.serials.stop, at, keptByDispatcher, phase: 'sent' } as const;
  train.stop = { ...stop, pending: sendAwaited(context, train.id, messageOf(train, stop)) };
  const kind = at === null ? 'an unconditional' : 'a conditional';
  note(context, train, 'notable', 'NID_EM', `${train.id} is sent ${kind} emergency stop`);
}

export function revokeStop(context: Context, train: TrainRecord): void {
  const { stop } = train;
  if (!stop || stop.phase === 'revoking') return;
  stop.phase = 'revoking';
  stop.pending = sendAwaited(context, train.id, messageOf(train, stop));
  note(context, train, 'routine', 'NID_EM', `The emergency stop of ${train.id} is revoked`);
}

export function takeStopAnswer(context: Context, train: TrainRecord, NID_EM: number, accepted: boolean): void {
  const { stop, authority } = train;
  if (stop?.NID_EM !== NID_EM || stop.phase !== 'sent') return;
  if (!accepted) {
    note(context, train, stop.keptByDispatcher ? 'refusal' : 'routine', 'NID_EM', `${train.id} has passed that place`);
    if (stop.keptByDispatcher) train.stop = null;
    else orderStop(context, train, null, false);
    return;
  }
  stop.phase = 'in-force';
  if (stop.at === null) return;
  if (train.heldTo === 'unknown') train.heldTo = stop.at;
  if (authority && stop.at < authority.dangerPoint) {
    train.authority = {
      ...authority,
      endOfAuthority: Math.min(authority.endOfAuthority, stop.at),
      dangerPoint: stop.at,
    };
  }
}

export function acknowledgeRevocation(train: TrainRecord, answers: Milliseconds): void {
  if (train.stop?.phase === 'revoking' && answers >= train.stop.pending.stamp) train.stop = null;
}

export function superviseStop(context: Context, train: TrainRecord): void {
  const { stop, report, location } = train;
  // Nothing is reserved for an authority from before this session, so it is taken away.
  if (train.heldTo === 'unknown' && (!stop || stop.phase === 'revoking') && report && runsUnderAuthority(report.mode)) {
    note(context, train, 'notable', 'REQ-TrainLoc-12', `${train.id} holds an authority for which nothing is reserved`);
    orderStop(context, train, stands(train) && location ? location.maxSafeFront : null, false);
  } else if (stop?.phase === 'in-force') {
    if (!stop.keptByDispatcher && stands(train)) revokeStop(context, train);
  } else if (stop) repeat(context, train.id, stop.pending, () => messageOf(train, stop));
}
