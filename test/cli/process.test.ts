/** The built command in a process of its own: how it starts, and how it ends. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { REHEARSAL } from '../../server/cli/long-run.ts';
import { loadScenario, parseScenario, runScenario } from '../../server/scenario/index.ts';
import { fedLine } from '../bench/line.js';
import { fileWith, folderWith, JOURNEY } from '../scenario/files.ts';
import { l3sim } from './l3sim.ts';

const MAIN = path.resolve('dist/server/cli/main.js');
const WINDOWS = process.platform === 'win32';
/** Root may write anywhere, so the server gives that up once it has loaded its code and listens. */
const AS_NOBODY = `import { Server } from 'node:net';
  const { listen } = Server.prototype;
  Server.prototype.listen = function (...words) {
    if (process.getuid() === 0) process.setuid(65534);
    return listen.apply(this, words);
  };`;

const preloading = (code: string): string => `--import=data:text/javascript,${encodeURIComponent(code)}`;

/** Presses Ctrl-C once the command has printed the cue. */
async function interrupted(cue: RegExp, ...words: string[]): Promise<{ status: number; out: string; err: string }> {
  const child = spawn(process.execPath, words);
  onTestFinished(() => void child.kill('SIGKILL'));
  const written = { out: '', err: '' };
  child.stderr.on('data', (text) => (written.err += text));
  child.stdout.on('data', (text) => {
    written.out += text;
    if (!child.killed && cue.test(written.out)) child.kill('SIGINT');
  });
  const [status] = await once(child, 'close');
  return { status, ...written };
}

test('a run needs only the bundle and its bytecode, and gives what the modules give', async () => {
  const spy = `import { createRequire } from 'node:module';
    process.on('beforeExit', async () => {
      const { script } = await import(${JSON.stringify(new URL('../../dist/server/cli/bundled.js', import.meta.url))});
      console.error(JSON.stringify([script.cachedDataRejected, Object.keys(createRequire(process.argv[1]).cache)]));
      process.exit();
    });`;
  const words = ['run', 'H-Points-001', '--json'];
  const { stdout, stderr } = spawnSync(process.execPath, [preloading(spy), MAIN, ...words], { encoding: 'utf8' });
  const [rejected, loaded] = JSON.parse(stderr);
  expect(rejected).toBe(false);
  expect(loaded.map((file: string) => path.basename(file))).toEqual(['index.cjs', 'package.json']);
  expect(readFileSync(MAIN, 'utf8')).toContain('./bundled.js');
  expect(JSON.parse(stdout)).toEqual({ ...JSON.parse((await l3sim(...words)).out), stats: expect.anything() });
});

test('the bundle, which is read as ASCII, prints the same signs as the modules', async () => {
  const { stdout } = spawnSync(process.execPath, [MAIN, 'run', 'H-Points-001'], { encoding: 'utf8' });
  expect(stdout).toContain('✓');
  expect(stdout).toBe((await l3sim('run', 'H-Points-001')).out);
});

test('a long run, for which V8 is readied, gives what the library gives', async () => {
  const line = fedLine({ tracks: 1, trains: 300, headway: 150, duration: 400 });
  const file = fileWith(JSON.stringify(line));
  const { stdout, stderr } = spawnSync(process.execPath, [MAIN, 'run', file, '--json'], { encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).digest).toBe(runScenario(await loadScenario(file)).digest);
});

describe('a large file, which is run on a thread of its own,', () => {
  const large = (text) => fileWith(`${text}\n${'# Only to make it large.\n'.repeat(9000)}`);

  test.each([
    [0, `${JOURNEY}expect: [{ outcome: safe }]`],
    [1, `${JOURNEY}expect: [{ outcome: collision }]`],
    [2, `${JOURNEY}expcet: []`],
  ])('ends with status %i, and prints what the modules print', async (expected, text) => {
    const file = large(text);
    const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, 'run', file], { encoding: 'utf8' });
    expect({ status, out: stdout, err: stderr }).toEqual({ ...(await l3sim('run', file)), status: expected });
  });

  test('uses the bundle, and is a fault if the thread dies', () => {
    const spy = `import threads from 'node:worker_threads';
      import { syncBuiltinESMExports } from 'node:module';
      const { Worker } = threads;
      threads.Worker = function () { return new Worker('throw new Error("no memory")', { eval: true }); };
      syncBuiltinESMExports();`;
    const run = (file) => spawnSync(process.execPath, [preloading(spy), MAIN, 'run', file], { encoding: 'utf8' });
    expect(run(large(JOURNEY))).toMatchObject({ status: 3, stderr: 'The run was given up: no memory\n' });
    expect(run(fileWith(JOURNEY)).status).toBe(0);
    expect(readFileSync(path.join(path.dirname(MAIN), 'large-run-thread.js'), 'utf8')).toContain('./bundled.js');
  });

  test.skipIf(WINDOWS)('tells its story as it goes, until Ctrl-C', async () => {
    const file = large(JSON.stringify(fedLine({ trains: 1000, duration: 86_400 })));
    const { status, out } = await interrupted(/v1 stops/, MAIN, 'run', file);
    expect(status).toBeNull();
    expect(out).not.toContain('Outcome');
  });
});

