/** A step of a calm body, on the tables alone. */

import { asWhole, NO_ROW, placeOf, type ReadonlyTable, type Row, type Table, tableFor } from '../../shared/table.ts';
import type { Metres, MetresPerSecond, Millimetres, Milliseconds } from '../../shared/units.ts';
import { DIAL, ESTIMATE, RIDE } from '../../shared/wires.ts';
import type { Published } from './observation.ts';

export const enum CALM {
  /** What the ride, the estimate and the trackside counted when they were last looked at. */
  spell = 0,
  estimated = 1,
  revised = 2,
  /** The bounds that it must keep within. */
  markAt = 3,
  dangerPoint = 4,
  upTo = 5,
  tolerated = 6,
  /** Of the watch's two moments, which are brought up to date only when they are needed. */
  speed = 7,
  speedBefore = 8,
  maxSafeFront = 9,
  maxSafeFrontBefore = 10,
  /** 1 while they are not. */
  stepped = 11,
}

export interface CalmTables extends Pick<Published, 'estimates' | 'revisions'> {
  readonly rides: ReadonlyTable;
  readonly calms: Table;
}

export function calmTablesFor(trains: number, rides: ReadonlyTable, { estimates, revisions }: Published): CalmTables {
  return { rides, estimates, revisions, calms: tableFor(trains) };
}

/** In place of every check. Adds the places in the list of the bodies that are in doubt to the others. */
export function stayCalm(
  { rides, estimates, revisions, calms }: CalmTables,
  rows: readonly Row[],
  now: Milliseconds,
  others: number[],
): number[] {
  const time = asWhole(now);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] as Row;
    if (
      row === NO_ROW ||
      rides[row | RIDE.liveAt] !== time ||
      rides[row | RIDE.spell] !== calms[row | CALM.spell] ||
      estimates[row | DIAL.revision] !== calms[row | CALM.estimated] ||
      revisions[placeOf(row)] !== calms[row | CALM.revised]
    ) {
      others.push(i);
      continue;
    }
    const speed = rides[row | RIDE.speed] as MetresPerSecond;
    const run = rides[row | RIDE.run] as Metres;
    const front = run - (calms[row | CALM.markAt] as Metres);
    const estimated = estimates[row | ESTIMATE.front] as Metres;
    const doubt = estimates[row | ESTIMATE.doubt] as Metres;
    const origin = estimates[row | ESTIMATE.origin] as Metres;
    const maxSafeFront = estimated + doubt - origin;
    // A calm body only moves forward, so its tail needs no look.
    if (
      (rides[row | RIDE.head] as Millimetres) > (calms[row | CALM.upTo] as Millimetres) ||
      speed > (calms[row | CALM.tolerated] as MetresPerSecond) ||
      run > (calms[row | CALM.dangerPoint] as Metres) ||
      front < estimated - doubt - origin ||
      front > maxSafeFront
    ) {
      others.push(i);
      continue;
    }
    calms[row | CALM.speedBefore] = calms[row | CALM.speed] as MetresPerSecond;
    calms[row | CALM.speed] = speed;
    calms[row | CALM.maxSafeFrontBefore] = calms[row | CALM.maxSafeFront] as Metres;
    calms[row | CALM.maxSafeFront] = maxSafeFront;
    calms[row | CALM.stepped] = 1;
  }
  return others;
}
