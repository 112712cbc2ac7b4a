import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ModelError } from '../../server/importers/index.ts';
import { solve } from '../../shared/safety/fault-tree/solve.ts';
import { basic, events, gate, model, PUMPS, read } from './models.ts';

const top = (formula: string): string => model(gate('top', formula), basic('a', 0.2), basic('b', 0.3));
const valued = (value: string, ...more: string[]): string =>
  model(gate('top', events('a')), basic('a', value), ...more);
const float = (...values: (number | string)[]): string => values.map((value) => `<float value="${value}"/>`).join('');
const house = (value: boolean): string =>
  `<define-house-event name="h"><constant value="${value}"/></define-house-event>`;
const RATE = valued(
  '<exponential><parameter name="rate"/><system-mission-time/></exponential>',
  `<define-parameter name="rate"><mul>${float(2, 1e-5)}</mul></define-parameter>`,
);

test.each([
  ['a shared event', PUMPS, 0.1 + 0.9 * 0.2 * 0.3],
  ['a formula inside another', top(`<or><and>${events('a', 'b')}</and>${events('a')}</or>`), 0.2],
  ['a house event that is on', model(gate('top', `<and>${events('a', 'h')}</and>`), basic('a', 0.2), house(true)), 0.2],
  ['a house event that is off', model(gate('top', `<and>${events('a', 'h')}</and>`), basic('a', 0.2), house(false)), 0],
  ['a rate, over a year', RATE, 1 - Math.exp(-2e-5 * 8760)],
  ['a repaired part', valued(`<GLM>${float(0, 1e-3, 0.099, 1e6)}</GLM>`), 0.01],
  ['a part that wears', valued(`<Weibull>${float(100, 2, 10, 60)}</Weibull>`), 1 - Math.exp(-0.25)],
  ['a tested part', valued(`<periodic-test>${float(1e-3, 100, 50, 380)}</periodic-test>`), 1 - Math.exp(-0.03)],
  ['a deviate, as its mean', valued(`<beta-deviate>${float(1, 3)}</beta-deviate>`), 0.25],
  [
    'a private name before a public one',
    model(
      gate('top', events('C.g')),
      basic('a', 0.2),
      `<define-component name="C" role="private">${gate('g', events('a'))}${basic('a', 0.7)}</define-component>`,
    ),
    0.7,
  ],
])('reads %s', (_, text, probability) => {
  expect(solve(read(text).tree, 0).probability).toBeCloseTo(probability, 12);
});

test.each([
  [top(`<or>${events('a', 'c')}</or>`), /^tree.xml:2: no event "c" is defined/],
  [top(`<or>${events('a', 'top')}</or>`), /^tree.xml:2: .*cycle: top → top/],
  [top(`<xor>${events('a', 'b')}</xor>`), /^tree.xml:2: the gate <xor> is not supported/],
  [top(`<or><not>${events('a')}</not></or>`), /^tree.xml:2: the gate <not> is not supported/],
  [top(`<atleast min="3">${events('a', 'b')}</atleast>`), /^tree.xml:2: .*at most its 2 inputs, not "3"/],
  [top(`<atleast min="2">${events('a', 'a', 'b')}</atleast>`), /^tree.xml:2: .*"a" twice/],
  [top('<and/>'), /^tree.xml:2: <and> has no inputs/],
  [top('<gate name="a"/>'), /^tree.xml:2: "a" is a basic event, not a gate/],
  [valued(float(1.5)), /^tree.xml:3: the probability of "a" is 1.5/],
  [valued(float('0,5')), /^tree.xml:3: "0,5" is no value/],
  [valued(float(0.1), basic('a')), /^tree.xml:4: "a" is already defined at tree.xml:3/],
  [valued(float(0.1), '<define-CCF-group name="c"/>'), /^tree.xml:4: common-cause groups are not supported/],
  [valued(float(0.1), gate('other', events('a'))), /2 gates feed no other. Choose one with --top: top, other/],
  [PUMPS.replace('</and>', ''), /^tree.xml:2: /],
  ['<railml/>', /^tree.xml:1: <railml> is not Open-PSA/],
  ['', /^tree.xml/],
])('refuses bad tree %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('a damaged file is solved or refused by name, and nothing else', () => {
  const pieces = [PUMPS, RATE, top(`<atleast min="2">${events('a', 'b')}<constant value="true"/></atleast>`)].map(
    (text) => text.split(/(<[\w-]+ [^>]*\/>|(?<==)"[^"]*")/),
  );
  const odd = [
    '',
    '""',
    '"0"',
    '"-1"',
    '"1e999"',
    '"__proto__"',
    '"T.top"',
    '<constructor/>',
    '<or/>',
    '<ite/>',
    '<switch/>',
  ];
  const edit = fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...odd, ...pieces.flat()), fc.string()));
  const seen = new Set();
  fc.assert(
    fc.property(fc.constantFrom(...pieces), fc.array(edit, { minLength: 1, maxLength: 2 }), (sound, edits) => {
      const damaged = edits.reduce((all, [at, piece]) => all.with(at % all.length, piece), sound);
      try {
        const { probability } = solve(read(damaged.join('')).tree, 5);
        expect(probability === null || (probability >= 0 && probability <= 1)).toBe(true);
        seen.add('solved');
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        expect(error.message).toMatch(/^tree\.xml(:\d+)?: \S/);
        seen.add('refused');
      }
    }),
    { numRuns: Number(process.env.L3SIM_RANDOM_RUNS ?? 1500) },
  );
  expect(seen.size).toBe(2);
});
