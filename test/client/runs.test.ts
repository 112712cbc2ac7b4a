import { expect, test } from 'vitest';
import { Runs } from '../../client/diagram/runs.ts';

const WINDOW = { left: 0, right: 5000 };
const AXES = { x: (time) => time / 100, y: (place) => place / 10 };
const body = (id, left) => ({ id, train: id, speed: 20, left, right: left + 100 });

/** A crosses a cut in the schematic after 3 s, and B comes in after 2 s. */
const SAMPLES = [0, 1, 2, 3, 4, 5].map((second) => ({
  time: second * 1000,
  bodies: [...(second >= 2 ? [body('B', 20 * second)] : []), body('A', (second > 3 ? 3000 : 1000) + 20 * second)],
}));

test.each([[[6]], [[2, 3, 3, 6]], [[2, 4, 5, 6]]])('paths are the same when samples come up to %j', (counts) => {
  const runs = new Runs();
  for (const count of counts) runs.catchUp(SAMPLES.slice(0, count), WINDOW, AXES);
  expect(runs.all.map(({ last, ends }) => [last.id, ends.map(({ x }) => x)])).toEqual([
    ['A', [0, 10, 20, 30]],
    ['B', [20, 30, 40, 50]],
    ['A', [40, 50]],
  ]);
  expect(runs.until).toBe(5000);
});
