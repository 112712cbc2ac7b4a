/** Stops and the destination: seeing them come, and knowing when they are reached. */
import type { Outlook } from '../../shared/cab.ts';
import type { Position } from '../../shared/track/extent.ts';
import { formatPosition } from '../../shared/track/notation.ts';
import type { Metres, Milliseconds } from '../../shared/units.ts';
import type { Context } from './driver-state.ts';
import { depart } from './journey.ts';

/** How far ahead a driver knows the road, and how often the points in it are thought of again. */
const ROAD_KNOWN: Metres = 8000;
export const LOOK_INTERVAL: Milliseconds = 1000;
export const CLOSE: Metres = 30;
/** More than any doubt about the front. */
const JUST_BEHIND: Metres = 500;
const AT_MARKER: Metres = 5;
/** The odometer's error, and the room left before a buffer stop. */
const SLACK: Metres = 20;
/** The end of an authority holds no train further off than this and its doubt. */
const HELD_WITHIN: Metres = 200;

function lookForMarker({ state, vehicle, journey: { propelled } }: Context, next: Position, run: Metres): void {
  const distance = vehicle.distanceTo(next, 1, ROAD_KNOWN);
  if (distance === null) state.marker = null;
  else if (state.marker?.of === next) state.marker.at = run + distance - propelled;
  else state.marker = { of: next, at: run + distance - propelled };
}

/** Negative once it has been overrun, and infinite while none is in sight. */
export function distanceToMarker(context: Context, run: Metres): Metres {
  const { state } = context;
  const { marker } = state;
  const { next } = context.journey;
  const outdated = marker !== null && marker.of !== next;
  if (next === null) state.marker = null;
  else if (outdated || (state.time % LOOK_INTERVAL === 0 && (marker === null || marker.at - run > CLOSE))) {
    lookForMarker(context, next, run);
  }
  return state.marker === null ? Infinity : state.marker.at - run;
}

export function hasToGoRound({ state: { marker }, journey, vehicle }: Context): boolean {
  const { next } = journey;
  if (!next || (marker?.of === next && marker.at - vehicle.outlook().run <= CLOSE)) return false;
  const behind = vehicle.distanceTo(next, -1, JUST_BEHIND);
  return behind !== null && behind > 0 && behind <= JUST_BEHIND;
}

/** To the destination, or as far as the driver knows the road. */
export function distanceToGo({ journey: { destination, announced }, vehicle }: Context): Metres {
  return (destination && !announced ? vehicle.distanceTo(destination, 1, ROAD_KNOWN) : null) ?? ROAD_KNOWN;
}

/** Short of the marker counts too, where the authority reaches it and supervision lets the train no nearer. */
function isAtMarker({ state, desk }: Context, marker: Metres): boolean {
  if (state.waitsFor !== 'authority') return marker <= (state.waitsFor === 'the end of the track' ? SLACK : AT_MARKER);
  const { toEndOfAuthority, toDangerPoint, doubt, acknowledge } = desk.display();
  // The start of On Sight track holds a train too, but only until the driver has acknowledged it.
  if (acknowledge === 'on-sight' || (toEndOfAuthority ?? 0) > doubt + HELD_WITHIN) return false;
  return marker <= (toDangerPoint ?? 0) + Math.max(SLACK, doubt);
}

function standAtMarker({ state, spec, journey, dispatcher, log }: Context): void {
  const [stop] = journey.stops;
  if (stop) journey.departsAt = Math.max(state.time + stop.dwell, stop.departs);
  else journey.arrivedAt = state.time;
  dispatcher.hearOf(journey);
  const where = stop?.at ?? journey.destination;
  if (where) log('notable', `${spec.id} ${stop ? 'stops' : 'has arrived'} at ${formatPosition(where)}`);
}

function leave({ state, spec, journey, log }: Context): void {
  journey.arrivedAt = state.time;
  log('notable', `${spec.id} has left over its border`);
}

export function arrive(context: Context, { speed }: Outlook, marker: Metres): void {
  const { state, journey, vehicle } = context;
  if (journey.arrivedAt !== null || vehicle.wrecked) return;
  const { leftOver } = vehicle;
  if (journey.departsAt !== null) {
    if (state.time >= journey.departsAt) depart(journey);
  } else if (leftOver !== null && leftOver === journey.destination?.track) leave(context);
  else if (speed === 0 && isAtMarker(context, marker)) standAtMarker(context);
}
