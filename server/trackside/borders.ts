/** Trains that enter and leave the area. */
import { lengthOf } from '../../shared/track/extent.ts';
import { legAt } from '../../shared/track/route.ts';
import { type Millimetres, toMillimetres } from '../../shared/units.ts';
import { areaOf, removeArea } from './areas.ts';
import { forgetLocation } from './end-of-mission.ts';
import { note, noteOnce } from './records.ts';
import type { Context, LocatedTrain } from './state.ts';

/** Assumed: a train this far out will not confirm its rear any more. */
const GIVEN_UP: Millimetres = 10_000_000;

export function isApproaching({ location }: LocatedTrain): boolean {
  const leg = legAt(location.route, location.estimatedFront);
  return leg.outside && leg.direction === -1;
}

export function watchLeaving(context: Context, train: LocatedTrain): void {
  const { location } = train;
  const leg = legAt(location.route, location.minSafeFront);
  if (!leg.outside || leg.direction === -1 || train.length === null) return;
  const area = areaOf(context, train);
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
