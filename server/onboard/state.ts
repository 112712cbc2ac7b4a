/** Locations here are on the unit's own ruler: metres, rising the way that the active cab faces. */

import type { FaultsOf } from '../../shared/base-events.ts';
import type { BrakeCommand } from '../../shared/cab.ts';
import type {
  Antenna,
  IntegrityInformation,
  LinkedBalise,
  MovementAuthority,
  PositionStatus,
  Stretch,
  TrainMessage,
} from '../../shared/etcs/messages.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import type { Log } from '../../shared/log.ts';
import { NONE } from '../../shared/none.ts';
import type { NationalValues } from '../../shared/scenario/settings.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Direction } from '../../shared/track/route.ts';
import type {
  Acceleration,
  BaliseId,
  KilometresPerHour,
  Metres,
  MetresPerSecond,
  Milliseconds,
  TrainId,
} from '../../shared/units.ts';
import type { BrakingModel } from './braking-model.ts';
import type { Supervision } from './targets.ts';

export interface Reference {
  readonly id: BaliseId;
  readonly at: Metres;
  readonly facing: Direction;
  readonly accuracy: Metres;
  /** What the odometer had counted, either way, when the group was read. */
  readonly travelled: Metres;
}

export interface Position {
  status: PositionStatus;
  front: Metres;
  travelled: Metres;
  lastMove: Direction;
  /** How much of the proper doubt the unit reckons with: all, unless it is faulty. */
  doubtShare: number;
  /** The LRBG comes last. */
  references: readonly Reference[];
  lrbg: Reference | null;
  /** L_DOUBTOVER and L_DOUBTUNDER, which are equal here. */
  doubt: Metres;
}

/** Its gradients and speeds are as they were given, measured from `origin`. */
export type Authority = Omit<MovementAuthority, 'NID_LRBG' | 'Q_DIR' | 'linking'> & { readonly origin: Metres };

export interface Linking {
  readonly origin: Metres;
  /** As they were given, measured from there. */
  readonly groups: readonly LinkedBalise[];
  /** The first that is still expected. */
  next: number;
  /** Those that were announced when the train may already have passed them. */
  readonly doubtful: readonly LinkedBalise[];
}

/** A message that is repeated until it is answered. */
export type Awaited = 155 | 129 | 130 | 150 | 156;

interface Session {
  phase: 'closed' | 'opening' | 'open' | 'closing';
  /** The trackside has ordered it closed, so only the driver opens another. */
  barred: boolean;
  awaited: readonly { readonly NID_MESSAGE: Awaited; sentAt: Milliseconds; repeats: number }[];
  lastStamp: Milliseconds;
  /** The stamp of the newest message from the trackside. */
  heard: Milliseconds;
  /** From when silence counts: that stamp, or the end of a radio hole. */
  silentSince: Milliseconds;
  T_CYCLOC: Milliseconds;
  M_LOC: boolean;
  reportedAt: Milliseconds;
  reportDue: boolean;
  askedAt: Milliseconds | null;
}

/** Why the unit is braking. */
export type Cause = 'SBI' | 'EBI' | 'roll' | 'contact' | 'linking' | 'unacknowledged';

/** One for all units, which then stays in the processor's cache. */
export const RELEASED: OnboardState['brakes'] = new Map();

export interface OnboardState {
  time: Milliseconds;
  mode: Mode;
  /** It goes to System Failure whenever it is switched on. */
  broken: boolean;
  deskOpen: boolean;
  /** It comes from outside the area, and so makes no Start of Mission here. */
  arriving: boolean;
  speed: MetresPerSecond;
  acceleration: Acceleration;
  /** How far the train has moved unasked, by the odometer: a relocation is no movement. */
  rolled: Metres;
  readonly position: Position;
  trainData: {
    readonly L_TRAIN: Metres;
    readonly V_MAXTRAIN: KilometresPerHour;
    acknowledged: boolean;
    firstSent: Milliseconds | null;
  } | null;
  /** What is to be reported, and for a confirmation where the rear then was. */
  readonly integrity: { Q_LENGTH: IntegrityInformation; minSafeRear: Metres };
  readonly session: Session;
  authority: Authority | null;
  /** Null while linking is not in use. */
  linking: Linking | null;
  staffResponsible: { readonly end: Metres | null; readonly balises: readonly BaliseId[] | null } | null;
  override: { readonly formerEoA: Metres; readonly until: Milliseconds; readonly upTo: Metres } | null;
  /** In RV and PT: how far back the front may go. */
  reversing: { readonly end: Metres; readonly speed: MetresPerSecond } | null;
  /** Kept when the authority goes, for a train that stands in one. */
  radioHoles: readonly Stretch[];
  emergencyStops: readonly number[];
  coldMovement: 'moved' | 'unmoved' | 'not-fitted' | null;
  wantsAuthority: boolean;
  tripRecognised: boolean;
  /** Since when the driver has been asked to acknowledge On Sight. */
  onSightAsked: Milliseconds | null;
  integrityShownLost: boolean;
  brakes: ReadonlyMap<Cause, BrakeCommand>;
  supervision: Supervision | null;
  readonly limits: Record<'ceiling' | 'P' | 'I', MetresPerSecond>;
  /** What it assumes of the brakes, kept for as long as these stay the same. */
  braking: { readonly L_TRAIN: Metres; readonly trust: number; readonly model: BrakingModel } | null;
}

export interface Context {
  readonly NID_ENGINE: TrainId;
  readonly spec: TrainSpec;
  readonly national: NationalValues;
  readonly state: OnboardState;
  readonly faults: FaultsOf<'onboard'>;
  readonly log: Log;
  readonly antenna: Antenna<TrainMessage>;
}

export function switchedOff(): OnboardState {
  return {
    time: 0,
    speed: 0,
    acceleration: 0,
    rolled: 0,
    mode: 'NP',
    authority: null,
    reversing: null,
    supervision: null,
    limits: { ceiling: 0, P: 0, I: 0 },
    position: {
      front: 0,
      doubt: 0,
      travelled: 0,
      lastMove: 1,
      doubtShare: 1,
      lrbg: null,
      status: 'unknown',
      references: [],
    },
    integrity: { Q_LENGTH: 'none', minSafeRear: 0 },
    trainData: null,
    broken: false,
    deskOpen: false,
    arriving: false,
    session: {
      phase: 'closed',
      barred: false,
      awaited: NONE,
      lastStamp: -1,
      heard: -1,
      silentSince: 0,
      T_CYCLOC: 0,
      M_LOC: false,
      reportedAt: 0,
      reportDue: false,
      askedAt: null,
    },
    linking: null,
    staffResponsible: null,
    override: null,
    radioHoles: [],
    emergencyStops: NONE,
    coldMovement: null,
    wantsAuthority: false,
    tripRecognised: false,
    onSightAsked: null,
    integrityShownLost: false,
    brakes: RELEASED,
    braking: null,
  };
}
