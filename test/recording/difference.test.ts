import fc from 'fast-check';
import { applyPatches, enablePatches } from 'immer';
import { expect, it } from 'vitest';
import { changes } from '../../server/recording/difference.ts';

enablePatches();

it('gives patches that lead from any data to any other, and a copy that shares nothing with the new', () => {
  const { branch } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, fc.constantFrom(0, 1, 'a', null), tie('list'), tie('branch')),
    list: fc.array(tie('value'), { maxLength: 2 }),
    branch: fc.dictionary(fc.constantFrom('a', 'b', '1'), tie('value'), { maxKeys: 3, noNullPrototype: true }),
  }));
  const parts = (value) =>
    value && typeof value === 'object' ? [value, ...Object.values(value).flatMap((each) => parts(each))] : [];
  const property = fc.property(branch, branch, (before, after) => {
    const { copy, patches } = changes(before, after, 3);
    expect(copy).toEqual(after);
    expect(parts(copy).filter((part) => parts(after).includes(part))).toEqual([]);
    expect(applyPatches(before, patches)).toEqual(after);
    expect(changes(copy, after, 3).patches).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('keeps the order of the on-boards when the first comes in last, since the gauges go by it', () => {
  const before = { onboards: { T2: { mode: 'FS' } } };
  const { patches } = changes(before, { onboards: { T1: { mode: 'SB' }, T2: { mode: 'FS' } } }, 3);
  expect(Object.keys(applyPatches(before, patches).onboards)).toEqual(['T1', 'T2']);
});
