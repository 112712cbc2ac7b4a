/**
 * Deadlock avoidance in the manner of the banker's algorithm: a path is lengthened only if as many trains as
 * before can then still reach their goals, moving one at a time from one waiting place to the next.
 */
import { type Extent, overlaps, union } from '../../shared/track/extent.ts';
import { junctionsOf, type Railway, withFouling } from '../../shared/track/railway.ts';
import { firstSpan, type Leg, slice, spansOf } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { goalOf, type Plan } from './plan.ts';

/** A search that has not found a way out by then is taken to have none. */
const MOST_STATES = 2000;

/** All that others cannot use while a train is on that track: it fouls some, and locks points. */
function denied(railway: Railway, over: Extent): Extent {
  const locked = [...railway.points.values()].filter(({ lockingArea }) => overlaps(lockingArea, over));
  return union(withFouling(railway, over), ...locked.map(({ lockingArea }) => lockingArea));
}

/** A train can arrive without all of the run-on beyond its destination. */
function enoughFor(plan: Plan): Millimetres {
  const destination = plan.join === null ? plan.markers.at(-1) : undefined;
  return Math.min(goalOf(plan), (destination ?? Infinity) + plan.shortBy);
}

/** One look at the traffic. It remembers its sums, so it is made anew whenever a train has reported. */
export class Traffic {
  private readonly taken = new Map<string, Extent>();

  constructor(
    private readonly railway: Railway,
    private readonly plans: readonly Plan[],
    /** Those that stand before something with no plan of its own. */
    private readonly barred: ReadonlySet<Plan>,
    /** The longest fixed virtual block. A train may have to wait that much further behind another. */
    private readonly block: Millimetres = 0,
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
      if (span) end = Math.max(span.from - (plan.holds.includes(span.from) ? 0 : this.block), from);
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

  /** Nobody can stop a train from using what it has been given, so that comes before every other move. */
  private makeEasyMoves(places: Map<Plan, Millimetres>, committed: (plan: Plan) => Millimetres): void {
    this.settle(places, committed);
    for (let moved = true; moved; ) {
      moved = false;
      for (const plan of places.keys()) {
        const to = this.outOfTheWay(plan, places);
        if (to === null) continue;
        places.set(plan, to);
        this.settle(places, committed);
        moved = true;
      }
    }
  }

  /** The fewest of these trains that are left short of their goals, once all have run as far as they are committed. */
  private stuck(plans: readonly Plan[], committed: (plan: Plan) => Millimetres, goodEnough = 0): number {
    const [open, seen] = [[this.atRest(plans, committed)], new Set<string>()];
    let fewest = plans.length;
    for (let places = open.pop(); places && seen.size < MOST_STATES && fewest > goodEnough; places = open.pop()) {
      const now = places;
      this.makeEasyMoves(now, committed);
      const key = [...now.values()].join();
      if (seen.has(key)) continue;
      seen.add(key);
      fewest = Math.min(fewest, [...now].filter(([plan, at]) => at < enoughFor(plan)).length);
      for (const [plan, at] of now) {
        const end = this.reach(plan, now, plan.holds.find((hold) => hold > at) ?? at);
        if (end > at) open.push(new Map(now).set(plan, end));
      }
    }
    return fewest;
  }

  /** A train that has not been let in can wait for as long as it takes. */
  private inside(): Plan[] {
    return this.plans.filter(({ route, status, committed }) => slice(route, status.rear, committed).length > 0);
  }

  stuckAsItIs(): number {
    return this.stuck(this.inside(), (each) => each.committed);
  }

  /** On plain track that nobody is to use the other way, no train can get before or behind another. */
  private changesNoOrder(plan: Plan, end: Millimetres): boolean {
    if (overlaps(slice(plan.route, plan.committed - 1, end), junctionsOf(this.railway))) return false;
    const legs = plan.route.filter((leg) => leg.end > plan.committed && leg.start < end);
    const opposes = ({ track, direction }: Leg): boolean =>
      legs.some((leg) => leg.track === track && leg.direction !== direction);
    return !this.plans.some(({ route }) => route.some(opposes));
  }

  /** Whether committing a train that far leaves no more trains stuck than are bound to be. */
  isSafe(plan: Plan, end: Millimetres): boolean {
    const inside = this.inside();
    if (inside.includes(plan) && this.changesNoOrder(plan, end)) return true;
    const all = inside.includes(plan) ? inside : [...inside, plan];
    const then = this.stuck(all, (each) => (each === plan ? end : each.committed));
    if (then === 0) return true;
    const endsInTheWay = (other: Plan): boolean =>
      other.committed >= goalOf(other) &&
      firstSpan(plan.route, this.takenAt(other, goalOf(other)), plan.committed, goalOf(plan)) !== undefined;
    const allowed = all !== inside && inside.some(endsInTheWay) ? 1 : 0;
    return then <= allowed + this.stuck(inside, (each) => each.committed, then - allowed - 1);
  }

  /** Where each train comes to stand when all have run as far as they can of what is committed. */
  private atRest(plans: readonly Plan[], committed: (plan: Plan) => Millimetres): Map<Plan, Millimetres> {
    const places = new Map(plans.map((plan) => [plan, plan.status.reservedTo]));
    this.settle(places, (plan) => (this.barred.has(plan) ? null : committed(plan)));
    return places;
  }

  /**
   * As much of a path as the train will be able to use, and enough more that it is the trackside which stops it.
   * A path beyond that would keep junctions from the very trains that must move first.
   */
  usableEnd(plan: Plan, wanted: Millimetres, beyond: Millimetres): Millimetres {
    const at = this.atRest(this.plans, (each) => (each === plan ? wanted : each.committed)).get(plan) ?? wanted;
    if (this.barred.has(plan)) return Math.min(wanted, plan.holds.find((hold) => hold > at) ?? at);
    return Math.min(wanted, at + beyond, plan.holds.find((hold) => hold >= at) ?? at);
  }

  /** A path may run into another's only where that train already holds the place at which they meet. */
  keepsOrder(plan: Plan, end: Millimetres): boolean {
    // Whole blocks can make a reservation longer than its path.
    const own = Math.max(plan.committed, plan.status.reservedTo);
    return this.plans.every((other) => {
      if (!this.meet(plan, other)) return true;
      const { route, status, committed } = other;
      const contested = spansOf(plan.route, denied(this.railway, slice(route, status.rear, committed)));
      const held = denied(this.railway, slice(route, status.rear, status.reservedTo));
      return contested.every(({ from }) => from < own || from >= end || firstSpan(plan.route, held, from, from + 1));
    });
  }
}
