/**
 * Most of the time a body is one sound train, driven forward from its front, between one balise group or joint and the
 * next. Its steps then obey the same laws, and leave out all that cannot apply.
 */

import { isSound } from '../../shared/base-events.ts';
import { PARKED } from '../../shared/cab.ts';
import { decelerationAt } from '../../shared/etcs/brake-rating.ts';
import type { Position } from '../../shared/track/extent.ts';
import { firstLeg, lastLeg } from '../../shared/track/route.ts';
import type { TrueMotion } from '../../shared/truth.ts';
import { frontOf } from '../../shared/truth.ts';
import type { Acceleration, Metres, MetresPerSecond, Millimetres, Milliseconds, Seconds } from '../../shared/units.ts';
import { lesser, STEP, toMetres } from '../../shared/units.ts';
import type { Odometer, Ride } from '../../shared/wires.ts';
import { NOT_LIVE, UNSET } from '../../shared/wires.ts';
import type { Writable } from '../../shared/writable.ts';
import { follow, gravityOn, mostTraction, resistanceAt, speedAfter } from './forces.ts';
import { crossJoints } from './motion.ts';
import { placeAhead } from './outlook.ts';
import { checkIntegrity, DRIFT_INTERVAL, driftOdometer } from './sensors.ts';
import type { Body, Context, Unit } from './state.ts';
import { disturb } from './state.ts';

function runsPlainly(unit: Unit): boolean {
  const { body } = unit;
  const { emergency } = body;
  if (body.atBorder || body.units.length > 1 || body.leadingUnit !== unit || body.obstructs.length > 0) return false;
  if (unit.cab !== 1 || unit.cabAt !== body.length || unit.heedsEntry || unit.readyToCouple) return false;
  if (body.wrecked || body.pipeOpen || body.tripped || body.haul !== 0 || body.brakeShare !== 1) return false;
  return body.speed >= 0 && emergency.effort === 0 && emergency.askedFor === 0 && isSound(unit.faults);
}

/** Until its head gets there, it meets no group, and its route stays the same. */
function roomOf(unit: Unit): Millimetres {
  const { noGroup, body } = unit;
  const { route } = body;
  if (noGroup.route !== route || frontOf(unit) < noGroup.from || body.head <= lastLeg(route).start) return -Infinity;
  // A millimetre less, for what rounding adds.
  return Math.min(noGroup.to, firstLeg(route).end + body.length) - 1;
}

/** One for each unit. It keeps the body and the unit up to date. */
export class PlainRunning implements Ride, TrueMotion {
  liveAt = NOT_LIVE;
  spell = 0;
  head: Millimetres = UNSET;
  speed: MetresPerSecond = UNSET;
  run: Metres = UNSET;
  drift: Acceleration = UNSET;
  fullBrake: Acceleration = UNSET;
  applied: number = UNSET;
  buildUp: Seconds = UNSET;
  acceleration: Acceleration = UNSET;
  power: number = UNSET;
  private brakeEfficiency: number = UNSET;
  private gravity: Acceleration = UNSET;
  private upTo: Millimetres = UNSET;
  /** What the odometer makes of a metre. */
  private scale: number = UNSET;
  private runBefore: Metres = UNSET;
  private ranAt = NOT_LIVE;
  /** The unit is told of it at the end. */
  private unbrakedAt: Milliseconds = 0;
  private timsCycle: Milliseconds = 0;
  /** Gravity, or the effect of the brake, may change on the way. */
  private varies = false;
  /** The brake has been asked for, though it may not act yet. */
  private asked = false;
  private unit: Unit | null = null;
  private controls = PARKED;
  readonly odometer: Writable<Odometer> = { liveAt: NOT_LIVE, moved: UNSET, speed: UNSET, tims: null };
  /** The place that the driver last looked for, and where it lies on the route. */
  private sought: Position | null = null;
  private soughtAt: Millimetres = 0;
  private length: Millimetres = 0;

