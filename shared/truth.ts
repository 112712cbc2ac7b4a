/** What the world shows the monitor. No other part may look at it. */
import type { FindingKind } from './findings.ts';
import type { Extent, Position } from './track/extent.ts';
import type { LieOf, Route } from './track/route.ts';
import type { BaliseId, BodyId, Metres, MetresPerSecond, Millimetres, TrainId } from './units.ts';

/** Something that happened to steel. */
export interface Incident {
  readonly kind: Extract<FindingKind, 'collision' | 'derailment' | 'points-moved-under-vehicle'>;
  readonly trains: readonly TrainId[];
  readonly position: Position;
  readonly text: string;
  readonly speed?: MetresPerSecond;
}

export interface TrueBody {
  readonly id: BodyId;
  readonly leader: TrainId | null;
  readonly partedFrom: TrainId | null;
  readonly over: Extent;
  /** Other track that it lies across, having left the rails. */
  readonly obstructs: Extent;
  readonly speed: MetresPerSecond;
}

/** A cab, with the route laid out the way that it faces. */
export interface TrueCab {
  readonly train: TrainId;
  readonly body: BodyId;
  readonly route: Route;
  readonly front: Millimetres;
  readonly speed: MetresPerSecond;
  readonly run: Metres;
  /** Where the engineering data has the groups last passed, in terms of `run`. */
  readonly marks: readonly { readonly id: BaliseId; readonly at: Metres }[];
}

export interface Truth {
  readonly bodies: readonly TrueBody[];
  readonly cabs: readonly TrueCab[];
  readonly incidents: readonly Incident[];
  readonly lieOf: LieOf;
}
