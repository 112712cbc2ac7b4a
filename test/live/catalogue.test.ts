import path from 'node:path';
import { expect, it } from 'vitest';
import { headingOf } from '../../server/live/built-in.ts';
import { BUILT_IN_SCENARIOS, builtInFiles, findScenarioFiles, loadScenario } from '../../server/scenario/index.ts';

it('finds the built-in scenarios that a full search finds', async () => {
  const searched = await findScenarioFiles([BUILT_IN_SCENARIOS]);
  expect((await builtInFiles()).toSorted()).toEqual(searched.toSorted());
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
