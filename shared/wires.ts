/**
 * What the parts of a train in plain running show each other, without being asked. Each wire is a table that one part
 * writes, and these are its columns. A row is true in the step that its `liveAt` names.
 */

import type { ReadonlyTable, Row } from './table.ts';
import type { Metres, Millimetres, Milliseconds } from './units.ts';
import { toMetres } from './units.ts';

export const NOT_LIVE: Milliseconds = 0;

/** From the train to its on-board. While live, the train leads, does not move back, and passes no group. */
export const enum ODOMETER {
  liveAt = 0,
  moved = 1,
  speed = 2,
  /** 1 if the TIMS confirms the train in this step. While it says that the train is lost, the wire is not live. */
  confirmed = 3,
}

/** The truth, for the driver and the monitor. While live, the cab leads a sound train from its front. */
export const enum RIDE {
  liveAt = 0,
  /** While it stays the same and live, so do the body, its route and the groups last passed. */
  spell = 1,
  head = 2,
  /** These six are as in an `Outlook`. */
  speed = 3,
  run = 4,
  drift = 5,
  fullBrake = 6,
  applied = 7,
  buildUp = 8,
  length = 9,
  /** Where the place that the driver last looked for lies on the route, while the way there is as it was. Else NaN. */
  sought = 10,
}

/** The driver's `Controls`. They always hold, and are live when the driver has only driven on, and so forward. */
export const enum LEVERS {
  liveAt = 0,
  reverser = 1,
  traction = 2,
  brake = 3,
}

/** From the on-board to the driver. While live, the screen asks for nothing in Full Supervision. */
export const enum DIAL {
  liveAt = 0,
  speed = 1,
  ceiling = 2,
  permitted = 3,
  indication = 4,
  toEndOfAuthority = 5,
  /** While it stays the same, so do the mode, the LRBG and the authority. */
  revision = 6,
}

/** For the monitor, in the dial's table: the on-board's place on its own ruler, after a step with a live ride. */
export const enum ESTIMATE {
  front = 7,
  doubt = 8,
  /** Where the LRBG lies. */
  origin = 9,
}

/** From the front, as `frontOf` rounds it. */
export function distanceToSought(rides: ReadonlyTable, row: Row): Metres {
  const length = rides[row | RIDE.length] as Millimetres;
  return toMetres(
    (rides[row | RIDE.sought] as Millimetres) - ((rides[row | RIDE.head] as Millimetres) - length + length),
  );
}
