/** What the page and the report say of the ETCS tree. */
import { solve } from './solve.ts';
import { basicEventsOf, type FaultTree, inferredIn, type TreeNode } from './tree.ts';

export function provenanceOf(tree: FaultTree): string {
  const { type, inputs } = inferredIn(tree);
  const gates = tree.filter(({ kind }) => kind === 'gate').length;
  return `Model-transcribed from a poor scan of SUBSET-088-2 Part 1, which gives no failure rates. Of ${gates} gates, the type of ${type.length} and the inputs of ${inputs.length} had to be inferred.`;
}

export function cutSetsOf(tree: FaultTree): string {
  const { count, byOrder } = solve(tree, 0);
  const orders = byOrder.map((each) => `${each.count} of order ${each.order}`).join(' and ');
  return `Its ${basicEventsOf(tree).length} base events form ${count} minimal cut sets: ${orders}.`;
}

/** Empty if nothing was inferred. */
export const inferenceOf = (node: TreeNode): string =>
  node.kind === 'gate' && node.inferred.length > 0
    ? `Inferred: ${node.inferred.join(' and ')}. ${node.note}`.trim()
    : '';
