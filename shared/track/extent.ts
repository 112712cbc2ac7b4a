import type { Millimetres, TrackId } from '../units.ts';

export interface Position {
  readonly track: TrackId;
  readonly offset: Millimetres;
}

export interface Range {
  readonly track: TrackId;
  readonly from: Millimetres;
  readonly to: Millimetres;
}

/** A set of track: ranges in whole millimetres, sorted, not empty, and neither overlapping nor touching. */
export type Extent = readonly Range[];

export const NOWHERE: Extent = [];

function byPlace(a: Range, b: Range): number {
  if (a.track === b.track) return a.from - b.from;
  return a.track < b.track ? -1 : 1;
}

/** Most lists of ranges are in order already, and sorting them would cost more than all else that is done with them. */
function isExtent(ranges: readonly Range[]): boolean {
  let last: Range | undefined;
  for (const range of ranges) {
    if (range.from >= range.to) return false;
    if (last && (last.track === range.track ? last.to >= range.from : last.track > range.track)) return false;
    last = range;
  }
  return true;
}

function inOrder(ranges: readonly Range[]): Range[] {
  const filled = ranges.length > 8 ? ranges.filter(({ from, to }) => from < to).sort(byPlace) : [];
  if (ranges.length <= 8) for (const range of ranges) if (range.from < range.to) insertRange(filled, range);
  return filled;
}

export function extentOf(ranges: readonly Range[]): Extent {
  if (isExtent(ranges)) return ranges;
  const merged: Range[] = [];
  for (const range of inOrder(ranges)) {
    const last = merged.length > 0 ? merged[merged.length - 1] : undefined;
    if (last?.track !== range.track || last.to < range.from) merged.push(range);
    else if (range.to > last.to) merged[merged.length - 1] = { track: last.track, from: last.from, to: range.to };
  }
  return merged;
}

export function union(...extents: readonly Extent[]): Extent {
  const ranges: Range[] = [];
  for (const extent of extents) for (const range of extent) ranges.push(range);
  return extentOf(ranges);
}

const meet = (a: Range, b: Range): boolean => a.track === b.track && a.from <= b.to && b.from <= a.to;
const spanning = (a: Range, b: Range): Range => ({
  track: a.track,
  from: Math.min(a.from, b.from),
  to: Math.max(a.to, b.to),
});

/** The union, quickly found where one range runs on into the other extent, as a train's area does. */
export function joined(piece: Extent, other: Extent): Extent {
  const one = piece.length === 1 ? (piece[0] as Range) : null;
  if (one === null || other.length === 0 || other.length > 2) return union(piece, other);
  const first = other[0] as Range;
  if (other.length === 1) return meet(one, first) ? [spanning(one, first)] : union(piece, other);
  const second = other[1] as Range;
  if (first.track === second.track) return union(piece, other);
  if (meet(one, first)) return [spanning(one, first), second];
  return meet(one, second) ? [first, spanning(one, second)] : union(piece, other);
}

export function intersection(a: Extent, b: Extent): Extent {
  const common: Range[] = [];
  for (const one of a) {
    for (const other of b) {
      if (!rangesOverlap(one, other)) continue;
      common.push({ track: one.track, from: Math.max(one.from, other.from), to: Math.min(one.to, other.to) });
    }
  }
  return common;
}

export function difference(a: Extent, b: Extent): Extent {
  if (!overlaps(a, b)) return a;
  const left: Range[] = [];
  for (const range of a) {
    let from = range.from;
    for (const cut of b) {
      if (!rangesOverlap(range, cut)) continue;
      if (cut.from > from) left.push({ track: range.track, from, to: cut.from });
      from = cut.to;
    }
    if (from < range.to) left.push({ track: range.track, from, to: range.to });
  }
  return left;
}

function rangesOverlap(a: Range, b: Range): boolean {
  return a.from < b.to && b.from < a.to && a.track === b.track;
}

/** Extents that only touch do not overlap. */
export function overlaps(a: Extent, b: Extent): boolean {
  for (const one of a) {
    for (const other of b) if (rangesOverlap(one, other)) return true;
  }
  return false;
}

export function covers(outer: Extent, inner: Extent): boolean {
  for (const range of inner) {
    if (!outer.some(({ track, from, to }) => from <= range.from && range.to <= to && track === range.track))
      return false;
  }
  return true;
}

/** The ends of a range belong to it. */
export function holds(extent: Extent, { track, offset }: Position): boolean {
  return extent.some((range) => range.track === track && range.from <= offset && offset <= range.to);
}

export function lengthOf(extent: Extent): Millimetres {
  return extent.reduce((sum, { from, to }) => sum + to - from, 0);
}

export function sameExtent(a: Extent, b: Extent): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    const one = a[i] as Range;
    const other = b[i] as Range;
    if (one.from !== other.from || one.to !== other.to || one.track !== other.track) return false;
  }
  return true;
}

/** Overlaps whatever holds the position, even by one end. */
export const touching = ({ track, offset }: Position): Extent => [
  { track, from: Math.max(offset - 1, 0), to: offset + 1 },
];

/** Keeps a short list of ranges in order, which spares sorting it. */
export function insertRange(ranges: Range[], range: Range): void {
  let at = ranges.push(range) - 1;
  for (; at > 0 && byPlace(ranges[at - 1] as Range, range) > 0; at--) ranges[at] = ranges[at - 1] as Range;
  ranges[at] = range;
}
