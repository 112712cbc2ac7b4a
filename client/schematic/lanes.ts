/** What the order of the lines has to respect: which share some x, and which should not lie between two others. */
import { must } from '../../shared/assert.ts';
import type { Adjacency } from '../../shared/track/railway.ts';
import type { Metres } from '../../shared/units.ts';
import type { Edge, Node, Side } from './graph.ts';
import { between, type Interval } from './interval.ts';
import type { Edges } from './lay.ts';
import { type Line, type Lines, spanOf, tipOf } from './lines.ts';

/** A line, with the stretch of its level that it needs. */
export interface Lane extends Interval {
  readonly line: Line;
  /** Those that cannot share its level. */
  readonly rivals: Lane[];
  /** Those that it is joined to, or runs beside. */
  readonly tied: Lane[];
  readonly rules: Rule[];
  /** Its place in the order from the top, or NaN while it has none. */
  y: number;
}

/** It costs this much if the middle lane lies between the other two. */
export interface Rule {
  readonly one: Lane;
  readonly middle: Lane;
  readonly other: Lane;
  readonly cost: number;
}

/** Beyond a free end. */
const CLEARANCE: Metres = 20;
/** Lines may touch where both turn off. */
const HAIR: Metres = 0.01;
/** A flat crossing that does not cross is worse than a few false ones. */
const MUST_CROSS = -4;
/** Bounds the work in a yard of hundreds of tracks, which is then only roughly untangled. */
const MOST_RULES = 100_000;

/** The longest comes first. */
export function lanesOf(
  lines: Lines,
  edges: Edges,
  adjacent: readonly Adjacency[],
  stubAt: (edge: Edge, side: Side) => Metres,
): Lane[] {
  const lanes = lines.level
    .toSorted((a, b) => Math.round(spanOf(b) - spanOf(a)))
    .map((line): Lane => {
      const beyond = (side: Side): Metres =>
        (lines.carriers(line[side]).includes(line) ? CLEARANCE : -HAIR) + stubAt(tipOf(line, side), side);
      const [left, right] = [line.left.x - beyond('left'), line.right.x + beyond('right')];
      return { line, left, right, rivals: [], tied: [], rules: [], y: Number.NaN };
    });
  findRivals(lanes);
  const laneOf = new Map(lanes.map((lane) => [lane.line, lane]));
  const under = (node: Node): Lane[] => lines.carriers(node).flatMap((line) => laneOf.get(line) ?? []);
  /** A crossover stands for the lane at its far end. */
  const towards = (edge: Edge, side: Side): Lane | undefined => {
    const line = must(lines.lineOf.get(edge), 'line');
    return laneOf.get(line) ?? under(line[side])[0];
  };
  const ties: (Interval & { readonly one: Lane; readonly other: Lane })[] = [];
  const tie = (one: Lane | undefined, other: Lane | undefined, from: Metres, to = from): void => {
    if (one && other && one !== other) ties.push({ one, other, ...between(from, to) });
  };
  for (const lane of lanes) {
    const { left, right, edges: parts } = lane.line;
    tie(lane, under(left)[0], left.x + 2 * HAIR);
    tie(lane, under(right)[0], right.x - 2 * HAIR);
    for (const edge of parts.slice(1)) tie(lane, under(edge.left)[1], edge.left.x);
  }
  for (const { left, right } of lines.crossovers) tie(under(left)[0], under(right)[0], left.x + HAIR, right.x - HAIR);
  for (const { sides } of adjacent) {
    const [one, other] = sides.map(({ track, from, to }) =>
      edges.get(track)?.find((edge) => edge.to >= (from + to) / 2),
    );
    if (one && other) tie(towards(one, 'left'), towards(other, 'left'), (one.left.x + one.right.x) / 2);
  }
  const add = (rule: Rule): void => {
    for (const lane of [rule.one, rule.middle, rule.other]) lane.rules.push(rule);
  };
  for (const { one, other, left, right } of ties) {
    one.tied.push(other);
    other.tied.push(one);
    const fewer = one.rivals.length < other.rivals.length ? one : other;
    const inTheWay = fewer.rivals.filter(
      (lane) => lane !== one && lane !== other && lane.left < right && left < lane.right,
    );
    for (const middle of inTheWay.slice(0, Math.ceil(MOST_RULES / ties.length))) add({ one, middle, other, cost: 1 });
  }
  for (const [before, after] of lines.crossing) {
    const [one, middle, other] = [towards(before, 'left'), under(before.right)[0], towards(after, 'right')];
    if (one && middle && other && new Set([one, middle, other]).size === 3)
      add({ one, middle, other, cost: MUST_CROSS });
  }
  return lanes;
}

function findRivals(lanes: readonly Lane[]): void {
  let open: Lane[] = [];
  for (const lane of lanes.toSorted((a, b) => a.left - b.left)) {
    open = open.filter(({ right }) => right > lane.left);
    for (const other of open) {
      other.rivals.push(lane);
      lane.rivals.push(other);
    }
    open.push(lane);
  }
}
