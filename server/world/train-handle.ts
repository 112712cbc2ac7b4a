import { isSound } from '../../shared/base-events.ts';
import type { BrakeCommand, Controls, Outlook, Readings, Sighting } from '../../shared/cab.ts';
import type { CommandOf } from '../../shared/scenario/command.ts';
import type { Extent, Position } from '../../shared/track/extent.ts';
import { alongside } from '../../shared/track/neighbourhood.ts';
import { formatLength, formatPosition } from '../../shared/track/notation.ts';
import type { Aspect } from '../../shared/track/railway.ts';
import { coordinatesOf, type Direction, legAt, positionAt } from '../../shared/track/route.ts';
import { extentOfBody, frontOf, nameOf } from '../../shared/truth.ts';
import {
  type Metres,
  type MetresPerSecond,
  type Milliseconds,
  NEVER,
  nextMultiple,
  type TrainId,
  toMillimetres,
  toMilliseconds,
} from '../../shared/units.ts';
import { disturb, endPlainRunning, leadBy } from './body.ts';
import { entrySignal } from './entry-point.ts';
import { changeEnds, lengthBehind, part, rerate } from './formation.ts';
import type { Levers } from './levers.ts';
import { derail } from './motion.ts';
import { distanceTo, obstacleWithin, outlookOf, seesEmpty, toShuntingLimit, wayOf } from './outlook.ts';
import { coldMovement, measure } from './sensors.ts';
import { type Separation, separationOf } from './separation.ts';
import type { Context } from './state.ts';
import type { Unit } from './unit.ts';

type Parting = Pick<CommandOf<'part-train'>, 'brakes' | 'derails'>;

/** One train's share of the world: its levers, its windows, and what can be done to it. A string is a refusal. */
export class TrainHandle {
  constructor(
    private readonly context: Context,
    private readonly unit: Unit,
  ) {}

  get front(): Position {
    return positionAt(this.unit.body.route, frontOf(this.unit));
  }

  get speed(): MetresPerSecond {
    return Math.abs(this.unit.body.speed);
  }

  get stopped(): boolean {
    return this.unit.hasMoved && this.unit.body.speed === 0;
  }

  /** Vehicles that have come off it are still apart from it. */
  get parted(): boolean {
    const { context, unit } = this;
    return context.state.bodies.some((body) => body.partedFrom === unit.train && body !== unit.body);
  }

  get wrecked(): boolean {
    return this.unit.body.wrecked;
  }

  get waiting(): boolean {
    return this.unit.body.waiting;
  }

  get leader(): string {
    return nameOf(this.unit.body);
  }

  /** The made-up track on which it runs away from a border, once all of it has left. */
  get leftOver(): string | null {
    const { unit } = this;
    const { body } = unit;
    if (!body.atBorder) return null;
    const leg = legAt(body.route, frontOf(unit));
    return leg.outside && leg.direction === unit.cab && extentOfBody(body).length === 0 ? leg.track : null;
  }

  passes(position: Position): boolean {
    const { body } = this.unit;
    if (body.moved === 0) return false;
    const now = frontOf(this.unit);
    const before = now - body.moved;
    return coordinatesOf(body.route, position).some((at) => (before < at && at <= now) || (now <= at && at < before));
  }

  get runsPlainly(): boolean {
    return this.unit.body.plain !== null;
  }

  get levers(): Levers {
    return this.unit.controls;
  }

  /** Whether the ride shows where that place lies. */
  shows(place: Position): boolean {
    return this.unit.plain.shows(place);
  }

  /** Once in every step in which the odometer alone does not do. */
  measure(): Readings {
    return measure(this.context, this.unit);
  }

  outlook(): Outlook {
    return outlookOf(this.context, this.unit);
  }

  distanceTo(position: Position, way: Direction, reach: Metres): Metres | null {
    const { context, unit } = this;
    const { body } = unit;
    if (body.plain !== null && way === 1) return body.plain.distanceTo(position, reach);
    return distanceTo(context, unit, position, way, reach);
  }

  obstacleWithin(way: Direction, sight: Metres): Sighting | null {
    return obstacleWithin(this.context, this.unit, way, sight);
  }

  separation(from?: TrainId): Separation | null {
    return separationOf(this.context, this.unit, from);
  }

  seesEmpty(over: Extent): boolean {
    return seesEmpty(this.context, this.unit, over);
  }

  entrySignal(): { distance: Metres; aspect: Aspect } | null {
    return entrySignal(this.context, this.unit);
  }

