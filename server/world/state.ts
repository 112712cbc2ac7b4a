import { must } from '../../shared/assert.ts';
import type { FaultsOf } from '../../shared/base-events.ts';
import type { BrakeCommand, Controls } from '../../shared/cab.ts';
import type { BrakeRating } from '../../shared/etcs/brake-rating.ts';
import type { Log } from '../../shared/log.ts';
import type { Stream } from '../../shared/random.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Extent } from '../../shared/track/extent.ts';
import type { Aspect, Lie, Railway } from '../../shared/track/railway.ts';
import { type Direction, type LieOf, type Route, slice } from '../../shared/track/route.ts';
import type { Incident } from '../../shared/truth.ts';
import type {
  BaliseId,
  BodyId,
  BorderId,
  Metres,
  MetresPerSecond,
  Millimetres,
  Milliseconds,
  PointsId,
  SectionId,
  TrainId,
} from '../../shared/units.ts';

export interface Cylinder {
  /** From 0 to 1. */
  effort: number;
  /** How long the brake has been asked for, while nothing acts yet. */
  askedFor: number;
}

/** A set of coupled vehicles. It lies on its route from `head - length` to `head`. */
export interface Body {
  readonly id: BodyId;
  route: Route;
  head: Millimetres;
  length: Millimetres;
  /** Along the route. */
  speed: MetresPerSecond;
  /** In the latest step, along the route. */
  moved: Millimetres;
  over: Extent;
  /** The train whose traction and brakes it has. */
  readonly type: TrainId;
  rating: BrakeRating;
  readonly service: Cylinder;
  readonly emergency: Cylinder;
  leader: TrainId | null;
  partedFrom: TrainId | null;
  /** A broken brake pipe applies the emergency brake until the train stands. */
  pipeOpen: boolean;
  /** A national train protection system has opened that pipe. */
  tripped: boolean;
  /** What a failure has left of the brakes, from 0 to 1. */
  brakeShare: number;
  wrecked: boolean;
  /** Other track that it lies across, having left the rails. */
  obstructs: Extent;
  /** Held still outside a border. */
  waiting: boolean;
  /** How much further staff mean to move it. */
  haul: Millimetres;
}

/** A cab with its sensors. Its own distances count the way that it faces. */
export interface Unit {
  readonly train: TrainId;
  body: BodyId;
  cab: Direction;
  /** From the tail of the body. */
  cabAt: Millimetres;
  controls: Controls;
  brake: BrakeCommand;
  /** Since when ETCS has commanded a brake. */
  brakeSince: Milliseconds;
  readonly faults: FaultsOf<'vehicle'>;
  readyToCouple: boolean;
  run: Metres;
  hasMoved: boolean;
  /** Where the engineering data has the groups last passed, in terms of `run`. */
  marks: { readonly id: BaliseId; readonly at: Metres }[];
  odometryError: number;
  readonly drift: Stream;
  tims: { fault: 'nothing' | 'lost' | null; parted: boolean };
  runAtPowerOff: Metres;
  readonly cmdFaults: Stream;
  /** The driver has overridden whatever would stop the train at an entry point. */
  overridesEntry: boolean;
}

export interface SectionState {
  shows: boolean;
  /** Since when the vehicles have said otherwise. */
  changingSince: Milliseconds | null;
  stuck: boolean | null;
}

export interface WorldState {
  time: Milliseconds;
  bodies: Body[];
  readonly units: Map<TrainId, Unit>;
  readonly points: Record<PointsId, { lie: Lie; movingUntil: Milliseconds | null }>;
  readonly sections: Record<SectionId, SectionState>;
  readonly signals: Record<BorderId, Aspect>;
  readonly baliseErrors: Record<BaliseId, Millimetres>;
  readonly worstBaliseError: Millimetres;
  readonly deadBalises: BaliseId[];
  /** Of the latest step, and the commands before it. */
  incidents: Incident[];
  partsMade: number;
}

export interface Context {
  readonly railway: Railway;
  /** It has no gradient. */
  readonly level: boolean;
  readonly specs: ReadonlyMap<TrainId, TrainSpec>;
  readonly state: WorldState;
  readonly faultsOf: (train: TrainId) => FaultsOf<'vehicle'>;
  readonly log: Log;
}

export const tailOf = (body: Body): Millimetres => body.head - body.length;
export const extentOfBody = (body: Body): Extent => slice(body.route, tailOf(body), body.head);
export const frontOf = (unit: Unit, body: Body): Millimetres => tailOf(body) + unit.cabAt;
export const nameOf = (body: Body): string => body.leader ?? body.id;
export const specOf = ({ specs }: Context, train: TrainId): TrainSpec => must(specs.get(train), 'train', train);

export const unitsIn = ({ state }: Context, body: Body): Unit[] =>
  [...state.units.values()].filter((unit) => unit.body === body.id);

export function bodyOf({ state }: Context, unit: Unit): Body {
  for (const body of state.bodies) if (body.id === unit.body) return body;
  throw new Error(`Missing body ${unit.body}`);
}

export const trueLie =
  ({ state }: Context): LieOf =>
  ({ id }) => {
    const points = must(state.points[id], 'points', id);
    return points.movingUntil === null ? points.lie : null;
  };
