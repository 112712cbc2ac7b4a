import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS, Run } from '../../server/scenario/index.ts';
import { must } from '../../shared/assert.ts';
import { BASE_EVENT_IDS, type BaseEventId, scenarioOfBaseEvent } from '../../shared/base-events.ts';
import type { RunResult } from '../../shared/scenario/result.ts';
import { l3sim } from '../cli/l3sim.ts';
import { builtIn } from '../live/watch.ts';
import { faultsPage, type ResultOf } from './faults-page.ts';

let runs: RunResult[];
const resultOf: ResultOf = (scenario, variant) => {
  const file = path.join(BUILT_IN_SCENARIOS, `${scenario}.yaml`);
  return must(
    runs.find((run) => run.file === file && run.variant === variant),
    scenario,
    variant,
  );
};

beforeAll(async () => {
  runs = JSON.parse((await l3sim('check', '--json', path.join(BUILT_IN_SCENARIOS, 'faults'))).out).runs;
}, 600_000);

test.each(BASE_EVENT_IDS)('%s acts in its scenario: the story does not hold without it', async (id) => {
  const name = scenarioOfBaseEvent(id);
  const [faulty, sound] = [resultOf(name, 'base'), resultOf(name, 'no-fault')];
  expect(faulty).toMatchObject({ passed: true, title: expect.stringContaining(`${id}: `) });
  expect(faulty.faults.map(({ fault }) => fault)).toContain(id);
  expect(sound).toMatchObject({ passed: true, outcome: 'safe' });
  expect(sound.faults.map(({ fault }) => fault)).not.toContain(id);
  // Where the outcome is the same, only the expectations can tell the two apart.
  if (faulty.outcome !== 'safe') return;
  const run = new Run(await builtIn(name), { set: { 'events.fault': null } });
  while (!run.done) run.step();
  expect(run.result().expectations.map(({ passed }) => passed)).toContain(false);
});

test('a failed display does no harm until supervision fails too', () => {
  expect(resultOf('faults/mmi-2a-1', 'base')).toMatchObject({ outcome: 'safe', faults: [{ fault: 'MMI-2A.1' }] });
  expect(resultOf('faults/mmi-2a-1', 'supervision-fails').outcome).toBe('hazardous');
});

test('the page of faults says what the runs show', async () => {
  const sizes = new Map<BaseEventId, number | undefined>();
  for (const id of BASE_EVENT_IDS) {
    for (const { event } of new Run(await builtIn(scenarioOfBaseEvent(id))).plan.events) {
      if (event.do === 'inject-fault' && event.fault === id) sizes.set(id, event.size);
    }
  }
  await expect(faultsPage(resultOf, sizes)).toMatchFileSnapshot('../../docs/faults.md');
});
