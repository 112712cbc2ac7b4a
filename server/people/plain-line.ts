/** Trains that only follow one another out of the area. They can neither change places nor lock each other in. */

import type { Railway } from '../../shared/track/railway.ts';
import { junctionsOf } from '../../shared/track/railway.ts';
import type { Direction, Route } from '../../shared/track/route.ts';
import { lastLeg, spansOf } from '../../shared/track/route.ts';
import type { TrackId } from '../../shared/units.ts';
import type { Plan } from './plan.ts';

export const runsPlainlyOut = (railway: Railway, route: Route): boolean =>
  lastLeg(route).outside && spansOf(route, junctionsOf(railway)).length === 0;

/** Those that have no junction to pass, and share track only with others that run the same way and have none. */
export function followersAmong(plans: readonly Plan[]): Set<Plan> {
  const ways = new Map<TrackId, Direction | null>();
  for (const { route, plainlyOut } of plans) {
    for (const { track, direction } of route) {
      const others = ways.get(track);
      ways.set(track, plainlyOut && (others === undefined || others === direction) ? direction : null);
    }
  }
  return new Set(plans.filter(({ route }) => route.every(({ track }) => ways.get(track) !== null)));
}
