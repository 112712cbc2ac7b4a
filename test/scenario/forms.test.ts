/** Ids, quantities and text as people write them, in files and on the command line. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRecording } from '../../server/recording/index.ts';
import { inMetres, parseQuantity } from '../../server/scenario/check/quantities.ts';
import { parseScenario, Run } from '../../server/scenario/index.ts';
import { BadValues, parseValues } from '../../shared/sweep/values.ts';
import { l3sim } from '../cli/l3sim.ts';
import { fileWith, JOURNEY, LAYOUT, load, refusalOf } from './files.ts';

const SHORT = JOURNEY.replace('duration: 200', 'duration: 1');

const everywhere = (id: string): string => `duration: 2
layout:
  tracks: [{ id: ${id}, length: 1000 }, { id: b, length: 500 }, { id: c, length: 500 }]
  points: [{ id: ${id}, toe: ${id}.END, normal: b.start, reverse: c.start }]
  borders: [{ id: ${id}, at: b.end }]
  ttd: [{ id: ${id}, over: ${id} }]
  zones: [{ id: ${id}, kind: shunting, over: [${id}@0..0.1 km], temporary: true }]
  balises: [{ id: ${id}, at: ${id}@10 }]
trains: [{ id: ${id}, length: 100, front: ${id}@300, to: b@100 }, { id: 1, length: 50, front: c@400 }]
events:
  - { id: ${id}, at: 1, do: fail-balise, balise: ${id} }
  - { at: 1, do: activate, zone: ${id} }
  - { at: 1, do: fail-ttd, section: ${id}, shows: occupied }
expect: [{ always: { train: ${id}, front: ${id} } }, { always: { points: ${id}, position: normal } }]
variants:
  ${id}: { set: { trains.${id}.length: 50, events.${id}.at: 2 } }
  heir: { extends: ${id} }
`;

test.each(['007', '1.10', '1e3', '0x1F', 'True', 'Москва', '東京'])(
  'the id %s holds in every place, in --set, and in the scenario that a recording carries',
  async (id) => {
    const file = fileWith(everywhere(id));
    const record = path.join(path.dirname(file), 'run.l3rec');
    const { status, err } = await l3sim(
      'run',
      file,
      '--variant',
      'heir',
      '--set',
      `trains.${id}.to=${id}`,
      '--record',
      record,
    );
    expect([status, err]).toEqual([0, '']);
    const { header, scenario } = (await readRecording('', readFileSync(record))).opening;
    expect(header.setup.trains).toMatchObject([{ id, length: 50, to: id }, { id: '1' }]);
    expect(new Run(parseScenario(scenario, 's.yaml', [])).plan.setup).toEqual(header.setup);
  },
);

test('an accent is the same letter when it is escaped, or typed apart', async () => {
  const scenario = await load(
    `${JOURNEY.replace('T1', '"Zu\\u0308rich"')}events: [{ at: 1, do: brake, train: Zürich }]`,
  );
  const { trains } = new Run(scenario, { set: { 'trains.Zu\u0308rich.length': 50 } }).plan.setup;
  expect(trains).toMatchObject([{ id: 'Zürich', length: 50 }]);
});

test('Windows-1252 is known even where two of its bytes are valid UTF-8', async () => {
  expect((await load(Buffer.from(`title: \x84Zu Fu\xdf\x93\n${JOURNEY}`, 'latin1'))).title).toBe('„Zu Fuß“');
});

test.each([
  ['1 min 30 s', 'time', 90],
  ['1h30min', 'time', 5400],
  ['1 Minute', 'time', 60],
  ['.5 kilometres', 'length', 500],
  ["1'200 m", 'length', 1200],
  ['1e2 m', 'length', 100],
  ['1.200 km', 'length', 1200],
  ['12 o/oo', 'gradient', 12],
  ['0.5 m/s2', 'acceleration', 0.5],
  ['5 %', 'share', 0.05],
  ['12 kW/t', 'power', 12],
] as const)('%s is a %s of %d', (text, dimension, value) => {
  expect(parseQuantity(text, dimension)).toEqual({ value });
});

test('any text gives a number, a problem or nothing', () => {
  const piece = fc.constantFrom(...'1 0 200 . .. , : - e @ m km min s % ‰'.split(' '), ' ', "'");
  const text = fc.oneof(
    fc.array(piece).map((pieces) => pieces.join('')),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.property(text, fc.constantFrom('length', 'time', 'gradient'), (written, dimension) => {
    const read = parseQuantity(written, dimension);
    if (read && 'value' in read) expect(read.value).not.toBeNaN();
    expect(JSON.stringify(inMetres(`a@${written}`))).not.toContain('NaN');
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

const train = (keys: string): string => `${JOURNEY}  - { id: T2, ${keys} }\n`;

test.each([
  ['could mark thousands', train('length: 1,200 m, front: main@900')],
  ['could mark thousands', train('length: 50, front: "main@1,200"')],
  ['Write 1200 or 1.2', train('length: 1.200 m, front: main@900')],
  ['which is a speed', train('length: 50, front: main@80 km/h')],
  [
    'earlier than from the place before',
    train('length: 50, enter: { border: W, at: 60 }, stops: [{ at: main@200, departs: 30 }]'),
  ],
  ['coupled there too', `${train('length: 50, coupledTo: T1')}  - { id: T3, length: 50, coupledTo: T1 }`],
  [
    'from the side',
    `${LAYOUT}trains: [{ id: A, length: 50, front: main@60 }, { id: B, length: 50, front: siding@70 }]`,
  ],
  [
    'longer than the ring',
    'layout: { tracks: [{ id: r, length: 100 }], links: [[r.start, r.end]] }\ntrains: [{ id: A, length: 300, front: r@50 }]',
  ],
  ['two different positions', `${LAYOUT}  crossings: [{ id: X, at: [main@5, main@5] }]`],
])('refused: %s', async (why, text) => {
  expect(await refusalOf(text)).toContain(why);
});

test('the values of a sweep take units and ids, and no comma for thousands', () => {
  expect(parseValues('0.1..0.2:0.1 km')).toEqual(['0.1 km', '0.2 km']);
  expect(parseValues('main@1 km..2 km:1 km')).toEqual(['main@1 km', 'main@2 km']);
  expect(parseValues('007,"1.10",FALSE,0,100,200')).toEqual(['007', '1.10', false, 0, 100, 200]);
  for (const text of ['1,000', '1,200 m', '1..2 km:100 m']) expect(() => parseValues(text), text).toThrow(BadValues);
});

test('the flags of curves take units', async () => {
  const curves = (target: string, speeds: string) =>
    l3sim('curves', fileWith(SHORT), '--train', 'T1', '--json', '--target', target, '--speeds', speeds);
  expect(await curves('main@0.8 km', '20 m/s')).toEqual({ ...(await curves('main@800', '72')), status: 0 });
});

test('nothing in a file or an argument steers the terminal', async () => {
  const file = fileWith(`title: "\\e[2J \\x9b \\u202e"\n${SHORT}`);
  const json = await l3sim('run', file, '--json');
  const all = [json, await l3sim('run', file), await l3sim('run', file, '--\x1b[2J'), await l3sim('check', file)];
  for (const { out, err } of all) expect(out + err).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  expect(JSON.parse(json.out).title).toBe('\x1b[2J \x9b \u202e');
});
