/** What each train is doing, for whoever counts the time that it loses. */

import { placeOf, type Row } from '../../shared/table.ts';
import { type Milliseconds, type TrainId, toMilliseconds } from '../../shared/units.ts';
import { speedInLull } from '../onboard/index.ts';
import { isUnderWay, waitsAtStop } from '../people/index.ts';
import type { Parts, Train } from './parts.ts';

export type Activity = 'running' | 'on-sight' | 'waiting' | 'idle';

/** A train waits when it stands and has somewhere to go. At a stop, before it is due and once wrecked it is idle. */
function activityOf({ spec, present, gone, journey, onboard }: Train, time: Milliseconds): Activity {
  if (gone || present?.vehicle.wrecked) return 'idle';
  const { mode } = onboard.state;
  if (present && present.vehicle.speed !== 0) return mode === 'OS' || mode === 'SR' ? 'on-sight' : 'running';
  const due = time >= toMilliseconds(spec.enter?.at ?? 0) && journey.departsAt === null;
  return due && isUnderWay(journey) ? 'waiting' : 'idle';
}

export class Activities {
  /** By the trains' places in the scenario. */
  private readonly last: (Activity | null)[];

  constructor(private readonly parts: Parts) {
    this.last = Array.from(parts.trains, () => null);
  }

  /** Of every train that is due and has not gone, unless it was running or idle when last asked, and still is. */
  each(time: Milliseconds, take: (train: TrainId, activity: Activity) => void): void {
    const { roll, lulls, drivings } = this.parts;
    const active = roll.activeAt(time);
    for (let i = 0; i < active.length; i++) {
      const row = roll.activeRows[i] as Row;
      const last = this.last[placeOf(row)];
      const speed = speedInLull(lulls, row, time);
      if (last === 'running' ? speed > 0 : last === 'idle' && speed === 0 && waitsAtStop(drivings, row, time)) continue;
      const train = active[i] as Train;
      const activity = activityOf(train, time);
      if (activity !== last || activity === 'waiting' || activity === 'on-sight') take(train.spec.id, activity);
      this.last[placeOf(row)] = activity;
    }
  }
}
