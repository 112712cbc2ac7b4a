/** How each edge runs between the levels. */
import { must } from '../../shared/assert.ts';
import { type Metres, toMetres } from '../../shared/units.ts';
import { across, type Edge, endOn, type Node, type Side } from './graph.ts';
import type { Lane } from './lanes.ts';
import { type Line, type Lines, spanOf } from './lines.ts';

export interface Knot {
  readonly x: Metres;
  readonly level: number;
}

/** How far a track takes to reach its level where no fouling point says so. */
const USUAL_RAMP: Metres = 50;

export class Shapes {
  private readonly heights = new Map<Node, number>();
  /** How long the ramp at each end of a line may be, and still miss the lines that it passes. */
  private readonly room = new Map<Line, Record<Side, Metres>>();

  constructor(
    private readonly lines: Lines,
    private readonly levels: ReadonlyMap<Line, number>,
    lanes: readonly Lane[],
  ) {
    for (const line of lines.level) {
      for (const node of line.edges.flatMap(({ left, right }) => [left, right])) this.settle(node);
    }
    for (const line of lines.crossovers) {
      const [from, to] = [this.settle(line.left), this.settle(line.right)];
      for (const { left } of line.edges.slice(1)) {
        this.settle(left, from + ((to - from) * (left.x - line.left.x)) / spanOf(line));
      }
    }
    for (const lane of lanes)
      this.room.set(lane.line, { left: this.roomAt(lane, 'left'), right: this.roomAt(lane, 'right') });
  }

  levelAt(node: Node): number {
    return must(this.heights.get(node), 'node');
  }

  /**
   * From left to right. A turnout is a vehicle's height from the line at its fouling point, but takes at least
   * `ramp`, so that it is no cliff when seen from afar.
   */
  knotsOf(edge: Edge, ramp: Metres): Knot[] {
    const tip = (side: Side): Knot => ({ x: edge[side].x, level: this.levelAt(edge[side]) });
    const line = must(this.lines.lineOf.get(edge), 'line');
    const level = this.levels.get(line);
    if (level === undefined) return [tip('left'), tip('right')];
    const foot = (side: Side): Knot[] => {
      if (tip(side).level === level) return [];
      const far = across(side);
      // A ladder of turnouts is one slope, but a siding keeps most of its length level.
      const share = tip(far).level === level && edge[far] !== line[far] ? 1 : 0.3;
      const room = edge[side] === line[side] ? this.room.get(line)?.[side] : undefined;
      const run = Math.min(Math.max(rampAt(edge, side), ramp), (edge.right.x - edge.left.x) * share, room ?? Infinity);
      return [{ x: edge[side].x + (side === 'left' ? run : -run), level }];
    };
    return [tip('left'), ...foot('left'), ...foot('right'), tip('right')];
  }

  private settle(node: Node, otherwise = 0): number {
    const levels = this.lines.carriers(node).flatMap((line) => this.levels.get(line) ?? []);
    const mean = levels.length === 0 ? otherwise : levels.reduce((sum, level) => sum + level) / levels.length;
    if (!this.heights.has(node)) this.heights.set(node, mean);
    return this.levelAt(node);
  }

  private roomAt({ line, rivals }: Lane, side: Side): Metres {
    const [from, to] = [this.levelAt(line[side]), must(this.levels.get(line), 'level')];
    return rivals.reduce((room, rival) => {
      const share = (must(this.levels.get(rival.line), 'level') - from) / (to - from);
      const ahead = (rival.line[side].x - line[side].x) * (side === 'left' ? 1 : -1);
      // One that turns off the same way is itself some way from its level at first.
      const turning = this.levelAt(rival.line[side]) !== this.levels.get(rival.line);
      return share > 0 && share < 1 && ahead > 0 ? Math.min(room, (ahead * (turning ? 1 : 0.8)) / share) : room;
    }, Number.POSITIVE_INFINITY);
  }
}

function rampAt(edge: Edge, side: Side): Metres {
  const end = endOn(edge, side);
  const joint = end && edge.track.joints[end];
  if (joint?.kind !== 'leg') return USUAL_RAMP;
  const fouled = joint.points.fouling[joint.lie === 'normal' ? 0 : 1];
  return 1.5 * fouled.reduce((sum, { from, to }) => sum + toMetres(to - from), 0);
}
