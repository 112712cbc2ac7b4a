/**
 * Nearly every step finds a train as it was in the last: one cab, facing forward under the same authority and mode,
 * well inside all that is held for it. That is quickly seen, and then none of the checks can find anything.
 */

import type { Claim } from '../../shared/cab.ts';
import { SAME_PLACE } from './train-checks.ts';
import type { BodyWatch, CabWatch, Calm } from './watch.ts';

/** After a step in which every check was made on the body, and none found anything. */
export function calmOf({ body, cabs, covered, now, before }: BodyWatch, watch: CabWatch, claim: Claim): Calm | null {
  const { cab, limits, onboard, holding, dangerPoint } = watch;
  const { authority } = claim;
  const { mode } = onboard;
  const { route } = body;
  const mark = cab.marks.findLast(({ id }) => id === claim.lrbg);
  if (!mark || !authority || authority.restrictions.length > 0 || cabs.length > 1 || cab.cab !== 1) return null;
  if (limits.route !== route || covered.route !== route) return null;
  if (now.began !== mode || now.began !== before.began || now.withdrawn !== before.withdrawn) return null;
  // A Danger Point that came too late is looked at again in every step.
  if (Math.abs(mark.at + authority.dangerPoint - dangerPoint) > SAME_PLACE) return null;
  const { from, to, holding: held } = covered;
  return {
    cab,
    onboard,
    holding,
    mode,
    authority,
    marks: cab.marks,
    markAt: mark.at,
    route,
    held,
    from,
    to,
    dangerPoint,
    tolerated: limits.tolerated,
  };
}

export function isCalm({ body, calm, now, before }: BodyWatch): boolean {
  if (!calm) return false;
  const { cab, onboard } = calm;
  const claim = onboard.claim();
  if (claim?.authority !== calm.authority || onboard.mode !== calm.mode || cab.marks !== calm.marks) return false;
  if (body.route !== calm.route || calm.holding.read() !== calm.held) return false;
  const { head, speed } = body;
  const front = cab.run - calm.markAt;
  if (front < claim.minSafeFront || front > claim.maxSafeFront || cab.run > calm.dangerPoint) return false;
  if (head - body.length < calm.from || head > calm.to || speed > calm.tolerated || speed < 0) return false;
  before.speed = now.speed;
  before.authority = now.authority;
  before.lrbg = now.lrbg;
  before.maxSafeFront = now.maxSafeFront;
  now.speed = speed;
  now.maxSafeFront = claim.maxSafeFront;
  return true;
}
