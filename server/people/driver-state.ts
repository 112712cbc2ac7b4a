import type { FaultsOf } from '../../shared/base-events.ts';
import type { CabAction, Controls, Display, Outlook, Sighting, Speedometer } from '../../shared/cab.ts';
import type { Log } from '../../shared/log.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Extent, Position } from '../../shared/track/extent.ts';
import type { Aspect } from '../../shared/track/railway.ts';
import type { Direction } from '../../shared/track/route.ts';
import type { Acceleration, Seconds } from '../../shared/units.ts';
import { type Metres, type Milliseconds, toMilliseconds } from '../../shared/units.ts';
import type { Journey } from './journey.ts';

/** The ETCS screen and its buttons. A string is a refusal. */
export interface Desk {
  display(): Display;
  speedometer(): Speedometer;
  /** For a step in which the dial is not live. False if the screen asks for more. */
  readDial(): boolean;
  act(action: CabAction): string | null;
  wouldRefuse(action: CabAction['do']): string | null;
}

/** The train itself, as far as a driver can see it or lay hands on it. */
interface Vehicle {
  /** The track beyond a border, once the whole train has left over it. */
  readonly leftOver: string | null;
  readonly wrecked: boolean;
  readonly runsPlainly: boolean;
  /** Whether the ride shows where that place lies. */
  shows(place: Position): boolean;
  outlook(): Outlook;
  distanceTo(position: Position, way: Direction, reach: Metres): Metres | null;
  obstacleWithin(way: Direction, sight: Metres): Sighting | null;
  entrySignal(): { readonly distance: Metres; readonly aspect: Aspect } | null;
  toShuntingLimit(way: Direction): Metres | null;
  wayOf(distance: Metres): Extent;
  overrideEntry(): void;
  haul(distance: Metres): void;
  failTims(fault: 'nothing'): void;
  readyToCouple(ready: boolean): void;
  takeLead(): void;
  commissionTims(): void;
  armColdMovementDetection(): void;
  coldMovement(): 'moved' | 'unmoved' | 'not-fitted';
  part(behind: Metres): string | null;
  coupledBehind(): string | null;
  changeEnds(): Metres;
}

/** Something that the driver does in place of the journey. Places are in terms of the distance run. */
export type Task =
  | { readonly kind: 'roll'; readonly from: Metres; readonly distance: Metres | null }
  | { readonly kind: 'overrun' }
  | { readonly kind: 'leave-radio-hole'; readonly to: Metres }
  | { readonly kind: 'haul'; readonly distance: Metres }
  | { readonly kind: 'shunt' | 'reverse'; readonly way: Direction; readonly to: Metres };

export interface DriverState {
  time: Milliseconds;
  wantsMission: boolean;
  /** Walking to the other cab, or along the train. */
  awayUntil: Milliseconds;
  inspecting: boolean;
  dataEntry: { readonly doneAt: Milliseconds; readonly length: Metres | null } | null;
  /** The last L_TRAIN, and how long the train really was then. */
  entered: { readonly L_TRAIN: Metres; readonly actual: Metres } | null;
  /** As it was when the driver last looked. */
  trainLength: Metres;
  task: Task | null;
  /** Why the driver will not move until sent on. */
  refusesToMove: string | null;
  /** Why the driver will not even shunt or reverse until then. */
  warning: string | null;
  knowsOfIntegrityLoss: boolean;
  holdsBrake: boolean;
  /** False while somebody else answers the cab. */
  acknowledges: boolean;
  coupling: boolean;
  mayPowerOff: boolean;
  marker: { readonly of: Position; at: Metres } | null;
  /** Since when each thing has called for the driver's hand. Null while nothing does. */
  noticed: Map<string, Milliseconds> | null;
  /** The same for the two cues of driving itself, or -1. */
  goSince: Milliseconds;
  brakeSince: Milliseconds;
  readonly reactionTime: Seconds;

  stopping: boolean;
  waitsFor: string | null;
}

export interface Context {
  readonly spec: TrainSpec;
  readonly journey: Journey;
  readonly dispatcher: { hearOf(journey: Journey): void };
  readonly state: DriverState;
  readonly desk: Desk;
  readonly vehicle: Vehicle;
  readonly levers: { set(reverser: Controls['reverser'], traction: Acceleration, brake: number): void };
  readonly faults: FaultsOf<'driver'>;
  readonly log: Log;
}

function hasLasted({ state }: Context, cue: string, after = state.reactionTime): boolean {
  state.noticed ??= new Map();
  const { noticed, time } = state;
  const since = noticed.get(cue);
  if (since === undefined) noticed.set(cue, time);
  return time - (since ?? time) >= toMilliseconds(after);
}

/** True once the cue has lasted for the driver's reaction time. */
export function reacts(context: Context, cue: string, present: boolean, after?: Seconds): boolean {
  if (present) return hasLasted(context, cue, after);
  const { state } = context;
  if (state.noticed?.delete(cue) && state.noticed.size === 0) state.noticed = null;
  return false;
}
