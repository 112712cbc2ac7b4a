/** Train Location: where a communicating train is taken to be, and its area with it. */
import type { PositionReport } from '../../shared/etcs/messages.ts';
import { union } from '../../shared/track/extent.ts';
import { extended, firstLeg, lastLeg, slice, trimmed } from '../../shared/track/route.ts';
import { type Millimetres, toMillimetres } from '../../shared/units.ts';
import { areaOf, reshape } from './areas.ts';
import { extentOfLocation, note } from './records.ts';
import type { Before, Context, Fix, LocatedTrain } from './state.ts';

/** Keeps of the route what is known to be the train's, and lays the rest as the points lie. */
export function coverRoute(context: Context, train: LocatedTrain, further: Millimetres = train.location.front): void {
  const { location, reservation, reversing, staffResponsibleTo } = train;
  const from = Math.min(location.rear, reversing?.boundary ?? location.rear);
  const to = Math.max(location.front, reservation?.to ?? from, staffResponsibleTo ?? from);
  const first = firstLeg(location.route);
  const last = lastLeg(location.route);
  if (first.start <= from && from < first.end && last.start < to && Math.max(to, further) <= last.end) return;
  const known = trimmed(location.route, from, to);
  location.route = extended(context.railway, known, { from, to: Math.max(to, further) }, context.detectedLie);
}

/** An Unknown area only grows with its train: something may have been left anywhere in it. */
export function followLocation(context: Context, train: LocatedTrain): void {
  const { location, reservation, reversing } = train;
  const area = areaOf(train);
  coverRoute(context, train);
  if (area.status === 'occupied') {
    reshape(context, area, extentOfLocation(location), train);
    area.rule = 'REQ-TrackStatus-7';
  } else if (reversing && train.report?.mode === 'RV') {
    reshape(context, area, slice(location.route, Math.min(reversing.boundary, location.rear), location.front));
  } else reshape(context, area, union(area.over, extentOfLocation(location)));
  if (reservation && !train.mute) reservation.from = Math.min(location.front, reservation.to);
}

export function moveFront(context: Context, train: LocatedTrain, fix: Fix, report: PositionReport): void {
  const { location } = train;
  const stoodStill = fix.estimatedFront === location.estimatedFront && fix.maxSafeFront === location.maxSafeFront;
  const setBack = report.Q_DIRTRAIN !== report.Q_DIRLRBG && !stoodStill;
  location.route = fix.route;
  location.lrbg = fix.lrbg;
  location.minSafeFront = fix.minSafeFront;
  location.estimatedFront = fix.estimatedFront;
  location.maxSafeFront = fix.maxSafeFront;
  location.reportedAt = fix.reportedAt;
  if (stoodStill) return;
  location.front = fix.maxSafeFront;
  note(context, train, 'routine', 'REQ-TrainLoc-7', 'The front of the location moves to the max safe front end');
  const length = train.length ?? 0;
  if (setBack || fix.maxSafeFront - length < location.rear) {
    location.rear = Math.min(location.rear, fix.minSafeFront - length);
  }
}

/** Growing doubt can put a new CRE behind the last one, but the train has not gone back. */
export function moveRear({ location }: LocatedTrain, { L_TRAININT }: PositionReport): void {
  location.rear = Math.max(location.rear, location.estimatedFront - toMillimetres(L_TRAININT));
  location.rearConfirmed = true;
}

/** The End of Mission report, whose doubt has lost the accuracy that linking gave. */
export function takeLastReport(context: Context, train: LocatedTrain, before: Before): void {
  const { location } = train;
  const doubt = ({ maxSafeFront, minSafeFront }: Before): Millimetres => maxSafeFront - minSafeFront;
  const lost = (doubt(before) - doubt(location)) / 2;
  if (lost <= 0 || before.lrbg?.id !== location.lrbg?.id) return;
  if (context.settings.distrustEndOfMission) {
    location.minSafeFront -= lost;
    location.maxSafeFront += lost;
    location.front = location.maxSafeFront;
    note(context, train, 'routine', 'REQ-EoM-4', `${train.id} claims less doubt than before, and is not believed`);
  } else if (train.integrity === 'confirmed') {
    location.rear = Math.max(location.rear, location.minSafeFront - (train.length ?? 0));
  }
}
