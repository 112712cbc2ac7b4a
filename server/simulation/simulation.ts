import type { Injection } from '../../shared/base-events.ts';
import type { Reservation, TrackStatus } from '../../shared/belief.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import { paysToFetch } from '../../shared/fetch-ahead.ts';
import type { Finding } from '../../shared/findings.ts';
import type { Gauges, Motion, Picture } from '../../shared/frame.ts';
import { NONE } from '../../shared/none.ts';
import type { Command } from '../../shared/scenario/command.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import { buildRailway } from '../../shared/track/build-railway.ts';
import type { Extent, Position } from '../../shared/track/extent.ts';
import type { Lie, Railway } from '../../shared/track/railway.ts';
import { extentOfBody } from '../../shared/truth.ts';
import {
  type BodyId,
  type MetresPerSecond,
  type Milliseconds,
  type PointsId,
  STEP,
  type TrainId,
} from '../../shared/units.ts';
import type { Onboard } from '../onboard/index.ts';
import type { Traffic } from '../radio/index.ts';
import type { Arrival } from '../trackside/index.ts';
import type { Separation } from '../world/index.ts';
import { Activities } from './activities.ts';
import { crossBorders, placeTrains } from './comings-and-goings.ts';
import { applyCommand } from './commands.ts';
import { describe, heldBecause } from './explanations.ts';
import { fetchReceivers } from './fetch-ahead.ts';
import { Journal } from './journal.ts';
import { buildParts, type Parts, trainOf } from './parts.ts';
import { gaugesOf, pictureOf } from './picture.ts';
import { drive, sense } from './turns.ts';

/** What the trackside publishes, for whoever judges a run. */
type Belief = Pick<Parts['trackside'], 'areas' | 'beliefOf' | 'isLocked' | 'view'>;

export class Simulation {
  readonly railway: Railway;
  time: Milliseconds = 0;
  trainSteps = 0;
  readonly journal: Journal = new Journal(() => this.time);
  readonly activities: Activities;
  private readonly parts: Parts;

  constructor(setup: Setup) {
    this.railway = buildRailway(setup.layout);
    this.parts = buildParts(
      this.railway,
      setup,
      () => this.time,
      (source) => this.journal.logOf(source),
    );
    this.activities = new Activities(this.parts);
    placeTrains(this.parts);
    for (const train of this.parts.roll.activeAt(0)) crossBorders(this.parts, train, 0);
    this.parts.monitor.step(0, this.parts.world.truth());
  }

  /** The railway moves; sensors and radio tell of it; the trackside and the people answer; the monitor looks on. */
  step(): void {
    const { world, radio, trackside, dispatcher, monitor } = this.parts;
    this.time += STEP;
    const { time } = this;
    if (radio.traffic.sent.length > 0) radio.traffic.sent = [];
    world.step(time);
    sense(this.parts, time);
    radio.traffic.received = radio.deliver(time);
    trackside.step(time, radio.traffic.received.length === 0 ? NONE : this.handOver(radio.traffic.received));
    dispatcher.step(time);
    this.trainSteps += drive(this.parts, time);
    monitor.step(time, world.truth());
  }

  /** Gives each train its messages, and returns those for the trackside. */
  private handOver(arrivals: Traffic['received']): Arrival[] {
    const reports: Arrival[] = [];
    const { onboards, roll } = this.parts;
    if (paysToFetch(roll.present.length)) fetchReceivers(this.parts, arrivals);
    for (const arrival of arrivals) {
      if (arrival.from === 'train') reports.push(arrival);
      else (onboards[arrival.place] as Onboard).receive(arrival.message);
    }
    return reports;
  }

  /** At a step boundary. A refusal is logged, and the run goes on. */
  apply(command: Command): void {
    const { world, roll } = this.parts;
    world.endPlainRunning();
    for (const { onboard, present } of roll.present) {
      onboard.lull.end();
      present?.driver.drivingOn.end();
    }
    applyCommand(this.parts, command);
  }

  get findings(): readonly Finding[] {
    return this.parts.monitor.state.findings;
  }

  /** Every base event that has been injected, in order. */
  get injected(): readonly Injection[] {
    return this.parts.injected;
  }

  get belief(): Belief {
    return this.parts.trackside;
  }

  get traffic(): Readonly<Traffic> {
    return this.parts.radio.traffic;
  }

  separation(train: TrainId, from?: TrainId): Separation | null {
    return trainOf(this.parts, train).present?.vehicle.separation(from) ?? null;
  }

  parted(train: TrainId): boolean {
    return trainOf(this.parts, train).present?.vehicle.parted ?? false;
  }

  passes(train: TrainId, position: Position): boolean {
    return trainOf(this.parts, train).present?.vehicle.passes(position) ?? false;
  }

  stopped(train: TrainId): boolean {
    return trainOf(this.parts, train).present?.vehicle.stopped ?? false;
  }

  /** The true front and speed. Null while the train is not there. */
  whereabouts(train: TrainId): { readonly front: Position; readonly speed: MetresPerSecond } | null {
    const vehicle = trainOf(this.parts, train).present?.vehicle;
    return vehicle ? { front: vehicle.front, speed: vehicle.speed } : null;
  }

  arrivedAt(train: TrainId): Milliseconds | null {
    return trainOf(this.parts, train).journey.arrivedAt;
  }

  heldBecause(train: TrainId): string | null {
    return heldBecause(this.parts, train, this.time);
  }

  mode(train: TrainId): Mode | null {
    const { present, onboard } = trainOf(this.parts, train);
    return present ? onboard.state.mode : null;
  }

  describe(train: TrainId): string {
    return describe(this.parts, train);
  }

  statusOver(extent: Extent): Record<TrackStatus, Extent> {
    return this.parts.trackside.statusOver(extent);
  }

  lie(points: PointsId): Lie | 'moving' {
    return this.parts.world.lie(points) ?? 'moving';
  }

  bodies(): { id: BodyId; train: TrainId | null; speed: MetresPerSecond; over: Extent }[] {
    return this.parts.world.state.bodies.map((body) => ({
      id: body.id,
      train: body.leader,
      speed: Math.abs(body.speed),
      over: extentOfBody(body),
    }));
  }

  reservations(): readonly Reservation[] {
    return this.parts.trackside.reservations();
  }

  picture(): Picture {
    return pictureOf(this.parts);
  }

  gauges(): Gauges {
    return gaugesOf(this.parts);
  }

  motion(): Motion {
    return this.parts.world.state.bodies.flatMap(({ head, speed }) => [Math.round(head), Math.round(speed * 1000)]);
  }

  /** All state, as JSON. */
  snapshot(): string {
    const { world, trains, radio, trackside, dispatcher, monitor } = this.parts;
    for (const { onboard, present } of trains.values()) {
      onboard.lull.settle();
      present?.driver.drivingOn.settle();
    }
    const state = {
      time: this.time,
      world: world.snapshot(),
      trains: [...trains.values()].map(({ journey, onboard, faults, present, gone }) => ({
        journey,
        faults,
        onboard: onboard.state,
        driver: present?.driver.state,
        gone,
      })),
      radio: radio.state,
      trackside: trackside.snapshot(),
      dispatcher: dispatcher.state,
      monitor: monitor.state,
    };
    return JSON.stringify(state, (_, value: unknown) =>
      value instanceof Map || value instanceof Set ? [...value] : value,
    );
  }
}
