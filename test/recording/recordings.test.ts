import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readRecording } from '../../server/recording/index.ts';
import { BUILT_IN_SCENARIOS, builtInFiles, loadScenario, parseScenario, Run } from '../../server/scenario/index.ts';
import { RECORDINGS_ROUTE } from '../../shared/protocol.ts';
import { l3sim } from '../cli/l3sim.ts';
import { asPresenter, connect, HAZARD, presenterOf, scratch, until, workshop } from '../live/client.ts';

const MAIN = path.join(BUILT_IN_SCENARIOS, '../dist/server/cli/main.js');
const listed = async (server) => (await (await asPresenter(server, RECORDINGS_ROUTE)).json()).recordings;

async function recorded() {
  const file = path.join(scratch(), 'run.l3rec');
  const { out } = await l3sim('run', 'H-Movements-004', '--record', file, '--json');
  return { bytes: readFileSync(file), result: JSON.parse(out) };
}

it('a live run is recorded as `run --record` records it, and is listed, replayed, branched and deleted', async () => {
  const server = await workshop();
  const page = await presenterOf(server);
  const live = await page.finish(await page.show({ scenario: HAZARD }));
  const [entry] = await listed(server);
  expect(entry).toMatchObject({ state: 'complete', outcome: 'collision', duration: live.frames.at(-1).time });
  const route = `${RECORDINGS_ROUTE}/${entry.id}`;
  const downloaded = Buffer.from(await (await asPresenter(server, route)).arrayBuffer());
  const { bytes, result } = await recorded();
  expect((await readRecording('', downloaded)).batch).toEqual((await readRecording('', bytes)).batch);

  const replay = await page.show({ recording: entry.id });
  expect(await page.finish(replay)).toMatchObject({ frames: live.frames, end: { digest: result.digest } });
  const { run } = await page.must('run:branch', { run: replay, at: 0 });
  await page.must('run:watch', { run, from: 0 });
  expect((await page.finish(run)).end.digest).toBe(result.digest);

  expect((await asPresenter(server, route, { method: 'DELETE' })).status).toBe(204);
  expect((await listed(server)).map(({ id }) => id)).toEqual([page.state.shown[0].recording]);
});

it('a dropped file is stored once, and one that is no recording is refused', async () => {
  const server = await workshop();
  const drop = (body) => asPresenter(server, RECORDINGS_ROUTE, { method: 'POST', body });
  const { bytes } = await recorded();
  const [first, second] = [await (await drop(bytes)).json(), await (await drop(bytes)).json()];
  expect(await listed(server)).toEqual([first]);
  expect(second).toEqual(first);
  const newer = gzipSync(gunzipSync(bytes).toString().replace('"format":1', '"format":2'));
  for (const [body, why] of [
    ['', 'not an l3sim recording'],
    ['title: A', 'not an l3sim recording'],
    [newer, 'is newer'],
  ]) {
    const response = await drop(body);
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(why)]);
  }
});

