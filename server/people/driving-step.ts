/** A step of driving on, on the tables alone. It obeys the rules of driving.ts. */

import { asWhole, placeOf, type ReadonlyTable, type Row, type Table, tableFor } from '../../shared/table.ts';
import type { Acceleration, Metres, MetresPerSecond, Milliseconds, Seconds } from '../../shared/units.ts';
import { greater, lesser } from '../../shared/units.ts';
import { DIAL, distanceToSought, LEVERS, RIDE } from '../../shared/wires.ts';
import { aimOf } from './driving.ts';
import { hasComeTo, isCurbed, SHORT_OF_AUTHORITY, SHORT_OF_MARKER } from './halts.ts';
import type { Feel } from './handling.ts';
import { approach, brakeFor, hasReacted, sharedFeel, since, towards, tractionToHold } from './handling.ts';
import { CLOSE, LOOK_INTERVAL } from './markers.ts';

export const enum DRIVING {
  /** It lasts until then: for ever under way, and at a stop until the departure. */
  until = 0,
  /** In terms of the distance run. Infinite while none is in sight. */
  markerAt = 1,
  /** 1 if that is the place which the ride shows. */
  markerShown = 2,
  /** These four are as in the driver's state. */
  stopping = 3,
  brakeSince = 4,
  reactionTime = 5,
  goSince = 6,
  /** The screen's revision under which it stands at the end of its authority, and has not arrived. Else NaN. */
  heldUnder = 7,
}

/** What a step needs only now and then, and asks of the driver. */
interface Errands {
  readDial(): boolean;
  lookAhead(time: Milliseconds): void;
}

export interface DrivingTables {
  readonly rides: ReadonlyTable;
  readonly dials: ReadonlyTable;
  readonly levers: Table;
  readonly drivings: Table;
  /** By the trains' places. */
  readonly errands: (Errands | null)[];
}

export function drivingTablesFor(
  trains: number,
  { rides, dials, levers }: Pick<DrivingTables, 'rides' | 'dials' | 'levers'>,
): DrivingTables {
  return { rides, dials, levers, drivings: tableFor(trains), errands: Array.from({ length: trains }, () => null) };
}

function lookAhead({ rides, drivings, errands }: DrivingTables, row: Row, time: Milliseconds): void {
  const run = rides[row | RIDE.run] as Metres;
  const distance = distanceToSought(rides, row);
  if ((drivings[row | DRIVING.markerAt] as Metres) - run <= CLOSE) return;
  if (drivings[row | DRIVING.markerShown] === 1 && distance >= 0) drivings[row | DRIVING.markerAt] = run + distance;
  else errands[placeOf(row)]?.lookAhead(time);
}

function hold(levers: Table, row: Row, feel: Feel): void {
  levers[row | LEVERS.traction] = tractionToHold(feel);
  levers[row | LEVERS.brake] = 1;
  levers[row | LEVERS.liveAt] = feel.time;
}

/** In place of the drivers' own. Where this step calls for more, the levers are left untouched, and are not live. */
export function driveOn(tables: DrivingTables, rows: readonly Row[], now: Milliseconds): void {
  const { rides, dials, levers, drivings } = tables;
  const time = asWhole(now);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] as Row;
    const until = drivings[row | DRIVING.until] as Milliseconds;
    if (time >= until || rides[row | RIDE.liveAt] !== time) continue;
    if (dials[row | DIAL.liveAt] !== time && !tables.errands[placeOf(row)]?.readDial()) continue;
    const markerAt = drivings[row | DRIVING.markerAt] as Metres;
    if (time % LOOK_INTERVAL === 0) lookAhead(tables, row, time);
    const feel = sharedFeel;
    feel.speed = rides[row | RIDE.speed] as MetresPerSecond;
    feel.drift = rides[row | RIDE.drift] as Acceleration;
    feel.fullBrake = rides[row | RIDE.fullBrake] as Acceleration;
    feel.applied = rides[row | RIDE.applied] as number;
    feel.buildUp = rides[row | RIDE.buildUp] as Seconds;
    feel.time = time;
    feel.reactionTime = drivings[row | DRIVING.reactionTime] as Seconds;
    feel.stopping = drivings[row | DRIVING.stopping] === 1;
    if (until < Infinity) {
      hold(levers, row, feel);
      continue;
    }

    const toMarker = (drivings[row | DRIVING.markerAt] as Metres) - (rides[row | RIDE.run] as Metres);
    const distance = lesser(
      toMarker - SHORT_OF_MARKER,
      (dials[row | DIAL.toEndOfAuthority] as Metres) - SHORT_OF_AUTHORITY,
    );
    const indication = dials[row | DIAL.indication] as MetresPerSecond;
    const heldUnder = drivings[row | DRIVING.heldUnder] as number;
    if (hasComeTo(feel, distance) || isCurbed(feel, indication)) {
      const unchanged = heldUnder === dials[row | DIAL.revision] && markerAt === drivings[row | DRIVING.markerAt];
      if (unchanged && feel.speed === 0) hold(levers, row, feel);
      continue;
    }
    // The driver has yet to notice that the train may go.
    if (heldUnder >= 0) continue;
    if (feel.speed <= 0 && !hasReacted(feel, drivings[row | DRIVING.goSince] as Milliseconds)) {
      if (!feel.stopping) hold(levers, row, feel);
      continue;
    }
    const aim = aimOf(
      feel,
      dials[row | DIAL.ceiling] as MetresPerSecond,
      dials[row | DIAL.permitted] as MetresPerSecond,
      indication,
    );
    const wanted = towards(feel, aim, dials[row | DIAL.speed] as MetresPerSecond);
    const most = approach(feel, distance, 0);
    const effort = lesser(wanted, most) - feel.drift;
    const brakeSince = since(time, drivings[row | DRIVING.brakeSince] as Milliseconds, effort < 0);
    drivings[row | DRIVING.stopping] = most < 0 ? 1 : 0;
    drivings[row | DRIVING.brakeSince] = brakeSince;
    levers[row | LEVERS.traction] = greater(effort, 0);
    levers[row | LEVERS.brake] = brakeFor(feel, effort, brakeSince);
    levers[row | LEVERS.liveAt] = time;
  }
}

export const hasDrivenOn = ({ levers }: DrivingTables, row: Row, time: Milliseconds): boolean =>
  levers[row | LEVERS.liveAt] === time;

export const waitsAtStop = (tables: DrivingTables, row: Row, time: Milliseconds): boolean =>
  hasDrivenOn(tables, row, time) && (tables.drivings[row | DRIVING.until] as Milliseconds) < Infinity;
