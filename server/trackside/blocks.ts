/** Fixed virtual blocks: track status is known to the metre, but used only by whole blocks. */
import { difference, type Extent, holds, intersection, overlaps, union } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { firstSpan, positionAt, type Route, type Span } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';

/** Each junction is one block. The rest is cut at track ends and TTD borders, and then into equal lengths. */
export function layBlocks(railway: Railway, longest: Millimetres): Extent[] {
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
  return [...junctions, ...blocks];
}

export function wholeBlocks(blocks: readonly Extent[], extent: Extent): Extent {
  return blocks.length === 0 ? extent : union(...blocks.filter((block) => overlaps(block, extent)));
}

/** The block in which a coordinate lies. On a border, and under full moving block, it is the coordinate alone. */
export function blockAround(blocks: readonly Extent[], route: Route, at: Millimetres): Span {
  const position = positionAt(route, at);
  for (const block of blocks) {
    const span = holds(block, position) ? firstSpan(route, block, at, at) : undefined;
    if (span) return span;
  }
  return { from: at, to: at };
}
