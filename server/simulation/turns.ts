/** Each train's two turns in a step. The shortcuts come first, and the full code takes what they give up. */

import { paysToFetch } from '../../shared/fetch-ahead.ts';
import { placeOf, type Row } from '../../shared/table.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { type Onboard, senseInLull, superviseInLull } from '../onboard/index.ts';
import { driveOn, hasDrivenOn } from '../people/index.ts';
import { crossBorders } from './comings-and-goings.ts';
import { fetchUnits } from './fetch-ahead.ts';
import type { Parts, Train } from './parts.ts';

export function sense(parts: Parts, time: Milliseconds): void {
  const { present, presentRows: rows } = parts.roll;
  const others = senseInLull(parts.lulls, rows, time);
  if (paysToFetch(rows.length)) fetchUnits(parts, rows, others);
  for (const i of others) {
    const { onboard, present: here } = present[i] as Train;
    if (here && !here.standstill.sense(time)) onboard.sense(time, here.vehicle.measure());
  }
}

function attendTo(parts: Parts, train: Train, drivenOn: boolean, time: Milliseconds): void {
  const { present, onboard } = train;
  if (present) {
    const { driver, vehicle, standstill } = present;
    if (standstill.drive(time)) return;
    if (!drivenOn) {
      driver.step(time);
      if (vehicle.runsPlainly && vehicle.reverser === 1 && onboard.lull.supervise(time)) return;
    }
    vehicle.drive(onboard.supervise(vehicle.reverser));
    if (vehicle.runsPlainly) onboard.lull.begin();
    else standstill.begin(time);
  }
  crossBorders(parts, train, time);
}

/** The driver drives, and the on-board supervises. Returns how many trains were there to do so. */
export function drive(parts: Parts, time: Milliseconds): number {
  const { roll, onboards, lulls, drivings } = parts;
  const active = roll.activeAt(time);
  const rows = roll.activeRows;
  let present = rows.length;
  driveOn(drivings, rows, time);
  const others = superviseInLull(lulls, rows, time);
  if (paysToFetch(rows.length)) fetchUnits(parts, rows, others);
  for (const i of others) {
    const row = rows[i] as Row;
    const drivenOn = hasDrivenOn(drivings, row, time);
    if (drivenOn && (onboards[placeOf(row)] as Onboard).lull.supervise(time)) continue;
    const train = active[i] as Train;
    if (!train.present) present--;
    attendTo(parts, train, drivenOn, time);
  }
  return present;
}
