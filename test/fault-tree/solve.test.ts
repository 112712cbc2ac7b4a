import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Diagrams, TooComplex } from '../../shared/safety/fault-tree/diagrams.ts';
import { solve } from '../../shared/safety/fault-tree/solve.ts';
import { basic, events, gate, model, read } from './models.ts';

/** Each gate takes its inputs from the events and the gates before it, so they are shared freely. */
const trees = fc.record({
  chances: fc.array(fc.constantFrom(0, 1e-9, 0.01, 0.3, 0.5, 0.9, 1), { minLength: 4, maxLength: 8 }),
  gates: fc.array(fc.record({ picks: fc.array(fc.nat(999), { minLength: 2, maxLength: 5 }), min: fc.nat(999) }), {
    minLength: 1,
    maxLength: 7,
  }),
});

test('cut sets and probability are those found by trying every combination of events', () => {
  fc.assert(
    fc.property(trees, ({ chances, gates: drawn }) => {
      const gates = drawn.map(({ picks, min }, i) => {
        const inputs = [...new Set([chances.length + i - 1, ...picks.map((pick) => pick % (chances.length + i))])];
        return { inputs, min: 1 + (min % inputs.length) };
      });
      const text = model(
        ...chances.map((chance, i) => basic(`n${i}`, chance)),
        ...gates.map(({ inputs, min }, i) => {
          const tag = min === 1 ? 'or' : min === inputs.length ? 'and' : 'atleast';
          const opening = tag === 'atleast' ? `atleast min="${min}"` : tag;
          return gate(`n${chances.length + i}`, `<${opening}>${events(...inputs.map((n) => `n${n}`))}</${tag}>`);
        }),
      );
      const has = (state, i) => ((state >> i) & 1) === 1;
      const fails = (state) => {
        const occurs = chances.map((_, i) => has(state, i));
        for (const { inputs, min } of gates) occurs.push(inputs.filter((input) => occurs[input]).length >= min);
        return occurs.at(-1);
      };
      const failing = [...Array(2 ** chances.length).keys()].filter(fails);
      const minimal = failing
        .filter((state) => chances.every((_, i) => !has(state, i) || !fails(state ^ (1 << i))))
        .map((state) => chances.flatMap((_, i) => (has(state, i) ? `n${i}` : [])));
      const probability = failing
        .map((state) => chances.reduce((product, p, i) => product * (has(state, i) ? p : 1 - p), 1))
        .reduce((sum, each) => sum + each);

      const { tree } = read(text);
      const all = solve(tree, 1000);
      expect(all.count).toBe(BigInt(minimal.length));
      expect(all.cutSets.map(({ events }) => events).sort()).toEqual(minimal.sort());
      for (const { order, count } of all.byOrder)
        expect(minimal.filter((set) => set.length === order).length).toBe(count);
      expect(Math.abs(all.probability - probability)).toBeLessThanOrEqual(1e-12 * probability);
      const [best] = solve(tree, 1).cutSets;
      expect(best.probability * (1 + 1e-9)).toBeGreaterThanOrEqual(
        Math.max(...all.cutSets.map((set) => set.probability)),
      );
    }),
    { numRuns: 200 },
  );
});

const names = (count: number): string[] => Array.from({ length: count }, (_, i) => `e${i}`);
const voting = (min: number, count: number): string =>
  model(
    gate('top', `<atleast min="${min}">${events(...names(count))}</atleast>`),
    ...names(count).map((n) => basic(n, 0.1)),
  );

test('5 of 25 has 53,130 cut sets, all listed, and the probability of the binomial tail', () => {
  const { count, cutSets, probability } = solve(read(voting(5, 25)).tree, 1e6);
  expect(count).toBe(53_130n);
  expect(new Set(cutSets.map(({ events }) => events.join())).size).toBe(53_130);
  const fewer = [1, 25, 300, 2300, 12_650].reduce((sum, ways, k) => sum + ways * 0.1 ** k * 0.9 ** (25 - k), 0);
  expect(probability).toBeCloseTo(1 - fewer, 12);
});

test('cut sets are counted exactly where they could never be listed', () => {
  expect(solve(read(voting(50, 100)).tree, 1).count).toBe(100_891_344_545_564_193_334_812_497_256n);
});

test('a chain may be longer than the call stack', () => {
  const chain = names(12_000).flatMap((name, i) => [
    gate(`g${i}`, `<or>${events(name, `g${i + 1}`)}</or>`),
    basic(name),
  ]);
  expect(solve(read(model(...chain, basic('g12000'))).tree, 0).count).toBe(12_001n);
});

test('a tree that outgrows the store is refused', () => {
  expect(() => solve(read(voting(50, 100)).tree, 0, new Diagrams(1024))).toThrow(TooComplex);
});
