/** The railway as a graph in which everything runs from left to right. */
import type { End } from '../../shared/track/notation.ts';
import type { Track } from '../../shared/track/railway.ts';
import type { Direction } from '../../shared/track/route.ts';
import type { Metres, Millimetres } from '../../shared/units.ts';

/** A joint, a crossing or a free end. */
export interface Node {
  x: Metres;
  readonly edges: Record<Side, Edge[]>;
}

/** A track, or the part of one on either side of a crossing. */
export interface Edge {
  readonly track: Track;
  readonly from: Millimetres;
  readonly to: Millimetres;
  /** 1 when offsets rise to the right. */
  readonly direction: Direction;
  left: Node;
  right: Node;
}

export const SIDES = ['left', 'right'] as const;
export const ENDS = ['start', 'end'] as const;
export type Side = (typeof SIDES)[number];

export const across = (side: Side): Side => (side === 'left' ? 'right' : 'left');
export const sideOf = ({ direction }: Edge, end: End): Side =>
  (direction === 1) === (end === 'start') ? 'left' : 'right';
export const nodeAt = (edge: Edge, end: End): Node => edge[sideOf(edge, end)];

/** The end of its track that an edge has on this side, unless the track goes on over a crossing. */
export function endOn(edge: Edge, side: Side): End | null {
  if (sideOf(edge, 'start') === side) return edge.from === 0 ? 'start' : null;
  return edge.to === edge.track.length ? 'end' : null;
}

/** Makes two nodes one, unless the line would have to turn back, as on a ring. */
export function merge(kept: Node, merged: Node): void {
  if (kept === merged || leadsTo(kept, merged) || leadsTo(merged, kept)) return;
  for (const side of SIDES) {
    kept.edges[side].push(...merged.edges[side]);
    for (const edge of merged.edges[side]) edge[across(side)] = kept;
  }
}

/** Searches from both ends and stops with the first to run out, so joining a little to a lot is quick. */
function leadsTo(from: Node, to: Node): boolean {
  const reached = { right: new Set([from]), left: new Set([to]) };
  const queues = { right: reached.right.values(), left: reached.left.values() };
  for (let side: Side = 'right'; ; side = across(side)) {
    const node: Node | undefined = queues[side].next().value;
    if (!node) return false;
    if (reached[across(side)].has(node)) return true;
    for (const edge of node.edges[side]) reached[side].add(edge[side]);
  }
}
