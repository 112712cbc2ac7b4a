/** What lies next to an extent, across the joints between tracks. */
import type { Millimetres } from '../units.ts';
import { type Extent, extentOf, intersection, overlaps, type Range, union } from './extent.ts';
import type { End } from './notation.ts';
import { type Railway, type Track, trackOf, waysOn } from './railway.ts';

/** The extent with all track that a vehicle could reach from it within the distance, whichever way points lie. */
export function grown(railway: Railway, extent: Extent, by: Millimetres): Extent {
  const ranges: Range[] = [];
  const furthest = new Map<string, Millimetres>();
  const spill = (track: Track, end: End, left: Millimetres): void => {
    const key = `${end} ${track.id}`;
    if (left <= (furthest.get(key) ?? 0)) return;
    furthest.set(key, left);
    for (const { to } of waysOn(track.joints[end])) {
      const next = trackOf(railway, to.track);
      if (next.outside) continue;
      const reach = Math.min(left, next.length);
      const from = to.end === 'start' ? 0 : next.length - reach;
      ranges.push({ track: next.id, from, to: from + reach });
      spill(next, to.end === 'start' ? 'end' : 'start', left - next.length);
    }
  };
  for (const { track: id, from, to } of extent) {
    const track = trackOf(railway, id);
    ranges.push({ track: id, from: Math.max(from - by, 0), to: Math.min(to + by, track.length) });
    spill(track, 'start', by - from);
    spill(track, 'end', to + by - track.length);
  }
  return extentOf(ranges);
}

/** True when they overlap or touch. */
export function adjoins(railway: Railway, a: Extent, b: Extent): boolean {
  return overlaps(grown(railway, a, 1), b);
}

/** The connected parts of an extent. */
export function piecesOf(railway: Railway, extent: Extent): Extent[] {
  let pieces: Extent[] = [];
  for (const range of extent) {
    const joined = pieces.filter((piece) => adjoins(railway, [range], piece));
    pieces = [...pieces.filter((piece) => !joined.includes(piece)), union([range], ...joined)];
  }
  return pieces;
}

/** The track that runs beside an extent. */
export function alongside({ adjacent }: Railway, extent: Extent): Extent {
  const across = (here: Range, there: Range, opposed: boolean): Range[] =>
    intersection([here], extent).map((part) => {
      const level = (offset: Millimetres): Millimetres => {
        const share = (offset - here.from) / (here.to - here.from);
        return Math.round(there.from + (opposed ? 1 - share : share) * (there.to - there.from));
      };
      const [one, other] = [level(part.from), level(part.to)];
      return { track: there.track, from: Math.min(one, other), to: Math.max(one, other) };
    });
  return extentOf(
    adjacent.flatMap(({ sides: [a, b], opposed }) => [...across(a, b, opposed), ...across(b, a, opposed)]),
  );
}