  /** After a step in which it was driven forward, and ETCS did not brake. */
  begin(context: Context, unit: Unit): void {
    const { body } = unit;
    const { type, rating } = body;
    this.upTo = runsPlainly(unit) ? roomOf(unit) : -Infinity;
    if (body.head >= this.upTo) return;
    body.plain = this;
    this.unit = unit;
    this.controls = unit.controls;
    this.unbrakedAt = unit.brakeSince;
    this.head = body.head;
    this.length = body.length;
    this.speed = body.speed;
    this.run = unit.run;
    this.applied = body.service.effort;
    this.asked = body.service.askedFor !== 0;
    this.buildUp = rating.service.buildUp;
    this.acceleration = type.acceleration;
    this.power = type.power;
    this.brakeEfficiency = type.brakeEfficiency;
    this.scale = 1 + unit.odometryError;
    this.timsCycle = unit.timsCycle;
    this.varies = !context.level || rating.service.steps.length > 1;
    this.sought = null;
    this.feelTheWay(context, body);
  }

  end(): void {
    if (this.unit) this.unit.brakeSince = Math.max(this.unit.brakeSince, this.unbrakedAt);
    this.spell++;
    this.liveAt = NOT_LIVE;
    this.odometer.liveAt = NOT_LIVE;
  }

  /** Moves the body, and reads its sensors. False if the move has ended it, and then they are still to be read. */
  step(context: Context, time: Milliseconds, body: Body): boolean {
    const { controls, speed: before, head: from } = this;
    this.unbrakedAt = time - STEP;
    if (controls.brake !== 0 || this.applied !== 0 || this.asked) this.followLever(body);
    const driving = this.gravity + lesser(controls.traction, mostTraction(this, before));
    const speed = speedAfter(before, driving, this.applied * this.fullBrake * this.brakeEfficiency);
    const head = from + ((before + speed) / 2) * STEP;
    body.speed = speed;
    body.head = head;
    if (speed < 0 || head >= this.upTo) {
      leavePlainRunning(context, body, from);
      return false;
    }
    body.moved = head - from;
    this.speed = speed;
    this.head = head;
    if (this.varies) this.feelTheWay(context, body);
    this.drift = speed > 0 ? this.gravity - resistanceAt(speed) : this.gravity;
    this.liveAt = time;
    this.measure(time, toMetres(head - from));
    return true;
  }

  private followLever({ service }: Body): void {
    follow(service, this.controls.brake, this.buildUp);
    this.applied = service.effort;
    this.asked = service.askedFor !== 0;
  }

  private feelTheWay(context: Context, body: Body): void {
    this.gravity = gravityOn(context, body);
    this.fullBrake = decelerationAt(body.rating.service, body.speed);
  }

  private measure(time: Milliseconds, moved: Metres): void {
    const { odometer } = this;
    const unit = this.unit as Unit;
    if (time % DRIFT_INTERVAL === 0) {
      driftOdometer(unit);
      this.scale = 1 + unit.odometryError;
    }
    this.ranAt = time;
    this.runBefore = this.run;
    this.run += moved;
    unit.run = this.run;
    if (moved !== 0) unit.hasMoved = true;
    odometer.liveAt = time;
    odometer.moved = moved * this.scale;
    odometer.speed = this.speed * this.scale;
    if (time % this.timsCycle < STEP) odometer.tims = checkIntegrity(unit);
    else odometer.tims = null;
  }

  /** Before the sensors are read in full. True if they have been read in this step, and the odometer has drifted. */
  takeBack(time: Milliseconds): boolean {
    if (this.ranAt !== time || this.unit === null) return false;
    this.unit.run = this.runBefore;
    return true;
  }

  /** From the front. A place that was within reach stays so, until it is passed or points move. */
  distanceTo(context: Context, unit: Unit, to: Position, reach: Metres): Metres | null {
    if (this.distanceToKnown(to) < 0) {
      const at = placeAhead(context, unit.body, 1, frontOf(unit), to, reach);
      this.sought = at === null ? null : to;
      if (at === null) return null;
      this.soughtAt = at;
    }
    return this.distanceToKnown(to);
  }

  distanceToKnown(to: Position): Metres {
    // The front as `frontOf` rounds it.
    return this.sought === to ? toMetres(this.soughtAt - (this.head - this.length + this.length)) : -1;
  }

  forgetTheRoad(): void {
    this.sought = null;
  }
}

function leavePlainRunning(context: Context, body: Body, from: Millimetres): void {
  disturb(body);
  crossJoints(context, body);
  body.moved = body.head - from;
}
