/** Coordinates are millimetres on the ruler of a train's location, rising the way that the train faces. */

import type { Area, Integrity } from '../../shared/belief.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import type { Log } from '../../shared/log.ts';
import type { TracksideSettings } from '../../shared/scenario/settings.ts';
import type { Hindrance, Path } from '../../shared/tms.ts';
import type { Extent } from '../../shared/track/extent.ts';
import type { Lie, Railway } from '../../shared/track/railway.ts';
import type { Direction, LieOf, Route, Span } from '../../shared/track/route.ts';
import type { Entry } from '../../shared/track/track-index.ts';
import type {
  BaliseId,
  KilometresPerHour,
  MetresPerSecond,
  Millimetres,
  Milliseconds,
  PointsId,
  SectionId,
  TrainId,
  ZoneId,
} from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import type { Blocks } from './blocks.ts';
import type { Channel } from './channels.ts';
import type { Lookup } from './lookup.ts';
import type { Obstacle } from './obstacles.ts';
import type { Rota } from './rota.ts';

/** Its extent and its trains change through the functions of areas.ts, which keep the lookup true. */
export type StatusArea = Writable<Omit<Area, 'id' | 'over' | 'trains'>> &
  Pick<Area, 'id' | 'over' | 'trains'> & {
    /** Or when it last grew: a train that passed before then has not swept it. */
    createdAt: Milliseconds;
    /** Until then a train may still be running into it, so that a clear section proves nothing. */
    keptUntil: Milliseconds;
    /** When the train that left it last reported. */
    heardAt: Milliseconds;
    /** Of an active shunting area. */
    zone: ZoneId | null;
    /** The train that has an SR authorisation over it. */
    usedBy: TrainId | null;
    /** In the lookup. */
    entry: Entry;
  };

/** What one report says, laid on the track. */
export interface Fix {
  route: Route;
  /** Null for a position that the dispatcher gave. */
  lrbg: { readonly id: BaliseId; readonly at: Millimetres; readonly facing: Direction } | null;
  minSafeFront: Millimetres;
  estimatedFront: Millimetres;
  maxSafeFront: Millimetres;
  reportedAt: Milliseconds;
}

export interface Location extends Fix {
  readonly ruler: number;
  /** The max safe front end, unless TTD says otherwise. */
  front: Millimetres;
  rear: Millimetres;
  rearConfirmed: boolean;
}

export interface Terms {
  readonly endOfAuthority: Millimetres;
  readonly dangerPoint: Millimetres;
  readonly onSight: readonly Span[];
  readonly radioHoles: readonly Span[];
  readonly restrictions: readonly (Span & { readonly speed: KilometresPerHour })[];
}

/** A message that is repeated until the train answers it. */
export interface Pending {
  /** That of its first sending: an answer to any later copy will do. */
  readonly stamp: Milliseconds;
  sentAt: Milliseconds;
}

export interface EmergencyStop {
  readonly NID_EM: number;
  /** Null when it is unconditional. */
  readonly at: Millimetres | null;
  /** The trackside revokes its own stops once the train stands. The dispatcher's stay. */
  readonly keptByDispatcher: boolean;
  phase: 'sent' | 'in-force' | 'revoking';
  pending: Pending;
}

export interface Reversing {
  readonly area: Span;
  readonly D_REVERSE: Millimetres;
  readonly V_REVERSE: MetresPerSecond;
  readonly boundary: Millimetres;
}

