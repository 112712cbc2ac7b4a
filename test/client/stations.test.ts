import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Schematic } from '../../client/schematic/index.ts';
import { faultsOf, levels, pointsOf, schematicOf, type Tracks } from './drawing.ts';

const CLEAN = { overlaps: 0, crossings: 0, gaps: 0 };

//        ┌────up-loop────┐
// ──u1─┬─┴──────u3───────┴──u4──
// ──d1──╲┬─┬────d3─────┬────d4──
//          └─down-loop─┘
it('puts the loops of a double line outside it, and its crossover between', () => {
  const schematic = schematicOf(
    { u1: 300, u2: 200, u3: 600, u4: 500, d1: 380, d2: 150, d3: 500, d4: 500, over: 80, up: 600, down: 500 },
    {
      points: pointsOf(
        'u1.end u2.start over.start',
        'd2.start d1.end over.end',
        'u2.end u3.start up.start',
        'u4.start u3.end up.end',
        'd2.end d3.start down.start',
        'd4.start d3.end down.end',
      ),
    },
  );
  expect(faultsOf(schematic)).toEqual(CLEAN);
  expect(schematic.levelCount).toBe(4);
  expect(levels(schematic, 'over')).toEqual([levels(schematic, 'u1')[0], levels(schematic, 'd1')[0]]);
});

// ──a1──┬───┬──a3──
//        ╲ ╱
//        ╱ ╲
// ──b1──┴───┴──b3──
it('draws a scissors crossover between two levels', () => {
  const schematic = schematicOf(
    { a1: 300, a2: 100, a3: 300, b1: 300, b2: 100, b3: 300, down: 100, up: 100 },
    {
      points: pointsOf(
        'a1.end a2.start down.start',
        'a3.start a2.end up.end',
        'b1.end b2.start up.start',
        'b3.start b2.end down.end',
      ),
      crossings: [{ id: 'X', at: ['down@50', 'up@50'] }],
    },
  );
  expect([levels(schematic, 'down'), levels(schematic, 'up')]).toEqual([
    [0, 0.5, 1],
    [1, 0.5, 0],
  ]);
});

// ○─back─┐     ┌─out─○
// ──a────┼──b──┴──c──
//        └─────
it('cuts a branch that turns back over its own line, so that the crossing is drawn', () => {
  const schematic = schematicOf(
    { a: 2000, c: 2000, out: 500, back: 1500 },
    {
      points: pointsOf('a.end c.start out.start'),
      links: [['out.end', 'back.start']],
      crossings: [{ id: 'X', at: ['a@1200', 'back@1000'] }],
    },
  );
  expect(schematic.xOf({ track: 'back', offset: 1_000_000 })).toBe(schematic.xOf({ track: 'a', offset: 1_200_000 }));
  expect([...schematic.tracks.values()].flatMap(({ cut }) => cut)).toHaveLength(2);
  expect(faultsOf(schematic)).toEqual(CLEAN);
});

it('sets many unconnected tracks out in rows', () => {
  const schematic = schematicOf(Object.fromEntries(Array.from({ length: 24 }, (_, i) => [`t${i}`, 1000])), {});
  expect(schematic.levelCount).toBeLessThanOrEqual(6);
  expect(faultsOf(schematic)).toEqual(CLEAN);
});

describe('a loop with hints', () => {
  const points = pointsOf('west.end main.start loop.start', 'east.start main.end loop.end');
  const hinted = (hints: Record<string, object>, rest: object = { points }): Schematic =>
    schematicOf(
      Object.fromEntries(
        ['west', 'main', 'loop', 'east'].map((id) => [id, { length: 500, ...(hints[id] && { drawing: hints[id] }) }]),
      ),
      rest,
    );

  it('lies on the level that is asked for', () => {
    expect(levels(hinted({ loop: { level: -2 } }), 'loop')).toEqual([2, 0, 0, 2]);
  });
  it('changes level along a line', () => {
    const schematic = hinted({ west: { level: 0 }, east: { level: 1 }, loop: { level: 1 } });
    expect(['west', 'east'].map((id) => levels(schematic, id))).toEqual([
      [0, 0],
      [1, 1],
    ]);
    expect(faultsOf(schematic)).toEqual(CLEAN);
  });
  it('does not lie on the main line, even if told to', () => {
    expect(faultsOf(hinted({ main: { level: 0 }, loop: { level: 0 } }))).toEqual(CLEAN);
  });
  it('turns round as a whole', () => {
    expect(hinted({ east: { towards: 'left' } }).placed('west').x).toEqual({ start: 1500, end: 1000 });
  });
  it('moves along the ruler, and stretches but never shrinks', () => {
    const main = (x: number): object => hinted({ main: { x: 28_000 }, east: { x } }).placed('main').x;
    expect([main(29_000), main(28_100)]).toEqual([
      { start: 28_000, end: 29_000 },
      { start: 28_000, end: 28_500 },
    ]);
  });
  it('is the straight way when the points say so, or the names do', () => {
    const told = hinted({}, { points: points.map((each) => ({ ...each, drawing: { straight: 'reverse' } })) });
    const line = { length: 500, name: 'Up' };
    const named = schematicOf({ west: line, main: 500, loop: line, east: line }, { points });
    for (const schematic of [told, named]) expect(levels(schematic, 'main')).toEqual([0, 1, 1, 0]);
  });
  it.each([{ level: 0.5 }, { level: 51 }, { towards: 'up' }, { x: -1 }, { y: 1 }])('refuses %o', (drawing) => {
    expect(() => hinted({ loop: drawing })).toThrow(/drawing/);
  });
});

