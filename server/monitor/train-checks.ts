/** Findings about one train: its position, and the ETCS core hazard. */
import type { Claim } from '../../shared/cab.ts';
import { decelerationAt, ratingOf } from '../../shared/etcs/brake-rating.ts';
import type { FindingKind } from '../../shared/findings.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { positionAt, slice } from '../../shared/track/route.ts';
import type { TrueCab } from '../../shared/truth.ts';
import { type Metres, toMillimetres } from '../../shared/units.ts';
import { distanceAhead } from './authorities.ts';
import type { Observation } from './observation.ts';
import { trueDistance, wayOf } from './observation.ts';
import type { CabWatch } from './watch.ts';

/** A Danger Point that moves by less than this has only been rounded anew. */
export const SAME_PLACE: Metres = 0.01;

export function about(cab: TrueCab, kind: FindingKind, text: string, by: Metres = 0): Observation {
  const { route, front } = wayOf(cab);
  const over = slice(route, front - toMillimetres(by), front);
  return { kind, trains: [cab.train], over, position: positionAt(route, front), text: () => text };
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

export function stoppingDistance({ brakes, length }: TrainSpec, speed: number): Metres {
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

const pastDangerPoint = (cab: TrueCab, by: Metres): Observation =>
  about(cab, 'passed-danger-point', `${cab.train} passes its Danger Point`, by);

export function checkPosition(watch: CabWatch, claim: Claim | null, found: Observation[]): void {
  const { cab } = watch;
  watch.authorised = -1;
  if (claim) {
    const front = trueDistance(cab, claim);
    if (front < claim.minSafeFront || claim.maxSafeFront < front) found.push(outsideInterval(cab, claim, front));
    if (claim.authority) {
      const { dangerPoint } = claim.authority;
      if (!Number.isNaN(front)) holdTo(watch, dangerPoint - front);
      watch.authorised = Math.max(distanceAhead(claim, front, dangerPoint), 0);
    }
  }
  if (cab.run - watch.dangerPoint > SAME_PLACE) found.push(pastDangerPoint(cab, cab.run - watch.dangerPoint));
  // A tripped train is held to its last Danger Point until it stands.
  if (watch.authorised < 0 && cab.body.speed === 0) watch.dangerPoint = Infinity;
}
