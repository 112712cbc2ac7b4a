import { expect, it } from 'vitest';
import { faultsOf, levels, schematicOf } from './drawing.ts';

// ──west──┬──main──┬──east──
//         └──loop──┘
it('lays a loop beside its main line, and stretches the shorter of the two', () => {
  const schematic = schematicOf(
    { west: 1000, main: 500, loop: 600, east: 1000 },
    {
      points: [
        { id: 'P1', toe: 'west.end', normal: 'main.start', reverse: 'loop.start' },
        { id: 'P2', toe: 'east.start', normal: 'main.end', reverse: 'loop.end' },
      ],
    },
  );
  expect(schematic.placed('main').x).toEqual({ start: 1000, end: 1600 });
  expect(levels(schematic, 'main')).toEqual([0, 0]);
  expect(levels(schematic, 'loop')).toEqual([0, 1, 1, 0]);
});

// ◄──a──┼──b──►
it('runs offsets both ways from tracks that meet start to start', () => {
  const schematic = schematicOf({ a: 300, b: 200 }, { links: [['a.start', 'b.start']] });
  expect([schematic.placed('a').x, schematic.placed('b').x]).toEqual([
    { start: 200, end: 500 },
    { start: 200, end: 0 },
  ]);
});

it('cuts a ring open in one place', () => {
  const links = [
    ['a.end', 'b.start'],
    ['b.end', 'c.start'],
    ['c.end', 'a.start'],
  ];
  const schematic = schematicOf({ a: 300, b: 200, c: 100 }, { links });
  expect(schematic.bounds).toEqual({ left: 0, right: 600 });
  expect([...schematic.tracks.values()].flatMap(({ cut }) => cut)).toHaveLength(2);
});

// ──a──╲╱──b──
// ──b──╱╲──a──
it('crosses two lines at a flat crossing', () => {
  const schematic = schematicOf({ a: 1000, b: 600 }, { crossings: [{ id: 'X', at: ['a@500', 'b@200'] }] });
  expect(schematic.xOf({ track: 'b', offset: 200_000 })).toBe(500);
  expect([levels(schematic, 'a'), levels(schematic, 'b')]).toEqual([
    [0, 0, 0.5, 1, 1],
    [1, 1, 0.5, 0, 0],
  ]);
});

//         ┌─loop─
// ──c─────┼──────
//    ┌────┘
// ───┴──main─────
it('lays a crossing line beside the track that it crosses, and not beyond a third', () => {
  const schematic = schematicOf(
    { west: 200, main: 800, loop: 800, c: 900 },
    {
      points: [{ id: 'P1', toe: 'west.end', normal: 'main.start', reverse: 'loop.start' }],
      crossings: [{ id: 'X', at: ['loop@400', 'c@500'] }],
    },
  );
  expect(faultsOf(schematic)).toEqual({ overlaps: 0, crossings: 0, gaps: 0 });
  const [c = 0] = levels(schematic, 'c');
  const sides = levels(schematic, 'loop').map((level) => Math.sign(level - c));
  expect(new Set(sides)).toEqual(new Set([-1, 0, 1]));
});

// ──a──────▒▒▒▒──►
//     ◄────▒▒▒▒──b──
// ──c──────────────►
it('lays adjacent ranges level with each other, on neighbouring levels', () => {
  const adjacent = [{ sides: ['a@600..800', 'b@100..300'], opposed: true }];
  const schematic = schematicOf({ a: 1000, c: 1000, b: 500 }, { adjacent });
  const xOf = (track: string, metres: number): number => schematic.xOf({ track, offset: metres * 1000 });
  expect([xOf('b', 300), xOf('b', 100)]).toEqual([xOf('a', 600), xOf('a', 800)]);
  const [[a = 0], [b = 0]] = [levels(schematic, 'a'), levels(schematic, 'b')];
  expect(Math.abs(a - b)).toBe(1);
});

it('draws the approach to a border that has an entry signal', () => {
  const borders = [
    { id: 'W', at: 'a.start', entrySignal: true },
    { id: 'E', at: 'a.end' },
  ];
  expect(schematicOf({ a: 1000 }, { borders }).bounds).toEqual({ left: -500, right: 1040 });
});
