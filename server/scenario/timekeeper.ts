/** Counts the time that each train loses. It only looks, so it has no part in a run's digest. */

import { must } from '../../shared/assert.ts';
import type { TrainResult } from '../../shared/scenario/result.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { type Milliseconds, type TrainId, toSeconds } from '../../shared/units.ts';
import type { Simulation } from '../simulation/index.ts';

export type TimeLost = Pick<TrainResult, 'waited' | 'onSight' | 'leftWaiting'>;

const EVERY: Milliseconds = 1000;
/** Enough for a Start of Mission, with a change of ends. A train that stands longer in Stand By is kept waiting. */
const START_UP: Milliseconds = 30_000;

/** Any start takes the driver a few seconds, after a stop too. */
const PULLING_AWAY: Milliseconds = 5000;

interface Tally {
  waited: Milliseconds;
  onSight: Milliseconds;
  /** Of its present spell in Stand By. */
  starting: Milliseconds;
  /** It has made contact before it is due, so it has no start-up to make. */
  outside: boolean;
  /** Of its present wait. */
  waiting: Milliseconds;
}

const counted = (wait: Milliseconds): Milliseconds => (wait > PULLING_AWAY ? wait : 0);

export class Timekeeper {
  private readonly tallies = new Map<TrainId, Tally>();

  constructor(
    private readonly simulation: Simulation,
    trains: readonly Pick<TrainSpec, 'id' | 'enter'>[],
  ) {
    for (const { id, enter } of trains) {
      this.tallies.set(id, { waited: 0, onSight: 0, starting: 0, outside: enter !== undefined, waiting: 0 });
    }
  }

  /** After every step. */
  look(): void {
    const { simulation } = this;
    if (simulation.time % EVERY !== 0) return;
    simulation.activities.each(simulation.time, (id, activity) => {
      const tally = must(this.tallies.get(id), 'tally of', id);
      tally.outside &&= activity === 'idle' || activity === 'waiting';
      tally.starting =
        activity === 'waiting' && !tally.outside && simulation.mode(id) === 'SB' ? tally.starting + EVERY : 0;
      const waits = activity === 'waiting' && (tally.starting === 0 || tally.starting > START_UP);
      if (!waits) tally.waited += counted(tally.waiting);
      tally.waiting = waits ? tally.waiting + EVERY : 0;
      if (activity === 'on-sight') tally.onSight += EVERY;
    });
  }

  lostBy(id: TrainId): TimeLost {
    const { waited = 0, onSight = 0, waiting = 0 } = this.tallies.get(id) ?? {};
    return { waited: toSeconds(waited + counted(waiting)), onSight: toSeconds(onSight), leftWaiting: waiting > 0 };
  }
}
