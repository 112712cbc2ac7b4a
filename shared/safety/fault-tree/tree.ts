/** A fault tree as plain data. A gate may feed several others, so it is kept as a list and not as a nest. */
import { must } from '../../assert.ts';

interface Named {
  /** Empty for a formula that stands inside another. */
  readonly id: string;
  readonly label: string;
}

export interface BasicEvent extends Named {
  readonly kind: 'basic-event';
  readonly probability: number | null;
}

interface HouseEvent extends Named {
  readonly kind: 'house-event';
  readonly value: boolean;
}

export interface Gate extends Named {
  readonly kind: 'gate';
  /** How many inputs must occur: one for OR, and all for AND. */
  readonly min: number;
  /** Places in the tree's list, each before this gate's own. */
  readonly inputs: readonly number[];
  /** What its transcription could not read. */
  readonly inferred: readonly ('type' | 'inputs')[];
  readonly note: string;
}

export type TreeNode = BasicEvent | HouseEvent | Gate;

/** All that the top gate depends on, and last that gate. */
export type FaultTree = readonly TreeNode[];

export const nodeAt = (tree: FaultTree, place: number): TreeNode => must(tree[place], 'node of the fault tree');
export const topOf = (tree: FaultTree): TreeNode => nodeAt(tree, tree.length - 1);
export const basicEventsOf = (tree: FaultTree): BasicEvent[] => tree.filter((node) => node.kind === 'basic-event');

/** The ids of the gates of which each had to be inferred. */
export function inferredIn(tree: FaultTree): Record<Gate['inferred'][number], string[]> {
  const gates = tree.filter((node) => node.kind === 'gate');
  const ids = (what: 'type' | 'inputs'): string[] =>
    gates.flatMap(({ id, inferred }) => (inferred.includes(what) ? id : []));
  return { type: ids('type'), inputs: ids('inputs') };
}

/** For each node, whether it occurs when just these basic events do. */
export function occurring(tree: FaultTree, events: readonly string[]): boolean[] {
  const occurs: boolean[] = [];
  for (const node of tree) {
    if (node.kind === 'gate') occurs.push(node.inputs.filter((input) => occurs[input]).length >= node.min);
    else occurs.push(node.kind === 'house-event' ? node.value : events.includes(node.id));
  }
  return occurs;
}
