import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatNote, ImportError, importLayout } from '../../server/importers/index.ts';
import { parseScenario, runScenario, yamlOf } from '../../server/scenario/index.ts';
import { l3sim } from '../cli/l3sim.ts';
import { folderWith } from '../scenario/files.ts';
import { port, RAILJSON, RAILML_2, RAILML_3 } from './samples.ts';

const SAMPLES = [
  ['railML 2', RAILML_2],
  ['railML 3', RAILML_3],
  ['RailJSON', RAILJSON],
];
const scenarioOf = (layout, more = {}) => parseScenario(yamlOf({ layout, ...more }), 's.yaml', []);
const notesOf = (text) => importLayout(text).notes.map(formatNote);

test.each(SAMPLES)('%s gives the same railway', (format, text) => {
  const imported = importLayout(text);
  expect(imported).toMatchObject({ format, length: 1300 });
  expect(imported.layout).toMatchObject({
    tracks: [
      { id: 'main-1', length: 400, speed: 90 },
      { id: 'main-2', length: 600, speed: 90, gradients: [{ from: 200, permille: 8 }] },
      { id: 'siding', length: 300 },
    ],
    points: [{ id: 'S1', name: 'Væksel 1', toe: 'main-1.end', normal: 'main-2.start', reverse: 'siding.start' }],
    borders: [{ at: 'main-1.start' }, { at: 'main-2.end' }],
    platforms: [{ name: 'Plattform', over: ['main-2@300..500'] }],
    ttd: [{ over: ['main-1@380..400', 'main-2@0..70', 'siding@0..70'] }, { over: ['siding@70..300'] }],
  });
  expect(notesOf(text).join('\n')).toMatch(/assumed: the file has no balises.*left out: signal\w* \(1\)/s);
});

describe('four tracks that meet', () => {
  const meeting = (switch_type) =>
    importLayout(
      JSON.stringify({
        track_sections: ['a1', 'a2', 'b1', 'b2'].map((id) => ({ id, length: 600 })),
        switches: [
          {
            id: 'X',
            switch_type,
            ports: { A1: port('a1', 'END'), A2: port('a2', 'END'), B1: port('b1', 'BEGIN'), B2: port('b2', 'BEGIN') },
          },
        ],
      }),
    );
  const traffic = (...journeys) => ({
    duration: 260,
    trains: journeys.map(([border, to], i) => ({ id: `T${i}`, length: 100, enter: { border }, to })),
  });

  test.each([
    [
      'crossing',
      1,
      0,
      [
        ['a1', 'b1'],
        ['b2', 'a2'],
      ],
    ],
    [
      'single_slip_switch',
      0,
      2,
      [
        ['a1', 'b1'],
        ['b2', 'a2'],
      ],
    ],
    [
      'single_slip_switch',
      0,
      2,
      [
        ['a1', 'b2'],
        ['a2', 'b2'],
      ],
    ],
    [
      'double_slip_switch',
      0,
      2,
      [
        ['a1', 'b2'],
        ['b1', 'a2'],
      ],
    ],
  ])('as a %s keep two trains apart', (type, crossings, points, journeys) => {
    const { layout, ...imported } = meeting(type);
    expect([imported.crossings, layout.points?.length ?? 0]).toEqual([crossings, points]);
    const { outcome, trains } = runScenario(scenarioOf(layout, traffic(...journeys)));
    expect([outcome, ...trains.map(({ held }) => held)]).toEqual(['safe', null, null]);
    expect(Math.abs(trains[0].arrived - trains[1].arrived)).toBeGreaterThan(10);
  });

  test('as a crossing let no train turn off', () => {
    expect(() => scenarioOf(meeting('crossing').layout, traffic(['a1', 'b2']))).toThrow('cannot reach b2');
  });

  test('as a single slip let trains turn off one way only', () => {
    expect(() => scenarioOf(meeting('single_slip_switch').layout, traffic(['a2', 'b1']))).toThrow('cannot reach b1');
  });
});

test.each([
  [
    RAILML_2.replace(/ref="[ab]"/g, 'ref="gone"'),
    ['line 5, a: it leads to "gone", which does not exist', 'line 5, S1: '],
  ],
  [
    RAILML_2.replace('ref="b"', 'ref="gone"'),
    ['line 5, a: it leads to "gone", which does not exist, so it is joined to "b"'],
  ],
  [
    RAILML_3.replace('positionOnA="1"', 'positionOnA="2"'),
    ['line 3, r2: positionOnA', 'line 8, S1: this switch is no points'],
  ],
  [RAILML_3.replace('pos="70"', 'pos="7000"'), ['line 16, D2: this trainDetectionElement has no place']],
  [RAILJSON.replace('"track": "siding"', '"track": "main-2"'), ['line 24, S1: the BEGIN of "main-2" already belongs']],
  [RAILML_2.replace('id="D2"', 'id="D1"'), ['line 14, D1: this id is already used']],
  [
    RAILML_3.replace('<elementB ref="siding"/>', '<elementB ref="gone"/>'),
    ['line 3, r2: the net element "gone" is missing'],
  ],
  [RAILJSON.replace('"endpoint": "END"', '"endpoint": "MIDDLE"'), ['S1: ports.A.endpoint']],
])('a broken file has its faults listed, and the rest imported (%#)', (text, faults) => {
  const { layout, length } = importLayout(text);
  for (const fault of faults) expect(notesOf(text).join('\n')).toContain(fault);
  expect([length, scenarioOf(layout).title]).toEqual([1300, 's']);
});

