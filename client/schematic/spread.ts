/** Gives every track end its x. */
import type { Position, Range } from '../../shared/track/extent.ts';
import type { End, TrackEnd } from '../../shared/track/notation.ts';
import { type Railway, type Track, trackOf, waysOn } from '../../shared/track/railway.ts';
import { type Direction, opposite } from '../../shared/track/route.ts';
import { type Metres, type TrackId, toMetres } from '../../shared/units.ts';

/** A place where track ends meet. */
export interface Node {
  x: Metres;
  readonly toLeft: Edge[];
  readonly toRight: Edge[];
}

export interface Edge {
  readonly track: Track;
  /** 1 when offsets rise to the right. */
  readonly direction: Direction;
  readonly nodes: Record<End, Node>;
}

export const ENDS = ['start', 'end'] as const;
const lengthOf = ({ track }: Edge): Metres => toMetres(track.length);
export const leftOf = ({ nodes, direction }: Edge): Node => (direction === 1 ? nodes.start : nodes.end);
export const rightOf = ({ nodes, direction }: Edge): Node => (direction === 1 ? nodes.end : nodes.start);

export function spread(railway: Railway): Map<TrackId, Edge> {
  const edges = orient(railway);
  const joints = [...edges.values()].flatMap((edge) =>
    neighbours(edge.track).flatMap(([end, to]) => {
      const other = edges.get(to.track);
      return other
        ? [{ edge, end, other, otherEnd: to.end, miss: Math.abs(edge.nodes[end].x - other.nodes[to.end].x) }]
        : [];
    }),
  );
  // Ends that already meet come first, so that a ring is cut where the walk round it ended.
  for (const { edge, end, other, otherEnd } of joints.sort((a, b) => a.miss - b.miss)) join(edge, end, other, otherEnd);
  settle([...edges.values()]);
  return edges;
}

/** Walks the graph, laying each track on from the one by which it was reached. */
function orient(railway: Railway): Map<TrackId, Edge> {
  const edges = new Map<TrackId, Edge>();
  const lay = (track: Track, direction: Direction, offset: Metres, x: Metres): void => {
    const node = (at: Metres): Node => ({ x: x + (at - offset) * direction, toLeft: [], toRight: [] });
    const edge = { track, direction, nodes: { start: node(0), end: node(toMetres(track.length)) } };
    leftOf(edge).toRight.push(edge);
    rightOf(edge).toLeft.push(edge);
    edges.set(track.id, edge);
    queue.push(edge);
  };
  const queue: Edge[] = [];
  for (const track of railway.tracks.values()) {
    if (track.outside || edges.has(track.id)) continue;
    lay(track, 1, 0, 0);
    do {
      for (let edge = queue.shift(); edge; edge = queue.shift()) {
        for (const [end, to] of neighbours(edge.track)) {
          const next = trackOf(railway, to.track);
          if (next.outside || edges.has(next.id)) continue;
          const direction = to.end === end ? opposite(edge.direction) : edge.direction;
          lay(next, direction, to.end === 'start' ? 0 : toMetres(next.length), edge.nodes[end].x);
        }
      }
      for (const { at, opposed } of levelPlaces(railway)) {
        const [known, fresh] = edges.has(at[0].track) ? at : [at[1], at[0]];
        const edge = edges.get(known.track);
        if (!edge || edges.has(fresh.track) || queue.length > 0) continue;
        const x = edge.nodes.start.x + toMetres(known.offset) * edge.direction;
        const direction = opposed === null ? 1 : opposed ? opposite(edge.direction) : edge.direction;
        lay(trackOf(railway, fresh.track), direction, toMetres(fresh.offset), x);
      }
    } while (queue.length > 0);
  }
  return edges;
}

/** Pairs of places that have one x, by which a line is laid that only crosses the others or runs beside them. */
function levelPlaces({
  crossings,
  adjacent,
}: Railway): { at: readonly [Position, Position]; opposed: boolean | null }[] {
  const middle = ({ track, from, to }: Range): Position => ({ track, offset: (from + to) / 2 });
  return [
    ...crossings.map(({ at }) => ({ at, opposed: null })),
    ...adjacent.map(({ sides: [one, other], opposed }) => ({ at: [middle(one), middle(other)] as const, opposed })),
  ];
}

function neighbours(track: Track): (readonly [End, TrackEnd])[] {
  return ENDS.toReversed().flatMap((end) => waysOn(track.joints[end]).map(({ to }) => [end, to] as const));
}

/** Makes two ends one node, unless the line would have to turn back, as on a ring: that joint is drawn cut. */
function join(edge: Edge, end: End, other: Edge, otherEnd: End): void {
  const kept = edge.nodes[end];
  const merged = other.nodes[otherEnd];
  const headOn = (kept === rightOf(edge)) === (merged === rightOf(other));
  if (kept === merged || headOn || leadsTo(kept, merged) || leadsTo(merged, kept)) return;
  kept.toLeft.push(...merged.toLeft);
  kept.toRight.push(...merged.toRight);
  for (const { nodes } of [...merged.toLeft, ...merged.toRight]) {
    for (const each of ENDS) if (nodes[each] === merged) nodes[each] = kept;
  }
}

function leadsTo(from: Node, to: Node): boolean {
  const reached = new Set([from]);
  for (const node of reached) for (const edge of node.toRight) reached.add(rightOf(edge));
  return reached.has(to);
}

/** Moves nodes until no track is shorter than it really is, and few are longer. The leftmost ends up at 0. */
function settle(edges: readonly Edge[]): void {
  const order = new Set(edges.map(leftOf).filter(({ toLeft }) => toLeft.length === 0));
  for (const node of order) {
    if (node.toLeft.length > 0) node.x = Math.max(...node.toLeft.map((edge) => leftOf(edge).x + lengthOf(edge)));
    for (const next of node.toRight.map(rightOf)) {
      // A set is walked in the order of adding, so all that lies to the left of it is settled first.
      if (next.toLeft.every((edge) => order.has(leftOf(edge)))) order.add(next);
    }
  }
  for (const node of [...order].reverse()) {
    if (node.toRight.length < node.toLeft.length) continue;
    node.x = Math.min(...node.toRight.map((edge) => rightOf(edge).x - lengthOf(edge)));
  }
  const origin = Math.min(...[...order].map(({ x }) => x));
  for (const node of order) node.x -= origin;
}
