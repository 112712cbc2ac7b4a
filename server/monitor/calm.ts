/**
 * Nearly every step finds a train as it was in the last: one cab, facing forward under the same authority and mode,
 * well inside all that is held for it. That is quickly seen, and then none of the checks can find anything.
 */

import type { Claim } from '../../shared/cab.ts';
import { SAME_PLACE } from './train-checks.ts';
import type { BodyWatch, CabWatch } from './watch.ts';

/** After a step in which every check was made on the body, and none found anything. */
export function noteCalm({ body, cabs, calm, covered, now, before }: BodyWatch, watch: CabWatch, claim: Claim): void {
  const { cab, limits, onboard } = watch;
  const { authority } = claim;
  const mark = cab.marks.findLast(({ id }) => id === claim.lrbg);
  if (!mark || !authority || authority.restrictions.length > 0 || cabs.length > 1 || cab.cab !== 1) return;
  if (limits.route !== body.route || covered.route !== body.route) return;
  if (now.began !== onboard.mode || now.began !== before.began || now.withdrawn !== before.withdrawn) return;
  // A Danger Point that came too late is looked at again in every step.
  if (Math.abs(mark.at + authority.dangerPoint - watch.dangerPoint) > SAME_PLACE) return;
  calm.cab = watch;
  calm.marks = cab.marks;
  calm.markAt = mark.at;
}

export function isCalm({ body, calm, covered, now, before }: BodyWatch): boolean {
  const watch = calm.cab;
  if (!watch) return false;
  const { cab, limits, onboard } = watch;
  const claim = onboard.claim();
  if (claim?.authority !== now.authority || onboard.mode !== limits.mode || cab.marks !== calm.marks) return false;
  if (body.route !== covered.route || watch.holding.read() !== covered.holding) return false;
  const { head, speed } = body;
  const front = cab.run - calm.markAt;
  if (front < claim.minSafeFront || front > claim.maxSafeFront || cab.run > watch.dangerPoint) return false;
  if (head - body.length < covered.from || head > covered.to || speed > limits.tolerated || speed < 0) return false;
  before.speed = now.speed;
  before.authority = now.authority;
  before.lrbg = now.lrbg;
  before.maxSafeFront = now.maxSafeFront;
  now.speed = speed;
  now.maxSafeFront = claim.maxSafeFront;
  return true;
}
