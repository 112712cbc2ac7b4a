import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runCli } from '../../server/cli/index.ts';
import { failuresOf, loadScenario, runScenario } from '../../server/index.ts';
import { builtInFiles } from '../../server/scenario/index.ts';
import { Simulation } from '../../server/simulation/index.ts';
import { fileWith, folderWith, JOURNEY } from '../scenario/files.ts';
import { l3sim } from './l3sim.ts';

const SHORT = JOURNEY.replace('duration: 200', 'duration: 10');
const PASSING = `${SHORT}hazard: H-Points-001
tags: [mine]
expect: [{ outcome: safe }]
variants:
  slow: { tags: [nightly], set: { trains.T1.maxSpeed: 10 } }
  slower: { extends: slow, set: { trains.T1.maxSpeed: 5 } }
`;
const FAILING = `${SHORT}expect:
  - at: 5
    holds: { points: P1, position: reverse }
  - { outcome: safe }
`;
const BOTH = { 'a.yaml': FAILING, 'b.yaml': PASSING };

describe('the lines', () => {
  test('come for each run, then for the failures with their source, then for the sum', async () => {
    const folder = folderWith(BOTH);
    const { status, out, err } = await l3sim('check', folder);
    expect({ status, err }).toEqual({ status: 1, err: '' });
    expect(out.replaceAll(folder + path.sep, '').replace(/\d+ ms|[\d.]+ s\)/g, '…')).toBe(`✗ a.yaml › base: safe  …
✓ b.yaml › base: safe  …
✓ b.yaml › slow: safe  …
✓ b.yaml › slower: safe  …

FAIL a.yaml › base
  a.yaml:12
    expected: at 5 s, points P1 are reverse
    instead:  at 5 s, points P1 are normal
    12 |   - at: 5
    13 |     holds: { points: P1, position: reverse }

  To see it: l3sim run a.yaml --variant base --seed 1

4 runs: 3 passed, 1 failed  (2 files, …
`);
  });

  test('are coloured only for a terminal, and never by the file', async () => {
    const file = fileWith(FAILING.replace('- at: 5', '- title: "\\e[2J"\n    at: 5'));
    let out = '';
    await runCli(['check', file], { out: (text) => (out += text), err() {}, colour: { out: true, err: false } });
    expect(out).toContain('\x1b[31m✗\x1b[0m');
    expect(out).not.toContain('\x1b[2J');
    expect((await l3sim('check', file)).out).not.toContain('\x1b');
  });

  test('stay out of the JSON', async () => {
    const { status, out, err } = await l3sim(
      'check',
      fileWith(PASSING),
      '--json',
      '--variant',
      'slow',
      '--seeds',
      '45',
    );
    const { runs, ...rest } = JSON.parse(out);
    expect({ status, ...rest }).toEqual({ status: 0, format: 1, errors: [] });
    expect(runs.map(({ seed }) => seed)).toEqual(Array.from({ length: 45 }, (_, i) => i + 1));
    expect(err).toMatch(/slow › seed 45: safe.*45 runs: 45 passed, 0 failed/s);
  });

  test.each([
    ['an expectation', FAILING, 'points P1 are normal'],
    ['a run that expects nothing', SHORT, 'nothing is expected'],
    ['an event', `${SHORT}events: [{ at: 99, say: Late }]\nexpect: [{ outcome: safe }]`, 'never fired'],
  ])('give a command that reproduces the failure of %s', async (_, text, cause) => {
    const file = fileWith(text);
    const [, command = ''] =
      /To see it: l3sim (.*--seed 7)/.exec((await l3sim('check', file, '--seed', '7')).out) ?? [];
    expect(await l3sim(...command.split(' '))).toMatchObject({ status: 1, out: expect.stringContaining(cause) });
    expect(failuresOf(runScenario(await loadScenario(file)))).toEqual([expect.stringContaining(cause)]);
  });

  test('can name a built-in scenario by its name alone', async () => {
    const names = (await builtInFiles()).map((file) => path.parse(file).name.toLowerCase());
    expect(new Set(names).size).toBe(names.length);
  });
});

describe('filters', () => {
  test.each([
    ['--hazard h-points-001', 'b base, b slow, b slower'],
    ['--hazard H-Points --variant base', 'b base'],
    ['--variant base --variant slower', 'a base, b base, b slower'],
    ['--tag mine', 'b base, b slow, b slower'],
    ['--tag nightly', 'b slow, b slower'],
    ['--tag nightly,mine --variant slow', 'b slow'],
  ])('%s chooses %s', async (words, chosen) => {
    const { runs } = JSON.parse((await l3sim('check', folderWith(BOTH), '--json', ...words.split(' '))).out);
    expect(runs.map(({ file, variant }) => `${path.parse(file).name} ${variant}`).join(', ')).toBe(chosen);
  });

  test('know the folder and the mitigations of a built-in scenario', async () => {
    const { out } = await l3sim('check', 'H-Clearing-002', 'ring', '--tag', 'mitigation,operations');
    expect(out).toMatch(/^✓ hazards\/H-Clearing-002.yaml › validity-time: safe.*\n✓ operations\/ring.yaml › base/);
  });
});

