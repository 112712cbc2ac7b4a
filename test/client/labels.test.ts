import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type Box, placeFor } from '../../client/scene/label-layout.ts';

const CANVAS = 800;

it('moves a label aside, then to its next row, and only then drops it', () => {
  const size = { width: 100, height: 20 };
  const post = { left: 440, right: 460, top: 0, bottom: 30 };
  const wall = { ...post, left: 0, right: CANVAS };
  expect(placeFor({ x: 400, rows: [10, 50] }, size, [post], CANVAS)).toMatchObject({ right: 434, top: 0 });
  expect(placeFor({ x: 400, rows: [10, 50] }, size, [wall], CANVAS)).toMatchObject({ left: 350, top: 40 });
  expect(placeFor({ x: 400, rows: [10] }, size, [wall], CANVAS)).toBeNull();
});

it('never lets two labels overlap, or one leave the canvas', () => {
  const label = fc.record({
    x: fc.integer({ min: -100, max: CANVAS + 100 }),
    rows: fc.array(fc.nat(100), { minLength: 1, maxLength: 3 }),
    width: fc.integer({ min: 10, max: 300 }),
    height: fc.integer({ min: 10, max: 30 }),
  });
  const property = fc.property(fc.array(label, { minLength: 10, maxLength: 40 }), (labels) => {
    const taken: Box[] = [];
    for (const each of labels) {
      const box = placeFor(each, each, taken, CANVAS);
      if (!box) continue;
      const apart = (other: Box): boolean =>
        other.right <= box.left || box.right <= other.left || other.bottom <= box.top || box.bottom <= other.top;
      expect(taken.every(apart) && box.left >= 0 && box.right <= CANVAS).toBe(true);
      taken.push(box);
    }
    expect(taken.length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