test.each([
  ['<!DOCTYPE a [<!ENTITY b SYSTEM "file:///none">]><railml>&b;</railml>', 'entities'],
  ['<a>'.repeat(100), 'nested deeper'],
  [`{"a":${'['.repeat(100)}`, 'nested deeper'],
  ['<railml>\n<a></railml>', 'not well-formed'],
  ['<railml/>', 'no track topology'],
  ['{ "tracks": [] }', 'not RailJSON'],
  ['tracks: []', 'neither'],
  ['', 'empty'],
])('%j is refused', (text, why) => {
  expect(() => importLayout(text)).toThrow(why);
});

test.each(['NaN', '900,', "'900'", '9 00'])('broken JSON is refused with its line: %s', (length) => {
  const text = `{ "track_sections": [\n{ "id": "a",\n"length": ${length} }\n] }`;
  expect(() => importLayout(text)).toThrow(
    expect.objectContaining({ line: 3, message: expect.stringMatching(/^not valid JSON: .*$/) }),
  );
});

test('a note names a track once, though it holds of both its ends', () => {
  expect(notesOf('{ "track_sections": [{ "id": "a", "length": 900 }] }').join('\n')).toMatch(/is a border: a$/m);
});

test('too much is refused before it is built', () => {
  expect(() => importLayout(`<railml>${'<a/>'.repeat(500_000)}`)).toThrow('limit of 500000 elements');
  expect(() => importLayout(`{"a":[${'0,'.repeat(3_000_000)}`)).toThrow('limit of 3000000 values');
  const track_sections = ['a', 'b', 'c'].map((id) => ({ id, length: 9e6 }));
  expect(() => importLayout(JSON.stringify({ track_sections }))).toThrow('limit of 20000 km');
});

const FUZZ = { seed: 7, numRuns: Number(process.env.L3SIM_FUZZ_RUNS ?? 300) };

function expectLayoutOrError(text) {
  try {
    expect(scenarioOf(importLayout(text).layout).variants).toHaveLength(1);
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
  }
}

test.each(SAMPLES)('whatever is done to %s, it gives a layout that loads or a clean error', (_, sample) => {
  const values = [...sample.matchAll(/(?<==")[^"]*|(?<=: )("[^"]*"|\d+)/g)];
  const others = [
    '',
    '0',
    '-5',
    '1e9',
    '0.0001',
    '0.5',
    '1',
    '400',
    '1000',
    'a.b@c',
    '__proto__',
    '#',
    ...values.map(([value]) => value),
  ];
  const edit = fc.tuple(fc.constantFrom(...values), fc.constantFrom(...others));
  const property = fc.property(
    fc.uniqueArray(edit, { minLength: 1, maxLength: 4, selector: ([{ index }]) => index }),
    (edits) => {
      const text = edits
        .toSorted(([a], [b]) => b.index - a.index)
        .reduce((so, [{ index, 0: old }, value]) => so.slice(0, index) + value + so.slice(index + old.length), sample);
      expectLayoutOrError(text);
    },
  );
  fc.assert(property, FUZZ);
});

test.each(SAMPLES)('so does %s with parts lost, repeated or mistyped', (_, sample) => {
  const parts = [...sample.matchAll(/<[^<>]*\/>| \w+="[^"]*"|"\w+": [^,[{]*,|\{[^{}]*\},/g)];
  const other = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom('', '$&$&') },
    { weight: 3, arbitrary: fc.constantFrom(...parts.map(([part]) => part)) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  );
  const edits = fc.array(fc.tuple(fc.constantFrom(...parts), other), { minLength: 1, maxLength: 3 });
  const property = fc.property(edits, (all) =>
    expectLayoutOrError(all.reduce((text, [[part], put]) => text.replace(part, put), sample)),
  );
  fc.assert(property, FUZZ);
});

test('the command reads UTF-16, says what it assumed, and writes over no other file', async () => {
  const folder = folderWith({ 'in.xml': Buffer.from(`\ufeff${RAILML_2}`, 'utf16le'), 'mine.yaml': 'tracks: []' });
  const [from, to, mine] = ['in.xml', 'out.yaml', 'mine.yaml'].map((name) => path.join(folder, name));
  const { status, out } = await l3sim('import', from, '-o', to, '--json');
  expect([status, JSON.parse(out)]).toMatchObject([0, { length: 1300, points: 1, crossings: 0, ttd: 2 }]);
  expect(readFileSync(to, 'utf8')).toMatch(/^# assumed: the file has no balises.*Væksel 1/ms);
  expect(await l3sim('import', from, '-o', mine)).toMatchObject({ status: 2, err: expect.stringContaining('--force') });
  expect(readFileSync(mine, 'utf8')).toBe('tracks: []');
});
