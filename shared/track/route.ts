/** A route is one way through the graph, laid out as a ruler: along it, a place is a single number. */
import { must } from '../assert.ts';
import { clamp, type Millimetres, type TrackId } from '../units.ts';
import { type Extent, extentOf, insertRange, NOWHERE, type Position, type Range } from './extent.ts';
import type { TrackEnd } from './notation.ts';
import { type Joint, type Lie, type Points, type Railway, trackOf } from './railway.ts';

/** 1 runs towards rising offsets. */
export type Direction = 1 | -1;

/** One whole track, from `start` to `end` on the ruler. */
export interface Leg {
  readonly track: TrackId;
  readonly direction: Direction;
  readonly start: Millimetres;
  readonly end: Millimetres;
  readonly outside: boolean;
}

export type Route = readonly Leg[];

export interface Span {
  readonly from: Millimetres;
  readonly to: Millimetres;
}

/**
 * V8 lays out all objects with these two fields for what the first one held. If that was whole numbers, and a fraction
 * comes late, as in a second run, compiled code goes on making spans that must each be rebuilt. This one holds neither.
 */
export const FIRST_SPAN: Record<keyof Span, null> = { from: null, to: null };

/** How points are taken to lie; null where that is not known, or they are moving. */
export type LieOf = (points: Points) => Lie | null;

export const opposite = (direction: Direction): Direction => (direction === 1 ? -1 : 1);
export const firstLeg = (route: Route): Leg => must(route[0], 'first leg');
export const lastLeg = (route: Route): Leg => must(route[route.length - 1], 'last leg');

export function legOn(railway: Railway, id: TrackId, direction: Direction, start: Millimetres = 0): Leg {
  const { length, outside } = trackOf(railway, id);
  return { track: id, direction, start, end: start + length, outside };
}

export function offsetAt(leg: Leg, coordinate: Millimetres): Millimetres {
  return leg.direction === 1 ? coordinate - leg.start : leg.end - coordinate;
}

export function coordinateOn(leg: Leg, offset: Millimetres): Millimetres {
  return leg.direction === 1 ? leg.start + offset : leg.end - offset;
}

function indexAt(route: Route, coordinate: Millimetres): number {
  let low = 0;
  for (let high = route.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (coordinate <= (route[middle] as Leg).end) high = middle;
    else low = middle + 1;
  }
  return low;
}

export const legAt = (route: Route, coordinate: Millimetres): Leg => must(route[indexAt(route, coordinate)], 'leg');

/** Beyond either end of the route, that end. */
export function positionAt(route: Route, coordinate: Millimetres): Position {
  const leg = legAt(route, coordinate);
  return { track: leg.track, offset: offsetAt(leg, clamp(Math.round(coordinate), leg.start, leg.end)) };
}

/** A route round a ring passes a position more than once. */
export function coordinatesOf(route: Route, { track, offset }: Position): Millimetres[] {
  return route.filter((leg) => leg.track === track).map((leg) => coordinateOn(leg, offset));
}

function rangeOn({ track, direction, start, end }: Leg, from: Millimetres, to: Millimetres): Range {
  const low = from > start ? Math.round(from) : start;
  const high = to < end ? Math.round(to) : end;
  return direction === 1 ? { track, from: low - start, to: high - start } : { track, from: end - high, to: end - low };
}

function sliceOfLegs(route: Route, first: number, from: Millimetres, to: Millimetres): Extent {
  const ranges: Range[] = [];
  for (let i = first; i < route.length; i++) {
    const leg = route[i] as Leg;
    if (leg.start >= to) break;
    if (!leg.outside && leg.end > from) insertRange(ranges, rangeOn(leg, from, to));
  }
  return extentOf(ranges);
}

/** The track between two coordinates, as far as it lies on the route and inside the borders. */
export function slice(route: Route, from: Millimetres, to: Millimetres): Extent {
  if (to <= from || route.length === 0) return NOWHERE;
  const first = indexAt(route, from);
  const leg = route[first] as Leg;
  const range = rangeOn(leg, from, to);
  const filled = range.from < range.to && !leg.outside;
  if (to <= leg.end || first + 1 === route.length) return filled ? [range] : NOWHERE;
  // Nearly all others lie on two legs.
  const next = route[first + 1] as Leg;
  const rest = rangeOn(next, from, to);
  if (to > next.end || !filled || next.outside || rest.from >= rest.to || next.track === leg.track) {
    return sliceOfLegs(route, first, from, to);
  }
  return leg.track < next.track ? [range, rest] : [rest, range];
}

/** Where an extent lies on the route, in order, with spans that touch joined. */
export function spansOf(route: Route, extent: Extent): Span[] {
  const spans: Span[] = [];
  for (const leg of route) for (const range of extent) if (range.track === leg.track) spans.push(spanOn(leg, range));
  return spans.length > 1 ? joinSpans(spans) : spans;
}

function liesOn(extent: Extent, leg: Leg | undefined): boolean {
  for (const { track } of extent) if (track === leg?.track) return true;
  return false;
}

