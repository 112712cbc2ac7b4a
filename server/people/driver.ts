import { MODE_NAMES, runsForward } from '../../shared/etcs/modes.ts';
import type { Log } from '../../shared/log.ts';
import type { DriverCommand } from '../../shared/scenario/command.ts';
import type { Row } from '../../shared/table.ts';
import { type Milliseconds, nextMultiple, toMilliseconds } from '../../shared/units.ts';
import { carryOut } from './driver-commands.ts';
import type { Context, Desk, DriverState } from './driver-state.ts';
import { drive } from './driving.ts';
import { DrivingOn } from './driving-on.ts';
import type { DrivingTables } from './driving-step.ts';
import type { Journey } from './journey.ts';
import { hasToGoRound, LOOK_INTERVAL } from './markers.ts';
import { followProcedures, hasOnlyToDrive } from './procedures.ts';

export class Driver {
  readonly state: DriverState;
  readonly drivingOn: DrivingOn;
  private readonly context: Context;
  private ordersSeen = 0;
  /** In the latest step there was no task, and nothing to look out for, and the journey stayed as it was. */
  private hadLeisure = false;

  constructor(
    { spec, journey, dispatcher, desk, vehicle, levers, faults, log }: Omit<Context, 'state'>,
    time: Milliseconds,
    { tables, row }: { readonly tables: DrivingTables; readonly row: Row },
  ) {
    this.state = {
      time,
      marker: null,
      goSince: -1,
      brakeSince: -1,
      stopping: false,
      waitsFor: null,
      reactionTime: spec.driver.reactionTime,
      wantsMission: spec.driver.startsMission && spec.coupledTo === undefined,
      awayUntil: 0,
      inspecting: false,
      dataEntry: null,
      entered: null,
      trainLength: vehicle.outlook().trainLength,
      task: null,
      refusesToMove: null,
      warning: null,
      knowsOfIntegrityLoss: false,
      holdsBrake: false,
      acknowledges: true,
      coupling: false,
      mayPowerOff: false,
      noticed: null,
    };
    const own: Log = (level, text, about) => log(level, text, { train: spec.id, ...about });
    this.context = { spec, journey, dispatcher, state: this.state, desk, vehicle, levers, faults, log: own };
    this.drivingOn = new DrivingOn(this.context, tables, row);
  }

  /** Sets the levers. */
  step(time: Milliseconds): void {
    const { context, state, drivingOn } = this;
    const { journey, desk, vehicle } = context;
    drivingOn.end();
    state.time = time;
    this.takeNewOrders(journey);
    const speedometer = desk.speedometer();
    const outlook = vehicle.outlook();
    journey.propelled = outlook.propelled;
    if (hasOnlyToDrive(context, speedometer, outlook)) {
      const { routine, mode } = speedometer;
      const { departsAt, arrivedAt } = journey;
      const free = state.task === null && !state.coupling;
      drive(context, speedometer, outlook);
      if (free && routine && vehicle.runsPlainly) drivingOn.begin();
      const unchanged = journey.departsAt === departsAt && journey.arrivedAt === arrivedAt;
      this.hadLeisure = free && unchanged && (mode === 'FS' || !runsForward(mode));
    } else {
      this.hadLeisure = false;
      followProcedures(context, desk.display(), outlook);
      drive(context, desk.speedometer(), vehicle.outlook());
    }
  }

  /** After a step at a standstill. Before then, the same screen and outlook make the driver do the same. */
  idleUntil(): Milliseconds {
    const { time, awayUntil, goSince, brakeSince, reactionTime } = this.state;
    const reactedAt = Math.max(goSince, brakeSince) + toMilliseconds(reactionTime);
    if (!this.hadLeisure || time < awayUntil || time < reactedAt) return 0;
    return Math.min(nextMultiple(time, LOOK_INTERVAL), this.context.journey.departsAt ?? Infinity);
  }

  /** In place of a step before then. */
  idle(time: Milliseconds): void {
    this.state.time = time;
  }

  private takeNewOrders({ version }: Journey): void {
    if (version === this.ordersSeen) return;
    this.ordersSeen = version;
    Object.assign(this.state, { refusesToMove: null, warning: null, coupling: false });
    this.context.vehicle.readyToCouple(false);
  }

  obey(command: DriverCommand): void {
    const { spec, desk, log } = this.context;
    // The cab refuses by a rule. Anything else is simply impossible.
    let byCab: string | null = null;
    const watched: Desk = {
      display: () => desk.display(),
      speedometer: () => desk.speedometer(),
      readDial: () => desk.readDial(),
      act: (action) => (byCab = desk.act(action)),
      wouldRefuse: (action) => (byCab = desk.wouldRefuse(action)),
    };
    const refusal = carryOut({ ...this.context, desk: watched }, command);
    if (refusal === null) return;
    log(
      'refusal',
      `${command.do} is not possible for ${spec.id}: ${refusal}`,
      refusal === byCab ? { rule: 'M_MODE' } : {},
    );
  }

  /** The brakes have come on by themselves. */
  noticeParting(): void {
    this.takeNewOrders(this.context.journey);
    this.state.refusesToMove = 'it has parted';
  }

  hasToGoRound(): boolean {
    this.drivingOn.settle();
    return hasToGoRound(this.context);
  }

  /** What the driver would say if asked why the train stands. Null if it only waits for an authority. */
  reasonForStanding(): string | null {
    const { state, desk, journey } = this.context;
    const { mode, intervention, deskOpen } = desk.display();
    const refusal = state.warning ?? state.refusesToMove;
    if (refusal) return `${refusal}, and waits to be sent on`;
    if (journey.announced?.waits && !journey.announced.isProtected) return 'it waits for the dispatcher to protect it';
    if (state.holdsBrake) return 'its driver holds the brake on';
    if (journey.departsAt !== null) return 'it is at a stop';
    if (!runsForward(mode) && !(deskOpen && (mode === 'SB' || mode === 'PT'))) return `it is in ${MODE_NAMES[mode]}`;
    if (intervention) return `ETCS brakes it: ${intervention}`;
    return state.waitsFor && state.waitsFor !== 'authority'
      ? `its driver has stopped short of ${state.waitsFor}`
      : null;
  }
}
