import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { l3sim } from '../cli/l3sim.ts';
import { button, expectAccessible, PATIENCE, useSite } from './harness.ts';

const site = useSite({ audience: true });
const GRADIENT = 'layout.tracks.line.gradients.0.permille';

async function sweep(page: Page, fields: Readonly<Record<string, string>>): Promise<void> {
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(text);
  await button(page, 'Run the sweep').click();
}

async function downloaded(page: Page, name: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('the presenter sweeps two paths, gets the files of the command, and plays a run from the plot', async () => {
  const page = await site.present();
  await page.getByRole('link', { name: 'Sweep', exact: true }).click();
  await page.getByLabel('Variant', { exact: true }).selectOption('l3-margin');
  await page.getByText('It is 50 in this variant.').waitFor();
  await page.locator(`datalist option[value="${GRADIENT}"]`).waitFor({ state: 'attached' });
  await sweep(page, { Values: '0,50', 'Second path': GRADIENT, 'Second values': '5,22', Seeds: '3..3' });
  await page.getByText('Done: 4 runs.').waitFor();
  await page.getByText('22: collision at 0; hazardous at 50', { exact: true }).waitFor();
  await expectAccessible(page);

  const [csv, plot] = [`${site.folder}/command.csv`, `${site.folder}/command.svg`];
  const varied = ['--vary', 'trackside.l3Margin=0,50', '--vary', `${GRADIENT}=5,22`, '--seeds', '3..3'];
  await l3sim('sweep', 'H-Movements-001', '--variant', 'l3-margin', ...varied, '--csv', csv, '--plot', plot);
  expect(await downloaded(page, 'Download CSV')).toBe(readFileSync(csv, 'utf8'));
  expect(await downloaded(page, 'Download the plot')).toBe(readFileSync(plot, 'utf8'));

  // With its own margin of 50 m this variant has no collision, so only the value from the plot can give one.
  await page.getByRole('group', { name: 'Play a run' }).getByRole('button').first().focus();
  await page.keyboard.press('ArrowUp');
  expect(await page.locator(':focus').getAttribute('aria-label')).toContain(`=0, ${GRADIENT}=22: collision`);
  await page.keyboard.press('Enter');
  await expect.poll(() => page.url(), PATIENCE).toContain('variant=l3-margin&seed=3');
  await page.getByLabel('Time', { exact: true }).fill('250000');
  await page.getByText('runs into a tail that should not have been there').first().waitFor();

  await page.goBack();
  await page.getByText('Done: 4 runs.').waitFor();
});

test('a mistake is told, and a cancelled sweep keeps its runs', async () => {
  const options = { tolerate: /400/, colorScheme: 'light', viewport: { width: 390, height: 844 } } as const;
  const page = await site.present('#sweep', options);
  await sweep(page, { Values: '0..50' });
  await page.getByRole('alert').getByText('Values: Expected FROM..TO:STEP').waitFor();
  await sweep(page, { Path: 'trackside.l3Margn', Values: '0..40:10' });
  await page.getByRole('alert').getByText('Did you mean "l3Margin"?').waitFor();
  await expectAccessible(page);

  await sweep(page, { Path: 'trackside.l3Margin', Seeds: '400' });
  await page.getByText(/^[1-9]\d* of 2000$/).waitFor();
  await button(page, 'Cancel').click();
  await page.getByText(/^Stopped after \d+ of 2000 runs/).waitFor();
  expect(await downloaded(page, 'Download CSV')).toContain('\n0,1,collision,');
  await expectAccessible(page);
});
