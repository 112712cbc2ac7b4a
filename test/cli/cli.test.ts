import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runCli } from '../../server/cli/index.ts';
import { loadScenario, runScenario } from '../../server/index.ts';
import { fileWith, folderWith, JOURNEY } from '../scenario/files.ts';
import { l3sim } from './l3sim.ts';

const PASSING = `${JOURNEY}title: A short trip
events: [{ at: 1, say: "Off we go\\e[2J" }]
expect: [{ outcome: safe }]
variants: { slow: { title: At a crawl, set: { trains.T1.maxSpeed: 10 } } }
`;
const FAILING = `${JOURNEY}expect:\n  - { at: 5, holds: { points: P1, position: reverse } }\n`;

describe('run', () => {
  test('tells the story, with no control character from the file', async () => {
    const { status, out, err } = await l3sim('run', fileWith(PASSING));
    expect({ status, err }).toEqual({ status: 0, err: '' });
    expect(out).toMatch(
      /^A short trip\n.*1\.0 s .*Off we go.*Outcome: safe\n {2}T1 arrived at .*✓ the outcome is safe/s,
    );
    expect(out).not.toContain('\x1b');
  });

  test('prints as JSON what the library returns', async () => {
    const file = fileWith(PASSING);
    const flags = ['--variant', 'slow', '--seed', '5', '--set', 'duration=30', '--set', 'trackside={ l3Margin: 9 }'];
    const { out } = await l3sim('run', file, '--json', ...flags);
    const set = { duration: 30, 'trackside.l3Margin': 9 };
    const result = runScenario(await loadScenario(file), { variant: 'slow', seed: 5, set });
    expect(JSON.parse(out)).toEqual({ ...result, stats: { trainSteps: 300, wallMs: expect.any(Number) } });
    expect(result).toMatchObject({ format: 1, hazard: null, variant: 'slow', seed: 5, trains: [{ arrived: null }] });
  });

  test('shows where a failed expectation stands, and what happened instead', async () => {
    const file = fileWith(FAILING);
    const { status, out } = await l3sim('run', file);
    expect(status).toBe(1);
    expect(out).toContain(`✗ ${file}:12
      expected: at 5 s, points P1 are reverse
      instead:  at 5 s, points P1 are normal`);
  });

  test('writes a frame a second, in metres and km/h', async () => {
    const frames = path.join(folderWith({}), 'frames.jsonl');
    await l3sim('run', fileWith(PASSING), '--variant', 'slow', '--frames', frames);
    const lines = readFileSync(frames, 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines.map(({ time }) => time)).toEqual([...Array(201).keys()]);
    expect(lines[0].bodies).toMatchObject([{ train: 'T1', speed: 0, over: [{ track: 'west', from: 300, to: 400 }] }]);
    expect(lines[0].unknown).toMatchObject([{ track: 'west' }]);
    expect(lines[100]).toMatchObject({ occupied: [{ track: 'west' }], reserved: [{ train: 'T1' }] });
    expect(lines[100].bodies[0].speed).toBeGreaterThan(5);
  });

  test('finds a hazard by its id, and an expected collision is as expected', async () => {
    const { status, out } = await l3sim('run', 'h-movements-001', '--json');
    expect(JSON.parse(out)).toMatchObject({ hazard: 'H-Movements-001', outcome: 'collision', passed: true });
    expect(status).toBe(0);
  });
});

test.each([
  ['run', "missing required argument 'file|hazard'"],
  ['run gone.yaml', 'gone.yaml: there is no such file'],
  ['run DIR', 'this is a folder'],
  ['run H-Movement-001', 'Did you mean "H-Movements-001"?'],
  ['run FILE --varient slow', 'Did you mean --variant?'],
  ['run FILE --variant slwo', 'Did you mean "slow"?'],
  ['run FILE --seed 1.5', 'Expected a whole number'],
  ['run FILE --set duration', 'Expected PATH=VALUE'],
  ['run FILE --set duration=[', 'not valid YAML'],
  ['run FILE --json --set trains.T1.lenght=5', '--set:1:11: unknown key "lenght"'],
  ['run FILE --frames DIR', 'cannot write'],
  ['run FILE --frames FILE', 'would overwrite the scenario'],
  ['check gone/', 'there is no such file or folder'],
  ['chekc', 'Did you mean "check"?'],
  ['rnu FILE', 'Did you mean "run"?'],
  ['simulate FILE', 'There is no command "simulate"'],
  ['FILE', 'is a file. Use "l3sim run" on it'],
  ['serve DIR DIR', 'Only one folder'],
  ['run test/compatibility/format-1/recording.l3rec', 'is a recording. To replay it'],
  ['explore FILE --runs 1000000 --out FILE', 's.yaml is a file. Give another folder with --out'],
  ['serve nowhere', 'nowhere'],
  ['--port 70000', 'from 0 to 65535'],
])('"l3sim %s" is bad input', async (line, cause) => {
  const file = fileWith(PASSING);
  const words = line.split(' ').map((word) => ({ FILE: file, DIR: path.dirname(file) })[word] ?? word);
  const { status, out, err } = await l3sim(...words);
  expect({ status, out }).toEqual({ status: 2, out: '' });
  expect(err).toContain(cause);
  expect(err).not.toMatch(/^\s+at /m);
});

test('a taken port is bad input', async () => {
  const holder = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void holder.close());
  await once(holder, 'listening');
  const { port } = holder.address() as AddressInfo;
  expect(await l3sim('--port', String(port))).toMatchObject({ status: 2, err: expect.stringContaining('is taken') });
});

test('a fault in the program is told apart from bad input', async () => {
  let told = '';
  const out = (): never => {
    throw new Error('broken');
  };
  expect(await runCli(['run', fileWith(PASSING)], { out, err: (text) => (told += text) })).toBe(3);
  expect(told).toContain('a fault in l3sim');
});

test('help and the version are no error', async () => {
  expect(await l3sim('--help')).toMatchObject({ status: 0, out: expect.stringContaining('check [options] [path...]') });
  expect(await l3sim('--version')).toMatchObject({ status: 0, out: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
});
