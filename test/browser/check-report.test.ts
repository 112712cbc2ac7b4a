import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS, loadScenario, runScenario } from '../../server/scenario/index.ts';
import { l3sim } from '../cli/l3sim.ts';
import { folderWith, JOURNEY } from '../scenario/files.ts';
import { button, expectAccessible, PATIENCE, useSite } from './harness.ts';

const site = useSite();

const ROLLBACK = readFileSync(path.join(BUILT_IN_SCENARIOS, 'hazards/H-Movements-001.yaml'), 'utf8');
const WORDS = '</script><img src=x> & "]]>\x07';
const ODD = `${JOURNEY}title: ${JSON.stringify(WORDS)}
expect: [{ at: 5, holds: { points: P1, position: reverse }, title: ${JSON.stringify(WORDS)} }]`;

test('a failure in the report opens its replay at its moment, and words stay words in both reports', async () => {
  const hopeful = ROLLBACK.replace(/^expect:\n/m, '$&  - { outcome: safe }\n');
  const folder = folderWith({ 'a.yaml': hopeful, 'b.yaml': ODD, 'c.yaml': 'trains: <b>' });
  const [report, junit] = [path.join(folder, 'report.html'), path.join(folder, 'junit.xml')];
  await l3sim('check', folder, '--html', report, '--junit', junit, '--variant', 'base', '--variant', 'l3-margin');
  const page = await site.visit(pathToFileURL(report).href);
  await expectAccessible(page);
  const safety = page.locator('.safety');
  expect(await safety.getByRole('row', { name: /Unauthorised setting back/ }).innerText()).toMatch(/1e-9\s+2 of 3/);
  for (const name of ['Tolerable rates', 'Risk matrix', 'On-board reliability'])
    await safety.getByText(name, { exact: true }).click();
  expect(await safety.innerText()).toMatch(
    /1\.24e-12.*probable\s+intolerable\s+none\s+collision\s+l3-margin\s+hazardous.*113,950 h/s,
  );
  const row = page.getByRole('row', { name: /H-Movements-001/ }).first();
  expect((await row.getByRole('cell').allTextContents()).slice(0, 2)).toEqual([
    'base✗ collision failed',
    'l3-margin✓ hazardous',
  ]);
  expect(await page.getByRole('rowheader').last().innerText()).toContain(WORDS.slice(0, -1));
  expect(await page.locator('#error-1').innerText()).toContain('trains: <b>');

  const shown = (): Promise<string> => page.frameLocator('iframe').getByLabel('Time', { exact: true }).inputValue();
  const { findings } = runScenario(await loadScenario(path.join(folder, 'a.yaml')));
  await row.getByRole('link').click();
  await expect
    .poll(shown, PATIENCE)
    .toBe(String(Math.round(Number(findings.find(({ kind }) => kind === 'collision')?.time) * 1000)));
  await button(page, 'Close').click();
  await page.getByRole('link', { name: 'Replay at 5 s' }).click();
  await expect.poll(shown, PATIENCE).toBe('5000');

  const messages = await page.evaluate(
    (xml) => {
      const parsed = new DOMParser().parseFromString(xml, 'text/xml');
      return [...parsed.querySelectorAll('parsererror, failure')].map((each) => each.getAttribute('message'));
    },
    readFileSync(junit, 'utf8'),
  );
  expect(messages).toEqual([
    expect.stringContaining('outcome is collision'),
    expect.stringContaining(WORDS.slice(0, -1)),
  ]);
});

test('a report in which all passes is small, and holds no script', async () => {
  const report = path.join(folderWith({}), 'report.html');
  await l3sim('check', 'H-Clearing-002', '--html', report);
  expect(statSync(report).size).toBeLessThan(30_000);
  expect(readFileSync(report, 'utf8')).not.toContain('<script');
});