test.each([
  ['--tag mine,nigthly', 'Did you mean "nightly"?'],
  ['--hazard H-Point', '--hazard matches nothing'],
  ['--variant fast', 'Choose from: base, slow, slower'],
  ['--variant base --tag nightly', 'No variant matches all of --variant base --tag nightly'],
  ['--watch --variant fast', '--variant matches nothing'],
  ['--watch --json', 'cannot be used with'],
  ['--seeds 0', 'from 1 to'],
  ['--seeds 2 --seed 2', 'cannot be used with'],
  ['--junit DIR/a.yaml', 'would overwrite a scenario'],
  ['--html DIR/unchecked.yaml', 'the name of a scenario'],
  ['--junit DIR/r --html DIR/r', 'would overwrite the JUnit report'],
  ['--junit DIR', 'cannot write'],
])('"check %s" is bad input, and runs nothing', async (line, cause) => {
  const folder = folderWith(BOTH);
  const words = line.split(' ').map((word) => word.replace('DIR', folder));
  expect(await l3sim('check', folder, ...words)).toEqual({ status: 2, out: '', err: expect.stringContaining(cause) });
  expect(readFileSync(path.join(folder, 'a.yaml'), 'utf8')).toBe(FAILING);
});

test('the problems of every file are told', async () => {
  const folder = folderWith({ 'a.yaml': `${JOURNEY}sede: 1`, 'b.yaml': `${JOURNEY}seed: x` });
  const err = expect.stringMatching(/a\.yaml:11:1.*b\.yaml:11:7/s);
  expect(await l3sim('check', folder)).toEqual({ status: 2, out: '', err });
});

test('a broken file and a fault are errors, apart from failures, and the rest still runs', async () => {
  const folder = folderWith({ ...BOTH, 'c.yaml': `${JOURNEY}sede: 1` });
  const junit = path.join(folder, 'reports/junit.xml');
  const words = ['check', folder, path.join(folder, 'gone.yaml'), '--junit', junit];
  const out = expect.stringContaining('4 runs: 3 passed, 1 failed, and 2 errors');
  expect(await l3sim(...words)).toMatchObject({ status: 2, out, err: expect.stringContaining('c.yaml:11:1') });

  const step = vi.spyOn(Simulation.prototype, 'step').mockImplementationOnce(() => {
    throw new Error('broken <inside>');
  });
  onTestFinished(() => step.mockRestore());
  writeFileSync(path.join(folder, '0.yaml'), FAILING);
  expect(await l3sim(...words)).toMatchObject({ status: 3, err: expect.stringContaining('a fault in l3sim') });
  const xml = readFileSync(junit, 'utf8');
  expect(xml).toContain('<testsuites name="l3sim check" tests="7" failures="1" errors="3"');
  expect(xml.match(/<(failure|error) type="[^"]*"/g)).toEqual([
    '<error type="bad-input"',
    '<error type="fault"',
    '<failure type="expectation"',
    '<error type="bad-input"',
  ]);
  expect(xml).toContain('message="Error: broken &lt;inside&gt;"');
});

test('--watch checks again what a saved scenario or layout has changed', async () => {
  const layout = (length: number): string => `tracks: [{ id: line, length: ${length} }]`;
  const scenario = `duration: 1
layout: ../line.yaml
trains: [{ id: T1, length: 100, front: line@400 }]
expect: [{ outcome: safe }]`;
  const folder = folderWith({ 'line.yaml': layout(1000), 'own/a.yaml': scenario, 'own/b.yaml': PASSING });
  const command = fileURLToPath(new URL('../../dist/server/cli/main.js', import.meta.url));
  const child = spawn(process.execPath, [command, 'check', 'own', '--watch'], { cwd: folder });
  onTestFinished(() => void child.kill('SIGKILL'));
  let told = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (told += text));
  async function after(change: () => void): Promise<string> {
    told = '';
    change();
    await vi.waitUntil(() => told.includes('Watching for changes'), { timeout: 30_000 });
    return told;
  }
  // As editors do, by putting another file in its place.
  const save = (name: string, text: string): Promise<string> =>
    after(() => {
      writeFileSync(path.join(folder, 'draft'), text);
      renameSync(path.join(folder, 'draft'), path.join(folder, name));
    });

  expect(await after(() => {})).toContain('4 runs: 4 passed');
  expect(await save('line.yaml', layout(300))).toContain('3 passed, 0 failed, and 1 error');
  const mended = await save('line.yaml', layout(900));
  expect(mended).toMatch(/Changed: line.yaml\n✓ own.a.yaml › base.*4 runs: 4 passed/s);
  expect(mended).not.toContain('b.yaml');
  expect(await after(() => rmSync(path.join(folder, 'own/b.yaml')))).toContain('1 run: 1 passed');
  expect(await save('own/c.yaml', FAILING)).toContain('2 runs: 1 passed, 1 failed');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([1, null]);
});

describe('the manual', () => {
  const blocksOf = (page: string, kind: string): string[] =>
    [...readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms)]
      .filter(([, language]) => language === kind)
      .map(([, , text = '']) => text);

  test('has commands that work, and shows what a failure looks like', async () => {
    const home = process.cwd();
    process.chdir(folderWith({}));
    try {
      for (const line of blocksOf('checking', 'sh').join('').trim().split('\n')) {
        expect(await l3sim(...line.split(' ').slice(1)), line).toMatchObject({ status: 0 });
      }
      writeFileSync('scenario.yaml', readFileSync('scenario.yaml', 'utf8').replace('atLeast: 20 ', 'atLeast: 2000 '));
      const timeless = (text = ''): string => text.replace(/\d+ ms|[\d.]+ s\)/g, '');
      expect(timeless((await l3sim('check', 'scenario.yaml')).out)).toBe(timeless(blocksOf('checking', '')[0]));
    } finally {
      process.chdir(home);
    }
  });
});