  toShuntingLimit(way: Direction): Metres | null {
    return toShuntingLimit(this.context, this.unit, way);
  }

  wayOf(distance: Metres): Extent {
    return wayOf(this.context, this.unit, distance);
  }

  overrideEntry(): void {
    this.unit.heedsEntry = false;
  }

  failBrakes(share: number): void {
    this.unit.body.brakeShare = share;
  }

  /** The direction controller, as the train interface reports it. */
  get reverser(): Controls['reverser'] {
    const { unit } = this;
    const { body } = unit;
    if (!unit.faults['TI-5'] || body.speed === 0) return unit.controls.reverser;
    return unit.cab * body.speed > 0 ? 1 : -1;
  }

  /** Once in every step, unless it runs plainly, is driven forward, and ETCS does not brake. */
  drive(brake: BrakeCommand): void {
    const { context, unit } = this;
    const { body } = unit;
    const { time } = context.state;
    if (brake === 'none') unit.brakeSince = time;
    const holdsFor = unit.faults['TI-2'];
    const lost = unit.faults['TI-1'] || (holdsFor && time - unit.brakeSince > toMilliseconds(holdsFor));
    unit.brake = lost ? 'none' : brake;
    if (brake !== 'none' || unit.controls.reverser !== 1) endPlainRunning(body);
    else if (body.plain === null) unit.plain.begin();
  }

  get restsSince(): Milliseconds {
    return this.unit.body.restsSince;
  }

  /** Before then, a body that rests gives the same readings, and takes the same brake command alike, and is not yet due. */
  idleUntil(): Milliseconds {
    const { context, unit } = this;
    const { time } = context.state;
    if (!isSound(unit.faults)) return 0;
    const dueAt = toMilliseconds(unit.spec.enter?.at ?? 0);
    return Math.min(nextMultiple(time, toMilliseconds(unit.spec.timsCycle)), time < dueAt ? dueAt : NEVER);
  }

  /** In place of being driven in a step before then. */
  idle(time: Milliseconds): void {
    if (this.unit.brake === 'none') this.unit.brakeSince = time;
  }

  /** Lets a train that waits at a border run in. */
  release(speed: MetresPerSecond): void {
    this.unit.body.waiting = false;
    this.unit.body.speed = speed;
    this.unit.body.service.effort = 0;
    this.unit.body.emergency.effort = 0;
  }

  readyToCouple(ready: boolean): void {
    disturb(this.unit.body);
    this.unit.readyToCouple = ready;
  }

  takeLead(): void {
    leadBy(this.unit.body, this.unit.train);
  }

  /** From now on the TIMS watches over the train as it is formed. */
  commissionTims(): void {
    this.unit.tims.parted = false;
    rerate(this.unit.body);
  }

  failTims(fault: Unit['tims']['fault']): void {
    disturb(this.unit.body);
    this.unit.tims.fault = fault;
  }

  armColdMovementDetection(): void {
    this.unit.runAtPowerOff = this.unit.run;
  }

  coldMovement(): 'moved' | 'unmoved' | 'not-fitted' {
    return coldMovement(this.context, this.unit);
  }

  haul(distance: Metres): void {
    disturb(this.unit.body);
    this.unit.body.haul = this.unit.cab * toMillimetres(distance);
  }

  part(behind: Metres, { brakes, derails }: Parting = { brakes: 'both', derails: false }): string | null {
    const { context, unit } = this;
    const length = lengthBehind(unit);
    if (toMillimetres(behind) >= length) return `${unit.train} is only ${formatLength(length)} long`;
    const rear = part(context, unit, toMillimetres(behind));
    const cut = formatPosition(positionAt(rear.route, unit.cab === 1 ? rear.head : rear.head - rear.length));
    context.log('notable', `${unit.train} parts at ${cut}, leaving ${formatLength(rear.length)}`, {
      train: unit.train,
    });
    if (brakes === 'rear' || brakes === 'none') this.unit.body.pipeOpen = false;
    if (brakes === 'front' || brakes === 'none') rear.brakeShare = 0;
    if (derails) {
      derail(context, rear, rear.head - rear.length / 2, 'it has broken away');
      rear.obstructs = alongside(context.railway, extentOfBody(rear));
    }
    return null;
  }

  /** The train in whose cab the other end is, if that is not this one. */
  coupledBehind(): string | null {
    const { unit } = this;
    return this.unit.body.units.find(({ cabAt }) => unit.cab * (unit.cabAt - cabAt) > 0)?.train ?? null;
  }

  changeEnds(): Metres {
    return changeEnds(this.unit);
  }
}
