/** The engine's part of a scenario, laid out for being read in every step. */
import type { ScenarioData } from '../../shared/scenario/scenario.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import { setupSchema } from '../../shared/scenario/setup.ts';

export function setupIn(data: ScenarioData): Setup {
  const entries = Object.entries(data).filter(([key]) => key in setupSchema.shape);
  // Through JSON, since zod leaves large objects as hash tables.
  const setup = JSON.parse(JSON.stringify(Object.fromEntries(entries))) as Setup;
  const known = new Map<string, unknown>();
  function shared<Value>(value: Value): Value {
    const key = JSON.stringify(value);
    if (!known.has(key)) known.set(key, value);
    return known.get(key) as Value;
  }
  // Trains that are alike then keep one copy in the processor's cache.
  for (const train of setup.trains)
    Object.assign(train, { brakes: shared(train.brakes), driver: shared(train.driver) });
  return setup;
}
