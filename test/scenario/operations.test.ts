import path from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS, findScenarioFiles, loadScenario, runScenario } from '../../server/scenario/index.ts';

const SEEDS = [1, 2, 3, 4, 5];
/** A timetable is several times as long as the other runs. */
const seedsFor = (file: string): number[] => (file.endsWith('-timetable.yaml') ? SEEDS.slice(0, 1) : SEEDS);
const FILES = await findScenarioFiles([path.join(BUILT_IN_SCENARIOS, 'operations')]);

test.each(FILES.map((file) => [path.basename(file), file]))(
  '%s is safe and as expected, and every train arrives, whatever the seed',
  async (_, file) => {
    const scenario = await loadScenario(file);
    for (const { name: variant } of scenario.variants) {
      for (const seed of seedsFor(file)) {
        const { outcome, expectations, gaps, trains } = runScenario(scenario, { variant, seed });
        const failed = expectations.filter(({ passed }) => !passed);
        const held = trains.filter(({ arrived }) => arrived === null);
        expect({ outcome, failed, gaps, held }, `${variant}, seed ${seed}`).toEqual({
          outcome: 'safe',
          failed: [],
          gaps: [],
          held: [],
        });
      }
    }
  },
);
