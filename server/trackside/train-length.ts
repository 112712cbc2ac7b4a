/** Recorded Train Length: what a new L_TRAIN and a confirmation of integrity do to a train's area. */
import { covers, NOWHERE, overlaps, union } from '../../shared/track/extent.ts';
import { adjoins } from '../../shared/track/neighbourhood.ts';
import { formatLength } from '../../shared/track/notation.ts';
import { slice } from '../../shared/track/route.ts';
import { type Millimetres, toMillimetres } from '../../shared/units.ts';
import { addArea, areaOf, canBeSwept, cutOut, removeArea, reshape, settle, tie, untie } from './areas.ts';
import { loseIntegrity } from './integrity-loss.ts';
import { extentOfLocation, note } from './records.ts';
import { takeOffShuntingTotal } from './shunting.ts';
import type { Context, LocatedTrain, StatusArea } from './state.ts';
import { coverRoute, followLocation } from './train-location.ts';

const tolerance = ({ settings }: Context): Millimetres => toMillimetres(settings.lengthTolerance);

/** The areas next to a train that hold what it has gained in length. */
function areasJoined(context: Context, train: LocatedTrain): StatusArea[] {
  const under = extentOfLocation(train.location);
  const near = context.state.areas.filter(
    (area) => area !== train.area && area.recordedLength > 0 && adjoins(context.railway, under, area.over),
  );
  const matches = (areas: readonly StatusArea[]): boolean =>
    Math.abs(areas.reduce((sum, area) => sum + area.recordedLength, 0) - train.gained) <= tolerance(context);
  return [...near.map((area) => [area]), near].find(matches) ?? [];
}

export function takeLength(
  context: Context,
  train: LocatedTrain,
  length: Millimetres,
  before: Millimetres | null,
): void {
  const { location } = train;
  const area = areaOf(train);
  const recorded = area.recordedLength;
  if (before !== null) {
    const text = `${train.id} is now ${formatLength(length)} long, not ${formatLength(before)}`;
    note(context, train, 'notable', 'REQ-LossTI-7', text);
    loseIntegrity(context, train, 'new-train-length');
  } else if (area.leftBy === train.id && area.reasons.includes('communication-lost') && length === recorded) {
    train.recovering = true;
    note(context, train, 'notable', 'REQ-RecoveryMgmt-2', `${train.id} is the train whose session was lost`);
  }
  location.rear = location.minSafeFront - length;
  location.rearConfirmed = false;
  coverRoute(context, train);
  note(context, train, 'routine', 'REQ-TrainLoc-6', 'The rear of the location moves to the min safe rear end');
  if (!covers(area.over, extentOfLocation(location))) {
    note(context, train, 'routine', 'REQ-TrackStatus-4', `${area.id} grows over the length of ${train.id}`);
  }
  if (recorded > length + tolerance(context)) train.unaccounted = area.over;
  else if (recorded > 0) train.unaccounted = NOWHERE;
  followLocation(context, train);
  area.recordedLength = Math.max(recorded, length);
  train.gained = recorded > 0 && length > recorded + tolerance(context) ? length - recorded : 0;
  if (train.gained > 0 && areasJoined(context, train).length === 0) {
    const text = `${train.id} reports ${formatLength(length)}, but only ${formatLength(recorded)} are recorded there`;
    note(context, train, 'alert', 'REQ-TrackStatus-8', text);
  }
}

function leaveRestBehind(context: Context, train: LocatedTrain, length: Millimetres, byDevice: boolean): StatusArea {
  const { location } = train;
  const rest = areaOf(train);
  const rule = byDevice ? 'REQ-TrackStatus-10' : 'REQ-TrackStatus-12';
  untie(context, train, rest);
  const onSight = train.authority?.onSight.map(({ from, to }) => slice(location.route, from, to)) ?? [];
  // The train has been let into this track on sight while it was its own, and that leave still holds.
  if (onSight.some((over) => overlaps(over, rest.over))) train.onSight = union(train.onSight, rest.over);
  const stillTied = rest.trains.reduce((sum, id) => sum + (context.state.trains.get(id)?.length ?? 0), 0);
  rest.recordedLength = Math.max(rest.recordedLength - length, stillTied);
  Object.assign(rest, { rule, leftBy: null });
  note(context, train, 'notable', rule, `${train.id} leaves ${formatLength(rest.recordedLength)} behind in ${rest.id}`);
  const certainlyUnder = slice(location.route, location.maxSafeFront - length, location.minSafeFront);
  if (!byDevice || !cutOut(context, rest, certainlyUnder, rule)) settle(context, rest);
  const own = addArea(context, NOWHERE, 'integrity-unconfirmed', rule);
  tie(context, train, own);
  return own;
}

/** The train is known to be whole, so its area need hold no more than the train. */
export function accountForLength(context: Context, train: LocatedTrain, byDevice: boolean): void {
  const length = train.length ?? 0;
  let area = areaOf(train);
  if (area.status === 'occupied') return;
  const whole = area.trains.length === 1 && length >= area.recordedLength - tolerance(context);
  if (!whole) area = leaveRestBehind(context, train, length, byDevice);
  if (train.gained > 0) {
    for (const joined of areasJoined(context, train).filter(canBeSwept)) removeArea(context, joined);
  }
  if (train.recovering && whole) {
    // The area that the loss of its session left may have fallen into pieces since.
    const pieces = context.state.areas.filter(
      (each) => canBeSwept(each) && each.leftBy === train.id && each.reasons.includes('communication-lost'),
    );
    for (const piece of pieces) removeArea(context, piece);
  }
  takeOffShuntingTotal(context, train);
  Object.assign(train, { gained: 0, unaccounted: NOWHERE });
  reshape(context, area, extentOfLocation(train.location));
  Object.assign(area, { recordedLength: length, leftBy: null, keptUntil: 0 });
  if (!byDevice) return;
  const rule = train.recovering ? 'REQ-RecoveryMgmt-3' : 'REQ-TrackStatus-9';
  Object.assign(area, { status: 'occupied', reasons: [], sweepable: true });
  if (whole) note(context, train, 'notable', rule, `${train.id} is confirmed whole, and its area is Occupied`);
  train.recovering = false;
}
