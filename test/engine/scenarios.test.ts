/** The verdicts come from the compiled command, which is several times as fast as the sources under vitest. */
import { execFile } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS, builtInFiles, loadScenario } from '../../server/scenario/index.ts';
import type { RunResult } from '../../shared/scenario/result.ts';

const COMMAND = fileURLToPath(new URL('../../dist/server/cli/main.js', import.meta.url));
const HAZARD_SEEDS = 20;

function check(...words: string[]): Promise<RunResult[]> {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [COMMAND, 'check', '--json', ...words], { maxBuffer: Infinity }, (error, out, err) => {
      // With status 1, the cases below say which runs failed.
      if (error && error.code !== 1) reject(new Error(err.slice(-4000)));
      else resolve(JSON.parse(out).runs);
    });
  });
}

const scenarios = await Promise.all((await builtInFiles()).map(loadScenario));
const folderOf = (file: string): string => path.relative(BUILT_IN_SCENARIOS, file).split(path.sep)[0];

const folders = [...new Set(scenarios.map(({ file }) => folderOf(file)))];

// As few commands as can be, since each of their threads has to warm up.
describe.each([
  { name: 'hazards', chosen: ['hazards'], seeds: HAZARD_SEEDS },
  { name: 'the others', chosen: folders.filter((folder) => folder !== 'hazards'), seeds: null },
])('$name', ({ chosen, seeds }) => {
  const variants = scenarios
    .filter(({ file }) => chosen.includes(folderOf(file)))
    .flatMap(({ title, file, variants }) => variants.map(({ name }) => [title, name, file]));
  let runs: RunResult[];

  beforeAll(async () => {
    const paths = chosen.map((folder) => path.join(BUILT_IN_SCENARIOS, folder));
    runs = await check(...paths, ...(seeds ? ['--seeds', String(seeds)] : []));
  }, 900_000);

  test.each(variants)('%s › %s', (_, variant, file) => {
    const own = runs.filter((run) => run.file === file && run.variant === variant);
    expect(new Set(own.map(({ seed }) => seed)).size).toBe(seeds ?? 1);
    const failures = own.flatMap(({ seed, expectations, gaps }) =>
      [...expectations.filter(({ passed }) => !passed), ...gaps].map((failure) => ({ seed, ...failure })),
    );
    expect(failures).toEqual([]);
  });
});
