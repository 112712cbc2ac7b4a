/** The estimated front end, and the doubt about it. */
import type { Readings } from '../../shared/cab.ts';
import { opposite } from '../../shared/track/route.ts';
import type { Acceleration, Metres, MetresPerSecond, Seconds } from '../../shared/units.ts';
import { STEP_SECONDS } from '../../shared/units.ts';
import type { Position, Reference } from './state.ts';

/** SUBSET-041: odometry is good to 5 m and 5 % of the distance run. */
const ODOMETRY_BASE: Metres = 5;
const ODOMETRY_SHARE = 0.05;
/** The trackside may refer to any of this many groups. */
const REFERENCES_KEPT = 8;

export const lrbgOf = (position: Position): Reference | undefined =>
  position.status === 'unknown' ? undefined : (position.lrbg ?? undefined);

export const doubtAfter = (accuracy: Metres, travelled: Metres): Metres =>
  accuracy + ODOMETRY_BASE + ODOMETRY_SHARE * travelled;

function reckon(position: Position): void {
  const { lrbg } = position;
  if (lrbg) position.doubt = doubtAfter(lrbg.accuracy, position.travelled - lrbg.travelled) * position.doubtShare;
}

export function setReferences(position: Position, references: readonly Reference[]): void {
  position.references = references;
  position.lrbg = references.at(-1) ?? null;
  reckon(position);
}

export function trustOdometer(position: Position, doubtShare: number): void {
  if (doubtShare === position.doubtShare) return;
  position.doubtShare = doubtShare;
  reckon(position);
}

export const minSafeFront = (position: Position): Metres => position.front - position.doubt;
export const maxSafeFront = (position: Position): Metres => position.front + position.doubt;

export function advance(position: Position, moved: Metres): void {
  position.front += moved;
  position.travelled += Math.abs(moved);
  if (moved !== 0) position.lastMove = moved > 0 ? 1 : -1;
  reckon(position);
}

/** Makes a group the LRBG. Whatever is stored keeps its place on the ruler, and the front moves to suit. */
export function relocate(position: Position, read: Readings['balises'][number], at: Metres, accuracy: Metres): void {
  const earlier = position.status === 'valid' ? position.references.slice(1 - REFERENCES_KEPT) : [];
  const travelled = position.travelled - Math.abs(read.since);
  earlier.push({ id: read.id, at, facing: read.facing, accuracy, travelled });
  setReferences(position, earlier);
  position.front = at + read.since;
  position.status = 'valid';
}

export function setAccuracy(position: Position, accuracy: Metres): void {
  const { lrbg, references } = position;
  if (lrbg) setReferences(position, [...references.slice(0, -1), { ...lrbg, accuracy }]);
}

/** The other cab, that far back, becomes the front, and the ruler turns round. */
export function turnRound(position: Position, distance: Metres): void {
  position.front = distance - position.front;
  position.lastMove = 1;
  setReferences(
    position,
    position.references.map((each) => ({ ...each, at: -each.at, facing: opposite(each.facing) })),
  );
}

/** Assumed: acceleration is averaged over about this long. */
const SMOOTHING: Seconds = 1;

export function accelerationAfter(
  acceleration: Acceleration,
  before: MetresPerSecond,
  speed: MetresPerSecond,
): Acceleration {
  // A train that is let in at a border has its speed at once, and has not accelerated to it.
  const change = before === 0 ? 0 : (speed - before) / STEP_SECONDS;
  return acceleration + ((change - acceleration) * STEP_SECONDS) / SMOOTHING;
}
