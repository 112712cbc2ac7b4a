import { must } from '../../shared/assert.ts';
import { SIGHT } from '../../shared/cab.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { ENTRY_POINT_OFFSET } from '../../shared/track/build-railway.ts';
import type { Extent, Position, Range } from '../../shared/track/extent.ts';
import type { End, TrackEnd } from '../../shared/track/notation.ts';
import { type Border, type Railway, type Track, trackOf, waysOn } from '../../shared/track/railway.ts';
import { offsetAt, type Route } from '../../shared/track/route.ts';
import { clamp, type Metres, type Millimetres, type TrackId, toMetres } from '../../shared/units.ts';
import { type Edge, ENDS, endOn, type Node, nodeAt, type Side } from './graph.ts';
import { between, hull, type Interval, joined, widthOf } from './interval.ts';
import { lanesOf } from './lanes.ts';
import { type Edges, edgeAt, lay } from './lay.ts';
import { levelsOf } from './levels.ts';
import { linesOf } from './lines.ts';
import { type Knot, Shapes } from './shapes.ts';
import { spread } from './spread.ts';

export interface PlacedTrack {
  readonly track: Track;
  /** How much of it is drawn: all, or the stub of a track outside. */
  readonly drawn: Millimetres;
  readonly x: Readonly<Record<End, Metres>>;
  /** Ends whose joint is drawn open, because the line goes on somewhere else in the picture. */
  readonly cut: readonly End[];
}

/** How much outside a border matters: all that a train without ETCS meets there, and the train itself. */
function approachTo({ id, entrySignal, classB, stopBalise }: Border, trains: readonly TrainSpec[]): Metres {
  const lengths = trains
    .filter(({ etcs, enter }) => etcs !== 'level-3' && enter?.border === id)
    .map(({ length }) => length);
  if (lengths.length === 0 && !entrySignal && !classB && !stopBalise) return 0;
  return Math.ceil(toMetres(ENTRY_POINT_OFFSET) + SIGHT + Math.max(0, ...lengths));
}

export class Schematic {
  readonly tracks = new Map<TrackId, PlacedTrack>();
  /** With the stubs beyond the borders. */
  readonly bounds: Interval;
  readonly levelCount: number;
  private readonly edges: Edges;
  private readonly shapes: Shapes;
  /** The level of each track outside: at its border, which may be on a crossing, and further out. */
  private readonly stubs = new Map<TrackId, Record<End, number>>();

  constructor(
    readonly railway: Railway,
    trains: readonly TrainSpec[] = [],
  ) {
    const { edges, groups } = lay(railway);
    this.edges = edges;
    spread(groups);
    const edgeOf = (at: TrackEnd): Edge => must(edgeAt(edges, at), `track ${at.track}`);
    const nodeOf = (at: TrackEnd): Node => nodeAt(edgeOf(at), at.end);
    for (const id of edges.keys()) {
      const track = trackOf(railway, id);
      const nodes = { start: nodeOf({ track: id, end: 'start' }), end: nodeOf({ track: id, end: 'end' }) };
      const cut = ENDS.filter((end) =>
        waysOn(track.joints[end]).some(({ to }) => edges.has(to.track) && nodeOf(to) !== nodes[end]),
      );
      this.tracks.set(id, { track, drawn: track.length, x: { start: nodes.start.x, end: nodes.end.x }, cut });
    }
    const reach = (): Interval =>
      must(hull([...this.tracks.values()].map(({ x }) => between(x.start, x.end))), 'track');
    const shortest = Math.round(clamp(widthOf(reach()) * 0.04, 40, 300));
    for (const border of railway.borders.values()) {
      const { at, outside } = border;
      const stub = Math.max(shortest, approachTo(border, trains));
      const { x } = this.placed(at.track);
      const outwards = Math.sign(x.end - x.start) * (at.end === 'end' ? 1 : -1);
      const ends = { start: x[at.end], end: x[at.end] + outwards * stub };
      this.tracks.set(outside, { track: trackOf(railway, outside), drawn: stub * 1000, x: ends, cut: [] });
    }
    this.bounds = reach();
    const lines = linesOf(railway, edges);
    const lanes = lanesOf(lines, edges, railway.adjacent, (edge, side) => this.stubAt(edge, side));
    const levels = levelsOf(lanes);
    this.levelCount = [...levels.values()].reduce((count, level) => Math.max(count, level + 1), 1);
    this.shapes = new Shapes(lines, levels, lanes);
    for (const { at, outside } of railway.borders.values()) {
      const line = must(lines.lineOf.get(edgeOf(at)), 'line');
      this.stubs.set(outside, { start: this.shapes.levelAt(nodeOf(at)), end: must(levels.get(line), 'level') });
    }
  }

  placed(track: TrackId): PlacedTrack {
    return must(this.tracks.get(track), `track ${track}`);
  }

  /** Beyond a stub it goes on at the same scale. */
  xOf({ track, offset }: Position): Metres {
    const edge = this.edges.get(track)?.find(({ to }) => to >= offset);
    if (edge) {
      const [from, to] = [nodeAt(edge, 'start').x, nodeAt(edge, 'end').x];
      return from + ((to - from) * (offset - edge.from)) / (edge.to - edge.from);
    }
    const { x, drawn } = this.placed(track);
    return x.start + ((x.end - x.start) * offset) / drawn;
  }

  intervalOf({ track, from, to }: Range): Interval {
    return between(this.xOf({ track, offset: from }), this.xOf({ track, offset: to }));
  }

  intervalsOf(extent: Extent): Interval[] {
    return extent.map((range) => this.intervalOf(range));
  }

  /** The drawn track under a stretch of a route, in its order. `from` is the greater where a leg runs against its track. */
  piecesOf(route: Route, from: Millimetres, to: Millimetres): (Range & { readonly start: Millimetres })[] {
    return route.flatMap((leg) => {
      const { drawn } = this.placed(leg.track);
      const start = Math.max(from, leg.direction === 1 ? leg.start : leg.end - drawn);
      const end = Math.min(to, leg.direction === 1 ? leg.start + drawn : leg.end);
      return start < end ? [{ track: leg.track, from: offsetAt(leg, start), to: offsetAt(leg, end), start }] : [];
    });
  }

  /** Where a body is drawn: nowhere while it is beyond the stubs, and in two places across a cut. */
  intervalsUnder({ route, head, length }: { route: Route; head: Millimetres; length: Millimetres }): Interval[] {
    return joined(this.intervalsOf(this.piecesOf(route, head - length, head)));
  }

  /** The corners of a track, from left to right. A turnout takes at least `ramp`, where there is room. */
  knotsOf(id: TrackId, ramp: Metres): Knot[] {
    const stub = this.stubs.get(id);
    const { x } = this.placed(id);
    if (stub) return ENDS.map((end) => ({ x: x[end], level: stub[end] })).sort((a, b) => a.x - b.x);
    const edges = this.edges.get(id) ?? [];
    return (x.start < x.end ? edges : edges.toReversed()).flatMap((edge, i) =>
      this.shapes.knotsOf(edge, ramp).slice(i === 0 ? 0 : 1),
    );
  }

  private stubAt(edge: Edge, side: Side): Metres {
    const end = endOn(edge, side);
    const joint = end && edge.track.joints[end];
    const beyond = joint?.kind === 'link' ? this.placed(joint.to.track) : null;
    return beyond?.track.outside ? toMetres(beyond.drawn) : 0;
  }
}
