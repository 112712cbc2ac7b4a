/** Every position report, in whatever message it comes. */
import type { PositionReport } from '../../shared/etcs/messages.ts';
import { runsUnderAuthority } from '../../shared/etcs/modes.ts';
import { fromKmh, type Milliseconds } from '../../shared/units.ts';
import { areaOf } from './areas.ts';
import { watchLeaving } from './borders.ts';
import { orderStop } from './emergency-stop.ts';
import { dropLocation } from './end-of-mission.ts';
import { takeIntegrity } from './integrity.ts';
import { type KnownReport, placeFirst, placeNext } from './placing.ts';
import { followRadioHole } from './radio-holes.ts';
import { isLocated, note, noteOnce, send } from './records.ts';
import { followReversing } from './reversing.ts';
import { announceShuntingArea } from './shunting.ts';
import { cannotLocate, createLocation } from './start-of-mission.ts';
import type { Context, Fix, LocatedTrain, TrainRecord } from './state.ts';
import { sweep } from './sweeping.ts';
import { followLocation, moveFront, takeLastReport } from './train-location.ts';

/** Outside FS and OS a train has no Movement Authority, though a tripped one still runs on to its stop. */
function followMode(
  context: Context,
  train: TrainRecord,
  { M_MODE, V_TRAIN }: PositionReport,
  stamp: Milliseconds,
): void {
  if (runsUnderAuthority(M_MODE)) {
    train.staffResponsibleTo = null;
    return;
  }
  if (M_MODE === 'PT') send(context, train.id, { NID_MESSAGE: 6 });
  const mayBeOnItsWay = train.authority?.pending && M_MODE !== 'TR' && M_MODE !== 'RV';
  if (mayBeOnItsWay || (train.authority && stamp <= train.authority.issuedAt && M_MODE !== 'TR')) return;
  train.authority = null;
  train.shortening = null;
  if (V_TRAIN === 0 || M_MODE === 'SR') train.heldTo = null;
  if (V_TRAIN === 0 && (M_MODE === 'TR' || M_MODE === 'PT')) train.staffResponsibleTo = null;
}

function checkAgainstReservation(context: Context, train: LocatedTrain, { M_MODE }: PositionReport): void {
  const { location, reservation } = train;
  if (!reservation || location.minSafeFront <= reservation.to || M_MODE === 'SR') return;
  const text = `${train.id} reports a position beyond its reservation`;
  noteOnce(context, train, 'alert', 'REQ-TrainLoc-13', text, `${reservation.to}`);
  if (!runsUnderAuthority(M_MODE) || train.stop) return;
  note(context, train, 'notable', 'REQ-TrainLoc-12', `${train.id} is stopped`);
  orderStop(context, train, null, false);
}

function update(context: Context, train: LocatedTrain, fix: Fix, report: PositionReport, wasOnSight: boolean): void {
  const { M_MODE } = report;
  const { lrbg, minSafeFront, maxSafeFront, front, reportedAt } = train.location;
  const before = { lrbg, minSafeFront, maxSafeFront, reportedAt };
  moveFront(context, train, fix, report);
  if (M_MODE === 'SB' || M_MODE === 'SH') takeLastReport(context, train, before);
  if (M_MODE !== 'RV') sweep(context, train, before, wasOnSight || M_MODE === 'OS' || M_MODE === 'SR');
  if (train.location.front !== front) {
    note(context, train, 'routine', 'REQ-TrackStatus-7', 'The area follows the location');
    if (train.reservation) note(context, train, 'routine', 'REQ-Reserved-8', 'The reservation starts at the new front');
  }
}

function locate(context: Context, train: TrainRecord, report: KnownReport, stamp: Milliseconds): LocatedTrain | null {
  const fix = placeFirst(context, train, report, stamp);
  if (!fix) {
    cannotLocate(context, train, 'ambiguous');
    return null;
  }
  return createLocation(context, train, fix, report.M_MODE === 'SB');
}

export function takeReport(context: Context, record: TrainRecord, report: PositionReport, stamp: Milliseconds): void {
  const { NID_LRBG, M_MODE } = report;
  const lastMode = record.report?.mode;
  record.report = { time: stamp, mode: M_MODE, speed: fromKmh(report.V_TRAIN) };
  if (record.stage === 'gone') return;
  if (runsUnderAuthority(M_MODE) && lastMode === undefined) record.heldTo = 'unknown';
  followMode(context, record, report, stamp);
  if (NID_LRBG === null) {
    if (!record.location) cannotLocate(context, record, 'not known');
    return;
  }
  const known = report as KnownReport;
  const fix = isLocated(record) ? placeNext(context, record, known, stamp) : null;
  if (isLocated(record)) {
    if (fix) update(context, record, fix, report, lastMode === 'OS' || lastMode === 'SR');
    else {
      // After a change of ends within one session, the train faces the other way and is simply located anew.
      if (M_MODE !== 'SB') note(context, record, 'alert', 'REQ-TrainLoc-13', `${record.id} reports from off its way`);
      dropLocation(context, record, M_MODE === 'SB' ? 'end-of-mission' : 'communication-lost');
      if (runsUnderAuthority(M_MODE)) record.heldTo = 'unknown';
    }
  }
  const train = isLocated(record) ? record : locate(context, record, known, stamp);
  if (!train) return;
  followRadioHole(context, train);
  followReversing(context, train, M_MODE);
  // Confirming an Occupied area only moves its rear, so it can follow both ends at once.
  if (report.Q_LENGTH !== 'device' || areaOf(train).status !== 'occupied') followLocation(context, train);
  takeIntegrity(context, train, report);
  followLocation(context, train);
  checkAgainstReservation(context, train, report);
  announceShuntingArea(context, train);
  watchLeaving(context, train);
}
