import { expect, test } from 'vitest';
import { Names } from '../../client/diagram/names.ts';

const BOUNDS = { left: 0, top: 0, bottom: 200 };

/** Paths that keep their heights, over 300 pixels. */
function placed(heights: Record<string, number>) {
  const names = new Names();
  const tips = Object.entries(heights).map(([text, y]) => ({ path: {}, text, train: text, y }));
  for (let x = 0; x < 300; x++) names.offer(x, tips, BOUNDS);
  return names.all;
}

test('each path that has room is named once, inside the plot', () => {
  expect(placed({ A: 50, B: 100, above: 5, below: 210 }).map(({ text, x }) => [text, x])).toEqual([
    ['A', 8],
    ['B', 8],
  ]);
});

test('long names of neighbours stand clear of each other', () => {
  const [first, second] = placed({ 'Night express': 50, 'Stopping train': 55 });
  expect(first.x - first.width / 2).toBeGreaterThan(0);
  expect(second.x - second.width / 2).toBeGreaterThan(first.x + first.width / 2);
});

test('a name does not hide a crowd of other paths', () => {
  expect(placed({ A: 50, B: 53, C: 56, D: 59, E: 62, F: 100 }).map(({ text }) => text)).toEqual(['A', 'F', 'B', 'C']);
});
