/** A step of a lull, on the tables alone. It obeys the rules of position.ts and limits.ts. */

import { emptied } from '../../shared/none.ts';
import { asWhole, COLUMNS, type ReadonlyTable, type Row, type Table, tableFor } from '../../shared/table.ts';
import type { Acceleration, Metres, MetresPerSecond, Milliseconds, Seconds } from '../../shared/units.ts';
import { greater, lesser } from '../../shared/units.ts';
import { DIAL, ESTIMATE, LEVERS, ODOMETER } from '../../shared/wires.ts';
import { type Curve, speedOnArc } from './curve.ts';
import { permits, runFurther, speedGained, underReading } from './limits.ts';
import { accelerationAfter, doubtAfter } from './position.ts';

export const enum LULL {
  /** Something is due then. */
  until = 0,
  /** The step up to which it is ahead of the unit's state, if it is. */
  aheadTo = 1,
  acceleration = 2,
  rolled = 3,
  travelled = 4,
  /** Of the LRBG. */
  travelledThen = 5,
  accuracy = 6,
  /** For the min and the max safe front end. */
  upToMin = 7,
  upToMax = 8,
  /** The min safe front end when the TIMS last confirmed the train, while the state has yet to be told. Else NaN. */
  confirmedAt = 9,
  stopAt = 10,
  /** While the max safe front end is short of here, the End of Authority is far off. */
  farUpTo = 11,
  /** The last step in which the dial may have got rough limits, which make no odds to the driver or the brakes. */
  roughAt = 12,
}

/** Of the End of Authority. */
export const enum STOP {
  /** 1 if no other target binds, and its curves are in their tables. */
  alone = 0,
  T_traction = 1,
  T_berem = 2,
  /** Each of these has two cells: for I, and then for P. */
  lead = 3,
  leastSpeed = 5,
  T_indication = 7,
  /** Of all arcs. */
  leastDeceleration = 8,
}

/** One limit that is this much above another is of no concern to a driver. */
export const WELL_ABOVE: MetresPerSecond = 1;
/** While the End of Authority is far off, and the train gains no more than this, I is well above the ceiling. */
export const FAR_OFF_ACCELERATION: Acceleration = 1;

export const OF_I = 0;
export const OF_P = 1;

/** A row holds the number of arcs less one, and then each of them, the fastest first. */
const enum ARC {
  at = 0,
  speed = 1,
  deceleration = 2,
  width = 3,
}

export interface LullTables {
  readonly odometers: ReadonlyTable;
  readonly levers: ReadonlyTable;
  readonly dials: Table;
  readonly lulls: Table;
  readonly stops: Table;
  readonly EBD: Table;
  readonly SBD: Table;
  /** What a loop returns, filled anew each time. */
  readonly others: number[];
}

export function lullTablesFor(
  trains: number,
  { odometers, levers }: Pick<LullTables, 'odometers' | 'levers'>,
): LullTables {
  return {
    odometers,
    levers,
    dials: tableFor(trains),
    lulls: tableFor(trains),
    stops: tableFor(trains),
    EBD: tableFor(trains),
    SBD: tableFor(trains),
    others: [],
  };
}

/** False if it has too many arcs. */
export function layOut(curves: Table, row: Row, curve: Curve): boolean {
  let slower = -1;
  for (let arc: Curve | null = curve; arc !== null; arc = arc.slower) {
    const cell = row + 1 + ++slower * ARC.width;
    if (cell + ARC.width > row + COLUMNS) return false;
    curves[cell + ARC.at] = arc.at;
    curves[cell + ARC.speed] = arc.speed;
    curves[cell + ARC.deceleration] = arc.deceleration;
  }
  curves[row] = slower;
  return true;
}

function speedWithLead(curves: Table, row: Row, here: Metres, lead: Seconds): MetresPerSecond {
  let cell = row | 1;
  for (let slower = curves[row] as number; slower > 0; slower--, cell += ARC.width) {
    if ((curves[cell + ARC.at] as Metres) - (curves[cell + ARC.speed] as MetresPerSecond) * lead >= here) break;
  }
  const at = curves[cell + ARC.at] as Metres;
  const speed = curves[cell + ARC.speed] as MetresPerSecond;
  return speedOnArc(at, speed, curves[cell + ARC.deceleration] as Acceleration, here, lead);
}

/** In place of the units' own. Returns the places in the list of those that call for more. */
export function senseInLull(tables: LullTables, rows: readonly Row[], now: Milliseconds): number[] {
  const { odometers, dials, lulls } = tables;
  const others = emptied(tables.others);
  const time = asWhole(now);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] as Row;
    if (time > (lulls[row | LULL.until] as Milliseconds) || odometers[row | ODOMETER.liveAt] !== time) {
      others.push(i);
      continue;
    }
    const moved = odometers[row | ODOMETER.moved] as Metres;
    const speed = odometers[row | ODOMETER.speed] as MetresPerSecond;
    const before = dials[row | DIAL.speed] as MetresPerSecond;
    const travelled = (lulls[row | LULL.travelled] as Metres) + moved;
    const front = (dials[row | ESTIMATE.front] as Metres) + moved;
    const doubt = doubtAfter(
      lulls[row | LULL.accuracy] as Metres,
      travelled - (lulls[row | LULL.travelledThen] as Metres),
    );
    if (
      (speed === 0 ? before !== 0 : before === 0) ||
      front - doubt >= (lulls[row | LULL.upToMin] as Metres) ||
      front + doubt >= (lulls[row | LULL.upToMax] as Metres)
    ) {
      others.push(i);
      continue;
    }

    lulls[row | LULL.aheadTo] = time;
    lulls[row | LULL.acceleration] = accelerationAfter(lulls[row | LULL.acceleration] as Acceleration, before, speed);
    lulls[row | LULL.rolled] = moved;
    lulls[row | LULL.travelled] = travelled;
    if (odometers[row | ODOMETER.confirmed] === 1) lulls[row | LULL.confirmedAt] = front - doubt;
    dials[row | DIAL.liveAt] = time;
    dials[row | DIAL.speed] = speed;
    dials[row | DIAL.toEndOfAuthority] = (lulls[row | LULL.stopAt] as Metres) - front;
    dials[row | ESTIMATE.front] = front;
    dials[row | ESTIMATE.doubt] = doubt;
  }
  return others;
}

