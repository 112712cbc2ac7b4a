import type { BrakeCommand, Controls, Outlook, Readings, Sighting } from '../../shared/cab.ts';
import type { CommandOf } from '../../shared/scenario/command.ts';
import type { Extent, Position } from '../../shared/track/extent.ts';
import { alongside } from '../../shared/track/neighbourhood.ts';
import { formatLength, formatPosition } from '../../shared/track/notation.ts';
import type { Aspect } from '../../shared/track/railway.ts';
import { coordinatesOf, type Direction, legAt, positionAt } from '../../shared/track/route.ts';
import { extentOfBody, frontOf, nameOf } from '../../shared/truth.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { type Metres, type MetresPerSecond, type TrainId, toMillimetres, toMilliseconds } from '../../shared/units.ts';
import { entrySignal } from './entry-point.ts';
import { changeEnds, lengthBehind, part, rerate } from './formation.ts';
import { derail } from './motion.ts';
import { distanceTo, obstacleWithin, outlookOf, seesEmpty, toShuntingLimit, wayOf } from './outlook.ts';
import { beginPlainRunning, measurePlainly, plainDistanceTo, plainOutlookOf } from './plain-running.ts';
import { coldMovement, measure } from './sensors.ts';
import { type Separation, separationOf } from './separation.ts';
import type { Body, Context, Unit } from './state.ts';
import { leadBy } from './state.ts';

type Parting = Pick<CommandOf<'part-train'>, 'brakes' | 'derails'>;

/** One train's share of the world: its levers, its windows, and what can be done to it. A string is a refusal. */
export class TrainHandle {
  constructor(
    private readonly context: Context,
    private readonly unit: Unit,
  ) {}

  private get body(): Body {
    return this.unit.body;
  }

  get front(): Position {
    return positionAt(this.body.route, frontOf(this.unit));
  }

  get speed(): MetresPerSecond {
    return Math.abs(this.body.speed);
  }

  get stopped(): boolean {
    return this.unit.hasMoved && this.body.speed === 0;
  }

  /** Vehicles that have come off it are still apart from it. */
  get parted(): boolean {
    const { context, unit } = this;
    return context.state.bodies.some((body) => body.partedFrom === unit.train && body !== unit.body);
  }

  get wrecked(): boolean {
    return this.body.wrecked;
  }

  get waiting(): boolean {
    return this.body.waiting;
  }

  get atBorder(): boolean {
    return this.unit.body.atBorder;
  }

  get leader(): string {
    return nameOf(this.body);
  }

  /** The made-up track on which it runs away from a border, once all of it has left. */
  get leftOver(): string | null {
    const { body, unit } = this;
    if (!body.atBorder) return null;
    const leg = legAt(body.route, frontOf(unit));
    return leg.outside && leg.direction === unit.cab && extentOfBody(body).length === 0 ? leg.track : null;
  }

  passes(position: Position): boolean {
    const { body } = this;
    if (body.moved === 0) return false;
    const now = frontOf(this.unit);
    const before = now - body.moved;
    return coordinatesOf(body.route, position).some((at) => (before < at && at <= now) || (now <= at && at < before));
  }

  /** Once in every step. */
  measure(time: Milliseconds): Readings {
    const { body } = this.unit;
    return body.plain === null ? measure(this.context, this.unit) : measurePlainly(time, body, body.plain);
  }

  outlook(): Outlook {
    const { body } = this.unit;
    return body.plain === null ? outlookOf(this.context, this.unit, body) : plainOutlookOf(body, body.plain);
  }

  distanceTo(position: Position, way: Direction, reach: Metres): Metres | null {
    const { context, unit, body } = this;
    if (body.plain !== null && way === 1) return plainDistanceTo(context, body, body.plain, position, reach);
    return distanceTo(context, unit, body, position, way, reach);
  }

  obstacleWithin(way: Direction, sight: Metres): Sighting | null {
    return obstacleWithin(this.context, this.unit, this.body, way, sight);
  }

