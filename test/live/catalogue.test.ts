import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { headingOf } from '../../server/live/built-in.ts';
import { BUILT_IN_SCENARIOS, builtInFiles, findScenarioFiles, loadScenario } from '../../server/scenario/index.ts';
import { scratch } from './client.ts';

it('finds the built-in scenarios that a full search finds', async () => {
  const searched = await findScenarioFiles([BUILT_IN_SCENARIOS]);
  expect((await builtInFiles()).toSorted()).toEqual(searched.toSorted());
});

it('finds a file that was passed over, once it has become a scenario', async () => {
  const folder = scratch();
  const file = path.join(folder, 'line.yaml');
  writeFileSync(file, 'tracks: []');
  await expect(findScenarioFiles([folder])).rejects.toThrow('there is no scenario');
  writeFileSync(file, 'layout: { tracks: [] }');
  expect(await findScenarioFiles([folder])).toEqual([file]);
});

it('reads from a heading what a full check gives', async () => {
  for (const file of await builtInFiles()) {
    const { title, hazard, summary, related, assumed, variants } = await loadScenario(file);
    expect(await headingOf(file), path.basename(file)).toEqual({
      title,
      hazard,
      summary: summary ?? '',
      related,
      assumed,
      variants: variants.map(({ tags, ...variant }) => ({ ...variant, summary: variant.summary ?? '' })),
      error: null,
    });
  }
}, 60_000);
