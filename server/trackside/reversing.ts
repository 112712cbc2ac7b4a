/** Reversing: the track behind a train that may set back. */
import type { Mode } from '../../shared/etcs/modes.ts';
import { type Extent, NOWHERE, overlaps } from '../../shared/track/extent.ts';
import { extended, firstSpan, legAt, slice } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { areaOf, extendArea, makeUnknown } from './areas.ts';
import { locatedTrains, note, noteOnce, reservedExtent } from './records.ts';
import type { Context, LocatedTrain, TrainRecord } from './state.ts';
import { coverRoute } from './train-location.ts';

/** Nothing until the rear has passed the boundary for reversing. */
export const keptForReversing = ({ location, reversing }: TrainRecord): Extent =>
  location && reversing ? slice(location.route, reversing.boundary, location.rear) : NOWHERE;

/** A train learns of the next reversing area in its authority, provided that the track behind can be kept for it. */
export function offerReversing(context: Context, train: LocatedTrain, endOfAuthority: Millimetres): void {
  const { railway, state, detectedLie } = context;
  const { location } = train;
  if (train.reversing) return;
  for (const { id, over, direction, D_REVERSE, V_REVERSE, margin } of railway.reversingAreas) {
    const area = firstSpan(location.route, over, location.estimatedFront, endOfAuthority);
    if (!area || legAt(location.route, area.to).direction !== direction) continue;
    const boundary = area.to - D_REVERSE - (train.length ?? 0) - margin;
    const route = extended(railway, location.route, { from: boundary, to: area.to }, detectedLie);
    const behind = slice(route, boundary, location.rear);
    const taken =
      state.areas.some((other) => other !== train.area && overlaps(other.over, behind)) ||
      locatedTrains(context).some((other) => other !== train && overlaps(reservedExtent(other), behind));
    if (taken) continue;
    train.reversing = { area, D_REVERSE, V_REVERSE, boundary };
    coverRoute(context, train);
    noteOnce(context, train, 'routine', 'REQ-Rev-1', `The track behind ${id} will be kept for ${train.id}`, id);
    return;
  }
}

export function followReversing(context: Context, train: LocatedTrain, mode: Mode): void {
  if (mode !== 'RV') {
    if (train.reversing && train.location.estimatedFront > train.reversing.area.to) train.reversing = null;
    return;
  }
  if (train.reservation) note(context, train, 'routine', 'REQ-Rev-2', `The reservation of ${train.id} is removed`);
  Object.assign(train, { reservation: null, path: null, authority: null, heldTo: null });
  const area = areaOf(train);
  if (!area.sweepable) return;
  makeUnknown(area, 'reversing', 'REQ-Rev-3');
  area.sweepable = false;
  note(context, train, 'notable', 'REQ-Rev-3', `${train.id} reverses: its area is Unknown back to the boundary`);
}

export function protectPossibleReversal(context: Context, train: LocatedTrain): void {
  const behind = keptForReversing(train);
  if (behind.length === 0) return;
  extendArea(context, areaOf(train), behind, 'REQ-Rev-4');
  note(
    context,
    train,
    'notable',
    'REQ-Rev-4',
    `${train.id} may be reversing, so its area reaches back to the boundary`,
  );
}
