/** Readies V8 for a run that is long enough for optimised code to pay. None of it changes a result. */

import { STEP } from '../../shared/units.ts';
import { parseScenario, Run } from '../scenario/index.ts';
import { tuneFor } from './tuning.ts';

/** In train steps. */
const LONG = 100_000;
const WORTH_REHEARSING = 1_000_000;

const NIMBLE = { length: 20, acceleration: 2, brakes: { emergency: 2.5, service: 2 }, to: 'E' };

/**
 * Two trains come in, follow each other, queue at a stop and leave. V8 throws optimised code away whenever it meets a
 * case for the first time, and the first train to leave a long line would otherwise cost it most of the engine.
 */
export const REHEARSAL = {
  format: 1,
  duration: 100,
  layout: {
    tracks: [
      { id: 'a', length: 150 },
      { id: 'c', length: 100 },
      { id: 'b', length: 50 },
    ],
    links: [
      ['a.end', 'c.start'],
      ['c.end', 'b.start'],
    ],
    borders: [
      { id: 'W', at: 'a.start' },
      { id: 'E', at: 'b.end' },
    ],
  },
  trains: [
    { id: 'first', ...NIMBLE, enter: { border: 'W', at: 0, speed: 0 }, stops: [{ at: 'c@10', dwell: 15 }] },
    { id: 'second', ...NIMBLE, enter: { border: 'W', at: 5, speed: 0 } },
  ],
};

export function readyFor({ plan: { duration, setup } }: Run): void {
  const trainSteps = (duration / STEP) * setup.trains.length;
  // Read first, or the optimiser would take up the file reader before the engine.
  const scenario = trainSteps > WORTH_REHEARSING && parseScenario(JSON.stringify(REHEARSAL), 'rehearsal.json', []);
  if (trainSteps > LONG) tuneFor('longRun');
  if (!scenario) return;
  const rehearsal = new Run(scenario);
  rehearsal.leaveOutRoutine();
  while (!rehearsal.done) rehearsal.step();
}
