/** Counts a family of cut sets, and lists its first few, without ever writing it out. */
import { ALWAYS, type Diagrams, NEVER } from './diagrams.ts';
import type { BasicEvent } from './tree.ts';

interface Family {
  readonly store: Diagrams;
  /** A ZBDD, and its nodes from the bottom up. */
  readonly root: number;
  readonly nodes: readonly number[];
  /** By variable. */
  readonly events: readonly BasicEvent[];
}

export interface CutSet {
  readonly events: readonly string[];
  readonly probability: number | null;
}

/** A cut set's order is the number of its events. */
export interface OrderCount {
  readonly order: number;
  readonly count: number;
}

const HIGHEST_ORDER_COUNTED = 30;

export function countOf({ store, root, nodes }: Family): bigint {
  const counts = new Map([[ALWAYS, 1n]]);
  const at = (node: number): bigint => counts.get(node) ?? 0n;
  for (const node of nodes) counts.set(node, at(store.high(node)) + at(store.low(node)));
  return at(root);
}

export function countByOrder({ store, root, nodes }: Family): OrderCount[] {
  const found: OrderCount[] = [];
  let [smaller, counts] = [new Float64Array(root + 2), new Float64Array(root + 2)];
  for (let order = 0; order <= HIGHEST_ORDER_COUNTED; order++, [smaller, counts] = [counts, smaller]) {
    counts[ALWAYS] = order === 0 ? 1 : 0;
    for (const node of nodes) counts[node] = (smaller[store.high(node)] ?? 0) + (counts[store.low(node)] ?? 0);
    const count = counts[root];
    if (count) found.push({ order, count });
  }
  return found;
}

interface Chosen {
  readonly event: BasicEvent;
  readonly earlier: Chosen | null;
}

/** All the sets that begin with what is chosen. */
interface Branch {
  readonly node: number;
  readonly chosen: Chosen | null;
  readonly spent: number;
  /** The cost of the best of them. */
  readonly best: number;
}

/** Dearer than any product of numbers that can be written, yet less than no set at all. */
const IMPOSSIBLE = 1e6;
const BY_ID = new Intl.Collator('en', { numeric: true }).compare;

function cutSetOf(chosen: Chosen | null, probable: boolean): CutSet {
  const events: BasicEvent[] = [];
  for (let link = chosen; link; link = link.earlier) events.push(link.event);
  const probability = probable ? events.reduce((product, each) => product * (each.probability ?? 1), 1) : null;
  return { events: events.map(({ id }) => id).sort(BY_ID), probability };
}

/** The cheapest sets. An event costs the logarithm of its improbability, or else one. */
export function leadingCutSets({ store, root, nodes, events }: Family, most: number, probable: boolean): CutSet[] {
  const costs = events.map(({ probability }) => (probable ? Math.min(-Math.log(probability ?? 1), IMPOSSIBLE) : 1));
  const costOf = (node: number): number => costs[store.variable(node)] ?? 0;
  const least = new Float64Array(root + 2).fill(Number.POSITIVE_INFINITY, NEVER, ALWAYS);
  const leastOf = (node: number): number => least[node] ?? 0;
  for (const node of nodes) least[node] = Math.min(costOf(node) + leastOf(store.high(node)), leastOf(store.low(node)));
  const branch = (node: number, chosen: Chosen | null, spent: number): Branch => ({
    node,
    chosen,
    spent,
    best: spent + leastOf(node),
  });

  // Each branch holds a set as cheap as its best, so only the best few branches need ever be kept.
  const cheapest = (branches: Branch[]): Branch[] => branches.sort((a, b) => a.best - b.best).slice(0, most);
  let kept = root === NEVER ? [] : [branch(root, null, 0)];
  while (kept.some(({ node }) => node !== ALWAYS)) {
    let next: Branch[] = [];
    for (const each of kept) {
      let { node } = each;
      if (node === ALWAYS) next.push(each);
      for (; node > ALWAYS; node = store.low(node)) {
        store.step();
        const event = events[store.variable(node)] as BasicEvent;
        next.push(branch(store.high(node), { event, earlier: each.chosen }, each.spent + costOf(node)));
      }
      if (next.length > 2 * most) next = cheapest(next);
    }
    kept = cheapest(next);
  }
  return cheapest(kept).map(({ chosen }) => cutSetOf(chosen, probable));
}