describe('a recording opens up to its last whole frame, and says that it was cut short', () => {
  it('wherever the file breaks off, and whatever follows', async () => {
    const { bytes } = await recorded();
    const { frames } = (await readRecording('', bytes)).batch;
    let before = 0;
    for (const share of [0.1, 0.33, 0.5, 0.77, 0.99]) {
      const part = bytes.subarray(0, Math.floor(bytes.length * share));
      const { batch } = await readRecording('', part);
      expect(batch.unfinished).toBe('cut-short');
      expect(batch.frames).toEqual(frames.slice(0, batch.frames.length));
      expect(batch.frames.length).toBeGreaterThan(before);
      const padded = (await readRecording('', Buffer.concat([part, Buffer.alloc(4096)]))).batch;
      expect(padded.unfinished).toBe('cut-short');
      expect(padded.frames.length).toBeGreaterThan(0.8 * batch.frames.length);
      before = batch.frames.length;
    }
  });

  it('when the disk fills', async () => {
    const file = path.join(scratch(), 'run.l3rec');
    const limited = `trap '' XFSZ; ulimit -f 40; exec "$0" "$@"`;
    const { status, stderr } = spawnSync('sh', [
      '-c',
      limited,
      process.execPath,
      MAIN,
      'run',
      'H-Movements-004',
      '--record',
      file,
    ]);
    expect([status, stderr.toString()]).toEqual([2, expect.stringContaining(`cannot write ${file}`)]);
    const { batch } = await readRecording(file, readFileSync(file));
    expect(batch.unfinished).toBe('cut-short');
    expect(batch.frames.length).toBeGreaterThan(100);
  });

  it('when the server is killed', async () => {
    const dataDir = scratch();
    const server = spawn(process.execPath, [MAIN, '--port', '0', '--data-dir', dataDir]);
    onTestFinished(() => void server.kill());
    const [url] = /http:\S+/.exec((await once(server.stdout, 'data')).toString());
    const page = await connect({ url });
    await page.must('room:create', {});
    const { frames } = await page.advance(await page.show({ scenario: HAZARD }), 60_000);
    await new Promise((resolve) => setTimeout(resolve, 1500));
    server.kill('SIGKILL');
    await once(server, 'exit');
    const again = await workshop({ dataDir });
    const [{ id, state }] = await listed(again);
    expect(state).toBe('cut-short');
    const replayer = await presenterOf(again);
    const replay = await replayer.show({ recording: id });
    await until(() => expect(replayer.runs[replay]).toMatchObject({ frames, unfinished: 'cut-short' }));
  });
});

it('a run that is left unfinished is closed as stopped', async () => {
  const dataDir = scratch();
  const server = await workshop({ dataDir });
  const page = await presenterOf(server);
  await page.advance(await page.show({ scenario: HAZARD }), 5000);
  expect(await listed(server)).toMatchObject([{ state: 'recording' }]);
  const copy = await asPresenter(server, `${RECORDINGS_ROUTE}/${page.state.shown[0].recording}`);
  expect((await readRecording('', await copy.bytes())).batch.unfinished).toBe('stopped');
  await server.close();
  expect(await listed(await workshop({ dataDir }))).toMatchObject([{ state: 'stopped', duration: 5000 }]);
});

it('a run that cannot be recorded goes on, and the presenter is told why', async () => {
  const dataDir = path.join(scratch(), 'a-file');
  writeFileSync(dataDir, '');
  const page = await presenterOf(await workshop({ dataDir }));
  const run = await page.show({ scenario: HAZARD });
  await page.advance(run, 5000);
  expect(page.state.shown).toMatchObject([
    { recording: null, recordingError: expect.stringContaining('cannot write') },
  ]);
  expect(await page.must('run:save', { run, name: 'kept' })).toMatchObject({
    scenario: null,
    text: expect.stringContaining('S1'),
  });
});

it('no output overwrites the scenario or another output', async () => {
  const folder = scratch();
  const file = path.join(folder, 'out');
  const { status, err } = await l3sim('run', 'H-Movements-004', '--record', file, '--html', file);
  expect([status, err]).toEqual([2, expect.stringContaining('the page would overwrite the recording')]);
  expect(readdirSync(folder)).toEqual([]);
});

it('every built-in scenario, written out as a recording holds it, plans the same run', async () => {
  for (const file of await builtInFiles()) {
    const scenario = await loadScenario(file);
    const run = new Run(scenario, { variant: scenario.variants.at(-1).name });
    const { setup, events, duration } = new Run(parseScenario(run.asScenario(), file, [])).plan;
    expect({ setup, duration }, file).toEqual({ setup: run.plan.setup, duration: run.plan.duration });
    expect(
      events.map(({ event }) => event),
      file,
    ).toEqual(run.plan.events.map(({ event }) => event));
  }
});
