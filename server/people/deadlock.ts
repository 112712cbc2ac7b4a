/**
 * Deadlock avoidance in the manner of the banker's algorithm: a path is lengthened only if as many trains as
 * before can then still reach their goals, moving one at a time from one waiting place to the next.
 */

import { remembered } from '../../shared/remember.ts';
import { type Extent, overlaps, union } from '../../shared/track/extent.ts';
import { junctionsOf, type Railway, withFouling } from '../../shared/track/railway.ts';
import { firstSpan, type Leg, slice, spansOf } from '../../shared/track/route.ts';
import { indexOver } from '../../shared/track/track-index.ts';
import type { Millimetres } from '../../shared/units.ts';
import { goalOf, type Plan } from './plan.ts';

/** A search that has not found a way out by then is taken to have none. */
const MOST_STATES = 2000;

const lockingAreasOf = remembered((railway: Railway) =>
  indexOver(railway.tracks, railway.points.values(), ({ lockingArea }) => lockingArea),
);

/** All that others cannot use while a train is on that track: it fouls some, and locks points. */
export function denied(railway: Railway, over: Extent): Extent {
  const locked = lockingAreasOf(railway).overlapping(over);
  return locked.length === 0
    ? withFouling(railway, over)
    : union(withFouling(railway, over), ...locked.map(({ lockingArea }) => lockingArea));
}

/** A train can arrive without all of the run-on beyond its destination. */
function enoughFor(plan: Plan): Millimetres {
  const destination = plan.join === null ? plan.markers.at(-1) : undefined;
  return Math.min(goalOf(plan), (destination ?? Infinity) + plan.shortBy);
}

/** A train that waits with its Danger Point there, and the track that it then denies to others. */
interface Place {
  readonly plan: Plan;
  readonly at: Millimetres;
  readonly taken: Extent;
}

type Places = Place[];

/** For a train that others stop short of both, it makes no difference at which of two places its path ends. */
const restsAlike = (at: Millimetres, one: Millimetres, other: Millimetres): boolean =>
  one === other || at < Math.min(one, other);

/** One look at the traffic. It remembers its sums, so it is made anew whenever a train has reported. */
export class Traffic {
  private readonly taken = new Map<Plan, Map<Millimetres, Place>>();
  /** Where all come to stand with the paths that they had, which most questions are about. */
  private asCommitted: { readonly ends: readonly Millimetres[]; readonly places: Places } | null = null;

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

  private place(plan: Plan, at: Millimetres): Place {
    const known = this.taken.get(plan) ?? new Map<Millimetres, Place>();
    if (known.size === 0) this.taken.set(plan, known);
    let place = known.get(at);
    if (!place) {
      const front = Math.min(at - plan.shortBy, plan.markers.at(-1) ?? at);
      place = {
        plan,
        at,
        taken: denied(this.railway, slice(plan.route, Math.max(front - plan.room, plan.status.rear), at)),
      };
      known.set(at, place);
    }
    return place;
  }

  private reach({ plan, at: from }: Place, places: Places, to: Millimetres): Millimetres {
    const way = slice(plan.route, Math.min(from, to) - 1, Math.max(from, to) + 1);
    let end = to;
    for (const { plan: other, taken } of places) {
      const span = overlaps(way, taken) && this.meet(plan, other) && firstSpan(plan.route, taken, from, end);
      if (span) end = Math.max(span.from - (plan.holds.includes(span.from) ? 0 : this.block), from);
    }
    return Math.max(end, from);
  }

  /** Moves every train that `target` names a place for, until none gets further. */
  private settle(places: Places, target: (plan: Plan) => Millimetres | null): void {
    for (let moved = true; moved; ) {
      moved = false;
      for (const [i, place] of places.entries()) {
        const to = target(place.plan);
        const end = to === null || to <= place.at ? place.at : this.reach(place, places, to);
        if (end === place.at) continue;
        moved = true;
        places[i] = this.place(place.plan, end);
      }
    }
  }

  /** A train loses nothing by running on to a place where it is in nobody's way. */
  private outOfTheWay(place: Place, places: Places): Millimetres | null {
    const { plan, at } = place;
    const end = this.reach(place, places, goalOf(plan));
    const bothers = ({ taken }: Place): boolean =>
      places.some(
        ({ plan: other, at: from }) => this.meet(plan, other) && firstSpan(other.route, taken, from, goalOf(other)),
      );
    return plan.holds.findLast((hold) => at < hold && hold <= end && !bothers(this.place(plan, hold))) ?? null;
  }

  /** Nobody can stop a train from using what it has been given, so that comes before every other move. */
  private makeEasyMoves(places: Places, committed: (plan: Plan) => Millimetres): void {
    this.settle(places, committed);
    for (let moved = true; moved; ) {
      moved = false;
      for (const [i, place] of places.entries()) {
        const to = this.outOfTheWay(place, places);
        if (to === null) continue;
        places[i] = this.place(place.plan, to);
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
      const key = now.map(({ at }) => at).join();
      if (seen.has(key)) continue;
      seen.add(key);
      fewest = Math.min(fewest, now.filter(({ plan, at }) => at < enoughFor(plan)).length);
      for (const [i, place] of now.entries()) {
        const { plan, at } = place;
        const end = this.reach(place, now, plan.holds.find((hold) => hold > at) ?? at);
        if (end > at) open.push(now.with(i, this.place(plan, end)));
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
      firstSpan(plan.route, this.place(other, goalOf(other)).taken, plan.committed, goalOf(plan)) !== undefined;
    const allowed = all !== inside && inside.some(endsInTheWay) ? 1 : 0;
    return then <= allowed + this.stuck(inside, (each) => each.committed, then - allowed - 1);
  }

  /** Where each train comes to stand when all have run as far as they can of what is committed. */
  private atRest(plans: readonly Plan[], committed: (plan: Plan) => Millimetres): Places {
    const places = plans.map((plan) => this.place(plan, plan.status.reservedTo));
    this.settle(places, (plan) => (this.barred.has(plan) ? null : committed(plan)));
    return places;
  }

  private atRestAsCommitted(): Places {
    const { plans, asCommitted } = this;
    const stillHolds = asCommitted?.places.every(({ plan, at }, i) =>
      restsAlike(at, asCommitted.ends[i] ?? at, plan.committed),
    );
    if (asCommitted && stillHolds) return asCommitted.places;
    const places = this.atRest(plans, ({ committed }) => committed);
    this.asCommitted = { ends: plans.map(({ committed }) => committed), places };
    return places;
  }

  private restingPlace(plan: Plan, end: Millimetres): Millimetres {
    const among = (places: Places): Millimetres => places.find((place) => place.plan === plan)?.at ?? end;
    const at = among(this.atRestAsCommitted());
    if (restsAlike(at, end, plan.committed)) return at;
    return among(this.atRest(this.plans, (each) => (each === plan ? end : each.committed)));
  }

  /**
   * As much of a path as the train will be able to use, and enough more that it is the trackside which stops it.
   * A path beyond that would keep junctions from the very trains that must move first.
   */
  usableEnd(plan: Plan, wanted: Millimetres, beyond: Millimetres): Millimetres {
    const at = this.restingPlace(plan, wanted);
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