  separation(from?: TrainId): Separation | null {
    return separationOf(this.context, this.unit, from);
  }

  seesEmpty(over: Extent): boolean {
    return seesEmpty(this.context, this.unit, this.body, over);
  }

  entrySignal(): { distance: Metres; aspect: Aspect } | null {
    return entrySignal(this.context, this.unit, this.body);
  }

  toShuntingLimit(way: Direction): Metres | null {
    return toShuntingLimit(this.context, this.unit, this.body, way);
  }

  wayOf(distance: Metres): Extent {
    return wayOf(this.context, this.unit, this.body, distance);
  }

  overrideEntry(): void {
    this.unit.heedsEntry = false;
  }

  failBrakes(share: number): void {
    this.body.brakeShare = share;
  }

  /** The direction controller, as the train interface reports it. */
  reverserShown({ reverser }: Controls): Controls['reverser'] {
    const { unit } = this;
    const { body } = unit;
    if (body.plain !== null || !unit.faults['TI-5'] || body.speed === 0) return reverser;
    return unit.cab * body.speed > 0 ? 1 : -1;
  }

  drive(time: Milliseconds, { reverser, traction, brake: lever }: Controls, brake: BrakeCommand): void {
    const { unit } = this;
    const { controls } = unit;
    controls.reverser = reverser;
    controls.traction = traction;
    controls.brake = lever;
    if (brake === 'none') unit.brakeSince = time;
    if (unit.body.plain === null || brake !== 'none' || reverser !== 1) this.takeBrake(time, brake);
  }

  private takeBrake(time: Milliseconds, brake: BrakeCommand): void {
    const { unit } = this;
    const holdsFor = unit.faults['TI-2'];
    const lost = unit.faults['TI-1'] || (holdsFor && time - unit.brakeSince > toMilliseconds(holdsFor));
    unit.brake = lost ? 'none' : brake;
    unit.body.plain = null;
    if (brake === 'none' && unit.controls.reverser === 1) beginPlainRunning(this.context, unit);
  }

  /** Lets a train that waits at a border run in. */
  release(speed: MetresPerSecond): void {
    Object.assign(this.body, { waiting: false, speed });
    this.body.service.effort = 0;
    this.body.emergency.effort = 0;
  }

  readyToCouple(ready: boolean): void {
    this.body.plain = null;
    this.unit.readyToCouple = ready;
  }

  takeLead(): void {
    leadBy(this.body, this.unit.train);
  }

  /** From now on the TIMS watches over the train as it is formed. */
  commissionTims(): void {
    this.unit.tims.parted = false;
    rerate(this.body);
  }

  failTims(fault: Unit['tims']['fault']): void {
    this.unit.tims.fault = fault;
  }

  armColdMovementDetection(): void {
    this.unit.runAtPowerOff = this.unit.run;
  }

  coldMovement(): 'moved' | 'unmoved' | 'not-fitted' {
    return coldMovement(this.context, this.unit);
  }

  haul(distance: Metres): void {
    this.body.plain = null;
    this.body.haul = this.unit.cab * toMillimetres(distance);
  }

  part(behind: Metres, { brakes, derails }: Parting = { brakes: 'both', derails: false }): string | null {
    const { context, unit } = this;
    const length = lengthBehind(unit, this.body);
    if (toMillimetres(behind) >= length) return `${unit.train} is only ${formatLength(length)} long`;
    const rear = part(context, unit, toMillimetres(behind));
    const cut = formatPosition(positionAt(rear.route, unit.cab === 1 ? rear.head : rear.head - rear.length));
    context.log('notable', `${unit.train} parts at ${cut}, leaving ${formatLength(rear.length)}`, {
      train: unit.train,
    });
    if (brakes === 'rear' || brakes === 'none') this.body.pipeOpen = false;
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
    return this.body.units.find(({ cabAt }) => unit.cab * (unit.cabAt - cabAt) > 0)?.train ?? null;
  }

  changeEnds(): Metres {
    return changeEnds(this.unit, this.body);
  }
}
