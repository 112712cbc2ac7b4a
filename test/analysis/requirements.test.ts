import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { type Coverage, isShown } from '../../server/analysis/index.ts';
import { requirementLines } from '../../server/cli/requirements.ts';
import { l3sim } from '../cli/l3sim.ts';
import { requirementsPage } from './requirements-page.ts';

let status: number;
let rows: Coverage[];

// This runs every built-in scenario, so the tests share one call.
beforeAll(async () => {
  const result = await l3sim('requirements', '--json');
  status = result.status;
  rows = JSON.parse(result.out);
}, 600_000);

test('all 146 requirements are listed, and only handover between tracksides is not modelled', () => {
  expect(new Set(rows.map(({ id }) => id)).size).toBe(146);
  expect(rows.filter(({ modelled }) => !modelled)).toMatchObject([
    { id: 'REQ-HO-1', scenarios: [] },
    { id: 'REQ-HO-2', scenarios: [] },
  ]);
});

test('every modelled requirement has a passing proof, or names a test', () => {
  expect(rows.filter((row) => row.modelled && !isShown(row)).map(({ id }) => id)).toEqual([]);
  expect(status).toBe(0);
});

test('a named test exists, and has the id in its name', () => {
  const named = rows.filter((row) => row.test !== null);
  expect(named).toHaveLength(8);
  for (const { id, test: file } of named) {
    const source = readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
    expect(source).toMatch(new RegExp(String.raw`\btest\(\s*['"][^\n]*${id}\b`));
  }
});

test('the table has a line for each requirement, and the totals', () => {
  const text = requirementLines(rows).join('\n');
  expect(text.match(/^REQ-/gm)).toHaveLength(146);
  expect(text).toMatch(/^REQ-EoM-2 +\d+ +rules\//m);
  expect(text).toMatch(/^REQ-HO-1 +not modelled$/m);
  expect(text).toMatch(/^146 requirements: \d+ proved by a scenario, \d by a test, 0 unproven, 2 not modelled$/m);
});

test('the page of requirements says what the runs show', async () => {
  const page = requirementsPage(rows);
  expect(page.match(/^\| REQ-/gm)).toHaveLength(146);
  await expect(page).toMatchFileSnapshot('../../docs/requirements.md');
});
