/**
 * What the parts of a train in plain running show each other, without being asked. Each is a view of one flat object,
 * since fetching from many small ones takes far longer than all the arithmetic of a step.
 */

import type { Outlook, Readings, Speedometer } from './cab.ts';
import type { Position } from './track/extent.ts';
import type { Metres, Milliseconds } from './units.ts';

export interface Wire {
  /** The latest step for which it is true. */
  readonly liveAt: Milliseconds;
}

export const NOT_LIVE: Milliseconds = -1;

/** For a field that will hold fractions. V8 would have to rebuild the object, and its code, if it began as 0. */
export const UNSET = Number.NaN;

/** While live, the train leads, does not move back, and passes no group. */
export type Odometer = Wire & Pick<Readings, 'moved' | 'speed' | 'tims'>;

/** While live, the cab leads a sound train from its front, inside the borders. */
export type Ride = Wire &
  Pick<Outlook, 'speed' | 'run' | 'drift' | 'fullBrake' | 'applied' | 'buildUp'> & {
    /** To the place last looked for, while the way there is as it was. Otherwise negative. */
    distanceToKnown(to: Position): Metres;
  };

/** While live, the screen asks for nothing in Full Supervision. */
export type Dial = Wire & Pick<Speedometer, 'speed' | 'ceiling' | 'permitted' | 'indication' | 'toEndOfAuthority'>;

/** What an on-board holds of its place, on its own ruler. It is true at the end of every step. */
export interface Estimate {
  /** While it stays the same, so do the mode, the LRBG and the authority. */
  readonly revision: number;
  readonly front: Metres;
  readonly doubt: Metres;
  /** Where the LRBG lies. */
  readonly origin: Metres;
}
