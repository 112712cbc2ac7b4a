import { expect, test } from 'vitest';
import { costOf } from '../../server/analysis/cost.ts';
import { outcomeTable } from '../../server/analysis/index.ts';
import { runScenario } from '../../server/scenario/index.ts';
import type { TrainResult } from '../../shared/scenario/result.ts';
import { JOURNEY, load } from '../scenario/files.ts';

const BLOCK = '{ id: block, at: 0, do: create-unknown, over: west@800..900, sweepable: false }';
const lostBy = async (text: string): Promise<TrainResult | undefined> => runScenario(await load(text)).trains[0];

test('starting up and a stop are no wait', async () => {
  const train = await lostBy(JOURNEY.replace('to:', 'stops: [{ at: west@700, dwell: 40 }], to:'));
  expect(train).toMatchObject({ arrived: expect.any(Number), waited: 0, onSight: 0, leftWaiting: false });
});

test('a wait lasts until the line is opened, or else to the end', async () => {
  const openedAt = (at: number) =>
    lostBy(`${JOURNEY}events: [${BLOCK}, { at: ${at}, do: remove-unknown, over: west@800..900 }]`);
  const [early, late] = [await openedAt(90), await openedAt(120)];
  expect((late?.waited ?? 0) - (early?.waited ?? 0)).toBeCloseTo(30, -0.5);
  expect(late?.leftWaiting).toBe(false);
  expect(await lostBy(`${JOURNEY}events: [${BLOCK}]`)).toMatchObject({ leftWaiting: true, arrived: null });
});

test('a sweep counts as time on sight', async () => {
  const train = await lostBy(`${JOURNEY}events: [${BLOCK.replace('false', 'true')}]`);
  expect(train?.onSight).toBeGreaterThan(10);
});

test('a mitigation stands under what it extends, and costs what it adds to that', async () => {
  const { rows } = await outcomeTable(
    await load(`${JOURNEY}hazard: H-Clearing-001
variants:
  blocked: { events: [${BLOCK}] }
  ttd: { extends: blocked }
  sweeping: { events: [${BLOCK}] }
`),
  );
  expect(rows.map(({ name, kind, depth, cost }) => [name, kind, depth, cost])).toEqual([
    ['base', 'base', 0, null],
    ['sweeping', 'mitigation', 1, [expect.stringMatching(/^T1 is left waiting: .* is Unknown/)]],
    ['blocked', 'variation', 0, null],
    ['ttd', 'mitigation', 1, []],
  ]);
});

test.each<[Partial<TrainResult>, Partial<TrainResult>, string[]]>([
  [{ waited: 2 }, {}, []],
  [{ waited: 10 }, { waited: 50 }, []],
  [{ waited: 50 }, { waited: 10 }, ['T1 stands 40 s longer']],
  [{ arrived: 300 }, {}, []],
  [
    { waited: 20, onSight: 60, arrived: 300 },
    { arrived: 200 },
    ['T1 stands 20 s, runs 60 s on sight and arrives 100 s later'],
  ],
])('%j against %j costs %j', (now, before, words) => {
  const traffic = (own: Partial<TrainResult>) => ({
    trains: [{ id: 'T1', arrived: null, held: null, waited: 0, onSight: 0, leftWaiting: false, ...own }],
  });
  expect(costOf(traffic(now), traffic(before))).toEqual(words);
});

test('a table leaves the event loop to others while it is made', async () => {
  const scenario = await load(JOURNEY.replace('duration: 200', 'duration: 5000'));
  let turns = 0;
  const timer = setInterval(() => turns++, 1);
  await outcomeTable(scenario);
  clearInterval(timer);
  expect(turns).toBeGreaterThan(5);
});
