import { describe, expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS, loadScenario, runScenario } from '../../server/scenario/index.ts';

const scenario = await loadScenario(`${BUILT_IN_SCENARIOS}/hazards/H-CMDerror-001.yaml`);
const SEEDS = Array.from({ length: 60 }, (_, index) => index + 1);
/** The chance that a faithful detector's count falls off either end of the bounds. */
const TAIL = 0.005;

function collisionsAt(rate, seeds = SEEDS) {
  const set = { 'trains.T1.cmdMisses': rate };
  return seeds.filter(
    (seed) => runScenario(scenario, { variant: 'cmd-failure-rate', seed, set }).outcome === 'collision',
  ).length;
}

/** The least count that the binomial distribution does not exceed with at least this probability. */
function quantile(trials, rate, probability) {
  let count = 0;
  let chance = (1 - rate) ** trials;
  for (let sum = chance; sum < probability; sum += chance) {
    chance *= ((trials - count) / (count + 1)) * (rate / (1 - rate));
    count++;
  }
  return count;
}

describe('a train is hauled while it is switched off', () => {
  // The bounds are 1 to 13 and 20 to 40, so neither a detector that never fails nor one with a fixed rate passes.
  test.each([0.1, 0.5])('collisions follow a detector that misses %f of movements', (rate) => {
    const collisions = collisionsAt(rate);
    expect(collisions).toBeGreaterThanOrEqual(quantile(SEEDS.length, rate, TAIL));
    expect(collisions).toBeLessThanOrEqual(quantile(SEEDS.length, rate, 1 - TAIL));
  });

  test('a detector that never misses lets no collision happen', () => {
    expect(collisionsAt(0, SEEDS.slice(0, 20))).toBe(0);
  });
});
