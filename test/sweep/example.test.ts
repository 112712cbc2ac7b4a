/** The commands of docs/sweep.md, cut down to the values on either side of each of its figures. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileNamed, loadScenario, Run } from '../../server/scenario/index.ts';
import type { Sweep, SweepRun } from '../../shared/sweep/result.ts';
import { parseValues } from '../../shared/sweep/values.ts';
import { toMetres } from '../../shared/units.ts';
import { l3sim } from '../cli/l3sim.ts';

const PAGE = readFileSync('docs/sweep.md', 'utf8');
const STEP = 5;
const GRADIENT = 'layout.tracks.line.gradients.0.permille';
const [ROLLBACK = '', HEADWAY = ''] = [...PAGE.matchAll(/```sh\nl3sim (.*?) --plot/gs)].map(([, words]) => words);
const [NEARER_BALISE = '', LAMBDA = ''] = [...PAGE.matchAll(/sweep with `(--set .*?)`/g)].map(([, words]) => words);

function rowsUnder(heading: string): string[][] {
  const [table = ''] = PAGE.slice(PAGE.indexOf(`| ${heading} |`)).split('\n\n');
  const lines = table.split('\n').slice(2);
  expect(lines.length).toBeGreaterThan(2);
  return lines.map((line) => line.slice(2, -2).replaceAll('`', '').split(' | '));
}

/** With these values in place of each `--vary`'s own. */
async function runsOf(command: string, ...values: unknown[]): Promise<readonly SweepRun[]> {
  const reduced = command.replace(/(--vary \S+=)\S+/g, (_, flag) => `${flag}${values.shift()}`);
  const sweep: Sweep = JSON.parse((await l3sim(...reduced.split(/[\s\\]+/), '--json')).out);
  return sweep.runs;
}

async function expectLeast(command: string, gradient: string, least: number, good: (run: SweepRun) => boolean) {
  const runs = await runsOf(command, least > 0 ? [least - STEP, least] : [0], gradient);
  const failing = new Set(runs.filter((run) => !good(run)).map(({ value }) => value));
  expect([...failing]).toEqual(least > 0 ? [least - STEP] : []);
}

async function rollbackAt(gradient: string): Promise<number> {
  const set = { [GRADIENT]: Number(gradient), 'trackside.l3Margin': 100 };
  const run = new Run(await loadScenario(await fileNamed('H-Movements-001')), { set });
  const fronts: number[] = [];
  for (; !run.done; run.step()) fronts.push(toMetres(run.simulation.whereabouts('F1')?.front.offset ?? 0));
  return Math.round(Math.max(...fronts) - (fronts.at(-1) ?? 0));
}

test.each(rowsUnder('gradient, ‰'))('the margins for %s ‰', async (gradient, rollback, safe, spared, nearer) => {
  const noCollision = ({ outcome }: SweepRun): boolean => outcome !== 'collision';
  const oneSeed = `${ROLLBACK} --seeds 1`;
  expect(await rollbackAt(gradient)).toBe(Number(rollback));
  await expectLeast(ROLLBACK, gradient, Number(spared), noCollision);
  if (nearer !== spared) await expectLeast(`${ROLLBACK} ${NEARER_BALISE}`, gradient, Number(nearer), noCollision);
  if (safe === 'never') expect(await runsOf(oneSeed, 100, gradient)).toMatchObject([{ outcome: 'hazardous' }]);
  else await expectLeast(oneSeed, gradient, Number(safe), ({ outcome }) => outcome === 'safe');
});

test.each([
  [1, HEADWAY],
  [2, `${HEADWAY} ${LAMBDA}`],
])('column %i of the headways, between trains that have settled', async (column, command) => {
  const rows = rowsUnder('L3 Margin, m');
  for (const row of [rows[0], rows.at(-1)]) {
    const runs = await runsOf(command, row?.[0]);
    const mean = runs.reduce((sum, { headway }) => sum + (headway ?? 0), 0) / runs.length;
    expect(mean.toFixed(1)).toBe(row?.[column]);
    for (const { speed } of runs.flatMap(({ passings }) => passings)) expect(Math.abs(speed - 97)).toBeLessThan(2);
  }
});

test('the values are read as the page says', () => {
  for (const [text = '', gives] of rowsUnder('VALUES')) expect(parseValues(text).map(String).join(', ')).toBe(gives);
});
