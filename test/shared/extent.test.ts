// Each operation is compared with the same operation on plain sets of millimetres.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { setupSchema } from '../../shared/scenario/setup.ts';
import { buildRailway } from '../../shared/track/build-railway.ts';
import {
  covers,
  difference,
  extentOf,
  intersection,
  lengthOf,
  overlaps,
  sameExtent,
  union,
} from '../../shared/track/extent.ts';
import { grown, piecesOf } from '../../shared/track/neighbourhood.ts';
import { extended, legOn, reversed, slice, spansOf } from '../../shared/track/route.ts';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 500 });
const offset = fc.integer({ min: 0, max: 30 });
const ranges = fc.array(fc.record({ track: fc.constantFrom('a', 'b', 'c'), from: offset, to: offset }), {
  maxLength: 6,
});
const extent = ranges.map(extentOf);

const cells = (list) =>
  [
    ...new Set(
      list.flatMap(({ track, from, to }) =>
        Array.from({ length: Math.max(to - from, 0) }, (_, i) => `${track}${from + i}`),
      ),
    ),
  ].sort();

function expectExtent(actual, wanted) {
  expect(cells(actual)).toEqual([...new Set(wanted)].sort());
  // There is one way only to write a set of track.
  for (const [i, { track, from, to }] of actual.entries()) {
    const before = actual[i - 1];
    expect(from < to && (!before || before.track < track || (before.track === track && before.to < from))).toBe(true);
  }
}

describe('extents', () => {
  test('are made from any ranges', () => check(ranges, (list) => expectExtent(extentOf(list), cells(list))));

  test('unite, intersect and subtract as sets do', () =>
    check(extent, extent, (a, b) => {
      expectExtent(union(a, b), [...cells(a), ...cells(b)]);
      expectExtent(
        intersection(a, b),
        cells(a).filter((cell) => cells(b).includes(cell)),
      );
      expectExtent(
        difference(a, b),
        cells(a).filter((cell) => !cells(b).includes(cell)),
      );
    }));

  test('measure and compare as sets do', () =>
    check(extent, extent, (a, b) => {
      expect(lengthOf(a)).toBe(cells(a).length);
      expect(overlaps(a, b)).toBe(cells(a).some((cell) => cells(b).includes(cell)));
      expect(covers(a, b)).toBe(cells(b).every((cell) => cells(a).includes(cell)));
      expect(sameExtent(a, b)).toBe(cells(a).join() === cells(b).join());
      expect(sameExtent(a, union(difference(a, b), intersection(a, b)))).toBe(true);
    }));
});

// ├── a ▶ ── ◀ b ── c ▶ ──┤   They meet end to end, and then start to start.
describe('on a line of three tracks', () => {
  const layout = {
    tracks: ['a', 'b', 'c'].map((id) => ({ id, length: 1 })),
    links: [
      ['a.end', 'b.end'],
      ['b.start', 'c.start'],
    ],
  };
  const railway = buildRailway(setupSchema.parse({ layout }).layout);
  const route = extended(railway, [legOn(railway, 'a', 1)], { from: 0, to: 3000 }, () => null);
  const span = fc
    .tuple(fc.nat(2999), fc.nat(3000))
    .map(([from, length]) => ({ from, to: Math.min(from + 1 + length, 3000) }));

  test('a slice of a route is found again on it, either way round', () =>
    check(span, ({ from, to }) => {
      expect(spansOf(route, slice(route, from, to))).toEqual([{ from, to }]);
      expect(slice(reversed(route), -to, -from)).toEqual(slice(route, from, to));
    }));

  test('an extent grows across the joints', () =>
    check(span, fc.nat(2500), ({ from, to }, by) => {
      expect(grown(railway, slice(route, from, to), by)).toEqual(slice(route, from - by, to + by));
    }));

  test('an extent has as many pieces as it has stretches on the route', () =>
    check(fc.array(span, { maxLength: 4 }), (spans) => {
      const over = union(...spans.map(({ from, to }) => slice(route, from, to)));
      expect(piecesOf(railway, over)).toHaveLength(spansOf(route, over).length);
    }));
});
