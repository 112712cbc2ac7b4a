/** What passes between a train, its on-board unit and its driver. Forward is the way the active cab faces. */

import type { Stretch } from './etcs/messages.ts';
import type { Mode } from './etcs/modes.ts';
import type { Direction } from './track/route.ts';
import type { Seconds } from './units.ts';
import {
  type Acceleration,
  type BaliseId,
  fromKmh,
  type KilometresPerHour,
  type Metres,
  type MetresPerSecond,
} from './units.ts';

export type BrakeCommand = 'none' | 'service' | 'emergency';

/** What the sensors measured during one step. It holds until the next is taken, of any train. */
export interface Readings {
  readonly moved: Metres;
  readonly speed: MetresPerSecond;
  /** The groups passed, each with the distance run since, and 1 if the train faces its nominal direction. */
  readonly balises: readonly { readonly id: BaliseId; readonly since: Metres; readonly facing: Direction }[];
  /** What a group has just said, apart from who it is. */
  readonly telegram: 'danger-for-shunting' | 'level-3' | null;
  readonly tims: 'confirmed' | 'lost' | null;
  /** Another unit leads the formation. */
  readonly sleeping: boolean;
}

/** The driver's levers. */
export interface Controls {
  readonly reverser: Direction | 0;
  /** As much of this as the train can give. */
  readonly traction: Acceleration;
  /** From 0 to 1, full service. */
  readonly brake: number;
}

export const PARKED: Controls = { reverser: 0, traction: 0, brake: 1 };

export type CabAction =
  | { readonly do: 'power-on'; readonly coldMovement: 'moved' | 'unmoved' | 'not-fitted' }
  | { readonly do: 'enter-train-data'; readonly L_TRAIN: Metres; readonly V_MAXTRAIN: KilometresPerHour }
  | { readonly do: 'change-cab'; readonly distance: Metres }
  | {
      readonly do:
        | 'power-off'
        | 'isolate'
        | 'open-desk'
        | 'close-desk'
        | 'start'
        | 'acknowledge'
        | 'confirm-integrity'
        | 'override'
        | 'request-shunting'
        | 'reverse';
    };

/** The driver's screen. */
export interface Display {
  readonly mode: Mode;
  readonly deskOpen: boolean;
  readonly session: boolean;
  readonly trainLength: Metres | null;
  readonly canStart: boolean;
  readonly acknowledge: 'on-sight' | 'trip' | 'brake' | null;
  readonly intervention: string | null;
  readonly speed: MetresPerSecond;
  readonly ceiling: MetresPerSecond;
  readonly permitted: MetresPerSecond;
  /** Above this speed, it is time to brake for a target. */
  readonly indication: MetresPerSecond;
  /** To where the train must stop: the End of Authority, or the end of a distance in SR or RV. */
  readonly toEndOfAuthority: Metres | null;
  readonly toDangerPoint: Metres | null;
  readonly integrityLost: boolean;
  /** On either side of the estimated front. */
  readonly doubt: Metres;
  /** To the far end of the announced radio hole that the train is in, while it hears nothing. */
  readonly toRadioContact: Metres | null;
}

/** The part of the screen that a driver watches all the time. It holds until the next is read, of any train. */
export interface Speedometer
  extends Pick<Display, 'mode' | 'deskOpen' | 'speed' | 'ceiling' | 'permitted' | 'indication'> {
  /** Infinite where there is none. */
  readonly toEndOfAuthority: Metres;
  readonly intervenes: boolean;
  /** The rest of the screen may have something to acknowledge, to start, or to heed. */
  readonly prompts: boolean;
  /** The train runs under an authority, and the rest of the screen asks for nothing. */
  readonly routine: boolean;
}

/** What the driver sees and feels. It holds until the next is taken, of any train. */
export interface Outlook {
  readonly speed: MetresPerSecond;
  /** True distance run, to keep track of a marker once it has been seen. */
  readonly run: Metres;
  /** What gravity and resistance alone would do to the speed. */
  readonly drift: Acceleration;
  /** The service brake: its full effect, the share of it that acts now, and its build-up time. */
  readonly fullBrake: Acceleration;
  readonly applied: number;
  readonly buildUp: Seconds;
  /** The vehicles behind the cab, as a walk along the train would count them. */
  readonly trainLength: Metres;
  /** The vehicles ahead of the cab, which hide the line. */
  readonly propelled: Metres;
  /** A national train protection system is stopping the train. */
  readonly tripped: boolean;
  /** The train is driven from another cab. */
  readonly sleeping: boolean;
  readonly readyToCouple: boolean;
}

/** What an on-board holds to be true, for the monitor to judge. Distances are from the LRBG. It holds for one step. */
export interface Claim {
  readonly lrbg: BaliseId;
  readonly minSafeFront: Metres;
  readonly maxSafeFront: Metres;
  readonly authority: {
    readonly dangerPoint: Metres;
    readonly onSight: readonly Stretch[];
    readonly restrictions: readonly (Stretch & { readonly speed: KilometresPerHour })[];
  } | null;
}

/** Assumed: how far a driver can see. */
export const SIGHT: Metres = 200;

/** Assumed: how fast a train is driven on sight when ETCS does not supervise it. */
export const UNSUPERVISED_SPEED: MetresPerSecond = fromKmh(40);

export interface Sighting {
  readonly distance: Metres;
  readonly what: string;
  /** It stands on the train's own way, so that it can be coupled to. */
  readonly vehicle: boolean;
}

/** What an on-board has stored of its position from before the run. */
export interface FirstPosition {
  readonly lrbg: BaliseId;
  readonly distance: Metres;
  readonly facing: Direction;
  readonly accuracy: Metres;
}
