/** What the trackside does with each message from a train. */
import type { TrainMessage } from '../../shared/etcs/messages.ts';
import { trackOf } from '../../shared/track/railway.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { toMillimetres, toMilliseconds } from '../../shared/units.ts';
import { acknowledgeAuthority } from './authorities.ts';
import type { Arrival } from './channels.ts';
import { endSession, hear } from './communication.ts';
import { acknowledgeRevocation, orderStop, takeStopAnswer } from './emergency-stop.ts';
import { endMission } from './end-of-mission.ts';
import { isLocated, newRecord, note, noteOnce, send } from './records.ts';
import { takeReport } from './reports.ts';
import { onlyRunsOn, restTimers } from './resting.ts';
import { takeShorteningAnswer } from './shortening.ts';
import { answerShuntingRequest } from './shunting.ts';
import { cannotLocate } from './start-of-mission.ts';
import type { Context, TrainRecord } from './state.ts';
import { takeLength } from './train-length.ts';

function openSession(context: Context, { NID_ENGINE: id, T_TRAIN }: TrainMessage): void {
  const { state, settings } = context;
  const old = state.trains.get(id);
  if (old) endSession(context, old);
  const train = newRecord(context, id, T_TRAIN);
  state.trains.set(id, train);
  context.rota.add(train);
  context.lookup.addTrain(train);
  send(context, id, {
    NID_MESSAGE: 32,
    T_CYCLOC: toMilliseconds(settings.reportCycle),
    M_LOC: settings.reportAtBalises,
  });
}

function takeTrainData(context: Context, train: TrainRecord, message: TrainMessage & { NID_MESSAGE: 129 }): void {
  const before = train.length;
  train.length = toMillimetres(message.L_TRAIN);
  train.runningNumber = message.NID_OPERATIONAL;
  if (train.stage === 'mission-ended' && !train.terminating) train.stage = 'in-mission';
  if (isLocated(train) && before !== train.length) takeLength(context, train, train.length, before);
  send(context, train.id, { NID_MESSAGE: 8, answers: message.T_TRAIN });
}

function greet(context: Context, train: TrainRecord, message: TrainMessage): void {
  if (message.NID_MESSAGE === 157) {
    note(context, train, 'routine', 'REQ-SoM-1', `${train.id} starts a mission, and is accepted`);
    send(context, train.id, { NID_MESSAGE: 41 });
    if (message.Q_STATUS !== 'valid') cannotLocate(context, train, message.Q_STATUS);
  } else if (!train.report && 'report' in message) {
    const group = context.railway.balises.get(message.report.NID_LRBG ?? '');
    if (group && trackOf(context.railway, group.at.track).outside) {
      note(context, train, 'routine', 'REQ-LevelTrans-2', `${train.id} arrives at a border, and is accepted`);
    }
  }
}

function act(context: Context, train: TrainRecord, message: TrainMessage): void {
  switch (message.NID_MESSAGE) {
    case 129:
      takeTrainData(context, train, message);
      break;
    case 130:
      answerShuntingRequest(context, train);
      break;
    case 132:
      train.wantsAuthority = train.stage === 'in-mission';
      if (!train.location?.lrbg)
        noteOnce(context, train, 'routine', 'REQ-MA-1', `${train.id} cannot have an authority yet`);
      break;
    case 136:
      if (message.M_ERROR) note(context, train, 'alert', 'REQ-TrainLoc-13', `${train.id} reports a linking error`);
      if (message.M_ERROR && context.settings.stopAfterLinkingError) orderStop(context, train, null, true);
      break;
    case 137:
    case 138:
      if (isLocated(train)) takeShorteningAnswer(context, train, message.NID_MESSAGE === 137, message.answers);
      break;
    case 147:
      takeStopAnswer(context, train, message.NID_EM, message.accepted);
      break;
    case 150:
      endMission(context, train);
      break;
  }
}

function takeInSession(context: Context, train: TrainRecord, message: TrainMessage): void {
  const { NID_MESSAGE } = message;
  const before = train.location?.minSafeFront ?? Infinity;
  context.rota.touch(train);
  greet(context, train, message);
  if ('report' in message) {
    const trusted = NID_MESSAGE !== 157 || message.Q_STATUS === 'valid';
    takeReport(context, train, trusted ? message.report : { ...message.report, NID_LRBG: null }, train.newestStamp);
  }
  act(context, train, message);
  if (NID_MESSAGE === 136 && onlyRunsOn(context, train, before)) return;
  context.rota.wake(train);
  context.lookup.wayChanges(train);
}

function takeAcknowledgement(context: Context, train: TrainRecord, answers: Milliseconds): void {
  acknowledgeAuthority(train, answers);
  acknowledgeRevocation(train, answers);
  // While the train is in hand, or the timers that its authority has restarted would call for a look in vain.
  restTimers(context, train);
}

export function receive(context: Context, { place, message }: Arrival): void {
  const { NID_ENGINE, NID_MESSAGE, T_TRAIN } = message;
  const train = context.rota.sessions[place];
  if (train && T_TRAIN <= train.newestStamp) return;
  if (NID_MESSAGE === 155) openSession(context, message);
  else if (!train || NID_MESSAGE === 156) {
    if (train) endSession(context, train);
    send(context, NID_ENGINE, { NID_MESSAGE: 39 });
  } else {
    train.newestStamp = T_TRAIN;
    hear(context, train);
    if (NID_MESSAGE === 146) takeAcknowledgement(context, train, message.answers);
    else takeInSession(context, train, message);
    if (train.terminating) send(context, train.id, { NID_MESSAGE: 24, terminate: true });
  }
}