test.each([
  ['11.3.244.8-node.38', ['--no-opt', '--opt', '--no-turbo-inlining']],
  ['12.4.254.21-node.33', []],
])('V8 %s is given only flags that it knows', (version, firstFlags) => {
  const spy = `import v8 from 'node:v8';
    import { syncBuiltinESMExports } from 'node:module';
    Object.defineProperty(process.versions, 'v8', { value: '${version}' });
    v8.setFlagsFromString = (flags) => console.error(flags.split(' ')[0]);
    syncBuiltinESMExports();`;
  const long = fileWith(JSON.stringify(fedLine({ tracks: 1, trains: 30, headway: 150, duration: 400 })));
  const given = [
    ['run', long],
    ['check', 'H-Points-001'],
  ].flatMap((words) => {
    const { status, stderr } = spawnSync(process.execPath, [preloading(spy), MAIN, ...words], { encoding: 'utf8' });
    expect(status).toBe(0);
    return stderr.match(/.+/g) ?? [];
  });
  expect(given).toEqual(firstFlags);
});

test('both trains of its rehearsal get through', async () => {
  const { outcome, trains } = runScenario(await parseScenario(JSON.stringify(REHEARSAL), 'rehearsal.json', []));
  expect([outcome, ...trains.map(({ arrived }) => arrived !== null)]).toEqual(['safe', true, true]);
});

test('every part of the bundle can be loaded', () => {
  const folder = path.join(path.dirname(MAIN), 'bundle');
  const parts = readdirSync(folder).filter((name) => name.endsWith('.cjs'));
  const code = parts.map((name) => `require('./${name}');`).join('');
  expect(parts.length).toBeGreaterThan(10);
  expect(spawnSync(process.execPath, ['-e', code], { cwd: folder, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test.skipIf(WINDOWS)('the server names the folder of its recordings, and Ctrl-C ends it cleanly', async () => {
  const data = folderWith({});
  const { status, out, err } = await interrupted(/Ctrl-C/, MAIN, '--port', '0', '--data-dir', data);
  expect({ status, err }).toEqual({ status: 0, err: '' });
  expect(out).toContain(`Runs are recorded in ${path.join(data, 'recordings')}`);
  expect(readdirSync(data)).toEqual([]);
});

test.skipIf(WINDOWS)('with a read-only data directory it serves, and says at once that it cannot record', async () => {
  const data = folderWith({});
  chmodSync(data, 0o555);
  const words = [preloading(AS_NOBODY), MAIN, '--port', '0', '--data-dir', data];
  const { status, out, err } = await interrupted(/Ctrl-C/, ...words);
  expect(status).toBe(0);
  expect(out).toMatch(/^l3sim is serving at \S+\nPress Ctrl-C/);
  expect(err).toMatch(/^Runs will play but not be recorded: .* permission is denied\. .* --data-dir\.\n$/);
});

test.skipIf(WINDOWS)('an interrupted run leaves an earlier page as it was', async () => {
  const page = path.join(folderWith({ 'page.html': 'earlier' }), 'page.html');
  await interrupted(/ s /, MAIN, 'run', fileWith(JSON.stringify(fedLine())), '--html', page);
  expect(readFileSync(page, 'utf8')).toBe('earlier');
});

test.skipIf(WINDOWS)('frames can go into a named pipe', async () => {
  const pipe = path.join(folderWith({}), 'frames');
  spawnSync('mkfifo', [pipe]);
  const read = readFile(pipe, 'utf8');
  const child = spawn(process.execPath, [MAIN, 'run', fileWith(JOURNEY), '--frames', pipe]);
  onTestFinished(() => void child.kill('SIGKILL'));
  expect((await read).trimEnd().split('\n')).toHaveLength(201);
});

test.skipIf(WINDOWS)('an interrupted check shows its failures so far, and gives no verdict', async () => {
  const file = fileWith(`${JOURNEY}expect: [{ outcome: collision }]`);
  const junit = path.join(path.dirname(file), 'junit.xml');
  const words = ['check', file, '--seeds', '10000', '--workers', '1', '--junit', junit];
  const { status, out, err } = await interrupted(/✗/, MAIN, ...words);
  expect(status).toBe(130);
  expect(out).toContain('expected: the outcome is collision');
  expect(err).toMatch(/Interrupted.*\n\d+ runs: 0 passed/);
  expect(readFileSync(junit, 'utf8')).toBe('');
});
