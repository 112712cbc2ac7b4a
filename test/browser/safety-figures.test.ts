import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { l3sim } from '../cli/l3sim.ts';
import { button, expectAccessible, PATIENCE, seek, useSite } from './harness.ts';

const site = useSite();

test('the figures follow their fields, and a system hazard leads to a run that is put under it', async () => {
  const page = await site.visit('#safety=mtbif');
  await page.getByRole('cell', { name: '113,950 h', exact: true }).waitFor();
  await page.getByLabel('N: trains').fill('1');
  await page.getByText('Expected a whole number from 2').waitFor();
  expect(await page.getByRole('table').count()).toBe(0);
  await page.getByLabel('N: trains').fill('30');
  await page.getByRole('cell', { name: '67,903 h', exact: true }).waitFor();
  await page.getByLabel('HE: tolerable').fill('730');
  await page.getByRole('alert').getByText('fewer than the peak periods').waitFor();
  await button(page, "Back to the source's values").click();
  await page.getByRole('cell', { name: '113,950 h', exact: true }).waitFor();

  await page.getByRole('link', { name: 'Tolerable rates' }).click();
  await page.getByLabel('Criticality').fill('0.1');
  await page.getByRole('row', { name: /Setting back.*3\.1e-8 \(SIL 3\)/ }).waitFor();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'System hazards', exact: true }).click();
  await page
    .getByRole('row', { name: /Train speed not enforced 3\.1e-8/ })
    .getByRole('link')
    .click();
  await button(page, 'Pause').click();
  await seek(page, Math.ceil(JSON.parse((await l3sim('run', 'drv-3', '--json')).out).findings[0].time));
  await page.getByText('System hazard 12: Train speed not enforced').waitFor();
});

test('the hazard log has the estimates of the page, and is that of the command', async () => {
  const page = await site.visit('#', { colorScheme: 'light' });
  // To run all 22 would take long, so the server is asked for one in place of each.
  await page.route('**/H-*', (route) =>
    route.continue({ url: route.request().url().replace(/H-.*/, 'H-Clearing-002') }),
  );
  await page.getByRole('link', { name: 'Safety case' }).click();
  await page.getByRole('link', { name: 'Risk matrix' }).click();
  await page.getByLabel('H-Clearing-002 severity').selectOption('marginal');
  await page
    .getByRole('row', { name: /H-Clearing-002.*tolerable Part 6 has undesirable No mitigation collision/ })
    .waitFor();
  await expect.poll(() => button(page, 'Download CSV').isEnabled(), PATIENCE).toBe(true);
  await expectAccessible(page);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV').click()]);
  const csv = `${site.folder}/log.csv`;
  await l3sim('risk', 'matrix', 'H-Clearing-002', '--severity', 'H-Clearing-002=marginal', '--csv', csv);
  const lines = readFileSync(await download.path(), 'utf8').split('\n');
  expect(lines.filter((line) => /^(hazard|H-Clearing-002),/.test(line))).toEqual(
    readFileSync(csv, 'utf8').trimEnd().split('\n'),
  );
});
