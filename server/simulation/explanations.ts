/** Plain words on where a train is, and why it is not further. */
import { UNKNOWN_REASONS } from '../../shared/belief.ts';
import type { Hindrance } from '../../shared/tms.ts';
import { formatExtent, formatPosition } from '../../shared/track/notation.ts';
import { type Milliseconds, type TrainId, toKmh, toMilliseconds } from '../../shared/units.ts';
import { isUnderWay } from '../people/index.ts';
import { type Parts, trainOf } from './parts.ts';

/** To follow the train's id. */
export function describe(parts: Parts, id: TrainId): string {
  const { present, gone, onboard } = trainOf(parts, id);
  if (!present) return gone ? 'has left over its border' : 'has not yet come to its border';
  const { front, speed, waiting } = present.vehicle;
  const { mode } = onboard.state;
  if (waiting) return `waits outside its border in ${mode}`;
  const where = parts.railway.tracks.get(front.track)?.outside ? 'beyond a border' : `at ${formatPosition(front)}`;
  return speed === 0 ? `stands ${where} in ${mode}` : `is ${where} in ${mode}, at ${Math.round(toKmh(speed))} km/h`;
}

function hindranceText({ trackside }: Parts, hindrance: Hindrance): string {
  switch (hindrance.kind) {
    case 'points':
      return `it waits for points ${hindrance.points}`;
    case 'reservation':
      return `the track ahead is reserved${hindrance.train ? ` for ${hindrance.train}` : ''}`;
    case 'reversing':
      return `the track ahead is kept for ${hindrance.train} to reverse`;
    case 'exclusion':
      return `it may not stop in ${hindrance.zone}, and has no room beyond`;
    case 'area': {
      const area = trackside.view().areas.find(({ id }) => id === hindrance.area);
      if (!area || area.status === 'occupied') return `it waits behind ${area?.trains[0] ?? 'another train'}`;
      return `${formatExtent(area.over)} is Unknown (${area.reasons.map((reason) => UNKNOWN_REASONS[reason]).join(', ')})`;
    }
  }
}

function reasonAtTrackside(parts: Parts, id: TrainId): string | null {
  const { trackside, dispatcher } = parts;
  const record = trackside.state.trains.get(id);
  if (trackside.state.phase !== 'running') return 'the trackside has not finished initialising';
  if (!record || record.mute) return 'it has no contact with the trackside';
  if (!record.location) return 'the trackside cannot locate it';
  if (record.stop || record.held) return 'the trackside has stopped it';
  return record.hindrance ? hindranceText(parts, record.hindrance) : dispatcher.reasonForHolding(id);
}

/** Null for a train that has arrived, or has nowhere to go. */
export function heldBecause(parts: Parts, id: TrainId, time: Milliseconds): string | null {
  const { spec, present, gone, journey } = trainOf(parts, id);
  if (!isUnderWay(journey)) return null;
  if (gone) return 'it has left over another border';
  if (!present) {
    const overdue = time >= toMilliseconds(spec.enter?.at ?? 0);
    return overdue
      ? `it waits behind another train, outside ${spec.enter?.border}`
      : 'it has not yet come to its border';
  }
  const { vehicle, driver } = present;
  if (vehicle.wrecked) return 'it has had an accident';
  if (vehicle.speed !== 0) return 'it is still running';
  return driver.reasonForStanding() ?? reasonAtTrackside(parts, id) ?? 'it waits for an authority';
}
