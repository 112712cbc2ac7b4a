/** What the trackside reports to the TMS: REQ-TrainLoc-3, REQ-TrackStatus-25, REQ-Reserved-11 and REQ-MA-5. */
import type { Area, PlacedAuthority, Reservation, TrackStatus, TrainLocation } from '../../shared/belief.ts';
import type { TrainBelief } from '../../shared/frame.ts';
import type { TrainStatus } from '../../shared/tms.ts';
import { difference, type Extent, intersection, union } from '../../shared/track/extent.ts';
import { positionAt, slice } from '../../shared/track/route.ts';
import { wholeBlocks } from './blocks.ts';
import { extentOfLocation, isLocated, reservedExtent } from './records.ts';
import type { Context, LocatedTrain, Location, StatusArea, Terms, TrainRecord } from './state.ts';

export function publishedArea({ blocks }: Context, area: StatusArea): Area {
  const { id, status, over, recordedLength, trains, leftBy, reasons, sweepable, rule } = area;
  return { id, status, over: wholeBlocks(blocks, over), recordedLength, trains, leftBy, reasons, sweepable, rule };
}

export function publishedReservations({ state: { trains, open } }: Context): Reservation[] {
  return [
    ...[...trains.values()].map((train) => ({ train: train.id, over: reservedExtent(train) })),
    ...open.map(({ path, from, to }) => ({ train: null, over: slice(path.route, from, to) })),
  ].filter(({ over }) => over.length > 0);
}

/** REQ-TrackStatus-1 and -2. Of whole blocks, it is REQ-FVB-1. */
export function consolidate({ lookup, blocks }: Context, over: Extent): Record<TrackStatus, Extent> {
  const near = lookup.areasOver(wholeBlocks(blocks, over));
  const covered = (status: Area['status']): Extent => {
    const all = union(...near.filter((area) => area.status === status).map((area) => area.over));
    return intersection(over, wholeBlocks(blocks, all));
  };
  const occupied = covered('occupied');
  const unknown = difference(covered('unknown'), occupied);
  return { occupied, unknown, clear: difference(over, union(occupied, unknown)) };
}

function publishedLocation(location: Location): TrainLocation {
  const { route, rear, rearConfirmed, minSafeFront, estimatedFront, maxSafeFront } = location;
  return {
    over: extentOfLocation(location),
    rear: positionAt(route, rear),
    rearConfirmed,
    front: positionAt(route, location.front),
    minSafeFront: positionAt(route, minSafeFront),
    estimatedFront: positionAt(route, estimatedFront),
    maxSafeFront: positionAt(route, maxSafeFront),
    confidenceInterval: slice(route, minSafeFront, maxSafeFront),
  };
}

function placedAuthority(
  { route, estimatedFront }: Location,
  terms: Omit<Terms, 'radioHoles' | 'restrictions'>,
): PlacedAuthority {
  const { endOfAuthority, dangerPoint, onSight } = terms;
  return {
    over: slice(route, estimatedFront, endOfAuthority),
    margin: slice(route, endOfAuthority, dangerPoint),
    onSight: union(
      ...onSight.map(({ from, to }) => slice(route, Math.max(from, estimatedFront), Math.min(to, dangerPoint))),
    ),
    endOfAuthority: positionAt(route, endOfAuthority),
    dangerPoint: positionAt(route, dangerPoint),
  };
}

export function beliefOf(train: TrainRecord): TrainBelief {
  const { location, authority, staffResponsibleTo: end } = train;
  // An SR authorisation is shown as an authority that is on sight throughout.
  const terms =
    authority ??
    (end === null ? null : { endOfAuthority: end, dangerPoint: end, onSight: [{ from: -Infinity, to: end }] });
  return {
    location: location && publishedLocation(location),
    reservation: reservedExtent(train),
    authority: location && terms && placedAuthority(location, terms),
    length: train.length,
    integrity: train.integrity,
    mute: train.mute,
    lastReport: train.report,
  };
}

function statusOf({ settings }: Context, train: LocatedTrain): TrainStatus {
  const { id, runningNumber, report, length, location, reservation, path, hindrance } = train;
  const { ruler, route, rear, minSafeFront, front } = location;
  return {
    id,
    runningNumber,
    mode: report?.mode ?? 'SB',
    speed: report?.speed ?? 0,
    length,
    ruler,
    route,
    rear,
    minSafeFront,
    front,
    reservedTo: Math.max(reservation?.to ?? front, front),
    hasPath: path !== null,
    hindrance,
    integrityAlert: train.integrity === 'lost' && settings.integrityLossReaction !== 'none',
  };
}

/** Of all located trains. Each is the same object for as long as it is true. */
export function statusesOf(context: Context): TrainStatus[] {
  const { trains, statuses } = context.rota;
  for (let i = statuses.indexOf(null); i >= 0; i = statuses.indexOf(null, i + 1)) {
    const train = trains[i] as TrainRecord;
    if (!train.ended && isLocated(train)) statuses[i] = statusOf(context, train);
  }
  return statuses.includes(null) ? statuses.filter((status) => status !== null) : (statuses.slice() as TrainStatus[]);
}
