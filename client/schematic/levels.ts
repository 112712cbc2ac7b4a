/** Gives every line its level. */
import { clamp } from '../../shared/units.ts';
import type { Lane } from './lanes.ts';
import type { Line } from './lines.ts';
import { costOf, repair, untangle } from './untangle.ts';

/** A small layout is tried many times over, and a big one once. */
const MOST_TRIES = 60;
/** Counted in rules and rivals looked at, and not in time, which would differ from one page to the next. */
const EFFORT = 60_000;
const REPAIR_EFFORT = 150_000;
/** What a false crossing and a level weigh, against a turnout that reaches one level further. */
const CROSSING = 1000;
const LEVEL = 4;

/** The top level is 0. The same layout always gets the same levels. */
export function levelsOf(lanes: readonly Lane[]): Map<Line, number> {
  const fixed = fixedLevels(lanes);
  const rules = [...new Set(lanes.flatMap((lane) => lane.rules))];
  const size = lanes.reduce((sum, lane) => sum + lane.rules.length + lane.rivals.length, 1);
  let best = { score: Number.POSITIVE_INFINITY, levels: new Map<Line, number>() };
  let seed = 1;
  const atRandom = (count: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % count;
  };
  const tries = Math.ceil(clamp(EFFORT / size, 1, MOST_TRIES));
  for (let i = 0; i < tries; i++) {
    // The first try hangs everything below the main line, and stands unless another is better.
    untangle(lanes, fixed, i === 0 ? () => 0 : atRandom);
    repair(rules, fixed, atRandom, REPAIR_EFFORT / tries);
    stack(lanes, fixed);
    const top = lanes.reduce((min, { y }) => Math.min(min, y), Number.POSITIVE_INFINITY);
    const height = lanes.reduce((max, { y }) => Math.max(max, y - top), 0);
    const reach = lanes.reduce((sum, { y, tied }) => tied.reduce((more, to) => more + Math.abs(to.y - y) / 2, sum), 0);
    const score = CROSSING * rules.reduce((sum, rule) => sum + costOf(rule), 0) + LEVEL * height + reach;
    if (score < best.score) best = { score, levels: new Map(lanes.map(({ line, y }) => [line, y - top])) };
  }
  return best.levels;
}

/** Those that the layout asks for, and 0 for the longest line. Of two that would overlap, the shorter gives way. */
function fixedLevels(lanes: readonly Lane[]): Map<Lane, number> {
  const fixed = new Map<Lane, number>();
  const fix = (lane: Lane, level: number): void => {
    // Lines that only meet end to end may share a level, however little room that leaves.
    const overlaps = ({ line }: Lane): boolean => line.left.x < lane.line.right.x && lane.line.left.x < line.right.x;
    if (!lane.rivals.some((rival) => fixed.get(rival) === level && overlaps(rival))) fixed.set(lane, level);
  };
  for (const lane of lanes) if (lane.line.hint !== undefined) fix(lane, lane.line.hint);
  if (lanes[0] && lanes[0].line.hint === undefined) fix(lanes[0], 0);
  return fixed;
}

/** Turns the order into whole levels, as near to 0 as they will go. */
function stack(lanes: readonly Lane[], fixed: ReadonlyMap<Lane, number>): void {
  const levels = new Map(fixed);
  const order = lanes.filter((lane) => !fixed.has(lane)).sort((a, b) => a.y - b.y);
  for (const lane of [...order.filter(({ y }) => y >= 0), ...order.filter(({ y }) => y < 0).reverse()]) {
    const away = lane.y < 0 ? -1 : 1;
    const taken = new Set<number>();
    let depth = 0;
    for (const rival of lane.rivals) {
      const level = levels.get(rival);
      if (level === undefined) continue;
      taken.add(level * away);
      if (rival.y * away <= lane.y * away) depth = Math.max(depth, level * away + 1);
    }
    while (taken.has(depth)) depth++;
    levels.set(lane, depth * away);
  }
  for (const [lane, level] of levels) lane.y = level;
}