/** P is then the ceiling, and I means nothing to the driver. It is shown as infinite. */
function showIfFarOff({ dials, lulls }: LullTables, row: Row): boolean {
  const maxSafeFront = (dials[row | ESTIMATE.front] as Metres) + (dials[row | ESTIMATE.doubt] as Metres);
  if (maxSafeFront >= (lulls[row | LULL.farUpTo] as Metres)) return false;
  if ((lulls[row | LULL.acceleration] as Acceleration) > FAR_OFF_ACCELERATION) return false;
  dials[row | DIAL.indication] = Infinity;
  dials[row | DIAL.permitted] = dials[row | DIAL.ceiling] as MetresPerSecond;
  return true;
}

/**
 * Shows I and P of the End of Authority. False if it is not the only target. If roughly will do, and P is well above
 * both I and the speed, it shows only a speed that P does not fall short of.
 * It is too long for V8 to inline, and should stay so: the caller would have no room left for what this calls.
 */
export function showStopLimits({ dials, lulls, stops, EBD, SBD }: LullTables, row: Row, roughly = false): boolean {
  if (stops[row | STOP.alone] !== 1) return false;
  const T_traction = stops[row | STOP.T_traction] as Seconds;
  const T_berem = stops[row | STOP.T_berem] as Seconds;
  const acceleration = lulls[row | LULL.acceleration] as Acceleration;
  const ceiling = dials[row | DIAL.ceiling] as MetresPerSecond;
  const front = dials[row | ESTIMATE.front] as Metres;
  const maxSafeFront = front + (dials[row | ESTIMATE.doubt] as Metres);
  const running = dials[row | DIAL.speed] as MetresPerSecond;
  const dV0 = underReading(running);
  const gained = speedGained(T_traction, T_berem, dV0, acceleration);
  const overrun = maxSafeFront + runFurther(T_traction, T_berem, dV0, acceleration);

  // In a loop, because V8 would not inline two copies, and boxes each number that it passes to a function.
  for (let limit = OF_I; limit <= OF_P; limit++) {
    const lead = stops[row | (STOP.lead + limit)] as Seconds;
    const time = T_traction + T_berem + lead;
    const emergency = speedWithLead(EBD, row, overrun - gained * time, time) - gained;
    const least = stops[row | (STOP.leastSpeed + limit)] as MetresPerSecond;
    const speed = greater(lesser(emergency, speedWithLead(SBD, row, front, lead)), least);
    dials[row | DIAL.permitted] = lesser(ceiling, speed);
    if (limit === OF_P) break;
    dials[row | DIAL.indication] = speed;
    if (speed >= ceiling) break;
    if (!roughly || speed <= least) continue;
    const enough = greater(speed + WELL_ABOVE, running);
    const weakest = stops[row | STOP.leastDeceleration] as Acceleration;
    if (!permits(enough, speed, gained, time, stops[row | STOP.T_indication] as Seconds, weakest)) continue;
    dials[row | DIAL.permitted] = lesser(ceiling, enough);
    break;
  }
  return true;
}

/** For a driver who only drives on. False if the End of Authority is not the only target. */
export function showRoughLimits(tables: LullTables, row: Row, time: Milliseconds): boolean {
  if (!(showIfFarOff(tables, row) || showStopLimits(tables, row, true))) return false;
  tables.lulls[row | LULL.roughAt] = time;
  return true;
}

/** Ends the step of a train that is driven forward, once its limits are shown. False if it may have to be braked. */
export function keepsToLimits({ dials, lulls }: LullTables, row: Row, time: Milliseconds): boolean {
  if ((dials[row | DIAL.speed] as MetresPerSecond) > (dials[row | DIAL.permitted] as MetresPerSecond)) return false;
  lulls[row | LULL.rolled] = 0;
  lulls[row | LULL.aheadTo] = time;
  return true;
}

/** Supervises those whose drivers have only driven on. Returns the places in the list of those that call for more. */
export function superviseInLull(tables: LullTables, rows: readonly Row[], now: Milliseconds): number[] {
  const { levers, dials, lulls } = tables;
  const others = emptied(tables.others);
  const time = asWhole(now);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] as Row;
    if (
      levers[row | LEVERS.liveAt] !== time ||
      dials[row | DIAL.liveAt] !== time ||
      time >= (lulls[row | LULL.until] as Milliseconds) ||
      !showRoughLimits(tables, row, time) ||
      !keepsToLimits(tables, row, time)
    )
      others.push(i);
  }
  return others;
}

/** NaN outside a lull. */
export const speedInLull = ({ dials }: LullTables, row: Row, time: Milliseconds): MetresPerSecond =>
  dials[row | DIAL.liveAt] === time ? (dials[row | DIAL.speed] as MetresPerSecond) : Number.NaN;