/** A train in session. */
export interface TrainRecord {
  readonly id: TrainId;
  readonly channel: Channel;
  readonly openedAt: Milliseconds;
  newestStamp: Milliseconds;
  heardAt: Milliseconds;
  sentAt: Milliseconds;
  report: { readonly time: Milliseconds; readonly mode: Mode; readonly speed: MetresPerSecond } | null;
  length: Millimetres | null;
  runningNumber: number | null;
  location: Location | null;
  area: StatusArea | null;
  /** Track of its own area on which other vehicles may stand. */
  unaccounted: Extent;
  /** By how much its length exceeds what was recorded, until a confirmation settles that. */
  gained: Millimetres;
  /** Its length is part of that shunting area's total. */
  countedIn: ZoneId | null;
  integrity: Integrity;
  confirmedAt: Milliseconds | null;
  mute: boolean;
  recovering: boolean;
  radioHole: { readonly span: Span; readonly enteredAt: Milliseconds; silent: boolean } | null;
  path: Path | null;
  /** Unknown track that the dispatcher lets it pass. */
  onSight: Extent;
  reservation: { from: Millimetres; to: Millimetres } | null;
  hindrance: Hindrance | null;
  waitsFor: { readonly since: Milliseconds; readonly points: Readonly<Record<PointsId, Lie>> } | null;
  wantsAuthority: boolean;
  authority: (Terms & { readonly issuedAt: Milliseconds; pending: Pending | null }) | null;
  /** The furthest Danger Point that the train may still hold; unknown after a new session in mid-mission. */
  heldTo: Millimetres | 'unknown' | null;
  staffResponsibleTo: Millimetres | null;
  shortening: (Terms & { readonly pending: Pending }) | null;
  shorteningRefusedAt: Milliseconds | null;
  stop: EmergencyStop | null;
  /** Its authority is not extended until the dispatcher says so. */
  held: boolean;
  reversing: Reversing | null;
  stage: 'in-mission' | 'mission-ended' | 'gone';
  terminating: boolean;
  /** What has been said about it once, and need not be said again. */
  told: string[];
  /** Its session is over, and the record is no longer the trackside's. */
  ended: boolean;
  /** In the rota, and in the lookup. */
  place: number;
  way: Entry;
  /** The last routes of its location and its path that were found to agree. */
  agreed: Route | null;
  agreedPath: Route | null;
}

export type LocatedTrain = TrainRecord & { location: Location };

export interface SectionRecord {
  occupied: boolean;
  since: Milliseconds;
  expectedFor: TrainId | null;
  /** When a train in session last accounted for the occupancy. */
  explainedAt: Milliseconds | null;
  ignored: boolean;
}

/** A reservation that no train has taken, on a ruler of its own. */
interface OpenReservation extends Span {
  readonly path: Path;
}

export interface TracksideState {
  time: Milliseconds;
  phase: 'running' | 'initialising' | 'down';
  outage: { readonly from: Milliseconds; readonly until: Milliseconds; readonly stored: readonly StatusArea[] } | null;
  areas: StatusArea[];
  trains: Map<TrainId, TrainRecord>;
  open: OpenReservation[];
  readonly points: Record<
    PointsId,
    { detected: Lie | null; ordered: Lie; movedAt: Milliseconds; sweptAt: Milliseconds | null }
  >;
  readonly sections: Record<SectionId, SectionRecord>;
  activeZones: ZoneId[];
  restrictions: { readonly over: Extent; readonly speed: KilometresPerHour }[];
  /** Counts up, for the ids of areas, rulers and emergency stops. */
  readonly serials: { area: number; ruler: number; stop: number };
}

/** The nearest area ahead of the train that is being looked at, as far as any rule will ask. */
export interface Survey {
  train: TrainRecord | null;
  to: Millimetres;
  obstacle: Obstacle | null;
}

export interface Context {
  readonly railway: Railway;
  readonly settings: TracksideSettings;
  readonly lifeSignInterval: Milliseconds;
  readonly blocks: Blocks;
  readonly channels: ReadonlyMap<TrainId, Channel>;
  readonly lookup: Lookup;
  readonly rota: Rota;
  readonly survey: Survey;
  readonly state: TracksideState;
  readonly detectedLie: LieOf;
  readonly log: Log;
  readonly throwPoints: (points: PointsId, to: Lie) => void;
}

/** What is needed of a location once the next report has moved it. */
export type Before = Pick<Fix, 'lrbg' | 'minSafeFront' | 'maxSafeFront' | 'reportedAt'>;
