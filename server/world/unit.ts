import type { FaultsOf } from '../../shared/base-events.ts';
import type { BrakeCommand } from '../../shared/cab.ts';
import { draw, type Stream, streamOf } from '../../shared/random.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Row, Table } from '../../shared/table.ts';
import type { Direction, Route } from '../../shared/track/route.ts';
import type { BaliseId, Metres, Millimetres, Milliseconds, TrainId } from '../../shared/units.ts';
import { RIDE } from '../../shared/wires.ts';
import type { Body } from './body.ts';
import { Levers } from './levers.ts';
import { PlainRunning } from './plain-running.ts';
import { ODOMETRY_DRIFT } from './sensors.ts';
import type { Context } from './state.ts';

/** A cab with its sensors. Its own distances count the way that it faces. */
export class Unit {
  readonly train: TrainId;
  readonly row: Row;
  readonly plain: PlainRunning;
  cab: Direction = 1;
  readonly controls: Levers;
  brake: BrakeCommand = 'none';
  /** Since when ETCS has commanded a brake. */
  brakeSince: Milliseconds = 0;
  readonly faults: FaultsOf<'vehicle'>;
  readyToCouple = false;
  hasMoved = false;
  /** Where the engineering data has the groups last passed, in terms of `run`. */
  marks: { readonly id: BaliseId; readonly at: Metres }[] = [];
  /** No group lies between these places on that route. */
  readonly noGroup: { route: Route | null; from: Millimetres; to: Millimetres } = { route: null, from: 0, to: 0 };
  odometryError: number;
  readonly drift: Stream;
  readonly tims: { fault: 'nothing' | 'lost' | null; parted: boolean } = { fault: null, parted: false };
  runAtPowerOff: Metres = 0;
  readonly cmdFaults: Stream;
  /** It is not under ETCS, and the driver has not overridden whatever would stop it at an entry point. */
  heedsEntry: boolean;
  /** Out of sight of a snapshot. */
  readonly #rides: Table;

  constructor(
    context: Context,
    seed: number,
    readonly spec: TrainSpec,
    public body: Body,
    /** From the tail of the body. */
    public cabAt: Millimetres,
  ) {
    const { id, odometryError } = spec;
    this.train = id;
    this.row = context.rowOf(id);
    this.#rides = context.tables.rides;
    this.controls = new Levers(context.tables.levers, this.row);
    this.faults = context.faultsOf(id);
    this.drift = streamOf(seed, `odometry ${id}`);
    this.cmdFaults = streamOf(seed, `cmd ${id}`);
    this.odometryError =
      odometryError === undefined ? draw(this.drift, -ODOMETRY_DRIFT, ODOMETRY_DRIFT) : odometryError / 100;
    this.heedsEntry = spec.etcs !== 'level-3';
    this.plain = new PlainRunning(context, this);
  }

  get run(): Metres {
    return this.#rides[this.row | RIDE.run] as Metres;
  }

  set run(run: Metres) {
    this.#rides[this.row | RIDE.run] = run;
  }
}