/** The first stretch of an extent that lies on the route between two coordinates. It may begin before them. */
export function firstSpan(route: Route, extent: Extent, from: Millimetres, to: Millimetres): Span | undefined {
  if (extent.length === 0) return undefined;
  const only = extent[0] as Range;
  // Most are one range, which can join nothing unless it fills a ring.
  return extent.length === 1 && only.from > 0 && from <= to
    ? firstSpanOfRange(route, only, from, to)
    : firstJoinedSpan(route, extent, from, to);
}

function firstSpanOfRange(route: Route, range: Range, from: Millimetres, to: Millimetres): Span | undefined {
  for (let i = indexAt(route, from); i < route.length; i++) {
    const leg = route[i] as Leg;
    if (leg.track === range.track) {
      const span = spanOn(leg, range);
      if (span.to > from && span.from < to) return span;
    }
    if (leg.end >= to) break;
  }
  return undefined;
}

function firstJoinedSpan(route: Route, extent: Extent, from: Millimetres, to: Millimetres): Span | undefined {
  let first = indexAt(route, Math.min(from, to));
  let last = first;
  while (last + 1 < route.length && (route[last] as Leg).end < Math.max(from, to)) last++;
  while (first > 0 && liesOn(extent, route[first - 1])) first--;
  while (last + 1 < route.length && liesOn(extent, route[last + 1])) last++;
  let start = 0;
  let end = -Infinity;
  // An extent is in the order of rising offsets, so its spans come in order, and those that touch can be joined.
  for (let i = first; i <= last; i++) {
    const leg = route[i] as Leg;
    for (let j = 0; j < extent.length; j++) {
      const range = extent[leg.direction === 1 ? j : extent.length - 1 - j] as Range;
      if (range.track !== leg.track) continue;
      const span = spanOn(leg, range);
      if (span.from > end) {
        if (end > from && start < to) return { from: start, to: end };
        start = span.from;
      }
      end = span.to;
    }
  }
  return end > from && start < to ? { from: start, to: end } : undefined;
}

export function spanOn(leg: Leg, { from, to }: Span): Span {
  return leg.direction === 1
    ? { from: leg.start + from, to: leg.start + to }
    : { from: leg.end - to, to: leg.end - from };
}

function joinSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (!last || last.to < span.from) joined.push(span);
    else joined[joined.length - 1] = { from: last.from, to: Math.max(last.to, span.to) };
  }
  return joined;
}

/** The joint met on leaving a leg along the route (1) or against it (-1). */
export function jointBeyond(railway: Railway, leg: Leg, way: Direction): Joint {
  return trackOf(railway, leg.track).joints[leg.direction === way ? 'end' : 'start'];
}

/** The leg that adjoins another along the route (1) or against it (-1), at the given end of its own track. */
export function adjoiningLeg(railway: Railway, leg: Leg, way: Direction, at: TrackEnd): Leg {
  const direction = at.end === 'start' ? way : opposite(way);
  const start = way === 1 ? leg.end : leg.start - trackOf(railway, at.track).length;
  return legOn(railway, at.track, direction, start);
}

/** Null at a buffer stop, and at facing points whose lie is not known. Trailing points lead to the toe however they lie. */
export function legBeyond(railway: Railway, leg: Leg, way: Direction, lieOf: LieOf): Leg | null {
  const joint = jointBeyond(railway, leg, way);
  if (joint.kind === 'buffer-stop') return null;
  if (joint.kind === 'link') return adjoiningLeg(railway, leg, way, joint.to);
  if (joint.kind === 'leg') return adjoiningLeg(railway, leg, way, joint.points.toe);
  const lie = lieOf(joint.points);
  return lie && adjoiningLeg(railway, leg, way, joint.points[lie]);
}

/** Lengthens a route at either end until it covers the span, or can go no further. */
export function extended(railway: Railway, route: Route, { from, to }: Span, lieOf: LieOf): Route {
  let legs = route;
  while (lastLeg(legs).end < to) {
    const next = legBeyond(railway, lastLeg(legs), 1, lieOf);
    if (!next) break;
    legs = [...legs, next];
  }
  while (firstLeg(legs).start > from) {
    const previous = legBeyond(railway, firstLeg(legs), -1, lieOf);
    if (!previous) break;
    legs = [previous, ...legs];
  }
  return legs;
}

/** Only the legs that the span lies on, and always at least one. */
export function trimmed(route: Route, from: Millimetres, to: Millimetres): Route {
  if (route.length === 1 || (firstLeg(route).end > from && lastLeg(route).start < to)) return route;
  const kept = route.filter((leg) => leg.end > from && leg.start < to);
  return kept.length > 0 ? kept : [legAt(route, from)];
}

/** The same track the other way: every coordinate changes its sign. */
export function reversed(route: Route): Route {
  return route
    .map(
      (leg): Leg => ({
        track: leg.track,
        direction: opposite(leg.direction),
        start: 0 - leg.end,
        end: 0 - leg.start,
        outside: leg.outside,
      }),
    )
    .reverse();
}
