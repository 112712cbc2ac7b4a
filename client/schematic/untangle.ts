/** Orders the lanes from the top, so that few turnouts cut across a third line. */
import type { Lane, Rule } from './lanes.ts';

const MOST_PASSES = 6;
const MOST_ROUNDS = 30;
const LARGEST_KNOT = 14;

const isPlaced = ({ y }: Lane): boolean => !Number.isNaN(y);

export const costOf = ({ one, middle, other, cost }: Rule): number =>
  (one.y - middle.y) * (other.y - middle.y) < 0 ? cost : 0;

/** Picks one of so many things. */
type Choose = (count: number) => number;
type Fixed = ReadonlyMap<Lane, number>;

/** Of gaps that are as good as each other, `choose` picks one, counting from the lowest. */
export function untangle(lanes: readonly Lane[], fixed: Fixed, choose: Choose): void {
  for (const lane of lanes) lane.y = fixed.get(lane) ?? Number.NaN;
  sift(
    outwards(lanes).filter((lane) => !fixed.has(lane)),
    fixed,
    choose,
  );
}

/** Lifts out the lanes around each false crossing and puts them back afresh, since often none can mend it alone. */
export function repair(rules: readonly Rule[], fixed: Fixed, choose: Choose, effort: number): void {
  const broken = (rule: Rule): boolean => costOf(rule) > Math.min(0, rule.cost);
  let left = effort;
  for (let round = 0; round < MOST_ROUNDS && left > 0; round++) {
    for (const rule of rules) {
      if (left <= 0 || !broken(rule)) continue;
      const knot = new Set([rule.one, rule.middle, rule.other].filter((lane) => !fixed.has(lane)));
      const size = 3 + choose(LARGEST_KNOT);
      for (const lane of knot) for (const next of lane.tied) if (knot.size < size && !fixed.has(next)) knot.add(next);
      const touched = [...new Set([...knot].flatMap((lane) => lane.rules))];
      const cost = (): number => touched.reduce((sum, each) => sum + costOf(each), 0);
      const before = { cost: cost(), places: [...knot].map((lane) => [lane, lane.y] as const) };
      for (const lane of knot) lane.y = Number.NaN;
      sift(
        [...knot].sort((a, b) => b.right - b.left - (a.right - a.left)),
        fixed,
        choose,
      );
      if (cost() > before.cost) for (const [lane, y] of before.places) lane.y = y;
      left -= [...knot].reduce((sum, lane) => sum + lane.rules.length + lane.rivals.length, 0);
    }
  }
}

/** Puts each lane in the best gap among those before it, and then again among all, until none gains by moving. */
function sift(lanes: readonly Lane[], fixed: Fixed, choose: Choose): void {
  for (let pass = 0, gained = true; gained && pass < MOST_PASSES; pass++) {
    gained = false;
    for (const lane of lanes) {
      const before = isPlaced(lane) ? lane.rules.reduce((sum, rule) => sum + costOf(rule), 0) : Infinity;
      const gaps = gapsFor(lane, fixed);
      const least = gaps.reduce((min, { cost }) => Math.min(min, cost), Infinity);
      const best = gaps.filter(({ cost }) => cost === least).reverse();
      lane.y = best[choose(best.length)]?.y ?? 0;
      gained ||= least < before;
    }
  }
}

/** Each comes after one that it is tied to, if there is any. */
function outwards(lanes: readonly Lane[]): Lane[] {
  const order = new Set<Lane>();
  const queue = order.values();
  let walked = 0;
  for (const first of lanes) {
    for (order.add(first); walked < order.size; walked++)
      for (const next of queue.next().value?.tied ?? []) order.add(next);
  }
  return [...order];
}

/** From the top. */
function gapsFor(lane: Lane, fixed: Fixed): { y: number; cost: number }[] {
  const marks = lane.rivals.filter(isPlaced).map(({ y }) => ({ y, step: 0 }));
  let cost = 0;
  for (const { one, middle, other, cost: price } of lane.rules) {
    const [a, b] = lane === middle ? [one.y, other.y] : [middle.y, lane === one ? other.y : one.y];
    if (Number.isNaN(a + b) || a === b) continue;
    if (lane === middle) marks.push({ y: Math.min(a, b), step: price }, { y: Math.max(a, b), step: -price });
    else {
      // It pays on the far side of the middle lane from its partner.
      if (a < b) cost += price;
      marks.push({ y: a, step: a < b ? -price : price });
    }
  }
  marks.sort((a, b) => a.y - b.y);
  const taken = new Set(lane.rivals.map((rival) => fixed.get(rival)));
  const gaps = [{ y: (marks[0]?.y ?? 0.5) - 0.5, cost }];
  for (const [i, { y, step }] of marks.entries()) {
    cost += step;
    const below = marks[i + 1]?.y ?? y + 1;
    const middle = (y + below) / 2;
    const noRoom = taken.has(Math.floor(middle)) && taken.has(Math.ceil(middle));
    if (below > y && !noRoom) gaps.push({ y: middle, cost });
  }
  return gaps;
}
