import { type Area, UNKNOWN_REASONS } from '../../shared/belief.ts';
import type { Discrepancy, Outcome } from '../../shared/findings.ts';
import type { BodyPicture } from '../../shared/frame.ts';
import { lengthOf } from '../../shared/track/extent.ts';
import { formatLength } from '../../shared/track/notation.ts';
import { type MetresPerSecond, type Millimetres, type Milliseconds, toKmh } from '../../shared/units.ts';

export const OUTCOME_WORDS: Record<Outcome, string> = {
  safe: 'Safe',
  hazardous: 'Hazardous, but no accident',
  derailment: 'Derailment',
  collision: 'Collision',
};

/** Such as 3:07, or 3:07.4. */
export function clock(time: Milliseconds, tenths = false): string {
  const seconds = Math.floor(time / 1000);
  const whole = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return tenths ? `${whole}.${Math.floor(time / 100) % 10}` : whole;
}

/** A creeping train must not read as standing. */
export function kmh(speed: MetresPerSecond): string {
  const value = Math.abs(toKmh(speed));
  return `${value > 0 && value < 3 ? Math.max(value, 0.1).toFixed(1) : Math.round(value)} km/h`;
}

export const nameOf = ({ train, id }: BodyPicture): string => train ?? id;

export const areaName = ({ status }: Area): string => (status === 'occupied' ? 'Occupied' : 'Unknown');

/** Train data gives a length in whole metres. */
const SAME_LENGTH: Millimetres = 1000;

export const isLengthWrong = ({ status, trains, recordedLength }: Area, { train, length }: BodyPicture): boolean =>
  status === 'occupied' &&
  trains.length === 1 &&
  trains[0] === train &&
  Math.abs(recordedLength - length) > SAME_LENGTH;

export function areaDetail(area: Area, bodies: readonly BodyPicture[]): string {
  const { status, trains, reasons, sweepable, recordedLength } = area;
  const length = bodies.some((body) => isLengthWrong(area, body)) ? `, as ${formatLength(recordedLength)} long` : '';
  if (status === 'occupied') return `by ${trains.join(', ')}${length}`;
  return [...reasons.map((reason) => UNKNOWN_REASONS[reason]), ...(sweepable ? [] : ['non-sweepable'])].join(' · ');
}

export function describeDiscrepancy({ kind, trains, over }: Discrepancy): string {
  const [one, other] = trains;
  const length = formatLength(lengthOf(over));
  switch (kind) {
    case 'vehicle-on-clear-track':
      return `${length} of ${one} on track believed Clear`;
    case 'authority-over-vehicle':
      return `${other} is in the way of ${one}’s authority`;
    case 'overlapping-authorities':
      return `${one} and ${other} are both authorised over ${length}`;
    case 'position-outside-interval':
      return `${one} is ${length} outside its confidence interval`;
    case 'passed-danger-point':
      return `${one} is ${length} past its Danger Point`;
    default:
      return `${trains.join(', ')}: ${kind.replaceAll('-', ' ')}`;
  }
}
