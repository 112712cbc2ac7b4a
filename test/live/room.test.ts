import { describe, expect, it } from 'vitest';
import { loadScenario, runScenario } from '../../server/scenario/index.ts';
import { HAZARD, presenterOf, until, viewerOf, workshop } from './client.ts';

async function started() {
  const server = await workshop();
  const presenter = await presenterOf(server);
  const run = await presenter.show({ scenario: HAZARD });
  await presenter.advance(run, 20_000);
  return { server, presenter, run };
}

const logOf = ({ frames }) => frames.flatMap(({ log = [] }) => log);

describe('an audience', () => {
  it('has exactly the frames of the presenter, after joining late and after a lost connection', async () => {
    const { server, presenter, run } = await started();
    const viewer = await viewerOf(server, presenter);
    await viewer.must('run:watch', { run, from: 0, packed: true });
    await until(() => expect(viewer.runs[run].frames).toEqual(presenter.runs[run].frames));
    viewer.socket.close();
    await presenter.advance(run, 90_000);
    const back = await viewerOf(server, presenter, { key: viewer.key });
    expect(back.state.you.id).toBe(viewer.state.you.id);
    await back.must('run:watch', { run, from: viewer.runs[run].frames.length, packed: true });
    await until(() =>
      expect([...viewer.runs[run].frames, ...back.runs[run].frames]).toEqual(presenter.runs[run].frames),
    );
  });

  it('is not held up by a viewer who stops reading, and that viewer misses nothing', async () => {
    const { server, presenter, run } = await started();
    const viewer = Object.assign(await viewerOf(server, presenter), { reading: false });
    await viewer.must('run:watch', { run, from: 0 });
    const { frames, end } = await presenter.finish(run);
    expect(viewer.runs[run].frames.length).toBeLessThan(frames.length);
    viewer.reading = true;
    for (const received of viewer.unread) received();
    await until(() => expect(viewer.runs[run].end).toEqual(end));
    expect(viewer.runs[run].frames).toEqual(frames);
  });

  it('drops a viewer whose socket has gone deaf, and lets that viewer back in where it was', async () => {
    const { server, presenter, run } = await started();
    const viewer = await viewerOf(server, presenter);
    await viewer.must('run:watch', { run, from: 0, packed: true });
    await until(() => expect(viewer.runs[run].frames).toHaveLength(201));
    viewer.socket.io.engine.transport.ws.pause();
    // Or it would be the one to hang up.
    clearTimeout(viewer.socket.io.engine._pingTimeoutTimer);
    const { frames } = await presenter.finish(run);
    await until(() => expect(presenter.state.viewers).toEqual([]));
    const back = await viewerOf(server, presenter, { key: viewer.key });
    await back.must('run:watch', { run, from: viewer.runs[run].frames.length, packed: true });
    await until(() => expect(back.runs[run].end).toBeDefined());
    expect([...viewer.runs[run].frames, ...back.runs[run].frames]).toEqual(frames);
  });

  it('learns where the presenter is, and sees nothing of another room', async () => {
    const { server, presenter, run } = await started();
    const other = await presenterOf(server);
    const [viewer, stranger] = [await viewerOf(server, presenter), await viewerOf(server, other)];
    const led = new Promise((resolve) => viewer.socket.on('room:lead', resolve));
    const lead = { run, cursor: 5000, playing: false, speed: 2 };
    await presenter.must('room:lead', lead);
    expect(await led).toEqual(lead);
    expect(stranger.state.shown).toEqual([]);
    expect(await stranger.ask('run:watch', { run, from: 0 })).toMatchObject({ ok: false });
  });

  it('can be handed the desk or one cab, and no more, until it is taken back', async () => {
    const { server, presenter, run } = await started();
    const viewer = await viewerOf(server, presenter, { name: 'Row three' });
    const seat = (seat) => presenter.must('room:seat', { member: viewer.state.you.id, seat });
    const allowed = async () => {
      const commands = [
        { do: 'brake', train: 'S1' },
        { do: 'brake', train: 'T2' },
        { do: 'create-unknown', over: 'main@100..200' },
        { do: 'cut-radio', train: 'S1' },
      ];
      return (await Promise.all(commands.map((command) => viewer.ask('run:command', { run, command })))).map(
        ({ ok }) => ok,
      );
    };
    await seat({ kind: 'cab', train: 'S1' });
    expect(await allowed()).toEqual([true, false, false, false]);
    expect(presenter.state.viewers).toMatchObject([{ name: 'Row three', seat: { kind: 'cab', train: 'S1' } }]);
    await presenter.advance(run, 40_000);
    expect(presenter.runs[run].frames.at(-1).gauges[0]).toBe(0);
    await seat({ kind: 'dispatcher' });
    expect(await allowed()).toEqual([false, false, true, false]);
    await presenter.advance(run, 50_000);
    expect(presenter.runs[run].frames.at(-1).gauges[0]).toBeGreaterThan(0);
    await seat(null);
    expect(await allowed()).toEqual([false, false, false, false]);
  });
});

describe('an intervention', () => {
  it('that the railway refuses is logged with its rule', async () => {
    const { presenter, run } = await started();
    await presenter.must('run:command', { run, command: { do: 'remove-unknown', over: 'main@100..200' } });
    const log = logOf(await presenter.advance(run, 21_000));
    expect(log).toContainEqual(expect.objectContaining({ time: 20_100, level: 'refusal', rule: 'REQ-TrackStatus-24' }));
  });

  it('is kept by a branch only up to where it branches, and is saved as a scenario with the same digest', async () => {
    const { presenter, run } = await started();
    await presenter.must('run:command', { run, command: { do: 'restrict-speed', over: 'main', speed: 60 } });
    await presenter.advance(run, 30_000);
    await presenter.must('run:command', { run, command: { do: 'cut-radio', train: 'T2' } });
    const first = await presenter.finish(run);

    const { run: branch } = await presenter.must('run:branch', { run, at: 25_000 });
    await presenter.must('run:watch', { run: branch, from: 0 });
    const { frames } = await presenter.advance(branch, 25_000);
    expect(frames).toEqual(first.frames.slice(0, 251));
    expect(presenter.state.earlier.map(({ id }) => id)).toEqual([run]);
    await presenter.must('run:command', {
      run: branch,
      command: { do: 'create-unknown', over: 'west@2000..2400', sweepable: false },
    });
    const { end, interventions } = await presenter.finish(branch);
    expect(interventions.map(({ command }) => command.do)).toEqual(['restrict-speed', 'create-unknown']);
    expect(end.outcome).toBe('hazardous');

    for (const [each, { digest }] of [
      [run, first.end],
      [branch, end],
    ]) {
      const { file } = await presenter.must('run:save', { run: each, name: 'Tried in the workshop' });
      expect(runScenario(await loadScenario(file))).toMatchObject({ digest, passed: true });
    }
  });
});
