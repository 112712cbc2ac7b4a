import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BadValues, parseSeeds, parseValues, seedsFrom } from '../../shared/sweep/values.ts';

test.each([
  ['0..0.5:0.1', [0, 0.1, 0.2, 0.3, 0.4, 0.5]],
  ['-0.3..0.3:0.3', [-0.3, 0, 0.3]],
  ['0..25:10', [0, 10, 20]],
  ['20..0:10', [20, 10, 0]],
  ['20..0:-10', [20, 10, 0]],
  ['7..7:1', [7]],
  ['false, 500..1000:500, 500', [false, 500, 1000]],
  ['freight-p,null,-0', ['freight-p', null, 0]],
  ['main@100..200:50', ['main@100', 'main@150', 'main@200']],
  ['main@100..200', ['main@100..200']],
])('%s is read as its values', (text, values) => expect(parseValues(text)).toEqual(values));

test('a series has the numbers that one would type, up to its last', () => {
  const typed = (thousandths: number): string => (thousandths / 1000).toFixed(3);
  const [from, step, count] = [fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: 1, max: 1e4 }), fc.nat(200)];
  fc.assert(
    fc.property(from, step, count, (from, step, count) => {
      const expected = Array.from({ length: count + 1 }, (_, i) => Number(typed(from + i * step)));
      expect(parseValues(`${typed(from)}..${typed(from + count * step)}:${typed(step)}`)).toEqual(expected);
    }),
  );
});

test.each(['', '0..50', '0..50:0', '0..50:-5', '0..x:5', '1,,2', '0..1:0.0001', '0..1e9:1', '0..600:1,1000..1600:1'])(
  '"%s" is refused',
  (text) => expect(() => parseValues(text)).toThrow(BadValues),
);

test("seeds are counted from the scenario's own, or named", () => {
  expect(seedsFrom(7, parseSeeds('3'))).toEqual([7, 8, 9]);
  expect(seedsFrom(7, parseSeeds('1..3,20,2'))).toEqual([1, 2, 3, 20]);
  for (const text of ['0', '1001', '5..1', '0..1000', '1,x', '1,4294967296']) {
    expect(() => parseSeeds(text), text).toThrow(BadValues);
  }
});
