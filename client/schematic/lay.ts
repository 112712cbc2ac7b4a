/** Turns every track to the left or the right, and joins them into a graph. */
import { must } from '../../shared/assert.ts';
import type { Position, Range } from '../../shared/track/extent.ts';
import type { TrackEnd } from '../../shared/track/notation.ts';
import { type Railway, type Track, trackOf, waysOn } from '../../shared/track/railway.ts';
import { type Direction, opposite } from '../../shared/track/route.ts';
import { type Metres, type TrackId, toMetres } from '../../shared/units.ts';
import { across, type Edge, ENDS, merge, type Node, nodeAt, sideOf } from './graph.ts';

/** The edges of each track, by rising offset. */
export type Edges = ReadonlyMap<TrackId, readonly Edge[]>;

/** Two places that have one x: a crossing, or the middles of adjacent ranges. */
interface Abreast {
  readonly here: Position;
  readonly there: Position;
  readonly opposed: boolean | null;
}

export function edgeAt(edges: Edges, { track, end }: TrackEnd): Edge | undefined {
  return edges.get(track)?.at(end === 'start' ? 0 : -1);
}

/** The place must be a crossing or an end. */
export function nodeOn(edges: Edges, { track, offset }: Position): Node {
  const edge = must(
    edges.get(track)?.find(({ to }) => to >= offset),
    `track ${track}`,
  );
  return nodeAt(edge, edge.from === offset ? 'start' : 'end');
}

/** A group is a part of the railway that nothing ties to the rest. Each x is only a first guess. */
export function lay(railway: Railway): { edges: Edges; groups: Edge[][] } {
  const edges = new Map<TrackId, Edge[]>();
  const abreast = new Map<TrackId, Abreast[]>([...railway.tracks.keys()].map((id) => [id, []]));
  for (const each of placesAbreast(railway)) abreast.get(each.here.track)?.push(each);
  const inside = [...railway.tracks.values()].filter(({ outside }) => !outside);
  const groups: Edge[][] = [];
  // A track that is told which way to run turns all that is joined to it.
  for (const first of [...inside.filter(({ drawing }) => drawing?.towards), ...inside]) {
    if (edges.has(first.id)) continue;
    const queue: Laid[] = [];
    const put = ({ track: id, offset }: Position, suggested: Direction, x: Metres): void => {
      const track = trackOf(railway, id);
      if (track.outside || edges.has(id)) return;
      const direction = track.drawing?.towards ? (track.drawing.towards === 'right' ? 1 : -1) : suggested;
      const laid = { track, direction, origin: x - toMetres(offset) * direction };
      edges.set(id, edgesOf(laid, abreast.get(id) ?? []));
      queue.push(laid);
    };
    const xOf = ({ origin, direction }: Laid, offset: number): Metres => origin + toMetres(offset) * direction;
    put({ track: first.id, offset: 0 }, 1, 0);
    let walked = 0;
    for (const known of queue) {
      // Joints first: a line that only crosses, or runs beside, is laid when they lead no further.
      for (let laid = queue[walked]; laid; laid = queue[++walked]) {
        for (const [{ end }, to] of jointsOf(laid.track)) {
          const offset = to.end === 'start' ? 0 : trackOf(railway, to.track).length;
          const direction = to.end === end ? opposite(laid.direction) : laid.direction;
          put({ track: to.track, offset }, direction, xOf(laid, end === 'start' ? 0 : laid.track.length));
        }
      }
      for (const { here, there, opposed } of abreast.get(known.track.id) ?? []) {
        const direction = opposed === null ? 1 : opposed ? opposite(known.direction) : known.direction;
        put(there, direction, xOf(known, here.offset));
      }
    }
    groups.push(queue.flatMap(({ track }) => edges.get(track.id) ?? []));
  }
  connect(railway, edges);
  return { edges, groups };
}

interface Laid {
  readonly track: Track;
  readonly direction: Direction;
  /** The x of its start. */
  readonly origin: Metres;
}

function edgesOf({ track, direction, origin }: Laid, abreast: readonly Abreast[]): Edge[] {
  const crossed = abreast.filter(({ opposed }) => opposed === null).map(({ here }) => here.offset);
  const stops = [...new Set([0, ...crossed, track.length])]
    .sort((a, b) => a - b)
    .map((offset) => {
      const node: Node = { x: origin + toMetres(offset) * direction, edges: { left: [], right: [] } };
      return { offset, node };
    });
  return stops.slice(1).map((high, i) => {
    const low = stops[i] ?? high;
    const [left, right] = direction === 1 ? [low.node, high.node] : [high.node, low.node];
    const edge = { track, from: low.offset, to: high.offset, direction, left, right };
    left.edges.right.push(edge);
    right.edges.left.push(edge);
    return edge;
  });
}

/** What is joined last is what gets cut, so crossings and turnouts stay whole and a ring opens where the walk ended. */
function connect(railway: Railway, edges: Edges): void {
  const join = (one: TrackEnd, other: TrackEnd, facing: boolean): void => {
    const [a, b] = [edgeAt(edges, one), edgeAt(edges, other)];
    if (!a || !b || (sideOf(a, one.end) === across(sideOf(b, other.end))) !== facing) return;
    merge(nodeAt(a, one.end), nodeAt(b, other.end));
  };
  for (const { at } of railway.crossings) merge(nodeOn(edges, at[0]), nodeOn(edges, at[1]));
  for (const { normal, reverse } of railway.points.values()) join(normal, reverse, false);
  for (const id of edges.keys()) for (const [one, other] of jointsOf(trackOf(railway, id))) join(one, other, true);
}

function placesAbreast({ crossings, adjacent }: Railway): Abreast[] {
  const middle = ({ track, from, to }: Range): Position => ({ track, offset: (from + to) / 2 });
  return [
    ...crossings.map(({ at: [here, there] }) => ({ here, there, opposed: null })),
    ...adjacent.map(({ sides: [one, other], opposed }) => ({ here: middle(one), there: middle(other), opposed })),
  ].flatMap((each) => [each, { ...each, here: each.there, there: each.here }]);
}

function jointsOf({ id, joints }: Track): (readonly [TrackEnd, TrackEnd])[] {
  return ENDS.toReversed().flatMap((end) => waysOn(joints[end]).map(({ to }) => [{ track: id, end }, to] as const));
}
