/** What the world shows the monitor. No other part may look at it. */
import type { FindingKind } from './findings.ts';
import type { Row } from './table.ts';
import type { Extent, Position } from './track/extent.ts';
import type { Direction, Route } from './track/route.ts';
import { slice } from './track/route.ts';
import type {
  BaliseId,
  BodyId,
  Metres,
  MetresPerSecond,
  Millimetres,
  Milliseconds,
  SectionId,
  TrainId,
} from './units.ts';

/** Something that happened to steel. */
export interface Incident {
  readonly kind: Extract<FindingKind, 'collision' | 'derailment' | 'points-moved-under-vehicle'>;
  readonly trains: readonly TrainId[];
  readonly position: Position;
  readonly text: string;
  readonly speed?: MetresPerSecond;
}

/** A set of coupled vehicles. It lies on its route from `head - length` to `head`. */
export interface TrueBody {
  readonly id: BodyId;
  readonly leader: TrainId | null;
  readonly partedFrom: TrainId | null;
  readonly route: Route;
  readonly head: Millimetres;
  readonly length: Millimetres;
  /** Other track that it lies across, having left the rails. */
  readonly obstructs: Extent;
  /** Along the route. */
  readonly speed: MetresPerSecond;
  /** It has stood with steady brakes from this step on, and nothing has been done to it. Else `NEVER`. */
  readonly restsSince: Milliseconds;
  /** How much further staff mean to move it. */
  readonly haul: Millimetres;
  readonly service: TrueBrake;
  readonly emergency: TrueBrake;
  /** What a failure has left of the brakes, from 0 to 1. */
  readonly brakeShare: number;
}

/** It is coming on, or acts, if either is above 0. */
interface TrueBrake {
  readonly effort: number;
  readonly askedFor: number;
}

export interface TrueCab {
  readonly row: Row;
  readonly train: TrainId;
  readonly body: TrueBody;
  /** 1 if it faces along the body's route. */
  readonly cab: Direction;
  /** From the tail of the body. */
  readonly cabAt: Millimetres;
  readonly run: Metres;
  /** Where the engineering data has the groups last passed, in terms of `run`. */
  readonly marks: readonly { readonly id: BaliseId; readonly at: Metres }[];
}

export interface Truth {
  /** A new list whenever vehicles come, go, part or couple. */
  readonly bodies: readonly TrueBody[];
  readonly cabs: ReadonlyMap<TrainId, TrueCab>;
  readonly incidents: readonly Incident[];
  /** What a failed section shows: false for clear. */
  readonly sections: Readonly<Record<SectionId, { readonly stuck: boolean | null }>>;
  /** Rises whenever points begin or cease to move. */
  readonly pointsMoves: number;
}

export const tailOf = (body: TrueBody): Millimetres => body.head - body.length;
export const extentOfBody = ({ route, head, length }: TrueBody): Extent => slice(route, head - length, head);
/** On the body's route. */
export const frontOf = ({ body, cabAt }: TrueCab): Millimetres => body.head - body.length + cabAt;
export const nameOf = (body: TrueBody): string => body.leader ?? body.id;
