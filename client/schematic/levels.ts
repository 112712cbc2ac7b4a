/** Gives every track its level. A line is the tracks that run straight through links and the normal legs of points. */
import { must } from '../../shared/assert.ts';
import type { End } from '../../shared/track/notation.ts';
import { waysOn } from '../../shared/track/railway.ts';
import type { Metres, TrackId } from '../../shared/units.ts';
import { hull, type Interval } from './interval.ts';
import { type Edge, leftOf, rightOf } from './spread.ts';

type Edges = ReadonlyMap<TrackId, Edge>;

interface Line extends Interval {
  readonly edges: readonly Edge[];
}

/** Between two lines that share a level. */
const CLEARANCE: Metres = 40;

/** The tracks that meet this end in the drawing, by way of a reverse leg or else straight on. */
export function meeting(edges: Edges, edge: Edge, end: End, way: 'straight' | 'reverse'): Edge[] {
  return waysOn(edge.track.joints[end]).flatMap(({ to, lie }) => {
    const other = edges.get(to.track);
    return other?.nodes[to.end] === edge.nodes[end] && (lie === 'reverse') === (way === 'reverse') ? [other] : [];
  });
}

const around = (edges: Edges, edge: Edge, way: 'straight' | 'reverse'): Edge[] => [
  ...meeting(edges, edge, 'start', way),
  ...meeting(edges, edge, 'end', way),
];

/** A crossover has no level of its own, and so no entry. The top level is 0. */
export function levelsOf(edges: Edges): Map<TrackId, number> {
  const lineOf = linesOf(edges);
  const levels = new Map<Line, number>();
  const seen = new Set<Line>();
  for (const first of lineOf.values()) {
    const queue = [{ line: first, beside: 0 }];
    for (const { line, beside } of queue) {
      if (seen.has(line)) continue;
      seen.add(line);
      const branches = line.edges.flatMap((edge) => around(edges, edge, 'reverse'));
      const others = branches.map((edge) => must(lineOf.get(edge), 'line'));
      if (!isCrossover(line, others)) levels.set(line, freeLevel(levels, line, beside));
      // Short lines first, so that they lie inside the long ones.
      for (const other of others.sort((a, b) => a.right - a.left - (b.right - b.left))) {
        queue.push({ line: other, beside: levels.get(line) ?? beside });
      }
    }
  }
  const top = Math.min(...levels.values());
  return new Map([...levels].flatMap(([line, level]) => line.edges.map(({ track }) => [track.id, level - top])));
}

function linesOf(edges: Edges): Map<Edge, Line> {
  const lineOf = new Map<Edge, Line>();
  for (const first of edges.values()) {
    if (lineOf.has(first)) continue;
    const members = new Set([first]);
    for (const edge of members) for (const next of around(edges, edge, 'straight')) members.add(next);
    const reach = hull([...members].map((edge) => ({ left: leftOf(edge).x, right: rightOf(edge).x })));
    const line = { ...must(reach, 'track'), edges: [...members] };
    for (const edge of members) lineOf.set(edge, line);
  }
  return lineOf;
}

/** One track between the reverse legs of points on two lines that run side by side. */
function isCrossover({ edges }: Line, [one, other]: readonly Line[]): boolean {
  const legsOnly = edges.every(({ track }) => Object.values(track.joints).every(({ kind }) => kind === 'leg'));
  return edges.length === 1 && legsOnly && !!one && !!other && one !== other && clash(one, other);
}

const clash = (a: Interval, b: Interval): boolean => a.left < b.right + CLEARANCE && b.left < a.right + CLEARANCE;

function freeLevel(levels: ReadonlyMap<Line, number>, line: Line, beside: number): number {
  const taken = new Set([...levels].filter(([other]) => clash(line, other)).map(([, level]) => level));
  for (let away = 0; ; away++) {
    for (const level of [beside + away, beside - away]) if (!taken.has(level)) return level;
  }
}
