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
const MOST_STATES = 2000;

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

  /** Trains that are to join are not kept apart. */
  private meet(plan: Plan, other: Plan): boolean {
    return other !== plan && other.train !== plan.join && other.join !== plan.train;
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
    for (const [other, at] of places) {
      const span = this.meet(plan, other) && firstSpan(plan.route, this.takenAt(other, at), from, end);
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

  /** A train loses nothing by running on to a place where it is in nobody's way. */
  private outOfTheWay(plan: Plan, places: ReadonlyMap<Plan, Millimetres>): Millimetres | null {
    const [at, end] = [places.get(plan) ?? 0, this.reach(plan, places, goalOf(plan))];
    const bothers = (hold: Millimetres): boolean =>
      [...places].some(
        ([other, from]) =>
          this.meet(plan, other) && firstSpan(other.route, this.takenAt(plan, hold), from, goalOf(other)),
      );
    return plan.holds.findLast((hold) => at < hold && hold <= end && !bothers(hold)) ?? null;
  }

  /** The fewest of these trains that are left short of their goals, once all have run as far as they are committed. */
  private stuck(plans: readonly Plan[], committed: (plan: Plan) => Millimetres, goodEnough = 0): number {
    const start = new Map(plans.map((plan) => [plan, plan.status.reservedTo]));
    this.settle(start, committed);
    const [open, seen] = [[start], new Set<string>()];
    let fewest = plans.length;
    for (let places = open.pop(); places && seen.size < MOST_STATES && fewest > goodEnough; places = open.pop()) {
      const now = places;
      this.settle(now, (plan) => this.outOfTheWay(plan, now));
      const key = [...now.values()].join();
      if (seen.has(key)) continue;
      seen.add(key);
      fewest = Math.min(fewest, [...now].filter(([plan, at]) => at < goalOf(plan)).length);
      for (const [plan, at] of now) {
        const end = this.reach(plan, now, plan.holds.find((hold) => hold > at) ?? at);
        if (end > at) open.push(new Map(now).set(plan, end));
      }
    }
    return fewest;
  }

  /** Whether committing a train that far leaves no more trains stuck than are bound to be. */
  isSafe(plan: Plan, end: Millimetres): boolean {
    // A train that has not been let in can wait for as long as it takes.
    const inside = this.plans.filter(({ route, status, committed }) => slice(route, status.rear, committed).length > 0);
    const all = inside.includes(plan) ? inside : [...inside, plan];
    const then = this.stuck(all, (each) => (each === plan ? end : each.committed));
    if (then === 0) return true;
    const endsInTheWay = (other: Plan): boolean =>
      other.committed >= goalOf(other) &&
      firstSpan(plan.route, this.takenAt(other, goalOf(other)), plan.committed, goalOf(plan)) !== undefined;
    const allowed = all !== inside && inside.some(endsInTheWay) ? 1 : 0;
    return then <= allowed + this.stuck(inside, (each) => each.committed, then - allowed - 1);
  }

  /**
   * A path may run into another's only where the other train already holds the place at which they meet, since the
   * trackside then keeps them in that order. Behind a train, it ends no later than that train's own.
   */
  orderlyEnd(plan: Plan, wanted: Millimetres): Millimetres {
    const { railway } = this;
    let end = wanted;
    for (const { route, status, committed } of this.plans.filter((other) => this.meet(plan, other))) {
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
