/**
 * Nearly every step finds a train as it was in the last: one cab, facing forward under the same authority and mode,
 * well inside all that is held for it. That is quickly seen, and then none of the checks can find anything.
 */

import type { Claim } from '../../shared/cab.ts';
import type { BodyWatch, CabWatch } from './watch.ts';

/** After a step in which every check was made on the body, and none found anything. */
export function noteCalm(watch: BodyWatch, cab: CabWatch, claim: Claim): void {
  const { body, calm, covered, now, before } = watch;
  const mark = cab.cab.marks.findLast(({ id }) => id === claim.lrbg);
  const plain = watch.cabs.length === 1 && cab.cab.cab === 1 && cab.limits.route === body.route && body.haul === 0;
  if (
    !mark ||
    !plain ||
    !claim.authority ||
    now.began !== cab.onboard.mode ||
    now.withdrawn !== before.withdrawn ||
    now.began !== before.began
  )
    return;
  if (claim.authority.restrictions.length > 0 || covered.route !== body.route) return;
  calm.cab = cab;
  calm.marks = cab.cab.marks;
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
