import { must } from '../../shared/assert.ts';
import type { FirstPosition } from '../../shared/cab.ts';
import type { BodyPicture } from '../../shared/frame.ts';
import type { Log } from '../../shared/log.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Row } from '../../shared/table.ts';
import { NO_ROW } from '../../shared/table.ts';
import type { Envelope } from '../../shared/track/envelopes.ts';
import { Envelopes } from '../../shared/track/envelopes.ts';
import { balisesOn, pointsOn } from '../../shared/track/features.ts';
import type { Aspect, Lie, Railway } from '../../shared/track/railway.ts';
import { extended, legAt } from '../../shared/track/route.ts';
import type { Truth } from '../../shared/truth.ts';
import { frontOf, tailOf } from '../../shared/truth.ts';
import {
  type BaliseId,
  type BorderId,
  type Millimetres,
  type Milliseconds,
  type PointsId,
  type SectionId,
  type TrainId,
  toMetres,
} from '../../shared/units.ts';
import { realGroups } from './balise-reader.ts';
import { type Body, disturb } from './body.ts';
import { envelop, findContacts, meetObstruction, reachOf } from './contact.ts';
import { Detection } from './detection.ts';
import { move } from './motion.ts';
import { lastGroupPassed, type Placement, placedExtents } from './placement.ts';
import type { PlainTables } from './plain-step.ts';
import { plainTablesFor, runPlainly } from './plain-step.ts';
import { checkPointsUnder, throwPoints } from './points.ts';
import { addAtBorder, addFormation, emptyWorld } from './populate.ts';
import { DRIFT_INTERVAL, driftOdometer } from './sensors.ts';
import { type Context, trueLie, type WorldState } from './state.ts';
import { TrainHandle } from './train-handle.ts';

/** The page moves a body on between frames, so it needs a little more track than is under it. */
const SHOWN_BEYOND: Millimetres = 30_000;

export class World {
  readonly state: WorldState;
  readonly placements: readonly Placement[];
  private readonly context: Context;
  private readonly detection: Detection;
  /** For each of those bodies, the row in which it would run plainly. */
  private rows: readonly Row[] = [];
  private rowsOf: readonly Body[] = [];

  constructor(
    railway: Railway,
    private readonly setup: Setup,
    { rowOf, faultsOf }: Pick<Context, 'rowOf' | 'faultsOf'>,
    log: Log,
  ) {
    this.state = emptyWorld(railway);
    const level = [...railway.tracks.values()].every(({ gradients }) =>
      gradients.every(({ permille }) => permille === 0),
    );
    this.context = {
      railway,
      level,
      groupsOn: realGroups(railway, setup),
      dangers: new Map([...railway.balises].filter(([, { dangerForShunting }]) => dangerForShunting)),
      envelopes: new Envelopes(railway, reachOf),
      inTheWay: new Map(),
      movingPoints: new Set(),
      state: this.state,
      tables: plainTablesFor(setup.trains.length),
      rowOf,
      faultsOf,
      log,
    };
    this.placements = placedExtents(railway, setup.trains);
    for (const { formation, route, front } of this.placements) {
      addFormation(this.context, setup.seed, formation, route, front);
      for (const { points, lie } of pointsOn(railway, route)) must(this.state.points[points.id], 'points').lie = lie;
    }
    this.detection = new Detection(railway, this.state);
    this.detection.step(true);
  }

  get wires(): Pick<PlainTables, 'rides' | 'odometers' | 'levers'> {
    return this.context.tables;
  }

  /** Null before a train has come to its border, and after it has gone. */
  train(id: TrainId): TrainHandle | null {
    const unit = this.state.units.get(id);
    return unit ? new TrainHandle(this.context, unit) : null;
  }

  /** False while another train is in the way. */
  bringToBorder(train: TrainSpec, border: BorderId): boolean {
    return addAtBorder(this.context, this.setup.seed, train, border);
  }

  /** The position that a train brings with it from before the run. */
  firstPosition(train: TrainId): FirstPosition | null {
    const { railway } = this.context;
    const unit = must(this.state.units.get(train), 'unit', train);
    const body = unit.body;
    const front = frontOf(unit);
    const outside = balisesOn(railway, body.route, { from: -Infinity, to: front })[0];
    const group = body.waiting
      ? outside && { ...outside, route: body.route }
      : lastGroupPassed(railway, body.route, front, trueLie(this.context));
    if (!group) return null;
    const distance = toMetres(front - group.at);
    unit.marks = [{ id: group.balise.id, at: -distance }];
    const legs = group.route.filter((leg) => leg.track === group.balise.at.track);
    const facing = legAt(legs, group.at).direction;
    return { lrbg: group.balise.id, distance, facing, accuracy: group.balise.Q_LOCACC };
  }

