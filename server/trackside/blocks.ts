/** Fixed virtual blocks: track status is known to the metre, but used only by whole blocks. */
import { difference, type Extent, holds, intersection, overlaps, touching, union } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { firstSpan, positionAt, type Route, type Span } from '../../shared/track/route.ts';
import { indexOver, type TrackIndex } from '../../shared/track/track-index.ts';
import type { Millimetres } from '../../shared/units.ts';

/** Null under full moving block. */
export type Blocks = TrackIndex<Extent> | null;

/** Each junction is one block. The rest is cut at track ends and TTD borders, and then into equal lengths. */
export function layBlocks(railway: Railway, longest: Millimetres): Blocks {
  let junctions: Extent[] = [];
  const zones = [
    ...[...railway.points.values()].map(({ lockingArea }) => lockingArea),
    ...railway.crossings.map(({ fouling }) => union(...fouling)),
  ];
  for (const zone of zones) {
    const met = junctions.filter((other) => overlaps(other, zone));
    junctions = [...junctions.filter((other) => !met.includes(other)), union(zone, ...met)];
  }
  const plain = difference(railway.area, union(...junctions));
  const sections = [...railway.sections.values()].map(({ over }) => over);
  const ranges = [difference(plain, union(...sections)), ...sections.map((over) => intersection(plain, over))].flat();
  const blocks = ranges.flatMap(({ track, from, to }) => {
    const count = Math.ceil((to - from) / longest);
    const border = (i: number): Millimetres => from + Math.round(((to - from) * i) / count);
    return Array.from({ length: count }, (_, i) => [{ track, from: border(i), to: border(i + 1) }]);
  });
  return indexOver(railway.tracks, [...junctions, ...blocks], (block) => block);
}

export function wholeBlocks(blocks: Blocks, extent: Extent): Extent {
  return blocks ? union(...blocks.overlapping(extent)) : extent;
}

/** The block in which a coordinate lies. On a border, and under full moving block, it is the coordinate alone. */
export function blockAround(blocks: Blocks, route: Route, at: Millimetres): Span {
  if (!blocks) return { from: at, to: at };
  const position = positionAt(route, at);
  for (const block of blocks.overlapping(touching(position))) {
    const span = holds(block, position) ? firstSpan(route, block, at, at) : undefined;
    if (span) return span;
  }
  return { from: at, to: at };
}
