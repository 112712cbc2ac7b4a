/** Findings about one train: its position, and the ETCS core hazard. */
import type { Claim } from '../../shared/cab.ts';
import { decelerationAt, ratingOf } from '../../shared/etcs/brake-rating.ts';
import { dV_ebi } from '../../shared/etcs/ceiling.ts';
import type { FindingKind } from '../../shared/findings.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { NOWHERE } from '../../shared/track/extent.ts';
import { type Railway, trackOf } from '../../shared/track/railway.ts';
import type { Route } from '../../shared/track/route.ts';
import { positionAt, slice } from '../../shared/track/route.ts';
import type { TrueCab } from '../../shared/truth.ts';
import { extentOfBody } from '../../shared/truth.ts';
import type { MetresPerSecond } from '../../shared/units.ts';
import { fromKmh, type Metres, toKmh, toMillimetres } from '../../shared/units.ts';
import { distanceAhead } from './authorities.ts';
import type { Observation } from './observation.ts';
import { trueDistance, wayOf } from './observation.ts';
import type { CabWatch } from './watch.ts';

/** What the speed may be under-read by, and gain while the emergency brake builds up. */
const BEYOND_INTERVENTION = fromKmh(5);
/** A Danger Point that moves by less than this has only been rounded anew. */
const SAME_PLACE: Metres = 0.01;

function about(cab: TrueCab, kind: FindingKind, text: string, by: Metres = 0): Observation {
  const { route, front } = wayOf(cab);
  const over = slice(route, front - toMillimetres(by), front);
  return { kind, trains: [cab.train], over, position: positionAt(route, front), text };
}

function outsideInterval(cab: TrueCab, claim: Claim, front: Metres): Observation {
  const side = front > claim.maxSafeFront ? 'ahead of' : 'behind';
  const by = Math.max(front - claim.maxSafeFront, claim.minSafeFront - front);
  return about(
    cab,
    'position-outside-interval',
    `The front of ${cab.train} is ${side} the interval that it reports`,
    by,
  );
}

function stoppingDistance({ brakes, length }: TrainSpec, speed: number): Metres {
  const { emergency } = ratingOf(brakes, length);
  return speed * emergency.buildUp + speed ** 2 / (2 * decelerationAt(emergency, speed));
}

/** A Danger Point that came too late to stop at leaves the one before in force. */
function holdTo(watch: CabWatch, left: Metres): void {
  const { cab, spec } = watch;
  const further = cab.run + left >= watch.dangerPoint - SAME_PLACE;
  if (further || left >= stoppingDistance(spec, Math.max(cab.cab * cab.body.speed, 0)))
    watch.dangerPoint = cab.run + left;
}

function limitOn(railway: Railway, spec: TrainSpec, tracks: Route | Extent): MetresPerSecond {
  return Math.min(fromKmh(spec.maxSpeed), ...tracks.map(({ track }) => trackOf(railway, track).speed));
}

const tolerated = (limit: MetresPerSecond): MetresPerSecond => limit + dV_ebi(limit) + BEYOND_INTERVENTION;

function overspeed(railway: Railway, { cab, spec, safe }: CabWatch): Observation | null {
  const { body } = cab;
  safe.route = body.route;
  safe.speed = tolerated(limitOn(railway, spec, body.route));
  const over = body.leader === cab.train ? extentOfBody(body) : NOWHERE;
  const [speed, limit] = [Math.abs(body.speed), limitOn(railway, spec, over)];
  if (over.length === 0 || speed <= tolerated(limit)) return null;
  return about(
    cab,
    'overspeed',
    `${cab.train} runs at ${Math.round(toKmh(speed))} km/h where ${Math.round(toKmh(limit))} is the limit`,
  );
}

export function checkTrain(railway: Railway, watch: CabWatch, found: Observation[]): void {
  const { cab, safe } = watch;
  const { body } = cab;
  const claim = watch.onboard.claim();
  const front = claim && trueDistance(cab, claim);
  if (claim && front !== null) {
    if (front < claim.minSafeFront || claim.maxSafeFront < front) found.push(outsideInterval(cab, claim, front));
    if (claim.authority) holdTo(watch, claim.authority.dangerPoint - front);
  }
  const by = cab.run - watch.dangerPoint;
  if (by > SAME_PLACE) found.push(about(cab, 'passed-danger-point', `${cab.train} passes its Danger Point`, by));
  // A tripped train is held to its last Danger Point until it stands.
  if (!claim?.authority && body.speed === 0) watch.dangerPoint = Infinity;
  watch.authorised = claim?.authority ? Math.max(distanceAhead(claim, front, claim.authority.dangerPoint), 0) : -1;
  const tooFast = (body.route !== safe.route || Math.abs(body.speed) > safe.speed) && overspeed(railway, watch);
  if (tooFast) found.push(tooFast);
}
