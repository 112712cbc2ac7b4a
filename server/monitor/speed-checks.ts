/** The speed limits that a train is held to, and the finding that it is over one. */
import type { Claim } from '../../shared/cab.ts';
import { dV_ebi } from '../../shared/etcs/ceiling.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import type { NationalValues } from '../../shared/scenario/settings.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { type Extent, holds, lengthOf } from '../../shared/track/extent.ts';
import { type Railway, trackOf } from '../../shared/track/railway.ts';
import { positionAt } from '../../shared/track/route.ts';
import type { TrueCab } from '../../shared/truth.ts';
import { fromKmh, type Metres, type MetresPerSecond, STEP_SECONDS, toKmh, toMetres } from '../../shared/units.ts';
import type { Observation } from './observation.ts';
import { trueDistance } from './track-checks.ts';
import { about, stoppingDistance } from './train-checks.ts';

/** What the speed may be under-read by, and gain while the emergency brake builds up. */
const BEYOND_INTERVENTION = fromKmh(5);
/** A limit that comes without warning holds after this many emergency stopping distances. */
const ROOM_TO_BRAKE = 2;

export interface Limit {
  readonly of: 'line' | 'train' | 'restriction' | 'on-sight' | 'shunting' | 'reversing';
  readonly speed: MetresPerSecond;
}

/** The limits that come and go: that of the mode, and the temporary restrictions in the authority. */
export interface SpeedWatch {
  mode: Mode | null;
  ofMode: Limit | null;
  restrictions: string;
  /** How far the train may still run before they hold. */
  room: Metres;
}

export function limitOfMode(railway: Railway, national: NationalValues, mode: Mode, cab: TrueCab): Limit | null {
  if (mode === 'OS') return { of: 'on-sight', speed: fromKmh(national.V_NVONSIGHT) };
  if (mode === 'SR') return { of: 'on-sight', speed: fromKmh(national.V_NVSTFF) };
  if (mode === 'SH') return { of: 'shunting', speed: fromKmh(national.V_NVSHUNT) };
  const area =
    mode === 'RV' && railway.reversingAreas.find(({ over }) => holds(over, positionAt(cab.route, cab.front)));
  return area ? { of: 'reversing', speed: area.V_REVERSE } : null;
}

export function followLimits(watch: SpeedWatch, spec: TrainSpec, cab: TrueCab, mode: Mode, claim: Claim | null): void {
  const restrictions = claim?.authority?.restrictions.map(({ speed }) => speed).join() ?? '';
  const speed = Math.abs(cab.speed);
  const changed = mode !== watch.mode || restrictions !== watch.restrictions;
  watch.room = changed ? ROOM_TO_BRAKE * stoppingDistance(spec, speed) : Math.max(watch.room - speed * STEP_SECONDS, 0);
  watch.mode = mode;
  watch.restrictions = restrictions;
}

export const lineLimits = (railway: Railway, over: Extent): Limit[] =>
  over.map(({ track }) => ({ of: 'line', speed: trackOf(railway, track).speed }));

export function ownLimits(
  watch: SpeedWatch,
  spec: TrainSpec,
  cab: TrueCab,
  claim: Claim | null,
  over: Extent,
): Limit[] {
  const limits: Limit[] = [{ of: 'train', speed: fromKmh(spec.maxSpeed) }];
  if (watch.room > 0) return limits;
  if (watch.ofMode) limits.push(watch.ofMode);
  for (const { from, to, speed } of claim?.authority?.restrictions ?? []) {
    const front = claim && trueDistance(cab, claim);
    const inside = front !== null && from <= front && front - toMetres(lengthOf(over)) < to;
    if (inside) limits.push({ of: 'restriction', speed: fromKmh(speed) });
  }
  return limits;
}

export const exceeded = (limits: readonly Limit[], speed: MetresPerSecond): Limit[] =>
  limits.filter((limit) => Math.abs(speed) > limit.speed + dV_ebi(limit.speed) + BEYOND_INTERVENTION);

export function overspeed(cab: TrueCab, limits: readonly Limit[]): Observation | null {
  const broken = exceeded(limits, cab.speed);
  if (broken.length === 0) return null;
  const [speed, limit] = [Math.abs(cab.speed), Math.min(...broken.map((each) => each.speed))].map((each) =>
    Math.round(toKmh(each)),
  );
  return { ...about(cab, 'overspeed', `${cab.train} runs at ${speed} km/h where ${limit} is the limit`), broken };
}
