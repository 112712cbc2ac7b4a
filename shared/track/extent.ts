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
  // By far the most common: two pieces of one track that meet.
  const one = extents.length === 2 && extents[0]?.length === 1 ? extents[0][0] : undefined;
  const other = one && extents[1]?.length === 1 ? extents[1][0] : undefined;
  if (one && one.track === other?.track && one.from <= other.to && other.from <= one.to) {
    return extentOf([{ track: one.track, from: Math.min(one.from, other.from), to: Math.max(one.to, other.to) }]);
  }
  const ranges: Range[] = [];
  for (const extent of extents) for (const range of extent) ranges.push(range);
  return extentOf(ranges);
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
  return (
    a.length === b.length &&
    a.every(({ track, from, to }, i) => b[i]?.track === track && b[i].from === from && b[i].to === to)
  );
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
