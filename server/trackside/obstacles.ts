/** What lies in a train's way. */
import type { RuleId } from '../../shared/rules.ts';
import type { Hindrance } from '../../shared/tms.ts';
import { difference, type Extent, NOWHERE, union } from '../../shared/track/extent.ts';
import { fouledBy, withFouling } from '../../shared/track/railway.ts';
import { firstLeg, firstSpan, lastLeg, legAt, type Route, slice } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { isLoose } from './areas.ts';
import { extentOfLocation, isLocated, reservedExtent, stands } from './records.ts';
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

/** The same search, on fewer legs if that will do. A path has many, and the part that a train is on only one or two. */
function narrowed(train: TrainRecord | null, search: Search): Search {
  const { route, from, front, to } = search;
  if (train === null || train.agreed === null || train.agreedPath !== route) return search;
  const { agreed } = train;
  const enough = firstLeg(agreed).start < Math.min(from, front, to) && Math.max(from, front, to) < lastLeg(agreed).end;
  return enough ? { route: agreed, from, front, to } : search;
}

/** Whatever is in the way lies on this track. */
function trackSearched({ railway }: Context, { route, from, front, to }: Search): Extent {
  return withFouling(railway, slice(route, Math.min(from, front, to) - 1, Math.max(from, front, to) + 1));
}

/** By which track is barred that something is on, and track that it fouls. */
type Rules = readonly [RuleId, RuleId];

const OCCUPIED: Rules = ['REQ-Reserved-6', 'REQ-Reserved-3'];
const UNKNOWN: Rules = ['REQ-Reserved-1', 'REQ-Reserved-1'];
const RESERVED: Rules = ['REQ-Reserved-2', 'REQ-Reserved-3'];
const REVERSING: Rules = ['REQ-Rev-1', 'REQ-Rev-1'];

function meet(
  { railway }: Context,
  { route, to }: Search,
  from: Millimetres,
  over: Extent,
  hindrance: Hindrance,
  rules: Rules,
): Obstacle | null {
  if (over.length === 0) return null;
  const onTrack = firstSpan(route, over, from, to);
  const foul = railway.fouling && firstSpan(route, fouledBy(railway, over), from, to);
  return nearer(
    onTrack ? { at: Math.max(onTrack.from, from), hindrance, rule: rules[0] } : null,
    foul ? { at: Math.max(foul.from, from), hindrance, rule: rules[1] } : null,
  );
}

export const isToBeJoined = (area: StatusArea, { path }: TrainRecord): boolean =>
  path?.join != null && (area.trains.includes(path.join) || (isLoose(area) && area.leftBy === path.join));

const othersIn = ({ state }: Context, area: StatusArea, train: TrainRecord): TrainRecord[] =>
  area.trains.flatMap((id) => (id === train.id ? [] : (state.trains.get(id) ?? [])));

/** Of the train's own area, only the other trains in it. Of the rest, all that it has no leave to enter. */
function barredPart(context: Context, area: StatusArea, train: TrainRecord | null): Extent {
  if (!train) return area.over;

  if (isToBeJoined(area, train) && othersIn(context, area, train).every((other) => stands(other) && !other.mute))
    return NOWHERE;
  if (area !== train.area) return isLoose(area) ? difference(area.over, train.onSight) : area.over;

  return union(...othersIn(context, area, train).map(({ location }) => (location ? extentOfLocation(location) : [])));
}

export function firstArea(context: Context, train: TrainRecord | null, search: Search): Obstacle | null {
  const { survey } = context;
  if (train !== null && train === survey.train && search.front < search.to && search.to <= survey.to) {
    return survey.obstacle !== null && survey.obstacle.at < search.to ? survey.obstacle : null;
  }
  let first: Obstacle | null = null;
  const unshared = train?.area?.trains.length === 1 ? train.area : null;
  for (const area of context.lookup.areasOver(trackSearched(context, search), unshared)) {
    const barred = barredPart(context, area, train);
    const from = isLoose(area) ? search.from : search.front;
    const rules = area.status === 'occupied' ? OCCUPIED : UNKNOWN;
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

function keptFor(context: Context, other: LocatedTrain, shared: boolean, search: Search): Obstacle | null {
  const { id, location, staffResponsibleTo } = other;
  const hindrance = { kind: 'reservation', train: id } as const;
  const allowed = staffResponsibleTo === null ? NOWHERE : slice(location.route, location.front, staffResponsibleTo);
  return nearer(
    nearer(
      meet(context, search, search.front, shared ? NOWHERE : reservedExtent(other), hindrance, RESERVED),
      meet(context, search, search.front, allowed, hindrance, RESERVED),
    ),
    meet(context, search, search.front, keptForReversing(other), { kind: 'reversing', train: id }, REVERSING),
  );
}

export function firstReservation(context: Context, train: TrainRecord | null, search: Search): Obstacle | null {
  let first: Obstacle | null = null;
  const near = narrowed(train, search);
  for (const other of context.lookup.trainsOver(trackSearched(context, near), train)) {
    if (!isLocated(other)) continue;
    first = nearer(first, keptFor(context, other, sharesWith(train, other, search.route), near));
  }
  for (const { path, from, to } of context.state.open) {
    const over = slice(path.route, from, to);
    first = nearer(first, meet(context, search, search.front, over, { kind: 'reservation', train: null }, RESERVED));
  }
  return first;
}
