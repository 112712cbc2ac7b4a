/**
 * Most of the time a body is one sound train, driven forward from its front, between one joint and the next. Its
 * motion then lies in the tables, where plain-step.ts leaves out all that cannot apply.
 */

import { isSound } from '../../shared/base-events.ts';
import { decelerationAt } from '../../shared/etcs/brake-rating.ts';
import type { Row, Table } from '../../shared/table.ts';
import type { Position } from '../../shared/track/extent.ts';
import type { Span } from '../../shared/track/route.ts';
import { firstLeg, lastLeg } from '../../shared/track/route.ts';
import { frontOf } from '../../shared/truth.ts';
import type { Metres, MetresPerSecond, Millimetres, Milliseconds, Seconds } from '../../shared/units.ts';
import { NEVER, STEP, toMilliseconds } from '../../shared/units.ts';
import { distanceToSought, NOT_LIVE, ODOMETER, RIDE } from '../../shared/wires.ts';
import type { Body, Motion } from './body.ts';
import { gravityOn } from './forces.ts';
import { placeAhead } from './outlook.ts';
import { driftOf, PLAIN } from './plain-step.ts';
import { checkIntegrity } from './sensors.ts';
import type { Context } from './state.ts';
import type { Unit } from './unit.ts';

/** More than rounding adds to a place. */
const ROUNDING: Millimetres = 1;

function isLeaving({ route }: Body): boolean {
  const { outside, direction } = lastLeg(route);
  return outside && direction === 1;
}

function runsPlainly(unit: Unit): boolean {
  const { body } = unit;
  const { emergency } = body;
  if (!unit.hasMoved || body.waiting || isLeaving(body)) return false;
  if (body.units.length > 1 || body.leadingUnit !== unit || body.obstructs.length > 0) return false;
  if (unit.cab !== 1 || unit.cabAt !== body.length || unit.heedsEntry || unit.readyToCouple) return false;
  if (body.wrecked || body.pipeOpen || body.tripped || body.haul !== 0 || body.brakeShare !== 1) return false;
  return body.speed >= 0 && emergency.effort === 0 && emergency.askedFor === 0 && isSound(unit.faults);
}

/** Until its head gets there, its route stays the same. */
function roomOf({ route, head, length }: Body): Millimetres {
  const { start, end } = lastLeg(route);
  return head <= start ? -Infinity : Math.min(end, firstLeg(route).end + length) - ROUNDING;
}

/** One for each unit. */
export class PlainRunning {
  private readonly row: Row;
  private readonly plains: Table;
  private readonly rides: Table;
  /** The place that the driver last looked for. */
  private sought: Position | null = null;

  constructor(
    private readonly context: Context,
    private readonly unit: Unit,
  ) {
    const { plains, rides } = context.tables;
    this.row = unit.row;
    this.plains = plains;
    this.rides = rides;
    plains[unit.row | PLAIN.upTo] = -Infinity;
    plains[unit.row | PLAIN.timsCycle] = Math.min(toMilliseconds(unit.spec.timsCycle), NEVER);
  }

  get head(): Millimetres {
    return this.rides[this.row | RIDE.head] as Millimetres;
  }

  get speed(): MetresPerSecond {
    return this.rides[this.row | RIDE.speed] as MetresPerSecond;
  }

  get moved(): Millimetres {
    return this.plains[this.row | PLAIN.moved] as Millimetres;
  }

