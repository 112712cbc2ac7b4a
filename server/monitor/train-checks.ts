/** Findings about one train: its position, and the ETCS core hazard. */
import type { Claim } from '../../shared/cab.ts';
import { decelerationAt, ratingOf } from '../../shared/etcs/brake-rating.ts';
import type { FindingKind } from '../../shared/findings.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { positionAt, slice } from '../../shared/track/route.ts';
import type { TrueCab } from '../../shared/truth.ts';
import { type Metres, toMillimetres } from '../../shared/units.ts';
import type { Observation } from './observation.ts';
import { trueDistance } from './track-checks.ts';

/** A Danger Point that moves by less than this has only been rounded anew. */
const SAME_PLACE: Metres = 0.01;

/** The Danger Point that a train is held to, in terms of its distance run. */
export interface Watch {
  dangerPoint: Metres | null;
}

export function about(cab: TrueCab, kind: FindingKind, text: string, by: Metres = 0): Observation {
  const over = slice(cab.route, cab.front - toMillimetres(by), cab.front);
  return { kind, trains: [cab.train], over, position: positionAt(cab.route, cab.front), text };
}

export function positionOutsideInterval(cab: TrueCab, claim: Claim | null): Observation | null {
  const front = claim && trueDistance(cab, claim);
  if (!claim || front === null || (claim.minSafeFront <= front && front <= claim.maxSafeFront)) return null;
  const side = front > claim.maxSafeFront ? 'ahead of' : 'behind';
  const by = Math.max(front - claim.maxSafeFront, claim.minSafeFront - front);
  return about(
    cab,
    'position-outside-interval',
    `The front of ${cab.train} is ${side} the interval that it reports`,
    by,
  );
}

export function stoppingDistance({ brakes, length }: TrainSpec, speed: number): Metres {
  const { emergency } = ratingOf(brakes, length);
  return speed * emergency.buildUp + speed ** 2 / (2 * decelerationAt(emergency, speed));
}

/** A Danger Point that came too late to stop at leaves the one before in force. A tripped train is held to its last. */
export function passedDangerPoint(
  watch: Watch,
  spec: TrainSpec,
  cab: TrueCab,
  claim: Claim | null,
): Observation | null {
  const front = claim && trueDistance(cab, claim);
  if (claim?.authority && front !== null) {
    const left = claim.authority.dangerPoint - front;
    const further = watch.dangerPoint !== null && cab.run + left >= watch.dangerPoint - SAME_PLACE;
    if (further || left >= stoppingDistance(spec, Math.max(cab.speed, 0))) watch.dangerPoint = cab.run + left;
  }
  const by = cab.run - (watch.dangerPoint ?? cab.run);
  if (!claim?.authority && cab.speed === 0) watch.dangerPoint = null;
  return by > SAME_PLACE ? about(cab, 'passed-danger-point', `${cab.train} passes its Danger Point`, by) : null;
}
