/** Trains that only follow one another out of the area. They can neither change places nor lock each other in. */

import type { Railway } from '../../shared/track/railway.ts';
import { junctionsOf } from '../../shared/track/railway.ts';
import type { Route } from '../../shared/track/route.ts';
import { lastLeg, spansOf } from '../../shared/track/route.ts';
import type { TrackId } from '../../shared/units.ts';
import type { Plan } from './plan.ts';

export const runsPlainlyOut = (railway: Railway, route: Route): boolean =>
  lastLeg(route).outside && spansOf(route, junctionsOf(railway)).length === 0;

/** The plans that have no junction to pass, and share track only with others that run the same way and have none. */
export class Followers {
  /** How many plans run over each track, either way. One with a junction to pass counts for both. */
  private readonly uses = new Map<TrackId, { up: number; down: number }>();
  /** Null after a change that may affect the others. */
  private known: Set<Plan> | null = null;

  constructor(private readonly plans: { values(): Iterable<Plan> }) {}

  add(plan: Plan): void {
    this.count(plan, 1);
    if (this.meetsNone(plan)) this.known?.add(plan);
    else this.known = null;
  }

  remove(plan: Plan): void {
    this.count(plan, -1);
    if (!this.known?.delete(plan)) this.known = null;
  }

  has(plan: Plan): boolean {
    this.known ??= new Set([...this.plans.values()].filter((each) => this.meetsNone(each)));
    return this.known.has(plan);
  }

  private count({ route, plainlyOut }: Plan, change: number): void {
    for (const { track, direction } of route) {
      const use = this.uses.get(track) ?? { up: 0, down: 0 };
      if (!plainlyOut || direction === 1) use.up += change;
      if (!plainlyOut || direction === -1) use.down += change;
      this.uses.set(track, use);
    }
  }

  private meetsNone({ route }: Plan): boolean {
    return route.every(({ track }) => {
      const use = this.uses.get(track);
      return !(use?.up && use.down);
    });
  }
}
