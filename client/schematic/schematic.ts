import { must } from '../../shared/assert.ts';
import { SIGHT } from '../../shared/cab.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { ENTRY_POINT_OFFSET } from '../../shared/track/build-railway.ts';
import type { Extent, Position, Range } from '../../shared/track/extent.ts';
import type { End } from '../../shared/track/notation.ts';
import { type Border, type Railway, type Track, trackOf, waysOn } from '../../shared/track/railway.ts';
import { offsetAt, type Route } from '../../shared/track/route.ts';
import { clamp, type Metres, type Millimetres, type TrackId, toMetres } from '../../shared/units.ts';
import { between, type Interval, joined } from './interval.ts';
import { levelsOf, meeting } from './levels.ts';
import { type Edge, ENDS, spread } from './spread.ts';
import { type Meeting, untangled } from './untangle.ts';

export interface PlacedTrack {
  readonly track: Track;
  /** How much of it is drawn: all, or the stub of a track outside. */
  readonly drawn: Millimetres;
  readonly x: Readonly<Record<End, Metres>>;
  /** Ends whose joint is drawn open, because the line goes on somewhere else in the picture. */
  readonly cut: readonly End[];
}

export interface Knot {
  readonly x: Metres;
  readonly level: number;
}

/** At a crossing two levels change places, and stay so to the right of it. */
interface Swap {
  readonly x: Metres;
  readonly levels: readonly [number, number];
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
  private readonly edges: ReadonlyMap<TrackId, Edge>;
  private readonly levels: ReadonlyMap<TrackId, number>;
  private readonly swaps: Swap[] = [];

  constructor(
    readonly railway: Railway,
    trains: readonly TrainSpec[] = [],
  ) {
    this.edges = spread(railway);
    for (const { track, nodes } of this.edges.values()) {
      const cut = ENDS.filter((end) =>
        waysOn(track.joints[end]).some(
          ({ to }) => (this.edges.get(to.track)?.nodes[to.end] ?? nodes[end]) !== nodes[end],
        ),
      );
      this.tracks.set(track.id, { track, drawn: track.length, x: { start: nodes.start.x, end: nodes.end.x }, cut });
    }
    const allX = (): Metres[] => [...this.tracks.values()].flatMap(({ x }) => [x.start, x.end]);
    const shortest = Math.round(clamp(Math.max(...allX()) * 0.04, 40, 300));
    for (const border of railway.borders.values()) {
      const { at, outside } = border;
      const stub = Math.max(shortest, approachTo(border, trains));
      const { x } = this.placed(at.track);
      const outwards = Math.sign(x.end - x.start) * (at.end === 'end' ? 1 : -1);
      const ends = { start: x[at.end], end: x[at.end] + outwards * stub };
      this.tracks.set(outside, { track: trackOf(railway, outside), drawn: stub * 1000, x: ends, cut: [] });
    }
    this.bounds = { left: Math.min(...allX()), right: Math.max(...allX()) };
    this.levels = untangled(levelsOf(this.edges), this.meetings());
    this.levelCount = Math.max(...this.levels.values()) + 1;
    for (const { at } of railway.crossings.toSorted((a, b) => this.xOf(a.at[0]) - this.xOf(b.at[0]))) {
      const x = (this.xOf(at[0]) + this.xOf(at[1])) / 2;
      const [one, other] = at.map(({ track }) => this.levels.get(track));
      if (one === undefined || other === undefined) continue;
      this.swaps.push({ x, levels: [this.swapped(one, x), this.swapped(other, x)] });
    }
  }

  placed(track: TrackId): PlacedTrack {
    return must(this.tracks.get(track), `track ${track}`);
  }

  /** Beyond a stub it goes on at the same scale. */
  xOf({ track, offset }: Position): Metres {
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

  /**
   * The corners of a track, from left to right. A turnout is a vehicle's height from the line at its fouling point,
   * but takes at least `ramp`, so that it is no cliff when seen from afar.
   */
  knotsOf(id: TrackId, ramp: Metres): Knot[] {
    const { x, track } = this.placed(id);
    const [left, right] = x.start < x.end ? ENDS : (['end', 'start'] as const);
    const tip = (end: End): Knot => ({ x: x[end], level: this.levelAtEnd(track, end) });
    const level = this.levels.get(id);
    if (level === undefined) return [tip(left), tip(right)];
    const longest = (x[right] - x[left]) * 0.25;
    const foot = (end: End, inwards: number): Knot[] => {
      const joint = track.joints[end];
      if (joint.kind !== 'leg' || joint.lie !== 'reverse') return [];
      const fouling = joint.points.fouling[1].reduce((sum, { from, to }) => sum + toMetres(to - from), 0);
      const at = x[end] + inwards * Math.min(Math.max(1.5 * fouling, ramp), longest);
      return [{ x: at, level: this.swapped(level, at) }];
    };
    const crossed = this.swaps.flatMap(({ x: at }) => {
      const room = Math.min(...this.swaps.map((other) => Math.abs(other.x - at)).filter((apart) => apart > 0));
      const reach = Math.min(ramp * 1.3, room / 2, at - x[left], x[right] - at);
      return reach > 0 ? [at - reach, at + reach].map((each) => ({ x: each, level: this.swapped(level, each) })) : [];
    });
    return [tip(left), ...foot(left, 1), ...crossed, ...foot(right, -1), tip(right)].sort((a, b) => a.x - b.x);
  }

  private meetings(): Meeting[] {
    const { adjacent, crossings, points } = this.railway;
    return [
      ...adjacent.map(
        ({ sides: [one, other] }): Meeting => ({
          x: this.intervalOf(one).left,
          tracks: [one.track, other.track],
          kind: 'beside',
        }),
      ),
      ...crossings.map(
        ({ at }): Meeting => ({ x: this.xOf(at[0]), tracks: [at[0].track, at[1].track], kind: 'crossing' }),
      ),
      ...[...points.values()].map(({ toe, reverse }): Meeting => {
        return { x: this.placed(toe.track).x[toe.end], tracks: [toe.track, reverse.track], kind: 'turnout' };
      }),
    ];
  }

  /** A reverse leg, and a stub, begin on the level of the track that they leave. */
  private levelAtEnd(track: Track, end: End): number {
    const joint = track.joints[track.outside ? 'start' : end];
    if (track.outside && joint.kind === 'link')
      return this.levelAtEnd(trackOf(this.railway, joint.to.track), joint.to.end);
    const edge = must(this.edges.get(track.id), `track ${track.id}`);
    const leavesToe = joint.kind === 'leg' && meeting(this.edges, edge, end, 'reverse').length > 0;
    const level = this.levels.get(leavesToe ? joint.points.toe.track : track.id);
    return this.swapped(level ?? 0, edge.nodes[end].x);
  }

  private swapped(level: number, x: Metres): number {
    return this.swaps.reduce((now, { x: at, levels: [one, other] }) => {
      if (at >= x || (now !== one && now !== other)) return now;
      return one + other - now;
    }, level);
  }
}
