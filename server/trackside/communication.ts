/** Loss of communication, and recovery from it. */
import { SESSION_TIMEOUT } from '../../shared/etcs/messages.ts';
import type { RuleId } from '../../shared/rules.ts';
import { formatExtent } from '../../shared/track/notation.ts';
import { slice } from '../../shared/track/route.ts';
import { toMilliseconds } from '../../shared/units.ts';
import { areaOf, extendArea, makeUnknown } from './areas.ts';
import { isApproaching } from './borders.ts';
import { dropLocation } from './end-of-mission.ts';
import { presumeInRadioHole } from './radio-holes.ts';
import { isLocated, note, noteOnce, removeRecord, reservedExtent, stampFor } from './records.ts';
import { protectPossibleReversal } from './reversing.ts';
import type { Context, LocatedTrain, TrainRecord } from './state.ts';

/** The train may be anywhere from its last rear to the end of whatever it was allowed. */
function protectAllowedTrack(context: Context, train: LocatedTrain, rule: RuleId): void {
  const { location, heldTo, staffResponsibleTo, reservation } = train;
  if (train.report?.mode === 'RV') return;
  const area = areaOf(train);
  const held = typeof heldTo === 'number' ? Math.min(heldTo, reservation?.to ?? heldTo) : location.front;
  makeUnknown(area, 'communication-lost', rule);
  extendArea(context, area, slice(location.route, location.front, Math.max(held, staffResponsibleTo ?? held)), rule);
  protectPossibleReversal(context, train);
  const where = area.over.length > 0 ? `: ${formatExtent(area.over)} is Unknown` : '';
  note(context, train, 'notable', rule, `Communication with ${train.id} is lost${where}`);
}

/** An orderly end leaves the train where it stands. Any other may leave it with an authority. */
export function endSession(context: Context, train: TrainRecord, rule: RuleId = 'REQ-LossComms-4'): void {
  const { settings } = context;
  if (train.length === null && train.report && settings.alertWithoutTrainData) {
    note(context, train, 'alert', 'REQ-SoM-7', `${train.id} has disconnected without sending train data`);
  }
  if (isLocated(train)) {
    const expected = isApproaching(train) && reservedExtent(train).length > 0;
    if (expected) extendArea(context, areaOf(train), reservedExtent(train), 'REQ-HO-3');
    const mayMove = expected || train.heldTo !== null || train.staffResponsibleTo !== null;
    if (expected) protectAllowedTrack(context, train, 'REQ-HO-3');
    else if (mayMove && !train.mute) protectAllowedTrack(context, train, rule);
    else if (mayMove) note(context, train, 'notable', rule, `The session of ${train.id} ends, and its reservation`);
    dropLocation(context, train, mayMove || train.mute ? 'communication-lost' : 'end-of-mission');
  }
  removeRecord(context, train);
}

export function hear(context: Context, train: TrainRecord): void {
  const justOpened = train.heardAt === train.openedAt;
  train.heardAt = context.state.time;
  if (justOpened && context.settings.muteTimer !== false) {
    noteOnce(context, train, 'routine', 'REQ-LossComms-2', `Each message from ${train.id} restarts its mute timer`);
  }
  if (!train.mute) return;
  train.mute = false;
  train.recovering = true;
  note(context, train, 'notable', 'REQ-RecoveryMgmt-1', `${train.id} is heard again in the same session`);
}

export function watchSilence(context: Context, train: TrainRecord): void {
  const { settings, state, lifeSignInterval } = context;
  const silence = state.time - train.heardAt;
  if (state.time - train.sentAt >= lifeSignInterval) {
    train.channel.antenna.transmit({ NID_ENGINE: train.id, T_TRAIN: stampFor(context, train), NID_MESSAGE: 24 });
  }
  if (isLocated(train)) presumeInRadioHole(context, train, silence);
  const muteAfter = settings.muteTimer === false ? SESSION_TIMEOUT : toMilliseconds(settings.muteTimer);
  if (train.radioHole) {
    const { enteredAt } = train.radioHole;
    if (silence >= muteAfter) {
      noteOnce(context, train, 'routine', 'REQ-RadioHole-5', `The silence of ${train.id} is expected`, `${enteredAt}`);
    }
    if (state.time - enteredAt < toMilliseconds(settings.radioHoleTimer)) return;
    note(context, train, 'alert', 'REQ-RadioHole-7', `${train.id} has not come out of the radio hole`);
    endSession(context, train, 'REQ-RadioHole-6');
  } else if (silence >= SESSION_TIMEOUT) endSession(context, train);
  else if (silence >= muteAfter && !train.mute) {
    note(context, train, 'alert', 'REQ-LossComms-1', `Nothing from ${train.id} for ${settings.muteTimer} s`);
    if (isLocated(train)) protectAllowedTrack(context, train, 'REQ-LossComms-3');
    train.mute = true;
  }
}
