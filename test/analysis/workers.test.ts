import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { Workers } from '../../server/analysis/index.ts';
import { fileWith, JOURNEY } from '../scenario/files.ts';

test('an output is let go once it has been taken, so that a long campaign does not grow', async () => {
  setFlagsFromString('--expose-gc');
  const job = { file: fileWith(JOURNEY), set: { duration: 1 } };
  const { signal } = new AbortController();
  const taken: WeakRef<object>[] = [];
  for await (const output of new Workers(1).each('run', Array(10).fill(job), signal)) taken.push(new WeakRef(output));
  await setImmediate();
  runInNewContext('gc')();
  expect(taken.slice(0, 8).map((output) => output.deref())).toEqual(Array(8).fill(undefined));
  expect([taken.length, signal.aborted]).toEqual([10, false]);
});
