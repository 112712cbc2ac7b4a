/** The radio messages of SUBSET-026 chapter 8, with the fields that Level 3 needs. Every distance is from an LRBG. */
import type { Direction } from '../track/route.ts';
import type { BaliseId, KilometresPerHour, Metres, Milliseconds, Permille, TrainId } from '../units.ts';
import type { Mode } from './modes.ts';

/** Q_LENGTH 0 to 3. */
export type IntegrityInformation = 'none' | 'device' | 'driver' | 'lost';
export type PositionStatus = 'valid' | 'invalid' | 'unknown';
type Reaction = 'trip' | 'service-brake' | 'none';

/** Packet 0. Directions are 1 for the nominal direction of the LRBG and -1 for the reverse. */
export interface PositionReport {
  readonly NID_LRBG: BaliseId | null;
  readonly D_LRBG: Metres;
  /** The side of the LRBG on which the front is. */
  readonly Q_DLRBG: Direction;
  /** The way the train faces. */
  readonly Q_DIRLRBG: Direction;
  /** The way it last moved. */
  readonly Q_DIRTRAIN: Direction;
  readonly L_DOUBTOVER: Metres;
  readonly L_DOUBTUNDER: Metres;
  readonly Q_LENGTH: IntegrityInformation;
  readonly L_TRAININT: Metres;
  /** Rounded up to a step of 5, so that 0 means standstill. */
  readonly V_TRAIN: KilometresPerHour;
  readonly M_MODE: Mode;
}

export interface Stretch {
  readonly from: Metres;
  readonly to: Metres;
}
export type SpeedStretch = Stretch & { readonly speed: KilometresPerHour };
export type GradientStretch = Stretch & { readonly permille: Permille };

export interface LinkedBalise {
  readonly NID_BG: BaliseId;
  readonly at: Metres;
  readonly Q_LOCACC: Metres;
  readonly Q_LINKREACTION: Reaction;
}

/** Packet 15, and what travels with it. Distances count in the direction in which the train faces. */
export interface MovementAuthority {
  readonly NID_LRBG: BaliseId;
  /** That direction. */
  readonly Q_DIR: Direction;
  readonly endOfAuthority: Metres;
  readonly dangerPoint: Metres;
  readonly V_RELEASEDP: KilometresPerHour | 'on-board' | 'national';
  /** Packet 21. */
  readonly gradients: readonly GradientStretch[];
  /** Packet 27. */
  readonly speeds: readonly SpeedStretch[];
  /** Packet 65. */
  readonly restrictions: readonly SpeedStretch[];
  /** Packet 5. */
  readonly linking: readonly LinkedBalise[];
  /** Packet 80. */
  readonly onSight: readonly Stretch[];
  /** Packet 68. */
  readonly radioHoles: readonly Stretch[];
  /** Packets 138 and 139. D_REVERSE counts back from the far end of the area. */
  readonly reversing: (Stretch & { readonly D_REVERSE: Metres; readonly V_REVERSE: KilometresPerHour }) | null;
}

type Reporting = { readonly report: PositionReport };

export type TrainContent =
  | { readonly NID_MESSAGE: 155 | 156 | 159 }
  | ({ readonly NID_MESSAGE: 157; readonly Q_STATUS: PositionStatus } & Reporting)
  | ({ readonly NID_MESSAGE: 129; readonly L_TRAIN: Metres; readonly NID_OPERATIONAL: number | null } & Reporting)
  | ({ readonly NID_MESSAGE: 130 | 132 | 150 } & Reporting)
  | ({ readonly NID_MESSAGE: 136; readonly M_ERROR?: 'linking' } & Reporting)
  | ({ readonly NID_MESSAGE: 137 | 138; readonly answers: Milliseconds } & Reporting)
  | { readonly NID_MESSAGE: 146; readonly answers: Milliseconds }
  | ({ readonly NID_MESSAGE: 147; readonly NID_EM: number; readonly accepted: boolean } & Reporting);

export type TracksideContent =
  | { readonly NID_MESSAGE: 6 | 27 | 28 | 39 | 41 }
  | { readonly NID_MESSAGE: 32; readonly T_CYCLOC: Milliseconds; readonly M_LOC: boolean }
  | { readonly NID_MESSAGE: 8; readonly answers: Milliseconds }
  | { readonly NID_MESSAGE: 3 | 9; readonly authority: MovementAuthority }
  | { readonly NID_MESSAGE: 2; readonly D_SR: Metres; readonly balises: readonly BaliseId[] }
  | { readonly NID_MESSAGE: 15; readonly NID_EM: number; readonly NID_LRBG: BaliseId; readonly at: Metres }
  | { readonly NID_MESSAGE: 16 | 18; readonly NID_EM: number }
  | { readonly NID_MESSAGE: 24; readonly text?: string; readonly terminate?: true };

interface Header {
  readonly NID_ENGINE: TrainId;
  /** Rises with every message of one sender. */
  readonly T_TRAIN: Milliseconds;
}

export type TrainMessage = Header & TrainContent;
export type TracksideMessage = Header & TracksideContent;

export const MESSAGE_NAMES: Record<(TrainContent | TracksideContent)['NID_MESSAGE'], string> = {
  2: 'SR authorisation',
  3: 'Movement Authority',
  6: 'exit from trip recognised',
  8: 'train data acknowledged',
  9: 'request to shorten',
  15: 'conditional emergency stop',
  16: 'unconditional emergency stop',
  18: 'emergency stop revoked',
  24: 'general message',
  27: 'shunting refused',
  28: 'shunting authorised',
  32: 'system version',
  39: 'session closed',
  41: 'train accepted',
  129: 'validated train data',
  130: 'request for shunting',
  132: 'authority request',
  136: 'position report',
  137: 'shortening granted',
  138: 'shortening refused',
  146: 'acknowledgement',
  147: 'emergency stop acknowledged',
  150: 'End of Mission',
  155: 'open session',
  156: 'close session',
  157: 'Start of Mission report',
  159: 'session established',
};

/** How long either side keeps a session in which nothing arrives. */
export const SESSION_TIMEOUT: Milliseconds = 300_000;

export const INTEGRITY_LOST_TEXT = 'Train integrity lost';

/** The sending end of a radio link. */
export interface Antenna<Message> {
  transmit(message: Message): void;
  /** For `fetchAhead`, before a message is sent. */
  readAhead(): number;
}
