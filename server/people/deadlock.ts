/**
 * Deadlock avoidance in the manner of the banker's algorithm: a path is lengthened only if as many trains as
 * before can then still reach their goals, moving one at a time from one waiting place to the next.
 */
import { type Extent, overlaps, union } from '../../shared/track/extent.ts';
import { type Railway, withFouling } from '../../shared/track/railway.ts';
import { coordinatesOf, firstSpan, positionAt, slice, spansOf } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { goalOf, type Plan } from './plan.ts';

/** A search that has not found a way out by then is taken to have none. */
const MOST_STATES = 400;

/** All that others cannot use while a train is on that track: it fouls some, and locks points. */
function denied(railway: Railway, over: Extent): Extent {
  const locked = [...railway.points.values()].filter(({ lockingArea }) => overlaps(lockingArea, over));
  return union(withFouling(railway, over), ...locked.map(({ lockingArea }) => lockingArea));
}

/** One look at the traffic. It remembers its sums, so it is made anew whenever a train has reported. */
export class Traffic {
  private readonly taken = new Map<string, Extent>();

  constructor(
    private readonly railway: Railway,
    private readonly plans: readonly Plan[],
  ) {}

  private others(plan: Plan): Plan[] {
    return this.plans.filter((other) => other !== plan && other.train !== plan.join && other.join !== plan.train);
  }

  /** By a train that waits with its Danger Point there. */
  private takenAt(plan: Plan, at: Millimetres): Extent {
    const key = `${at} ${plan.train}`;
    const front = Math.min(at - plan.shortBy, plan.markers.at(-1) ?? at);
    const over =
      this.taken.get(key) ?? denied(this.railway, slice(plan.route, Math.max(front - plan.room, plan.status.rear), at));
    this.taken.set(key, over);
    return over;
  }

  private reach(plan: Plan, places: ReadonlyMap<Plan, Millimetres>, to: Millimetres): Millimetres {
    const from = places.get(plan) ?? to;
    let end = to;
    for (const other of this.others(plan)) {
      const span = firstSpan(plan.route, this.takenAt(other, places.get(other) ?? 0), from, end);
      if (span) end = Math.max(span.from, from);
    }
    return Math.max(end, from);
  }

  /** Moves every train that `target` names a place for, until none gets further. */
  private settle(places: Map<Plan, Millimetres>, target: (plan: Plan) => Millimetres | null): void {
    for (let moved = true; moved; ) {
      moved = false;
      for (const [plan, at] of places) {
        const to = target(plan);
        const end = to === null || to <= at ? at : this.reach(plan, places, to);
        moved ||= end > at;
        places.set(plan, end);
      }
    }
  }

  /** A train that can run to a goal where it is in nobody's way loses nothing by doing so. */
  private freeGoal(plan: Plan, places: ReadonlyMap<Plan, Millimetres>): Millimetres | null {
    const goal = goalOf(plan);
    if ((places.get(plan) ?? goal) >= goal || this.reach(plan, places, goal) < goal) return null;
    const there = this.takenAt(plan, goal);
    const inTheWay = this.others(plan).some((other) =>
      firstSpan(other.route, there, places.get(other) ?? 0, goalOf(other)),
    );
    return inTheWay ? null : goal;
  }

  /** The most trains that can reach their goals, once all have run as far as they are committed. */
  finishers(): number {
    const start = new Map(this.plans.map((plan) => [plan, plan.status.reservedTo]));
    this.settle(start, (plan) => plan.committed);
    const [open, seen] = [[start], new Set<string>()];
    let most = 0;
    for (let places = open.pop(); places && seen.size < MOST_STATES && most < this.plans.length; places = open.pop()) {
      const now = places;
      this.settle(now, (plan) => this.freeGoal(plan, now));
      const key = [...now.values()].join();
      if (seen.has(key)) continue;
      seen.add(key);
      most = Math.max(most, [...now].filter(([plan, at]) => at >= goalOf(plan)).length);
      for (const [plan, at] of now) {
        const end = this.reach(plan, now, plan.holds.find((hold) => hold > at) ?? at);
        if (end > at) open.push(new Map(now).set(plan, end));
      }
    }
    return most;
  }

  /**
   * A path may run into another's only where the other train already holds the place at which they meet, since the
   * trackside then keeps them in that order. Behind a train, it ends no later than that train's own.
   */
  orderlyEnd(plan: Plan, wanted: Millimetres): Millimetres {
    const { railway } = this;
    let end = wanted;
    for (const { route, status, committed } of this.others(plan)) {
      const contested = spansOf(plan.route, denied(railway, slice(route, status.rear, committed)));
      const held = denied(railway, slice(route, status.rear, status.reservedTo));
      const ahead = contested.filter(({ from, to }) => to > plan.committed && from < wanted);
      if (ahead.some(({ from }) => from >= plan.committed && !firstSpan(plan.route, held, from, from + 1)))
        return plan.committed;
      const itsEnd = coordinatesOf(plan.route, positionAt(route, committed)).find((at) =>
        ahead.some(({ from, to }) => Math.max(from + 1, plan.committed) <= at && at <= to && at > plan.status.front),
      );
      const leads = itsEnd !== undefined && firstSpan(plan.route, held, plan.status.front, itsEnd + 1);
      if (leads) end = Math.min(end, itsEnd);
    }
    return end;
  }
}
