/** The speed limits that a train is held to, and the finding that it is over one. */
import type { Claim } from '../../shared/cab.ts';
import { dV_ebi } from '../../shared/etcs/ceiling.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import type { NationalValues } from '../../shared/scenario/settings.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { type Extent, holds, lengthOf, NOWHERE } from '../../shared/track/extent.ts';
import { type Railway, trackOf } from '../../shared/track/railway.ts';
import type { Route } from '../../shared/track/route.ts';
import { positionAt } from '../../shared/track/route.ts';
import type { TrueCab } from '../../shared/truth.ts';
import { extentOfBody, frontOf } from '../../shared/truth.ts';
import { fromKmh, type MetresPerSecond, STEP_SECONDS, toKmh, toMetres } from '../../shared/units.ts';
import type { Observation } from './observation.ts';
import { trueDistance } from './observation.ts';
import { about, stoppingDistance } from './train-checks.ts';
import type { CabWatch, SpeedWatch } from './watch.ts';

/** What the speed may be under-read by, and gain while the emergency brake builds up. */
const BEYOND_INTERVENTION = fromKmh(5);
/** A limit that comes without warning holds after this many emergency stopping distances. */
const ROOM_TO_BRAKE = 2;

export interface Limit {
  readonly of: 'line' | 'train' | 'restriction' | 'on-sight' | 'shunting' | 'reversing';
  readonly speed: MetresPerSecond;
}

function limitOfMode(railway: Railway, national: NationalValues, mode: Mode, cab: TrueCab): Limit | null {
  if (mode === 'OS') return { of: 'on-sight', speed: fromKmh(national.V_NVONSIGHT) };
  if (mode === 'SR') return { of: 'on-sight', speed: fromKmh(national.V_NVSTFF) };
  if (mode === 'SH') return { of: 'shunting', speed: fromKmh(national.V_NVSHUNT) };
  const area =
    mode === 'RV' && railway.reversingAreas.find(({ over }) => holds(over, positionAt(cab.body.route, frontOf(cab))));
  return area ? { of: 'reversing', speed: area.V_REVERSE } : null;
}

function followLimits(watch: SpeedWatch, spec: TrainSpec, cab: TrueCab, mode: Mode, claim: Claim | null): void {
  const restrictions = claim?.authority?.restrictions.map(({ speed }) => speed).join() ?? '';
  const speed = Math.abs(cab.body.speed);
  const changed = mode !== watch.mode || restrictions !== watch.restrictions;
  watch.room = changed ? ROOM_TO_BRAKE * stoppingDistance(spec, speed) : Math.max(watch.room - speed * STEP_SECONDS, 0);
  watch.mode = mode;
  watch.restrictions = restrictions;
}

export const lineLimits = (railway: Railway, over: Extent | Route): Limit[] =>
  over.map(({ track }) => ({ of: 'line', speed: trackOf(railway, track).speed }));

function ownLimits(watch: SpeedWatch, spec: TrainSpec, cab: TrueCab, claim: Claim | null, over: Extent): Limit[] {
  const limits: Limit[] = [{ of: 'train', speed: fromKmh(spec.maxSpeed) }];
  if (watch.room > 0) return limits;
  if (watch.ofMode) limits.push(watch.ofMode);
  for (const { from, to, speed } of claim?.authority?.restrictions ?? []) {
    const front = claim ? trueDistance(cab, claim) : Number.NaN;
    const inside = from <= front && front - toMetres(lengthOf(over)) < to;
    if (inside) limits.push({ of: 'restriction', speed: fromKmh(speed) });
  }
  return limits;
}

const tolerated = ({ speed }: Limit): MetresPerSecond => speed + dV_ebi(speed) + BEYOND_INTERVENTION;

export const exceeded = (limits: readonly Limit[], speed: MetresPerSecond): Limit[] =>
  limits.filter((limit) => Math.abs(speed) > tolerated(limit));

function overspeed(cab: TrueCab, limits: readonly Limit[]): Observation | null {
  const broken = exceeded(limits, cab.body.speed);
  if (broken.length === 0) return null;
  const [speed, limit] = [Math.abs(cab.body.speed), Math.min(...broken.map((each) => each.speed))].map((each) =>
    Math.round(toKmh(each)),
  );
  return { ...about(cab, 'overspeed', `${cab.train} runs at ${speed} km/h where ${limit} is the limit`), broken };
}

/** False only while nothing has changed, and no limit is near. */
export function mayBeTooFast({ limits, cab: { body }, onboard }: CabWatch, claim: Claim | null): boolean {
  if (body.route !== limits.route || onboard.mode !== limits.mode) return true;
  return Math.abs(body.speed) > limits.tolerated || (claim?.authority?.restrictions.length ?? 0) > 0;
}

export function checkSpeed(
  railway: Railway,
  national: NationalValues,
  watch: CabWatch,
  claim: Claim | null,
): Observation | null {
  const { cab, spec, limits } = watch;
  const { body } = cab;
  const { mode } = watch.onboard;
  if (mode !== limits.mode) limits.ofMode = limitOfMode(railway, national, mode, cab);
  followLimits(limits, spec, cab, mode, claim);
  const over = body.leader === cab.train ? extentOfBody(body) : NOWHERE;
  const own = ownLimits(limits, spec, cab, claim, over);
  // Room to brake matters only to a limit that is there, and is given anew when one comes.
  const steady = limits.restrictions === '' && (limits.room === 0 || !limits.ofMode);
  limits.route = steady ? body.route : null;
  if (steady) limits.tolerated = Math.min(...[...lineLimits(railway, body.route), ...own].map(tolerated));
  if (steady && Math.abs(body.speed) <= limits.tolerated) return null;
  return over.length > 0 && body.speed !== 0 ? overspeed(cab, [...lineLimits(railway, over), ...own]) : null;
}
