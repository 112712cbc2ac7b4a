import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS, loadScenario, Run, runScenario } from '../../server/scenario/index.ts';
import { rateOf } from '../../shared/rate.ts';
import { l3sim } from '../cli/l3sim.ts';
import { scratch } from '../live/client.ts';

const MAIN = path.join(BUILT_IN_SCENARIOS, '../dist/server/cli/main.js');
const FOLDER = path.join(BUILT_IN_SCENARIOS, 'layouts');
const LAYOUTS = readdirSync(FOLDER).map((name) => path.join(FOLDER, name));
const LOOPS = path.join(FOLDER, 'single-line.yaml');
const LONG = { timeout: 300_000 };

/** By the compiled command, which has threads. */
function explore(files, words, out = scratch()) {
  return new Promise((resolve) => {
    const all = [MAIN, 'explore', ...files, ...words.split(' '), '--out', out, '--json'];
    execFile(process.execPath, all, (error, json) => resolve({ status: error?.code ?? 0, ...JSON.parse(json) }));
  });
}

test('a campaign of faults that the system is meant to survive finds nothing', LONG, async () => {
  const result = await explore(LAYOUTS, '--runs 80 --seed 1 --faults safe');
  expect(result).toMatchObject({ status: 0, runs: 80, outcomes: { safe: 80 }, stuck: 0, failures: [] });
  expect(result.arrivals).toBeGreaterThan(160);
});

test('the canary: with points locking off, the same faults derail a train', LONG, async () => {
  const words = '--runs 12 --faults safe';
  expect(await explore([LOOPS], words)).toMatchObject({ status: 0, failures: [] });
  const { status, outcomes, failures } = await explore([LOOPS], `${words} --set trackside.pointsLocking=false`);
  expect([status, outcomes.derailment > 0]).toEqual([1, true]);
  const failure = failures.find(({ symptom }) => symptom.startsWith('derailment'));
  expect(failure).toMatchObject({ faults: ['untimely points command'], trains: 1 });
  const scenario = await loadScenario(failure.file);
  expect(runScenario(scenario)).toMatchObject({ outcome: 'derailment', passed: true });
  expect(new Run(scenario).plan.events).toHaveLength(1);
  expect(runScenario(scenario, { set: { 'trackside.pointsLocking': true } }).outcome).toBe('safe');
});

test('wrong-side faults give accidents, the same with any number of workers, and no file is lost', LONG, async () => {
  const out = scratch();
  const words = '--runs 6 --seed 2 --faults all --workers';
  const one = await explore([LOOPS], `${words} 1`, out);
  expect([one.status, one.outcomes.collision + one.outcomes.derailment > 0]).toEqual([0, true]);
  const [{ file }] = one.failures;
  const written = readFileSync(file, 'utf8');
  writeFileSync(file, 'my notes');
  const three = await explore([LOOPS], `${words} 3`, out);
  expect([readFileSync(file, 'utf8'), readFileSync(three.failures[0].file, 'utf8')]).toEqual(['my notes', written]);
  three.failures[0].file = file;
  expect(three).toEqual(one);
});

test('Ctrl-C keeps the runs so far', LONG, async () => {
  const child = spawn(process.execPath, [MAIN, 'explore', LOOPS, '--runs', '100', '--faults', 'none', '--json']);
  let json = '';
  child.stdout.on('data', (text) => (json += text));
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  await once(child, 'close');
  const { runs, interrupted, outcomes } = JSON.parse(json);
  expect([interrupted, runs >= 10, runs < 100, outcomes.safe]).toEqual([true, true, true, runs]);
});

describe('around a scenario', () => {
  test('its own accident is found, and shrunk to the events that it takes', LONG, async () => {
    const { status, failures } = await explore(['H-Movements-004'], '--runs 1 --faults none');
    const { events, setup } = new Run(await loadScenario(failures[0].file)).plan;
    expect([status, setup.trains.length]).toEqual([1, 2]);
    expect(events.map(({ event }) => event.do)).toEqual(['end-mission', 'release-brakes']);
  });

  test('a train that a fault leaves standing is reported, with what holds it', LONG, async () => {
    const file = path.join(scratch(), 'plain.yaml');
    writeFileSync(
      file,
      `layout:
  tracks: [{ id: line, length: 3000 }]
trains: [{ id: T1, length: 100, front: line@300, to: line@2700 }]
trackside: { integrityLossReaction: trip }
duration: 300`,
    );
    const { status, stuck, failures } = await explore([file], '--runs 1 --seed 3');
    expect([status, stuck > 0]).toEqual([1, true]);
    expect(failures).toMatchObject([{ symptom: 'stuck', faults: ['failed TIMS'] }]);
    expect(failures[0].what).toMatch(/^T1 stands at line@\d+ in PT: the trackside has stopped it/);
  });
});

test('a layout with no room for a train is bad input', async () => {
  const file = path.join(scratch(), 'stub.yaml');
  writeFileSync(file, 'tracks: [{ id: stub, length: 60 }]');
  const { status, err } = await l3sim('explore', file, '--runs', '2');
  expect([status, err]).toEqual([2, expect.stringContaining('no train has room')]);
});

test.each([
  [81, 263, 0.2553, 0.3662],
  [0, 20, 0, 0.1611],
  [1, 29, 0.0061, 0.1718],
])("Wilson's interval for %d of %d", (count, runs, low, high) => {
  expect(rateOf(count, runs)).toMatchObject({ low: expect.closeTo(low, 4), high: expect.closeTo(high, 4) });
});
