import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { l3sim } from '../cli/l3sim.ts';
import { button, expectAccessible, PATIENCE, seek, useSite } from './harness.ts';

const site = useSite();

/** The ids in the boxes that are painted as occurring. */
const litIn = async (within: Page | Locator): Promise<string[]> => [
  ...new Set(await within.locator('.tree-sheet rect[fill*="--caution"] + text').allTextContents()),
];

test('the tree lights what the chosen events reach, opens a gate, and starts a scenario from its node', async () => {
  const page = await site.visit('?renderer=canvas#safety=tree');
  await page.getByText('Model-transcribed').waitFor();
  expect(await litIn(page)).toEqual([]);
  await page.getByRole('button', { name: /^GATE4, OR gate.*Inferred: type and inputs/, expanded: false }).click();
  await page.getByRole('button', { name: /^MMI-2A.2:/ }).click();
  expect(await litIn(page)).toEqual(['GATE2', 'GATE3', 'GATE4', 'MMI-2A.2']);
  await button(page, 'TI-1').click();
  await page.getByText('MMI-2A.2 + TI-1 can reach the core hazard').waitFor();
  expect(await litIn(page)).toEqual(expect.arrayContaining(['CORE-HAZARD', 'GATE1', 'CH35', 'TI-1']));
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Run MMI-2A.2' }).click();
  await page.getByText('MMI-2A.2 cannot reach the core hazard alone').waitFor();
  expect(page.url()).toContain('scenario=faults/mmi-2a-2');
});

test('a replay lights the faults of each train at the cursor, and the top only when both sides are reached', async () => {
  const [file, replay] = [`${site.folder}/faults.yaml`, `${site.folder}/faults.html`];
  writeFileSync(
    file,
    `format: 1
duration: 12
layout: { tracks: [{ id: line, length: 2000 }] }
trains: [{ id: T1, length: 100, front: line@300 }, { id: T2, length: 100, front: line@900 }]
events:
  - { at: 2, do: inject-fault, train: T1, fault: MMI-2A.1 }
  - { at: 2, do: inject-fault, train: T2, fault: TI-1 }
  - { at: 8, do: inject-fault, train: T1, fault: TI-2 }
expect: [{ outcome: safe }]`,
  );
  expect(await l3sim('run', file, '--html', replay)).toMatchObject({ status: 0 });
  const page = await site.visit(`${pathToFileURL(replay)}?renderer=canvas#t=5`);
  const [first, second] = ['T1', 'T2'].map((train) => page.getByRole('region', { name: `Fault tree of ${train}` }));
  await expect.poll(() => litIn(first), PATIENCE).toEqual(['GATE2', 'GATE3', 'GATE4', 'MMI-2A.1']);
  expect(await litIn(second)).toEqual(['GATE1', 'CH35', 'TRAIN-INTERFACE', 'TI-1']);

  await seek(page, 10);
  await expect.poll(() => litIn(first), PATIENCE).toContain('CORE-HAZARD');
  expect(await litIn(second)).not.toContain('CORE-HAZARD');
  await first.getByText('In this run so far: no finding.').waitFor();
  await button(page, 'T1').click();
  const faults = await page
    .getByRole('row', { name: /^Faults/ })
    .getByRole('cell')
    .innerText();
  expect(faults.split(', ').sort()).toEqual(['MMI-2A.1', 'TI-2']);
  await button(first, 'Enlarge').click();
  expect(await litIn(page.getByRole('dialog'))).toContain('CORE-HAZARD');
  await button(page, 'Close').click();

  await seek(page, 1);
  await expect.poll(() => litIn(page), PATIENCE).toEqual([]);
});
