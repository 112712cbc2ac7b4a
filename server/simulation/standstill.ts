/**
 * A train that stands with nothing to do would sense, drive and supervise just as it did in the last step. Until one of
 * its three parts has something due, or is touched from outside, only their clocks go on.
 */

import type { Milliseconds } from '../../shared/units.ts';
import type { Onboard } from '../onboard/index.ts';
import type { Driver } from '../people/index.ts';
import type { TrainHandle } from '../world/index.ts';

export class Standstill {
  private begunAt: Milliseconds = 0;
  private until: Milliseconds = 0;
  private revision = 0;

  constructor(
    private readonly vehicle: TrainHandle,
    private readonly onboard: Onboard,
    private readonly driver: Driver,
  ) {}

  /** After a step in which the train has had both its turns in full. */
  begin(time: Milliseconds): void {
    const { vehicle, onboard, driver } = this;
    if (vehicle.restsSince > time) return;
    this.begunAt = time;
    this.until = Math.min(vehicle.idleUntil(), onboard.idleUntil(), driver.idleUntil());
    this.revision = onboard.lull.revision;
  }

  end(): void {
    this.until = 0;
  }

  private lasts(time: Milliseconds): boolean {
    return time < this.until && this.vehicle.restsSince <= this.begunAt && this.onboard.lull.revision === this.revision;
  }

  /** In place of the first turn. False if this step calls for more. */
  sense(time: Milliseconds): boolean {
    if (!this.lasts(time)) return false;
    this.onboard.idle(time);
    return true;
  }

  /** The same for the second. */
  drive(time: Milliseconds): boolean {
    if (!this.lasts(time)) return false;
    this.driver.idle(time);
    this.vehicle.idle(time);
    return true;
  }
}