/** Neighbouring tracks part, meet and are joined by crossovers as it goes along, so it can be drawn with no crossing. */
function flatRailway(steps: readonly (readonly [number, number])[]): Schematic {
  const tracks: Tracks = {};
  const joints: string[] = [];
  let [count, x] = [0, 0];
  const open = (): { id: string; from: number } => ({ id: `t${count++}`, from: x });
  const close = ({ id, from }: ReturnType<typeof open>): string => {
    tracks[id] = x - from;
    return `${id}.end`;
  };
  const abreast = [open()];
  for (const [kind, place] of steps) {
    x += 150;
    const at = place % abreast.length;
    const [here, below] = [abreast[at], abreast[at + 1]];
    if (!here) continue;
    const [one, other] = [open(), open()];
    const legs = (a: string, b: string): string => (kind % 2 === 0 ? `${a} ${b}` : `${b} ${a}`);
    if (below && (kind > 1 || abreast.length > 5)) {
      joints.push(`${one.id}.start ${legs(close(here), close(below))}`);
      abreast.splice(at, 2, one);
    } else {
      joints.push(`${close(here)} ${legs(`${one.id}.start`, `${other.id}.start`)}`);
      abreast.splice(at, 1, one, other);
    }
  }
  x += 150;
  for (const each of abreast) close(each);
  return schematicOf(tracks, { points: pointsOf(...joints) });
}

const step = fc.tuple(fc.nat(3), fc.nat(59));

it('finds a drawing without crossings for a hundred random stations that have one', () => {
  const stations = fc.sample(fc.array(step, { minLength: 6, maxLength: 20, size: 'max' }), { seed: 1, numRuns: 100 });
  const faults = stations.map((steps) => faultsOf(flatRailway(steps)));
  expect(faults).toEqual(stations.map(() => CLEAN));
});

it('draws any graph with any hints: whole, on its levels, and with no track shorter than it is', () => {
  const drawing = fc.record(
    { level: fc.integer({ min: -2, max: 2 }), towards: fc.constantFrom('left', 'right'), x: fc.nat(3000) },
    { requiredKeys: [] },
  );
  const track = fc.record({
    length: fc.integer({ min: 20, max: 2000 }),
    drawing: fc.oneof(fc.constant({}), fc.constant({}), drawing),
  });
  const graph = fc.array(track, { minLength: 1, maxLength: 9 }).chain((tracks) => {
    const ends = tracks.flatMap((_, i) => [`t${i}.start`, `t${i}.end`]);
    const place = fc.tuple(fc.nat(tracks.length - 1), fc.nat(20)).map(([i, at]) => `t${i}@${at}`);
    return fc.tuple(
      fc.constant(tracks),
      fc.shuffledSubarray(ends, { minLength: ends.length }),
      fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 9 }),
      fc.array(fc.tuple(place, place), { maxLength: 2 }),
    );
  });
  const property = fc.property(graph, ([tracks, ends, sizes, crossings]) => {
    const free = [...ends];
    const joints = sizes.map((size) => free.splice(0, size));
    const of = (size: number): string[][] => joints.filter(({ length }) => length === size);
    const schematic = schematicOf(Object.fromEntries(tracks.map((each, i) => [`t${i}`, each])), {
      borders: of(1).map(([at], i) => ({ id: `B${i}`, at })),
      links: of(2),
      points: pointsOf(...of(3).map((joint) => joint.join(' '))),
      crossings: crossings.map((at, i) => ({ id: `X${i}`, at })),
    });
    for (const [id, { x, drawn }] of schematic.tracks) {
      expect(Math.abs(x.end - x.start)).toBeGreaterThanOrEqual(drawn / 1000);
      for (const level of levels(schematic, id)) expect(level >= 0 && level < schematic.levelCount).toBe(true);
    }
    expect(faultsOf(schematic)).toMatchObject({ overlaps: 0, gaps: 0 });
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

it('lays out thousands of tracks in a few seconds of processor time at most', () => {
  const steps = fc.sample(step, { seed: 2, numRuns: 3000 });
  const before = process.cpuUsage();
  expect(flatRailway(steps).tracks.size).toBeGreaterThan(4000);
  expect(process.cpuUsage(before).user).toBeLessThan(5_000_000);
}, 60_000);
