/** What the world shows the monitor. No other part may look at it. */
import type { FindingKind } from './findings.ts';
import type { Extent, Position } from './track/extent.ts';
import type { LieOf, Route } from './track/route.ts';
import type { BaliseId, BodyId, Metres, MetresPerSecond, Millimetres, SectionId, TrainId } from './units.ts';

/** Something that happened to steel. */
export interface Incident {
  readonly kind: Extract<FindingKind, 'collision' | 'derailment' | 'points-moved-under-vehicle'>;
  readonly trains: readonly TrainId[];
  readonly position: Position;
  readonly text: string;
  readonly speed?: MetresPerSecond;
}

/** It is coming on, or acts, if either is above 0. */
interface TrueBrake {
  readonly effort: number;
  readonly askedFor: number;
}

export interface TrueBody {
  readonly id: BodyId;
  readonly leader: TrainId | null;
  readonly partedFrom: TrainId | null;
  readonly over: Extent;
  /** Other track that it lies across, having left the rails. */
  readonly obstructs: Extent;
  readonly speed: MetresPerSecond;
  /** How much further staff mean to move it. */
  readonly haul: Millimetres;
  readonly service: TrueBrake;
  readonly emergency: TrueBrake;
  /** What a failure has left of the brakes, from 0 to 1. */
  readonly brakeShare: number;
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
  /** What a failed section shows: false for clear. */
  readonly sections: Readonly<Record<SectionId, { readonly stuck: boolean | null }>>;
  readonly lieOf: LieOf;
}
