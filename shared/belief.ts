/** What the trackside publishes to the dispatcher. The monitor and the page read the same. */
import type { RuleId } from './rules.ts';
import type { Extent, Position } from './track/extent.ts';
import type { AreaId, Millimetres, TrainId } from './units.ts';

export const TRACK_STATUSES = ['clear', 'unknown', 'occupied'] as const;
export type TrackStatus = (typeof TRACK_STATUSES)[number];

export const UNKNOWN_REASONS = {
  'integrity-unconfirmed': 'integrity not yet confirmed',
  'integrity-lost': 'integrity lost',
  'integrity-wait-expired': 'no word of integrity',
  'new-train-length': 'new train length',
  'communication-lost': 'communication lost',
  'end-of-mission': 'End of Mission',
  reversing: 'reversing',
  tms: 'set by the dispatcher',
  initialisation: 'initialisation',
  'unexpected-occupancy': 'unexpected TTD occupancy',
  'unexpected-clearance': 'unexpected TTD clearance',
  shunting: 'shunting area',
} as const;
export type UnknownReason = keyof typeof UNKNOWN_REASONS;

/** A Track Status Area. Clear is the absence of any. */
export interface Area {
  readonly id: AreaId;
  readonly status: 'occupied' | 'unknown';
  readonly over: Extent;
  /** The length of the vehicles that it is known to hold; 0 when none are. */
  readonly recordedLength: Millimetres;
  /** The trains in session that are tied to it. */
  readonly trains: readonly TrainId[];
  /** The train that was last tied to it. */
  readonly leftBy: TrainId | null;
  readonly reasons: readonly UnknownReason[];
  readonly sweepable: boolean;
  /** The rule that last changed it. */
  readonly rule: RuleId;
}

/** A Reserved Status Area. It has no train until one takes it. */
export interface Reservation {
  readonly train: TrainId | null;
  readonly over: Extent;
}

export interface TrainLocation {
  readonly over: Extent;
  /** The CRE once integrity has been confirmed, the min safe rear end before. */
  readonly rear: Position;
  readonly rearConfirmed: boolean;
  /** The max safe front end, unless TTD says otherwise. */
  readonly front: Position;
  readonly minSafeFront: Position;
  readonly estimatedFront: Position;
  readonly maxSafeFront: Position;
  /** From the min safe to the max safe front end. */
  readonly confidenceInterval: Extent;
}

/** A Movement Authority, laid on the track. */
export interface PlacedAuthority {
  /** From the train's front to the End of Authority. */
  readonly over: Extent;
  /** From the End of Authority to the Danger Point. */
  readonly margin: Extent;
  readonly onSight: Extent;
  readonly endOfAuthority: Position;
  readonly dangerPoint: Position;
}

export type Integrity = 'unconfirmed' | 'confirmed' | 'lost';
