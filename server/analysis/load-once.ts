import { statSync } from 'node:fs';
import { loadScenario, type Scenario } from '../scenario/index.ts';

const loaded = new Map<string, { readonly modified: number | undefined; readonly scenario: Scenario }>();

/** For the many runs of one file in one thread. It is read again if it has been saved since. */
export async function loadOnce(file: string, load = loadScenario): Promise<Scenario> {
  const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const known = loaded.get(file);
  if (known && known.modified === modified) return known.scenario;
  const scenario = await load(file);
  loaded.set(file, { modified, scenario });
  return scenario;
}
