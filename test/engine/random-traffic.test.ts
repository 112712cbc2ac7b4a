import { expect, test } from 'vitest';
import { runRandomRailway } from './random-run.ts';

const COUNT = Number(process.env.L3SIM_RANDOM_RUNS ?? 10);
const seeds = (...more) => [...new Set([...Array.from({ length: COUNT }, (_, i) => i + 1), ...more])];

// The seeds that are named once found a fault in the model.
test.each(seeds(36, 38, 57, 60, 355))(
  'random railway %d: no finding, no brake by ETCS, and every train arrives',
  (seed) => {
    const { findings, stuck, interventions } = runRandomRailway(seed, { faults: false });
    expect({ findings, stuck, interventions }).toEqual({ findings: [], stuck: [], interventions: [] });
  },
);

test.each(seeds(34, 56, 79, 88, 96, 121, 123, 222, 227, 300))(
  'random railway %d with faults that heal: no finding, and every train arrives',
  (seed) => {
    const { findings, stuck } = runRandomRailway(seed, { faults: true });
    expect({ findings, stuck }).toEqual({ findings: [], stuck: [] });
  },
);
