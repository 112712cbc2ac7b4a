/** When track that is reserved for a train stops being Clear. */

import { overlaps, union } from '../../shared/track/extent.ts';
import { formatPosition } from '../../shared/track/notation.ts';
import { withFouling } from '../../shared/track/railway.ts';
import { positionAt } from '../../shared/track/route.ts';
import { type Millimetres, toMillimetres } from '../../shared/units.ts';
import { isLoose } from './areas.ts';
import { issue } from './authorities.ts';
import { termsFor } from './authority-message.ts';
import { orderStop } from './emergency-stop.ts';
import { firstArea, type Obstacle } from './obstacles.ts';
import { extentOfLocation, note, noteOnce, reservedExtent, stands } from './records.ts';
import type { Context, LocatedTrain, StatusArea } from './state.ts';

/** The authority is cut back, or, where the train is too near for that, it is stopped. */
function takeBack(context: Context, train: LocatedTrain, area: StatusArea, limit: Millimetres, where: string): void {
  const { authority, location } = train;
  const [intruder] = area.trains.filter((id) => id !== train.id);
  const other = context.state.trains.get(intruder ?? '');
  const way = withFouling(context.railway, reservedExtent(train));
  const reported = other?.location && !other.mute && overlaps(extentOfLocation(other.location), way);
  const rule = reported ? 'REQ-TrainLoc-12' : 'REQ-TrackStatus-26';
  const text = `${reported ? intruder : 'Unknown track'} is in the way of ${train.id} at ${where}`;
  note(context, train, 'alert', reported ? 'REQ-TrainLoc-13' : rule, text);
  const endOfAuthority = limit - toMillimetres(context.settings.l3Margin);
  if (!authority || (endOfAuthority <= location.front && !stands(train))) {
    note(context, train, 'notable', rule, `${train.id} is too near to be given a shorter authority, and is stopped`);
    orderStop(context, train, null, false);
    return;
  }
  // A train that already stands within the margin is held where it is, and not tripped.
  const end = Math.min(Math.max(endOfAuthority, location.estimatedFront), authority.endOfAuthority, limit);
  train.shortening = null;
  issue(context, train, termsFor(context, train, end, limit), rule);
}

/** Returns what has come into the reservation. */
export function reactToIntrusion(context: Context, train: LocatedTrain): Obstacle | null {
  const { settings, lookup } = context;
  const { location, reservation, authority, staffResponsibleTo } = train;
  if (!reservation || train.stage !== 'in-mission') return null;
  const { route, minSafeFront, front } = location;
  const obstacle = firstArea(context, train, { route, from: minSafeFront, front, to: reservation.to });
  const area = obstacle?.hindrance.kind === 'area' && lookup.area(obstacle.hindrance.area);
  if (!obstacle || !area) return null;
  context.rota.lookAgain(train);
  const limit = Math.max(obstacle.at, front);
  const where = formatPosition(positionAt(route, obstacle.at));
  const allowedTo = authority?.dangerPoint ?? (location.lrbg ? null : staffResponsibleTo);
  if (allowedTo !== null && allowedTo > limit) {
    if (train.stop?.at !== null) takeBack(context, train, area, limit, where);
    train.told.push(`REQ-MA-7 ${area.id}`, `REQ-MA-8 ${area.id}`);
    train.told = [...new Set(train.told)];
  } else if (
    isLoose(area) &&
    settings.unknownInReservation === 'on-sight' &&
    !train.told.includes(`REQ-MA-7 ${area.id}`)
  ) {
    train.onSight = union(train.onSight, area.over);
    note(context, train, 'notable', 'REQ-MA-7', `${train.id} is to pass the Unknown track at ${where} on sight`);
    return null;
  } else {
    const [rule, status] =
      area.status === 'occupied' ? (['REQ-MA-8', 'Occupied'] as const) : (['REQ-MA-7', 'Unknown'] as const);
    noteOnce(context, train, 'alert', rule, `Track reserved for ${train.id} is ${status} at ${where}`, area.id);
  }
  // What the train can no longer use is given up, or whatever is there could never move off.
  const released = train.heldTo === null || (train.heldTo !== 'unknown' && train.heldTo <= limit);
  if (released && stands(train) && staffResponsibleTo === null) reservation.to = Math.min(limit, reservation.to);
  return obstacle;
}
