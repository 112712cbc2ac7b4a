/** Trains that enter and leave the area. */
import { holds, lengthOf } from '../../shared/track/extent.ts';
import { type Aspect, type Border, positionOfEnd } from '../../shared/track/railway.ts';
import { legAt, slice } from '../../shared/track/route.ts';
import { type Millimetres, toMillimetres } from '../../shared/units.ts';
import { areaOf, removeArea } from './areas.ts';
import { forgetLocation } from './end-of-mission.ts';
import { locatedTrains, note, noteOnce, reservedExtent } from './records.ts';
import type { Context, LocatedTrain } from './state.ts';

/** Assumed: a train this far out will not confirm its rear any more. */
const GIVEN_UP: Millimetres = 10_000_000;

export function isApproaching({ location }: LocatedTrain): boolean {
  const leg = legAt(location.route, location.estimatedFront);
  return leg.outside && leg.direction === -1;
}

/** The aspect for ETCS trains shows while a way in from the border is reserved. */
export function aspectAt(context: Context, { at }: Border): Aspect {
  const border = positionOfEnd(context.railway, at);
  const inward = at.end === 'start' ? 1 : -1;
  const set =
    locatedTrains(context).some((train) => isApproaching(train) && holds(reservedExtent(train), border)) ||
    context.state.open.some(
      ({ path: { route }, from, to }) =>
        holds(slice(route, from, to), border) &&
        route.some(({ track, direction }) => track === at.track && direction === inward),
    );
  return set ? 'etcs-proceed' : 'danger';
}

export function watchLeaving(context: Context, train: LocatedTrain): void {
  const { location } = train;
  const leg = legAt(location.route, location.minSafeFront);
  if (!leg.outside || leg.direction === -1 || train.length === null) return;
  const area = areaOf(train);
  const minSafeRear = location.minSafeFront - train.length;
  // A clear section at the border leaves only the overhang, which the train's own length then settles.
  const nothingLeft = lengthOf(area.over) <= toMillimetres(context.settings.ttdOverhang) && minSafeRear >= leg.start;
  if (area.over.length === 0 || nothingLeft) {
    note(context, train, 'routine', 'REQ-TrainLoc-11', `${train.id} has left, and is no longer located`);
    note(context, train, 'routine', 'REQ-TrackStatus-18', `The area of ${train.id} is removed`);
    removeArea(context, area);
    forgetLocation(train);
    Object.assign(train, { stage: 'gone', terminating: true });
  } else if (minSafeRear > leg.start + GIVEN_UP) train.terminating = true;
  else
    noteOnce(context, train, 'routine', 'REQ-LevelTrans-3', `${train.id} keeps its session while its rear is inside`);
}
