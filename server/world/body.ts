import { type BrakeRating, ratingOf } from '../../shared/etcs/brake-rating.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { type Extent, NOWHERE } from '../../shared/track/extent.ts';
import { firstLeg, lastLeg, type Route } from '../../shared/track/route.ts';
import {
  type BodyId,
  type MetresPerSecond,
  type Millimetres,
  type Milliseconds,
  NEVER,
  type TrainId,
  toMetres,
} from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import type { PlainRunning } from './plain-running.ts';
import type { Unit } from './unit.ts';

export interface Cylinder {
  /** From 0 to 1. */
  effort: number;
  /** How long the brake has been asked for, while nothing acts yet. */
  askedFor: number;
}

/** What changes in every step. */
export interface Motion {
  head: Millimetres;
  /** Along the route. */
  speed: MetresPerSecond;
  /** In the latest step, along the route. */
  moved: Millimetres;
  readonly service: Cylinder;
}

/** A set of coupled vehicles. It lies on its route from `head - length` to `head`. */
export class Body implements Motion {
  /** That of its unit, while it lasts. Whatever changes either in any other way calls `disturb`. */
  plain: PlainRunning | null = null;
  /** Plain running takes it over, and hands it back at the end. */
  readonly motion: Motion = { head: 0, speed: 0, moved: 0, service: { effort: 1, askedFor: 0 } };
  /** It and the next three change through `reroute`. */
  readonly route: Route = [];
  readonly routeStart: Millimetres = 0;
  readonly routeEnd: Millimetres = 0;
  readonly atBorder: boolean = false;
  /** In the order in which they came into the world. */
  units: readonly Unit[] = [];
  rating: BrakeRating;
  readonly emergency: Cylinder = { effort: 0, askedFor: 0 };
  /** It and its unit change through `leadBy`. */
  readonly leader: TrainId | null = null;
  readonly leadingUnit: Unit | null = null;
  partedFrom: TrainId | null = null;
  /** A broken brake pipe applies the emergency brake until the train stands. */
  pipeOpen = false;
  /** A national train protection system has opened that pipe. */
  tripped = false;
  /** What a failure has left of the brakes, from 0 to 1. */
  brakeShare = 1;
  wrecked = false;
  /** Other track that it lies across, having left the rails. */
  obstructs: Extent = NOWHERE;
  /** Held still outside a border. */
  waiting = false;
  /** How much further staff mean to move it. */
  haul: Millimetres = 0;
  length: Millimetres = 0;
  restsSince: Milliseconds = NEVER;

  constructor(
    readonly id: BodyId,
    /** The train whose traction and brakes it has. */
    readonly type: TrainSpec,
    length: Millimetres,
  ) {
    this.length = length;
    this.rating = ratingOf(type.brakes, toMetres(length));
  }

  get head(): Millimetres {
    return this.plain === null ? this.motion.head : this.plain.head;
  }

  set head(head: Millimetres) {
    disturb(this);
    this.motion.head = head;
  }

  get speed(): MetresPerSecond {
    return this.plain === null ? this.motion.speed : this.plain.speed;
  }

  set speed(speed: MetresPerSecond) {
    disturb(this);
    this.motion.speed = speed;
  }

  get moved(): Millimetres {
    return this.plain === null ? this.motion.moved : this.plain.moved;
  }

  set moved(moved: Millimetres) {
    disturb(this);
    this.motion.moved = moved;
  }

  get service(): Cylinder {
    this.plain?.handBack(this.motion);
    return this.motion.service;
  }

  /** The same in all but its id, and with brakes and motion of its own. */
  copy(id: BodyId): Body {
    disturb(this);
    const motion = { ...this.motion, service: { ...this.service } };
    return Object.assign(new Body(id, this.type, this.length), this, { id, motion, emergency: { ...this.emergency } });
  }
}

/** Before anything but its own motion changes it. */
export function disturb(body: Body): void {
  body.restsSince = NEVER;
  endPlainRunning(body);
}

export function endPlainRunning(body: Body): void {
  if (body.plain === null) return;
  body.plain.handBack(body.motion);
  body.plain.end();
  body.plain = null;
}

export function reroute(body: Writable<Body>, route: Route): void {
  disturb(body);
  body.route = route;
  body.routeStart = firstLeg(route).start;
  body.routeEnd = lastLeg(route).end;
  body.atBorder = firstLeg(route).outside || lastLeg(route).outside;
}

export function leadBy(body: Writable<Body>, leader: TrainId | null): void {
  disturb(body);
  body.leader = leader;
  body.leadingUnit = body.units.find(({ train }) => train === leader) ?? null;
}