  /** Takes a train that has left out of the world, with all that is coupled to it. */
  remove(train: TrainId): void {
    const { state } = this;
    const { body } = must(state.units.get(train), 'unit', train);
    state.bodies = state.bodies.filter((each) => each !== body);
    disturb(body);
    for (const unit of body.units) state.units.delete(unit.train);
  }

  step(time: Milliseconds): void {
    const { context, state } = this;
    state.time = time;
    checkPointsUnder(context);
    if (time % DRIFT_INTERVAL === 0) for (const unit of state.units.values()) driftOdometer(unit);
    if (state.bodies !== this.rowsOf) this.rows = Array.from(state.bodies, ({ units }) => units[0]?.row ?? NO_ROW);
    this.rowsOf = state.bodies;
    if (this.moveAll(time))
      for (const body of state.bodies) if (body.obstructs.length > 0) meetObstruction(context, body);
    findContacts(context);
    this.detection.step();
  }

  /** True if any body lies across other track. */
  private moveAll(time: Milliseconds): boolean {
    const { context, rows } = this;
    const { tables } = context;
    const envelopes = context.envelopes.around(this.rowsOf);
    let obstructed = false;
    for (const i of runPlainly(tables, rows, time)) {
      const envelope = envelopes[i] as Envelope<Body>;
      const body = envelope.item;
      if (body.plain?.ranIn(time)) body.plain.feelTheWay();
      else move(context, body);
      obstructed ||= body.obstructs.length > 0;
      envelop(context, envelope);
    }
    return obstructed;
  }

  /** Before anything is done to vehicles from outside. */
  endPlainRunning(): void {
    for (const body of this.state.bodies) {
      if (body.plain && body.leadingUnit) body.leadingUnit.brakeSince = this.state.time;
      disturb(body);
    }
  }

  throwPoints(id: PointsId, to: Lie): void {
    throwPoints(this.context, must(this.context.railway.points.get(id), 'points', id), to);
  }

  lie(id: PointsId): Lie | null {
    return trueLie(this.context)(must(this.context.railway.points.get(id), 'points', id));
  }

  showAspect(border: BorderId, aspect: Aspect): void {
    this.state.signals[border] = aspect;
  }

  /** Rises whenever points or a section show something new. */
  get linesideChanges(): number {
    return this.state.pointsMoves + this.detection.changes;
  }

  showsOccupied(id: SectionId): boolean {
    return must(this.state.sections[id], 'section', id).shows;
  }

  stickSection(id: SectionId, occupied: boolean | null): void {
    this.detection.stick(id, occupied);
  }

  failBalise(id: BaliseId): void {
    this.state.deadBalises.push(id);
  }

  /** Hands over the incidents since the last call. */
  truth(): Truth {
    const { state } = this;
    const { bodies, units: cabs, incidents, sections, pointsMoves } = state;
    if (incidents.length > 0) state.incidents = [];
    return { bodies, cabs, incidents, sections, pointsMoves };
  }

  /** The state, with ids in place of what would lead in a circle, and without what only a shortcut keeps. */
  snapshot(): object {
    const { state } = this;
    return {
      ...state,
      bodies: state.bodies.map((body) => {
        const { units: _, leadingUnit: __, plain: ___, restsSince: ____, type, ...rest } = body;
        body.plain?.handBack(body.motion);
        return { ...rest, type: type.id };
      }),
      units: [...state.units.values()].map((unit) => {
        const { spec: _, plain: __, noGroup: ___, body, ...rest } = unit;
        // Plain running lasts only while ETCS does not brake.
        return { ...rest, brakeSince: body.plain ? state.time : unit.brakeSince, run: unit.run, body: body.id };
      }),
    };
  }

  pictureOf(body: Body): BodyPicture {
    const { context } = this;
    const shown = { from: tailOf(body) - SHOWN_BEYOND, to: body.head + SHOWN_BEYOND };
    const leader = body.leadingUnit;
    const service = body.service.effort > 0.05 ? 'service' : 'released';
    const carried = body.units.flatMap(({ train, cabAt }) => (train === body.leader ? [] : { train, cabAt }));
    return {
      id: body.id,
      train: body.leader,
      length: body.length,
      route: extended(context.railway, body.route, shown, trueLie(context)),
      cab: leader?.cab ?? 1,
      cabAt: leader?.cabAt ?? body.length,
      ...(carried.length > 0 && { carried }),
      brake: body.emergency.effort > 0 || body.emergency.askedFor > 0 ? 'emergency' : service,
      brakesFailed: body.brakeShare < 1,
      wrecked: body.wrecked,
      obstructs: body.obstructs,
    };
  }
}