  /** After a step in which it was driven forward, and ETCS did not brake. */
  begin(): void {
    const { unit, row, plains, rides } = this;
    const { body } = unit;
    const { type, rating, motion } = body;
    const upTo = runsPlainly(unit) ? roomOf(body) : -Infinity;
    if (motion.head >= upTo) return;
    const tims = checkIntegrity(unit);
    body.plain = this;
    body.restsSince = NEVER;
    rides[row | RIDE.head] = motion.head;
    rides[row | RIDE.speed] = motion.speed;
    rides[row | RIDE.applied] = motion.service.effort;
    rides[row | RIDE.buildUp] = rating.service.buildUp;
    rides[row | RIDE.length] = body.length;
    plains[row | PLAIN.upTo] = upTo;
    plains[row | PLAIN.moved] = motion.moved;
    plains[row | PLAIN.askedFor] = motion.service.askedFor;
    plains[row | PLAIN.acceleration] = type.acceleration;
    plains[row | PLAIN.power] = type.power;
    plains[row | PLAIN.brakeEfficiency] = type.brakeEfficiency;
    plains[row | PLAIN.tims] = tims === 'lost' ? -1 : Number(tims === 'confirmed');
    this.takeOdometryError();
    this.awaitGroup();
    this.forgetTheRoad();
    this.feelTheWay();
  }

  handBack(motion: Motion): void {
    motion.head = this.head;
    motion.speed = this.speed;
    motion.moved = this.moved;
    motion.service.effort = this.rides[this.row | RIDE.applied] as number;
    motion.service.askedFor = this.plains[this.row | PLAIN.askedFor] as Seconds;
  }

  end(): void {
    const { context, unit, row, plains, rides } = this;
    unit.brakeSince = Math.max(unit.brakeSince, context.state.time - STEP);
    plains[row | PLAIN.upTo] = -Infinity;
    rides[row | RIDE.liveAt] = NOT_LIVE;
    context.tables.odometers[row | ODOMETER.liveAt] = NOT_LIVE;
  }

  feelTheWay(): void {
    const { context, row, plains, rides, speed } = this;
    const { body } = this.unit;
    const gravity = gravityOn(context, body);
    plains[row | PLAIN.gravity] = gravity;
    rides[row | RIDE.drift] = driftOf(gravity, speed);
    rides[row | RIDE.fullBrake] = decelerationAt(body.rating.service, speed);
  }

  /** Whenever the sensors have been read in full. */
  awaitGroup(): void {
    const { unit, row, plains, rides } = this;
    const { noGroup, body } = unit;
    const known = noGroup.route === body.route && frontOf(unit) >= noGroup.from;
    plains[row | PLAIN.groupAt] = known ? noGroup.to - ROUNDING : -Infinity;
    rides[row | RIDE.spell] = (rides[row | RIDE.spell] as number) + 1;
  }

  takeOdometryError(): void {
    this.plains[this.row | PLAIN.scale] = 1 + this.unit.odometryError;
  }

  /** Whenever its body's envelope may have changed. */
  keepWithin({ to }: Span): void {
    const varies = !this.context.level || this.unit.body.rating.service.steps.length > 1;
    this.plains[this.row | PLAIN.unwatchedTo] = varies ? -Infinity : to;
  }

  ranIn(time: Milliseconds): boolean {
    return this.plains[this.row | PLAIN.ranAt] === time;
  }

  /** Before the sensors are read in full. */
  takeBack(time: Milliseconds): void {
    if (this.ranIn(time)) this.unit.run = this.plains[this.row | PLAIN.runBefore] as Metres;
  }

  /** Whether the ride shows where that place lies. */
  shows(place: Position): boolean {
    return this.sought === place;
  }

  /** From the front. A place that was within reach stays so, until it is passed or points move. */
  distanceTo(to: Position, reach: Metres): Metres | null {
    const { context, unit, rides, row } = this;
    if (!(this.shows(to) && distanceToSought(rides, row) >= 0)) {
      const at = placeAhead(context, unit.body, 1, frontOf(unit), to, reach);
      this.forgetTheRoad();
      if (at === null) return null;
      this.sought = to;
      rides[row | RIDE.sought] = at;
    }
    return distanceToSought(rides, row);
  }

  forgetTheRoad(): void {
    this.sought = null;
    this.rides[this.row | RIDE.sought] = Number.NaN;
  }
}
