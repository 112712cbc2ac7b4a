/** What the checks will need of a body, for `fetchAhead`. */

import { readRoute } from '../../shared/fetch-ahead.ts';
import { lastOf } from '../../shared/none.ts';
import type { Envelope } from '../../shared/track/envelopes.ts';
import type { Calm } from './calm.ts';
import type { BodyWatch, CabWatch } from './watch.ts';

/** Enough to see whether it lies within its holding. */
export function readHolding({ watch: { body, coveredTo, high }, leader }: Calm): number {
  const place = body.head + body.obstructs.length + readRoute(body.route);
  return place + coveredTo + high + (leader?.holding.withdrawn.length ?? 0);
}

function readCab({ dangerPoint, limits, cab }: CabWatch): number {
  return dangerPoint + limits.tolerated + cab.cabAt + (lastOf(cab.marks)?.at ?? 0);
}

/** The rest. */
export function readChecked({ watch, leader }: Calm, { from, to, onward }: Envelope<BodyWatch>): number {
  const { now, before, cabs, low, still } = watch;
  const moments = now.speed + before.speed + Number(still.astray === null);
  return from + to + readRoute(onward) + low + moments + cabs.length + (leader ? readCab(leader) : 0);
}
