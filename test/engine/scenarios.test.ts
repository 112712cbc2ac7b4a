import { describe, expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS, findScenarioFiles, loadScenario, runScenario } from '../../server/scenario/index.ts';

const load = async (folder) =>
  Promise.all((await findScenarioFiles([`${BUILT_IN_SCENARIOS}/${folder}`])).map(loadScenario));
const variantsOf = (scenarios) =>
  scenarios.flatMap((scenario) => scenario.variants.map(({ name }) => [scenario.title, name, scenario]));
const failuresOf = ({ expectations, gaps }) => [...expectations.filter(({ passed }) => !passed), ...gaps];

describe.each(variantsOf(await load('hazards')))('%s › %s', (_, variant, scenario) => {
  test('holds for seeds 1 to 20', () => {
    for (let seed = 1; seed <= 20; seed++)
      expect(failuresOf(runScenario(scenario, { variant, seed })), `seed ${seed}`).toEqual([]);
  });
});

test.each(variantsOf([...(await load('operations')), ...(await load('rules'))]))('%s › %s', (_, variant, scenario) => {
  expect(failuresOf(runScenario(scenario, { variant }))).toEqual([]);
});
