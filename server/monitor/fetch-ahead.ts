/** Fetches ahead what the checks will need of the bodies at some places in the monitor's list. */

import { fetchAhead, readRoute } from '../../shared/fetch-ahead.ts';
import { lastOf } from '../../shared/none.ts';
import type { Envelope } from '../../shared/track/envelopes.ts';
import type { Calm } from './calm.ts';
import type { BodyWatch, CabWatch } from './watch.ts';

function readHolding({ watch: { body, coveredTo, high }, leader }: Calm): number {
  const place = body.head + body.obstructs.length + readRoute(body.route);
  return place + coveredTo + high + (leader?.holding.withdrawn.length ?? 0);
}

function readCab({ dangerPoint, limits, cab }: CabWatch): number {
  return dangerPoint + limits.tolerated + cab.cabAt + (lastOf(cab.marks)?.at ?? 0);
}

function readChecked({ watch, leader }: Calm, { from, to, onward }: Envelope<BodyWatch>): number {
  const { now, before, cabs, low, still } = watch;
  const moments = now.speed + before.speed + Number(still.astray === null);
  return from + to + readRoute(onward) + low + moments + cabs.length + (leader ? readCab(leader) : 0);
}

/** Enough to see whether each lies within its holding. */
export function fetchHoldings(calms: readonly Calm[], places: readonly number[]): void {
  fetchAhead(places, (i) => readHolding(calms[i] as Calm));
}

/** The rest. */
export function fetchChecked(
  calms: readonly Calm[],
  envelopes: readonly Envelope<BodyWatch>[],
  places: readonly number[],
): void {
  fetchAhead(places, (i) => readChecked(calms[i] as Calm, envelopes[i] as Envelope<BodyWatch>));
}
