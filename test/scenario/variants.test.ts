import { expect, test } from 'vitest';
import { Run, type RunOptions, runScenario } from '../../server/scenario/index.ts';
import { JOURNEY, load } from './files.ts';

const FILE = `${JOURNEY}  - { id: T2, length: 100, front: siding@300, maxSpeed: 60, stops: [{ at: siding@350 }] }
events: [{ id: first, at: 1, say: First }]
expect: [{ outcome: safe }]
variants:
  20:
    set: { trackside.l3Margin: 20, trains.T2.maxSpeed: null, trains.T2.stops.0.dwell: 5, events.first.at: 2 }
    events: [{ at: 3, say: Second }]
  10:
    extends: 20
    set: { trains.T2: null, trains.T3: { id: T3, length: 50, front: main@900 } }
    expect: [{ outcome: collision }]
`;

const planOf = async (options: RunOptions): Promise<Run['plan']> => new Run(await load(FILE), options).plan;

test('variants keep the order of the file', async () => {
  expect((await load(FILE)).variants.map(({ name }) => name)).toEqual(['base', '20', '10']);
});

test('set reaches defaults, items by id or place, and removes a key', async () => {
  const { setup, events, expect: expected } = await planOf({ variant: '20' });
  expect(setup.trackside.l3Margin).toBe(20);
  expect(setup.trains[1]).toMatchObject({ maxSpeed: 160, stops: [{ dwell: 5 }] });
  expect(events).toMatchObject([
    { event: { at: 2 }, inherited: true },
    { event: { at: 3 }, inherited: false },
  ]);
  expect(expected).toMatchObject([{ expectation: { outcome: 'safe' } }]);
});

test('a variant builds on another, removes and adds items, and replaces the expectations', async () => {
  const { setup, events, expect: expected } = await planOf({ variant: '10' });
  expect(setup.trackside.l3Margin).toBe(20);
  expect(setup.trains.map(({ id }) => id)).toEqual(['T1', 'T3']);
  expect(events.map(({ inherited }) => inherited)).toEqual([true, true]);
  expect(expected).toMatchObject([{ expectation: { outcome: 'collision' }, source: { line: 21 } }]);
});

test('options apply last, and leave the scenario as it was', async () => {
  const scenario = await load(FILE);
  const { plan } = new Run(scenario, { variant: '20', seed: 9, set: { 'trackside.l3Margin': 5, seed: 3 } });
  expect(plan.setup).toMatchObject({ seed: 9, trackside: { l3Margin: 5 } });
  expect(new Run(scenario).plan.setup).toMatchObject({ seed: 1, trackside: { l3Margin: 50 } });
});

test('set reaches into a layout file, and can name another', async () => {
  const line = (length: number): string => `format: 1\ntracks: [{ id: a, length: ${length} }]`;
  const file = 'layout: in/one.yaml\nvariants: { v: { set: { layout: two.yaml, layout.tracks.a.speed: 30 } } }';
  const scenario = await load(file, { 'in/one.yaml': line(100), 'two.yaml': line(200) });
  expect(new Run(scenario).plan.setup.layout.tracks).toMatchObject([{ length: 100, speed: 120 }]);
  expect(new Run(scenario, { variant: 'v' }).plan.setup.layout.tracks).toMatchObject([{ length: 200, speed: 30 }]);
});

test.each<[RunOptions, string]>([
  [{ variant: 'bas' }, 'unknown variant "bas". Did you mean "base"?'],
  [{ seed: -1 }, '--seed:1:6: "seed" must be at least 0'],
  [{ set: { 'trackside.l3Margn': 1 } }, '--set:1:11: unknown key "l3Margn"'],
  [{ set: { duration: Number.NaN } }, '"duration" needs a number'],
  [{ set: { 'trains.T2.front': 'west@450', 'trains.T2.stops': null } }, 'train T2 overlaps train T1'],
])('bad options are refused: %j', async (options, message) => {
  await expect(planOf(options)).rejects.toThrow(message);
});

test('the digest follows the run, and not the words about it', async () => {
  const scenario = await load(FILE);
  const digest = (options: RunOptions): string => runScenario(scenario, options).digest;
  const plain = digest({});
  expect(digest({ set: { 'events.first': null, title: 'Other', expect: [] } })).toBe(plain);
  expect(digest({ seed: 2 })).not.toBe(plain);
  expect(digest({ set: { 'trains.T1.maxSpeed': 30 } })).not.toBe(plain);
});
