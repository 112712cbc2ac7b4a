// Each way of finding what is near is compared with looking at everything.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setupSchema } from '../../shared/scenario/setup.ts';
import { buildRailway } from '../../shared/track/build-railway.ts';
import { Envelopes } from '../../shared/track/envelopes.ts';
import { extentOf, joined, overlaps, union } from '../../shared/track/extent.ts';
import { gridForEquipment } from '../../shared/track/grid.ts';
import { withFouling } from '../../shared/track/railway.ts';
import { extended, firstSpan, legOn, offsetAt, reversed, slice, spansOf } from '../../shared/track/route.ts';
import { TrackIndex } from '../../shared/track/track-index.ts';
import { junction } from '../engine/play.ts';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });
const extentOn = (tracks, step, steps) => {
  const offset = fc.integer({ min: 0, max: steps }).map((each) => each * step);
  return fc
    .array(fc.record({ track: fc.constantFrom(...tracks), from: offset, to: offset }), { maxLength: 4 })
    .map(extentOf);
};

const railway = buildRailway(setupSchema.parse({ layout: junction() }).layout);
const routeVia = (lie) => extended(railway, [legOn(railway, 'west', 1)], { from: 0, to: 3e6 }, () => lie);
const ROUTES = [routeVia('normal'), routeVia('reverse')];

test('an index finds what overlaps, in the order of coming, while items move, go and come back', () => {
  const extent = extentOn(['a', 'b'], 2 ** 19, 20);
  check(fc.array(fc.tuple(fc.nat(5), fc.boolean(), extent, extent), { maxLength: 30 }), (moves) => {
    const index = new TrackIndex(gridForEquipment(new Map(['a', 'b'].map((id) => [id, { length: 18 * 2 ** 19 }]))));
    let items = [0, 1, 2, 3, 4, 5];
    const entries = items.map((item) => index.add(item));
    const plain = items.map(() => []);
    for (const [item, anew, over, asked] of moves) {
      if (anew) {
        index.remove(entries[item]);
        expect(index.overlapping(plain[item])).not.toContain(item);
        entries[item] = index.add(item);
        items = [...items.filter((each) => each !== item), item];
      }
      index.move(entries[item], over);
      plain[item] = over;
      const there = items.filter((each) => overlaps(plain[each], asked));
      expect(index.overlapping(asked)).toEqual(there);
      expect(index.overlapping(asked, entries[item])).toEqual(there.filter((each) => each !== item));
    }
  });
});

test('envelopes name every body that meets or fouls another, and none of those far apart', () => {
  const body = fc.record({
    route: fc.constantFrom(...ROUTES),
    at: fc.integer({ min: 0, max: 3e6 }),
    by: fc.integer({ min: -4e4, max: 4e4 }),
  });
  check(fc.array(body, { maxLength: 5 }), (drawn) => {
    const bodies = drawn.map((each) => ({ ...each }));
    const envelopes = new Envelopes(railway, ({ route, at }) => ({ route, from: at - 9e4, to: at + 19e4 }));
    const within = ({ route, at }, room) => withFouling(railway, slice(route, at - room, at + 1e5 + room));
    for (let round = 0; round < 40; round++) {
      for (const envelope of envelopes.around(bodies)) {
        const { item } = envelope;
        if (round < 25) item.at += item.by;
        envelopes.mustHold(envelope, item.route, item.at, item.at + 1e5);
      }
      const crowd = envelopes.crowd();
      const near = (room) =>
        bodies.filter((a) => bodies.some((b) => a !== b && overlaps(within(a, room), within(b, room))));
      expect(near(0).filter((each) => !crowd.includes(each))).toEqual([]);
      if (round === 39) expect(crowd.filter((each) => !near(2e5).includes(each))).toEqual([]);
    }
  });
});

test('the first span between two places is the first of all spans that lies there', () => {
  const place = fc.integer({ min: -1, max: 13 }).map((each) => each * 25e4);
  check(extentOn(['west', 'main', 'branch'], 25e4, 6), place, place, (extent, one, other) => {
    for (const [route, from, to] of [
      [ROUTES[0], one, other],
      [reversed(ROUTES[0]), -other, -one],
    ]) {
      const all = spansOf(route, extent);
      expect(firstSpan(route, extent, from, to)).toEqual(all.find((span) => span.to > from && span.from < to));
    }
  });
});

test('a slice whose ends are the wrong way round is empty', () => {
  expect(slice(ROUTES[0], 900, 400)).toEqual([]);
});

test('a slice is the union of what lies on each leg', () => {
  const place = fc.integer({ min: -13, max: 13 }).map((each) => each * 25e4);
  check(fc.constantFrom(...ROUTES, ...ROUTES.map(reversed)), place, place, (route, from, to) => {
    const ranges = route.flatMap((leg) => {
      const ends = [Math.max(from, leg.start), Math.min(to, leg.end)];
      const offsets = ends.map((at) => offsetAt(leg, at));
      return leg.outside || ends[0] >= ends[1]
        ? []
        : { track: leg.track, from: Math.min(...offsets), to: Math.max(...offsets) };
    });
    expect(slice(route, from, to)).toEqual(extentOf(ranges));
  });
});

test('joining two extents gives their union', () => {
  const extent = extentOn(['a', 'b'], 1, 6);
  check(extent, extent, (one, other) => {
    expect(joined(one, other)).toEqual(union(one, other));
  });
});
