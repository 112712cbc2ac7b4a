/** The minimal cut sets of a tree and the exact probability of its top, for independent basic events. */
import { type CutSet, countByOrder, countOf, leadingCutSets, type OrderCount } from './cut-sets.ts';
import { ALWAYS, AND, Diagrams, EXCEPT, NEVER, OR } from './diagrams.ts';
import { type BasicEvent, type FaultTree, type Gate, nodeAt } from './tree.ts';

export interface Solution {
  readonly count: bigint;
  readonly byOrder: readonly OrderCount[];
  /** The most probable first; or the smallest, unless every event has a probability. */
  readonly cutSets: readonly CutSet[];
  /** Null if it depends on an event that has none. */
  readonly probability: number | null;
  /** Those events. */
  readonly withoutProbability: readonly string[];
}

/** Depth first, a gate's own events before those of the gates under it: what is used together stays together. */
function variableOrder(tree: FaultTree): number[] {
  const seen = new Set<number>();
  const order: number[] = [];
  const waiting = [tree.length - 1];
  for (let place = waiting.pop(); place !== undefined; place = waiting.pop()) {
    if (seen.has(place)) continue;
    seen.add(place);
    const node = nodeAt(tree, place);
    if (node.kind === 'basic-event') order.push(place);
    if (node.kind !== 'gate') continue;
    const isGate = (input: number): number => Number(nodeAt(tree, input).kind === 'gate');
    for (const input of node.inputs.toSorted((a, b) => isGate(a) - isGate(b)).reverse()) waiting.push(input);
  }
  return order;
}

function gateOf(store: Diagrams, { min }: Gate, inputs: number[]): number {
  // From the bottom up, each input is laid on top of the others and none is walked twice.
  inputs.sort((a, b) => store.variable(b) - store.variable(a));
  const atLeast = [ALWAYS];
  for (const [done, input] of inputs.entries()) {
    const fewest = Math.max(1, min - (inputs.length - 1 - done));
    for (let k = Math.min(min, done + 1); k >= fewest; k--) {
      store.step();
      atLeast[k] = store.apply(OR, store.apply(AND, input, atLeast[k - 1] ?? NEVER), atLeast[k] ?? NEVER);
    }
  }
  return atLeast[min] ?? NEVER;
}

function bddOf(store: Diagrams, tree: FaultTree, order: readonly number[]): number {
  const variables = new Map(order.map((place, variable) => [place, variable]));
  const roots: number[] = [];
  const rootOf = (place: number): number => roots[place] ?? NEVER;
  for (const [place, node] of tree.entries()) {
    if (node.kind === 'gate') roots.push(gateOf(store, node, node.inputs.map(rootOf)));
    else if (node.kind === 'house-event') roots.push(node.value ? ALWAYS : NEVER);
    else roots.push(store.bdd(variables.get(place) ?? 0, ALWAYS, NEVER));
  }
  return rootOf(tree.length - 1);
}

/** Throws `TooComplex`. */
export function solve(tree: FaultTree, mostListed: number, store = new Diagrams()): Solution {
  const order = variableOrder(tree);
  const events = order.map((place) => nodeAt(tree, place) as BasicEvent);
  const top = bddOf(store, tree, order);
  const chances = new Float64Array(top + 2).fill(1, ALWAYS, ALWAYS + 1);
  const minimal = new Int32Array(top + 2).fill(ALWAYS, ALWAYS, ALWAYS + 1);
  const lacking = new Set<string>();
  for (const node of store.nodesOf(top)) {
    const [variable, high, low] = [store.variable(node), store.high(node), store.low(node)];
    const { id, probability } = events[variable] as BasicEvent;
    if (probability === null) lacking.add(id);
    else chances[node] = probability * (chances[high] ?? 0) + (1 - probability) * (chances[low] ?? 0);
    // With no negation, a set needs this event exactly if it is not minimal without it too.
    const without = minimal[low] ?? NEVER;
    minimal[node] = store.zbdd(variable, store.apply(EXCEPT, minimal[high] ?? NEVER, without), without);
  }
  const root = minimal[top] ?? NEVER;
  const family = { store, root, nodes: store.nodesOf(root), events };
  return {
    count: countOf(family),
    byOrder: countByOrder(family),
    cutSets: leadingCutSets(family, mostListed, lacking.size === 0),
    probability: lacking.size === 0 ? (chances[top] ?? 0) : null,
    withoutProbability: [...lacking].reverse(),
  };
}
