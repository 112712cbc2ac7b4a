import fc from 'fast-check';
import { expect, test } from 'vitest';
import { insertBy } from '../../shared/sorted.ts';

test('a list of any length is kept in order, with each newcomer after its equals', () => {
  const property = fc.property(fc.array(fc.nat(20), { maxLength: 80, size: 'max' }), (keys) => {
    const items = keys.map((key, came) => ({ key, came }));
    const sorted = [];
    for (const item of items) insertBy(sorted, item, ({ key }) => key);
    expect(sorted).toEqual(items.toSorted((a, b) => a.key - b.key));
  });
  fc.assert(property, { seed: 1 });
});
