/** What lies in a train's way. */
import type { RuleId } from '../../shared/rules.ts';
import type { Hindrance } from '../../shared/tms.ts';
import { difference, type Extent, NOWHERE, union } from '../../shared/track/extent.ts';
import { fouledBy } from '../../shared/track/railway.ts';
import { firstSpan, legAt, type Route, slice } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { isLoose } from './areas.ts';
import { extentOfLocation, locatedTrains, reservedExtent, stands } from './records.ts';
import { keptForReversing } from './reversing.ts';
import type { Context, LocatedTrain, StatusArea, TrainRecord } from './state.ts';

export interface Obstacle {
  readonly at: Millimetres;
  readonly hindrance: Hindrance;
  readonly rule: RuleId;
}

/** The stretch of a route to be looked at. Something unknown may stand as near as `from`; a train only from `front`. */
export interface Search {
  readonly route: Route;
  readonly from: Millimetres;
  readonly front: Millimetres;
  readonly to: Millimetres;
}

export const nearer = (a: Obstacle | null, b: Obstacle | null): Obstacle | null => (!a || (b && b.at < a.at) ? b : a);

function meet(
  { railway }: Context,
  { route, to }: Search,
  from: Millimetres,
  over: Extent,
  hindrance: Hindrance,
  [onTrack, foul]: readonly [RuleId, RuleId],
): Obstacle | null {
  const found = (extent: Extent, rule: RuleId): Obstacle | null => {
    const span = firstSpan(route, extent, from, to);
    return span ? { at: Math.max(span.from, from), hindrance, rule } : null;
  };
  return nearer(found(over, onTrack), found(fouledBy(railway, over), foul));
}

export const isToBeJoined = (area: StatusArea, { path }: TrainRecord): boolean =>
  path?.join != null && (area.trains.includes(path.join) || (isLoose(area) && area.leftBy === path.join));

/** Of the train's own area, only the other trains in it. Of the rest, all that it has no leave to enter. */
function barredPart(context: Context, area: StatusArea, train: TrainRecord | null): Extent {
  if (!train) return area.over;
  const others = (): TrainRecord[] =>
    area.trains.flatMap((id) => (id === train.id ? [] : (context.state.trains.get(id) ?? [])));
  if (isToBeJoined(area, train) && others().every((other) => stands(other) && !other.mute)) return NOWHERE;
  if (area.id !== train.area) return isLoose(area) ? difference(area.over, train.onSight) : area.over;
  if (area.trains.length === 1) return NOWHERE;
  return union(...others().map(({ location }) => (location ? extentOfLocation(location) : [])));
}

export function firstArea(context: Context, train: TrainRecord | null, search: Search): Obstacle | null {
  let first: Obstacle | null = null;
  for (const area of context.state.areas) {
    const barred = barredPart(context, area, train);
    if (barred.length === 0) continue;
    const from = isLoose(area) ? search.from : search.front;
    const rules: [RuleId, RuleId] =
      area.status === 'occupied' ? ['REQ-Reserved-6', 'REQ-Reserved-3'] : ['REQ-Reserved-1', 'REQ-Reserved-1'];
    first = nearer(first, meet(context, search, from, barred, { kind: 'area', area: area.id }, rules));
  }
  return first;
}

/** A train to be joined from behind shares its reservation with the one that joins it. */
function sharesWith(train: TrainRecord | null, other: LocatedTrain, route: Route): boolean {
  if (train?.path?.join !== other.id || !stands(other)) return false;
  const { track, direction } = legAt(other.location.route, other.location.estimatedFront);
  return route.some((leg) => leg.track === track && leg.direction === direction);
}

export function firstReservation(context: Context, train: TrainRecord | null, search: Search): Obstacle | null {
  const rules = ['REQ-Reserved-2', 'REQ-Reserved-3'] as const;
  let first: Obstacle | null = null;
  const consider = (over: Extent, hindrance: Hindrance, why: readonly [RuleId, RuleId]): void => {
    if (over.length > 0) first = nearer(first, meet(context, search, search.front, over, hindrance, why));
  };
  for (const other of locatedTrains(context)) {
    if (other === train) continue;
    const { location, staffResponsibleTo } = other;
    const hindrance = { kind: 'reservation', train: other.id } as const;
    if (!sharesWith(train, other, search.route)) consider(reservedExtent(other), hindrance, rules);
    if (staffResponsibleTo !== null)
      consider(slice(location.route, location.front, staffResponsibleTo), hindrance, rules);
    consider(keptForReversing(other), { kind: 'reversing', train: other.id }, ['REQ-Rev-1', 'REQ-Rev-1']);
  }
  for (const { path, from, to } of context.state.open) {
    consider(slice(path.route, from, to), { kind: 'reservation', train: null }, rules);
  }
  return first;
}
