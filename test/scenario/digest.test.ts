import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { Digest } from '../../server/scenario/digest.ts';

const entries = Array.from({ length: 300 }, (_, time) => ({ time, level: 'info', source: 'trackside', text: 'Ü' }));
const plainly = (log, state) =>
  createHash('sha256')
    .update(log.map((entry) => JSON.stringify(entry)).join('') + state)
    .digest('hex');

test.each([1, 7, 300])(
  'a log that comes %i entries at a time is hashed whole, and may go on after a result',
  (size) => {
    const digest = new Digest();
    for (let from = 0; from < entries.length; from += size) {
      digest.takeIn(entries.slice(from, from + size));
      if (from === 14) expect(digest.endingIn('so far')).toBe(plainly(entries.slice(0, from + size), 'so far'));
    }
    expect(digest.endingIn('at last')).toBe(plainly(entries, 'at last'));
  },
);

test('routine entries and the words of the scenario do not count', () => {
  const digest = new Digest();
  digest.takeIn([{ ...entries[1], level: 'routine' }, entries[0], { ...entries[2], source: 'story' }]);
  expect(digest.endingIn('')).toBe(plainly([entries[0]], ''));
});
