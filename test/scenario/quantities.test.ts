import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, parseScenario, Run } from '../../server/scenario/index.ts';
import { JOURNEY, refusalOf } from './files.ts';

const planOf = (text) => new Run(parseScenario(text, 's.yaml', [])).plan;
const line = (more) => `layout:\n  tracks:\n    - id: line\n      length: 2000\n${more}\n`;

test('quantities with units give the very same run', () => {
  const written = (length, speed, permille, at, over, time) => `duration: ${time}
layout:
  tracks: [{ id: line, length: ${length}, speed: ${speed}, gradients: [{ from: 0, permille: ${permille} }] }]
  ttd: [{ id: A, over: ${over} }]
trains: [{ id: T1, length: 100, front: ${at} }]`;
  const { setup, duration } = planOf(written(1100, 72, -12, 'line@700', 'line@500..1100', 90));
  for (const words of [
    ['1.1 km', '72 km/h', '-12 ‰', 'line@0.7 km', 'line@0.5..1.1 km', '1:30'],
    ['1 100 M', '20m/s', '−1.2 %', 'line@700m', 'line@500 m..1.1km', '1.5 min'],
    ['110000 cm', '"72"', '-12 mm/m', 'line@700', 'line@500..1100', '0:01:30'],
  ]) {
    expect(planOf(written(...words)), `${words}`).toMatchObject({ setup, duration });
  }
});

test.each([
  ['duration: 1,5 min', 'could be a decimal sign or could mark thousands'],
  ['duration: 5 m', 'm stands for metres'],
  ['duration: 80 km/h', 'which is a speed'],
  ['duration: 1:75', 'M:SS'],
  ['duration: 3 fortnights', '"fortnights" is no unit'],
  ['duration: 200 h', 'must be at most'],
  ['      speed: 1:30', 'Write a speed in km/h'],
  ['trains: [{ id: T1, length: 100, front: line@2.5 km }]', '2500 is off the track'],
  ['seed: 4 km', 'no unit'],
])('%s is refused, with the cause', async (more, why) => {
  expect(await refusalOf(line(more))).toContain(why);
});

test.each(
  [
    [`trains: [${Array.from({ length: 2001 }, (_, i) => `{ id: T${i}, length: 50 }`)}]`, 'limit of 2000 trains'],
    ['    - { id: a, length: 10000 km }\n    - { id: b, length: 10000 km }', 'limit of 20000 km'],
    ['    - { id: a, length: 5000 km }\n  balises: { every: 10 }', 'limit of 100000'],
  ].map(([more, why]) => [why, more]),
)('past the %s, the file is refused', async (why, more) => {
  expect(await refusalOf(line(more))).toContain(why);
});

test('whatever is done to a scenario, it gives a run or a clean error', () => {
  const pieces = [
    '',
    ':',
    '@',
    '..',
    '-',
    '1e999',
    '0',
    '[',
    '{',
    '}',
    '*a',
    '&a ',
    '\n',
    ' km',
    ',',
    '"',
    '__proto__',
    'null',
  ];
  const edit = fc.tuple(
    fc.nat(JOURNEY.length),
    fc.nat(8),
    fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 4 })),
  );
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const text = edits.reduce((so, [at, cut, piece]) => so.slice(0, at) + piece + so.slice(at + cut), JOURNEY);
    try {
      expect(planOf(text).duration).toBeGreaterThan(0);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});
