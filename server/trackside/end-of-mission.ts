/** End of Mission, and what a train leaves behind when its session ends. */
import type { UnknownReason } from '../../shared/belief.ts';
import { NOWHERE } from '../../shared/track/extent.ts';
import { formatExtent, formatLength } from '../../shared/track/notation.ts';
import { areaOf, extendArea, makeUnknown, removeArea, settle, untie } from './areas.ts';
import { isLocated, note, reservedExtent, send, stands } from './records.ts';
import { addToShuntingTotal, shuntingAreaAround } from './shunting.ts';
import type { Context, LocatedTrain, TrainRecord } from './state.ts';

function forgetWay(train: TrainRecord): void {
  Object.assign(train, {
    path: null,
    onSight: NOWHERE,
    reservation: null,
    hindrance: null,
    waitsFor: null,
    authority: null,
    heldTo: null,
    staffResponsibleTo: null,
    shortening: null,
    reversing: null,
    radioHole: null,
  } satisfies Partial<TrainRecord>);
}

export function forgetLocation(train: TrainRecord): void {
  forgetWay(train);
  Object.assign(train, { location: null, area: null, integrity: 'unconfirmed', confirmedAt: null });
}

function vanishIntoShuntingArea(
  context: Context,
  train: LocatedTrain,
  rule: 'REQ-EoM-1' | 'REQ-TrackStatus-20',
): boolean {
  const area = areaOf(train);
  const shunting = shuntingAreaAround(context, train, area.over);
  if (!shunting || area.trains.length > 1) return false;
  removeArea(context, area);
  note(context, train, 'notable', rule, `${train.id} is left to the protection of shunting area ${shunting.zone}`);
  addToShuntingTotal(context, train, shunting, area.recordedLength);
  forgetLocation(train);
  return true;
}

export function dropLocation(context: Context, train: LocatedTrain, reason: UnknownReason): void {
  note(context, train, 'routine', 'REQ-TrainLoc-10', `${train.id} is no longer located`);
  if (vanishIntoShuntingArea(context, train, 'REQ-TrackStatus-20')) return;
  const area = areaOf(train);
  if (area.status === 'occupied') {
    const text = `${train.id} leaves Unknown track at ${formatExtent(area.over)}, holding ${formatLength(area.recordedLength)}`;
    note(context, train, 'notable', 'REQ-TrackStatus-16', text);
  }
  makeUnknown(area, reason, area.status === 'occupied' ? 'REQ-TrackStatus-16' : area.rule);
  untie(context, train, area);
  Object.assign(area, { leftBy: train.id, createdAt: context.state.time, heardAt: train.location.reportedAt });
  note(context, train, 'routine', 'REQ-TrackStatus-17', `${area.id} is no longer tied to ${train.id}`);
  settle(context, area);
  forgetLocation(train);
}

export function endMission(context: Context, train: TrainRecord): void {
  const keep = context.settings.keepSessionAfterMission && train.report?.mode === 'SB';
  if (train.stage === 'in-mission') train.stage = 'mission-ended';
  train.wantsAuthority = false;
  train.terminating = !keep;
  if (keep) send(context, train.id, { NID_MESSAGE: 41 });
  if (!isLocated(train)) return;
  const area = areaOf(train);
  if (!stands(train) && train.reservation) {
    makeUnknown(area, 'end-of-mission', 'REQ-EoM-2');
    extendArea(context, area, reservedExtent(train), 'REQ-EoM-2');
    note(context, train, 'notable', 'REQ-EoM-2', `${train.id} is still moving, so all its reservation turns Unknown`);
  }
  if (train.reservation) note(context, train, 'routine', 'REQ-EoM-3', `The reservation of ${train.id} is removed`);
  forgetWay(train);
  if (keep) makeUnknown(area, 'end-of-mission', 'REQ-TrackStatus-16');
  else if (vanishIntoShuntingArea(context, train, 'REQ-EoM-1')) train.stage = 'gone';
}
