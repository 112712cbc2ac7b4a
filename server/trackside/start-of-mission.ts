/** A train's first location, and the area that it is tied to. */
import type { CommandOf } from '../../shared/scenario/command.ts';
import { covers, difference, holds, NOWHERE, overlaps } from '../../shared/track/extent.ts';
import { formatPosition, parsePosition } from '../../shared/track/notation.ts';
import { coordinateOn, legAt, legOn, positionAt } from '../../shared/track/route.ts';
import { toMilliseconds } from '../../shared/units.ts';
import { addArea, isInitial, removeArea, tie, untie } from './areas.ts';
import { extentOfLocation, note, noteOnce } from './records.ts';
import { shuntingAreaAround } from './shunting.ts';
import type { Context, Fix, LocatedTrain, StatusArea, TrainRecord } from './state.ts';
import { takeLength } from './train-length.ts';
import { coverRoute, followLocation } from './train-location.ts';

/** Of several, the one that the train itself left, and then one that is known to hold vehicles. */
function areaToJoin({ state }: Context, { id, location }: LocatedTrain): StatusArea | undefined {
  const where = positionAt(location.route, location.minSafeFront);
  const outside = legAt(location.route, location.minSafeFront).outside;
  const under = extentOfLocation(location);
  const rank = (area: StatusArea): number => (area.leftBy === id ? 2 : 0) + (area.recordedLength > 0 ? 1 : 0);
  const fits = (area: StatusArea): boolean =>
    holds(area.over, where) ||
    (area.leftBy === id && (overlaps(area.over, under) || (outside && area.reasons.includes('communication-lost'))));
  return state.areas
    .filter((area) => area.status === 'unknown' && area.sweepable && !isInitial(area) && fits(area))
    .sort((a, b) => rank(b) - rank(a))[0];
}

export function createLocation(context: Context, record: TrainRecord, fix: Fix, starting: boolean): LocatedTrain {
  const { state } = context;
  const { route, lrbg, minSafeFront, estimatedFront, maxSafeFront, reportedAt } = fix;
  const location = {
    route,
    lrbg,
    minSafeFront,
    estimatedFront,
    maxSafeFront,
    reportedAt,
    ruler: ++state.serials.ruler,
    front: fix.maxSafeFront,
    rear: fix.minSafeFront,
    rearConfirmed: false,
  };
  const train = Object.assign(record, { location });
  coverRoute(context, train);
  const front = positionAt(location.route, fix.estimatedFront);
  const outside = legAt(location.route, fix.estimatedFront).outside;
  const text = outside ? `${train.id} reports from beyond a border` : `${train.id} is at ${formatPosition(front)}`;
  note(context, train, 'routine', 'REQ-TrainLoc-1', `${train.id} is located`);
  if (fix.lrbg) note(context, train, 'routine', starting && !outside ? 'REQ-TrainLoc-4' : 'REQ-TrainLoc-5', text);

  const under = extentOfLocation(location);
  if (fix.lrbg && !outside && context.lookup.areasOver(under).length === 0) {
    note(
      context,
      train,
      'alert',
      'REQ-TrainLoc-13',
      `${train.id} reports from Clear track at ${formatPosition(front)}`,
    );
  }
  const joined = areaToJoin(context, train);
  if (joined) {
    note(context, train, 'routine', 'REQ-TrackStatus-3', `${train.id} is tied to the Unknown area ${joined.id}`);
    if (!covers(joined.over, under)) note(context, train, 'routine', 'REQ-TrackStatus-4', `${joined.id} grows over it`);
    tie(context, train, joined);
  } else {
    const rule = outside ? 'REQ-TrackStatus-6' : 'REQ-TrackStatus-5';
    const area = addArea(context, under, 'integrity-unconfirmed', rule);
    note(context, train, 'routine', rule, `${train.id} gets the new Unknown area ${area.id}`);
    tie(context, train, area);
  }
  train.unaccounted = joined && joined.leftBy !== train.id ? difference(joined.over, under) : NOWHERE;
  train.countedIn = shuntingAreaAround(context, train)?.zone ?? null;
  followLocation(context, train);
  if (train.length !== null) takeLength(context, train, train.length, null);
  return train;
}

export function cannotLocate(context: Context, train: TrainRecord, why: string): void {
  if (noteOnce(context, train, 'alert', 'REQ-SoM-2', `${train.id} cannot be located: its position is ${why}`)) {
    note(context, train, 'routine', 'REQ-SoM-3', `${train.id} keeps its session`);
  }
}

export function assignPosition(context: Context, train: TrainRecord, command: CommandOf<'assign-position'>): void {
  const { railway, state } = context;
  const where = parsePosition(command.front);
  if (train.location?.lrbg) {
    note(context, train, 'refusal', 'REQ-TMS-1', `${train.id} reports its own position`);
    return;
  }
  note(context, train, 'routine', 'REQ-TMS-1', `The dispatcher places ${train.id} at ${command.front}`);
  if (train.staffResponsibleTo !== null) {
    note(context, train, 'refusal', 'REQ-SoM-4', `${train.id} may already be moving from the position given before`);
    return;
  }
  if (!state.areas.some((area) => area.status === 'unknown' && holds(area.over, where))) {
    note(context, train, 'alert', 'REQ-SoM-5', `${command.front}, given for ${train.id}, lies in no Unknown area`);
    return;
  }
  const earlier = train.area;
  if (earlier) untie(context, train, earlier);
  if (earlier?.rule === 'REQ-TrackStatus-5') removeArea(context, earlier);
  Object.assign(train, { path: null, reservation: null });
  const leg = legOn(railway, where.track, command.facing === 'up' ? 1 : -1);
  const at = coordinateOn(leg, where.offset);
  const fix = {
    route: [leg],
    lrbg: null,
    minSafeFront: at,
    estimatedFront: at,
    maxSafeFront: at,
    reportedAt: state.time,
  };
  createLocation(context, train, fix, true);
  note(context, train, 'notable', 'REQ-SoM-4', `${train.id} is located at ${command.front} on the dispatcher's word`);
}

export function awaitTrainData(context: Context, train: TrainRecord): void {
  const { trainDataTimer } = context.settings;
  if (train.length !== null || trainDataTimer === false) return;
  if (context.state.time - train.openedAt < toMilliseconds(trainDataTimer)) return;
  noteOnce(context, train, 'alert', 'REQ-SoM-8', `${train.id} has sent no train data for ${trainDataTimer} s`);
}
