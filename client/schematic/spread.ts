/** Gives every node its x. */
import { must } from '../../shared/assert.ts';
import { type Metres, toMetres } from '../../shared/units.ts';
import { type Edge, type Node, nodeAt } from './graph.ts';
import { hull, widthOf } from './interval.ts';

/** More unconnected parts than this are set out in about as many rows, and not all one under another. */
const ROWS = 4;

const lengthOf = ({ from, to }: Edge): Metres => toMetres(to - from);

export function spread(groups: readonly (readonly Edge[])[]): void {
  const loose = groups.flatMap((edges) => {
    const pins = new Map<Node, Metres>();
    for (const edge of edges) {
      const x = edge.track.drawing?.x;
      if (x !== undefined && edge.from === 0) pins.set(nodeAt(edge, 'start'), x);
    }
    const nodes = settle(edges, pins);
    return pins.size > 0 ? [] : { nodes, ...must(hull(nodes.map(({ x }) => ({ left: x, right: x }))), 'track') };
  });
  const total = loose.reduce((sum, part) => sum + widthOf(part), 0);
  const row = loose.length > ROWS ? total / ROWS : 0;
  let at = 0;
  for (const part of loose) {
    if (at + widthOf(part) > row) at = 0;
    for (const node of part.nodes) node.x += at - part.left;
    at += widthOf(part) + Math.max(100, Math.round(row / 25));
  }
}

/** Moves nodes until no track is shorter than it really is, and few are longer. A pin gives way only to that. */
function settle(edges: readonly Edge[], pins: ReadonlyMap<Node, Metres>): Node[] {
  const order = new Set(edges.map(({ left }) => left).filter((node) => node.edges.left.length === 0));
  for (const node of order) {
    for (const { right } of node.edges.right)
      if (right.edges.left.every(({ left }) => order.has(left))) order.add(right);
  }
  const nodes = [...order];
  const [pin] = pins;
  const shift = pin ? pin[1] - pin[0].x : 0;
  const latest = new Map<Node, Metres>();
  for (const node of nodes.toReversed()) {
    const limits = node.edges.right.map((edge) => must(latest.get(edge.right), 'node') - lengthOf(edge));
    latest.set(node, pins.get(node) ?? Math.min(...limits));
    node.x = Math.min(node.x + shift, must(latest.get(node), 'node'));
  }
  for (const node of nodes) {
    const least = node.edges.left.map((edge) => edge.left.x + lengthOf(edge));
    if (least.length > 0 || pins.has(node)) node.x = Math.max(...least, pins.get(node) ?? Number.NEGATIVE_INFINITY);
  }
  for (const node of nodes.toReversed()) {
    if (node.edges.right.length < node.edges.left.length || pins.has(node)) continue;
    node.x = Math.min(...node.edges.right.map((edge) => edge.right.x - lengthOf(edge)));
  }
  return nodes;
}
