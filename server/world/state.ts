import { must } from '../../shared/assert.ts';
import type { FaultsOf } from '../../shared/base-events.ts';
import type { BrakeCommand, Controls } from '../../shared/cab.ts';
import type { BrakeRating } from '../../shared/etcs/brake-rating.ts';
import type { Log } from '../../shared/log.ts';
import type { Stream } from '../../shared/random.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Envelopes } from '../../shared/track/envelopes.ts';
import type { Extent } from '../../shared/track/extent.ts';
import type { Aspect, Balise, Lie, Railway } from '../../shared/track/railway.ts';
import type { Direction, LieOf, Route } from '../../shared/track/route.ts';
import { firstLeg, lastLeg } from '../../shared/track/route.ts';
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
  TrackId,
  TrainId,
} from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import type { PlainRunning } from './plain-running.ts';

export interface Cylinder {
  /** From 0 to 1. */
  effort: number;
  /** How long the brake has been asked for, while nothing acts yet. */
  askedFor: number;
}

/** A set of coupled vehicles. It lies on its route from `head - length` to `head`. */
export interface Body {
  readonly id: BodyId;
  /** That of its unit, while it lasts. Whatever changes either in any other way calls `disturb`. */
  plain: PlainRunning | null;
  /** It and the next three change through `reroute`. */
  readonly route: Route;
  readonly routeStart: Millimetres;
  readonly routeEnd: Millimetres;
  readonly atBorder: boolean;
  head: Millimetres;
  length: Millimetres;
  /** Along the route. */
  speed: MetresPerSecond;
  /** In the latest step, along the route. */
  moved: Millimetres;
  /** In the order in which they came into the world. */
  units: readonly Unit[];
  /** The train whose traction and brakes it has. */
  readonly type: TrainSpec;
  rating: BrakeRating;
  readonly service: Cylinder;
  readonly emergency: Cylinder;
  /** It and its unit change through `leadBy`. */
  readonly leader: TrainId | null;
  readonly leadingUnit: Unit | null;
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
  readonly spec: TrainSpec;
  readonly plain: PlainRunning;
  body: Body;
  cab: Direction;
  /** From the tail of the body. */
  cabAt: Millimetres;
  /** The driver's own levers. */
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
  /** No group lies between these places on that route. */
  readonly noGroup: { route: Route | null; from: Millimetres; to: Millimetres };
  odometryError: number;
  readonly drift: Stream;
  tims: { fault: 'nothing' | 'lost' | null; parted: boolean };
  runAtPowerOff: Metres;
  readonly cmdFaults: Stream;
  /** It is not under ETCS, and the driver has not overridden whatever would stop it at an entry point. */
  heedsEntry: boolean;
  readonly timsCycle: Milliseconds;
}

/** A balise group, and where it really is. */
export interface RealGroup {
  readonly group: Balise;
  readonly offset: Millimetres;
}

interface SectionState {
  shows: boolean;
  /** Since when the vehicles have said otherwise. */
  changingSince: Milliseconds | null;
  stuck: boolean | null;
}

export interface WorldState {
  time: Milliseconds;
  /** A new list whenever it changes. */
  bodies: readonly Body[];
  readonly units: Map<TrainId, Unit>;
  readonly points: Record<PointsId, { lie: Lie; movingUntil: Milliseconds | null }>;
  pointsMoves: number;
  readonly sections: Record<SectionId, SectionState>;
  readonly signals: Record<BorderId, Aspect>;

  readonly deadBalises: BaliseId[];
  /** Of the latest step, and the commands before it. */
  incidents: Incident[];
  partsMade: number;
}

export interface Context {
  readonly railway: Railway;
  /** It has no gradient. */
  readonly level: boolean;
  readonly groupsOn: (track: TrackId) => readonly RealGroup[];
  readonly envelopes: Envelopes<Body>;
  /** The body that was last found in the way at each border, among these bodies. */
  readonly inTheWay: Map<BorderId, { readonly body: Body; readonly among: readonly Body[] }>;
  readonly movingPoints: Set<PointsId>;
  readonly state: WorldState;
  readonly faultsOf: (train: TrainId) => FaultsOf<'vehicle'>;
  readonly log: Log;
}

export const trueLie =
  ({ state }: Context): LieOf =>
  ({ id }) => {
    const points = must(state.points[id], 'points', id);
    return points.movingUntil === null ? points.lie : null;
  };

export function disturb(body: Body): void {
  body.plain?.end();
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

/** After parting or coupling. */
export function regroup({ state }: Context, body: Body): void {
  body.units = [...state.units.values()].filter((unit) => unit.body === body);
  leadBy(body, body.leader);
}
