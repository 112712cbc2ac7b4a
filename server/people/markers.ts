/** Stops and the destination: seeing them come, and knowing when they are reached. */
import type { Display, Outlook } from '../../shared/cab.ts';
import { formatPosition } from '../../shared/track/notation.ts';
import type { Metres, Milliseconds } from '../../shared/units.ts';
import type { Context } from './driver-state.ts';

/** How far ahead a driver knows the road, and how often the points in it are thought of again. */
const ROAD_KNOWN: Metres = 8000;
const LOOK_INTERVAL: Milliseconds = 1000;
const CLOSE: Metres = 30;
/** More than any doubt about the front. */
const JUST_BEHIND: Metres = 500;
const AT_MARKER: Metres = 5;
/** The odometer's error, and the room left before a buffer stop. */
const SLACK: Metres = 20;

/** Negative once it has been overrun. */
export function distanceToMarker({ state, journey, vehicle }: Context, outlook: Outlook): Metres | null {
  const { run, propelled } = outlook;
  const next = journey.stops[0]?.at ?? journey.destination;
  const known = state.marker?.of === next ? state.marker : null;
  if (next && (!known || known.at - run > CLOSE) && (state.time % LOOK_INTERVAL === 0 || known !== state.marker)) {
    const distance = vehicle.distanceTo(next, 1, ROAD_KNOWN);
    state.marker = distance === null ? null : { of: next, at: run + distance - propelled };
  } else state.marker = known;
  return state.marker && state.marker.at - run;
}

export function hasToGoRound({ state: { marker }, journey, vehicle }: Context): boolean {
  const next = journey.stops[0]?.at ?? journey.destination;
  if (!next || (marker?.of === next && marker.at - vehicle.outlook().run <= CLOSE)) return false;
  const behind = vehicle.distanceTo(next, -1, JUST_BEHIND);
  return behind !== null && behind > 0 && behind <= JUST_BEHIND;
}

/** To the destination, or as far as the driver knows the road. */
export function distanceToGo({ journey: { destination, announced }, vehicle }: Context): Metres {
  return (destination && !announced ? vehicle.distanceTo(destination, 1, ROAD_KNOWN) : null) ?? ROAD_KNOWN;
}

/** Short of the marker counts too, where the authority reaches it and supervision lets the train no nearer. */
function standsAtMarker(
  { state }: Context,
  { toDangerPoint, doubt }: Display,
  { speed }: Outlook,
  marker: Metres | null,
): boolean {
  if (speed !== 0 || marker === null) return false;
  if (state.waitsFor === 'authority') return marker <= (toDangerPoint ?? 0) + Math.max(SLACK, doubt);
  return marker <= (state.waitsFor === 'the end of the track' ? SLACK : AT_MARKER);
}

export function arrive(context: Context, display: Display, outlook: Outlook, marker: Metres | null): void {
  const { state, spec, journey, vehicle, log } = context;
  const { destination } = journey;
  const [stop] = journey.stops;
  if (journey.arrivedAt !== null || vehicle.wrecked) return;
  if (journey.departsAt !== null) {
    if (state.time >= journey.departsAt) Object.assign(journey, { stops: journey.stops.slice(1), departsAt: null });
  } else if (destination && vehicle.leftOver === destination.track) {
    journey.arrivedAt = state.time;
    log('notable', `${spec.id} has left over its border`);
  } else if (standsAtMarker(context, display, outlook, marker)) {
    if (stop) journey.departsAt = Math.max(state.time + stop.dwell, stop.departs);
    else journey.arrivedAt = state.time;
    const where = stop?.at ?? destination;
    if (where) log('notable', `${spec.id} ${stop ? 'stops' : 'has arrived'} at ${formatPosition(where)}`);
  }
}
