/** Each train's two turns in a step. The shortcuts come first, and the full code takes what they give up. */

import type { Milliseconds } from '../../shared/units.ts';
import { crossBorders } from './comings-and-goings.ts';
import type { Parts, Train } from './parts.ts';

export function sense({ roll }: Parts, time: Milliseconds): void {
  for (const train of roll.present) {
    if (!train.lull.sense(time) && train.present) train.onboard.sense(time, train.present.vehicle.measure());
  }
}

function attendTo(parts: Parts, train: Train, driven: boolean, time: Milliseconds): void {
  if (train.present) {
    const { vehicle, driver } = train.present;
    if (!driven) driver.step(time);
    const { levers } = driver.state;
    vehicle.drive(levers, train.onboard.supervise(time, vehicle.reverserShown(levers)));
  }
  crossBorders(parts, train, time);
}

/** The driver drives, and the on-board supervises. Returns how many trains were there to do so. */
export function drive(parts: Parts, time: Milliseconds): number {
  let present = 0;
  for (const train of parts.roll.activeAt(time)) {
    const { drivingOn } = train;
    if (drivingOn !== null) present++;
    const driven = drivingOn?.step(time) ?? false;
    if (!driven || !train.lull.supervise(time)) attendTo(parts, train, driven, time);
  }
  return present;
}
