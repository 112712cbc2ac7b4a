/** What is shown of a run. Motion travels as compact numbers, and all else as immer patches between keyframes. */

import type { Patch } from 'immer';
import type { BaseEventId } from './base-events.ts';
import type { Area, Integrity, PlacedAuthority, TrainLocation } from './belief.ts';
import type { Display } from './cab.ts';
import type { PositionStatus } from './etcs/messages.ts';
import type { Mode } from './etcs/modes.ts';
import type { Discrepancy, Finding } from './findings.ts';
import type { LogEntry } from './log.ts';
import type { Extent } from './track/extent.ts';
import type { Aspect, Lie } from './track/railway.ts';
import type { Direction, Route } from './track/route.ts';
import type {
  AreaId,
  BaliseId,
  BodyId,
  BorderId,
  KilometresPerHour,
  Metres,
  MetresPerSecond,
  Millimetres,
  Milliseconds,
  PointsId,
  SectionId,
  TrainId,
  ZoneId,
} from './units.ts';

/** A set of coupled vehicles. It lies on its route from `head - length` to `head`, which comes with each frame. */
export interface BodyPicture {
  readonly id: BodyId;
  readonly train: TrainId | null;
  readonly length: Millimetres;
  /** The legs under it and just beyond. Coordinates stay the same from frame to frame. */
  readonly route: Route;
  /** The end at which the driver sits: 1 the head, -1 the other. */
  readonly cab: Direction;
  /** From the tail to that cab. It is less than the length when vehicles are propelled. */
  readonly cabAt: Millimetres;
  /** The other units in it, each with the way from the tail to its cab. Absent when there is none. */
  readonly carried?: readonly { readonly train: TrainId; readonly cabAt: Millimetres }[];
  readonly brake: 'released' | 'service' | 'emergency';
  readonly brakesFailed: boolean;
  readonly wrecked: boolean;
  /** Other track that it lies across, having left the rails. */
  readonly obstructs: Extent;
}

export interface OnboardPicture {
  readonly mode: Mode;
  readonly session: boolean;
  readonly radioCut: boolean;
  readonly lrbg: BaliseId | null;
  /** Why ETCS is braking, in a few words. */
  readonly intervention: string | null;
  /** What the cab asks the driver to acknowledge. */
  readonly acknowledge: Display['acknowledge'];
  readonly L_TRAIN: Metres | null;
  readonly position: PositionStatus;
  /** What the cold movement detector said when the unit was last switched on. */
  readonly coldMovement: 'moved' | 'unmoved' | 'not-fitted' | null;
  /** Null without a place to stop at. */
  readonly curves: Curves | null;
  /** The base events that are active on the train. Absent when there is none. */
  readonly faults?: readonly BaseEventId[];
}

/** For each speed, how far before the End of Authority each limit is met, with the doubt that the train will have there. */
export interface Curves {
  readonly speeds: readonly KilometresPerHour[];
  readonly I: readonly Metres[];
  readonly P: readonly Metres[];
  readonly SBI: readonly Metres[];
  readonly EBI: readonly Metres[];
}

/** What the trackside believes of a train in session. */
export interface TrainBelief {
  readonly location: TrainLocation | null;
  readonly reservation: Extent;
  /** As last sent. */
  readonly authority: PlacedAuthority | null;
  readonly length: Millimetres | null;
  readonly integrity: Integrity;
  readonly mute: boolean;
  readonly lastReport: { readonly time: Milliseconds; readonly mode: Mode; readonly speed: MetresPerSecond } | null;
}

export interface MessagePicture {
  readonly train: TrainId;
  readonly from: 'train' | 'trackside';
  readonly NID_MESSAGE: number;
  readonly name: string;
  readonly sentAt: Milliseconds;
  readonly arrivesAt: Milliseconds;
}

export interface Picture {
  readonly bodies: readonly BodyPicture[];
  /** The bodies that are goods wagons, going by their brake position. */
  readonly freight: readonly BodyId[];
  readonly onboards: Readonly<Record<TrainId, OnboardPicture>>;
  readonly points: Readonly<Record<PointsId, { readonly lie: Lie | 'moving'; readonly locked: boolean }>>;
  /** Of the borders that have an entry signal. */
  readonly signals: Readonly<Record<BorderId, Aspect>>;
  /** As the trackside sees them. */
  readonly sections: Readonly<Record<SectionId, 'clear' | 'occupied'>>;
  /** Those that stick, whatever is on them. */
  readonly failedSections: readonly SectionId[];
  readonly areas: Readonly<Record<AreaId, Area>>;
  readonly beliefs: Readonly<Record<TrainId, TrainBelief>>;
  /** Track that is reserved, but for no train yet. */
  readonly openReservations: readonly Extent[];
  /** The zones that the trackside applies: the permanent ones, and the temporary ones that are switched on. */
  readonly activeZones: readonly ZoneId[];
  /** The radio holes that really have no coverage, whatever the trackside believes. */
  readonly uncoveredZones: readonly ZoneId[];
  /** Temporary speed restrictions. */
  readonly restrictions: readonly { readonly over: Extent; readonly speed: KilometresPerHour }[];
  readonly trackside: 'running' | 'initialising' | 'down';
  /** In flight, by serial number. */
  readonly messages: Readonly<Record<string, MessagePicture>>;
  readonly discrepancies: readonly Discrepancy[];
  readonly accidents: readonly Finding[];
}

/** Two whole numbers for each of the picture's bodies, in its order: the head in mm, and the speed along the route in mm/s. */
export type Motion = readonly number[];

/**
 * Four whole numbers for each of the picture's on-boards, in its order: the speed shown, the permitted speed and the
 * ceiling speed in tenths of a km/h, and the metres to the End of Authority, or `NO_TARGET`.
 */
export type Gauges = readonly number[];
export const NO_TARGET = -9999;

/** One step. Recordings store these, so add to a frame or a picture only what an old recording can do without. */
export interface Frame {
  readonly time: Milliseconds;
  readonly motion: Motion;
  readonly gauges: Gauges;
  readonly keyframe?: Picture;
  /** From the previous frame's picture; absent when nothing changed. */
  readonly patches?: readonly Patch[];
  readonly log?: readonly LogEntry[];
}
