/**
 * Every name in promised.txt must still be there. New ones pass unseen until they are promised too:
 * L3SIM_PROMISE=1 npx vitest run test/compatibility/public
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SURFACES } from './surfaces.ts';

const LIST = 'test/compatibility/promised.txt';

const promised = (): string[] => readFileSync(LIST, 'utf8').split(/\r?\n/).filter(Boolean);

test.each(Object.entries(SURFACES))('no public %s has gone', async (kind, surface) => {
  const present = new Set((await surface()).map((name) => `${kind} ${name}`));
  if (process.env.L3SIM_PROMISE)
    writeFileSync(LIST, `${[...new Set([...promised(), ...present])].sort().join('\n')}\n`);
  const due = promised().filter((line) => line.startsWith(`${kind} `));
  expect(due.length).toBeGreaterThan(10);
  expect(due.filter((line) => !present.has(line))).toEqual([]);
});

test('every promise is of a kind that is looked for', () => {
  expect(new Set(promised().map((line) => line.split(' ')[0]))).toEqual(new Set(Object.keys(SURFACES)));
});
