import path from 'node:path';
import { Pacer } from '../../server/live/index.ts';
import { BUILT_IN_SCENARIOS, loadScenario, type Run, type Scenario } from '../../server/scenario/index.ts';
import type { Batch } from '../../shared/run.ts';
import type { HandClock } from './hand-clock.ts';

export const builtIn = (id: string): Promise<Scenario> => loadScenario(path.join(BUILT_IN_SCENARIOS, `${id}.yaml`));

/** A paced run whose batches arrive as they would over a socket: as JSON. */
export function watch(run: Run, clock: HandClock, show: (batch: Batch) => void): Pacer {
  const fail = (error: unknown): never => {
    throw error;
  };
  return new Pacer(run, { show: (batch) => show(JSON.parse(JSON.stringify(batch))), fail }, clock);
}
