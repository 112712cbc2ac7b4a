/** Train detection over the whole of any line, to see what it would change. */
import type { Layout } from '../../../shared/scenario/layout.ts';
import { buildRailway } from '../../../shared/track/build-railway.ts';
import { difference, type Extent, overlaps, type Range, union } from '../../../shared/track/extent.ts';
import { type Metres, toMetres, toMillimetres } from '../../../shared/units.ts';

function cutUp({ track, from, to }: Range, longest: Metres): Extent[] {
  const count = Math.ceil(toMetres(to - from) / longest);
  const border = (i: number): number =>
    i === count ? to : from + toMillimetres(Math.round((toMetres(to - from) * i) / count));
  return Array.from({ length: count }, (_, i) => [{ track, from: border(i), to: border(i + 1) }]);
}

/** Points get a section of their own, which they share where they stand close. Plain line is cut evenly. */
export function sectionsThroughout(layout: Layout, longest: Metres): Layout['ttd'] {
  const railway = buildRailway({ ...layout, ttd: [] });
  let overPoints: Extent[] = [];
  for (const { lockingArea } of railway.points.values()) {
    const near = overPoints.filter((each) => overlaps(each, lockingArea));
    overPoints = [...overPoints.filter((each) => !near.includes(each)), union(lockingArea, ...near)];
  }
  const plain = difference(railway.area, union(...overPoints)).flatMap((range) => cutUp(range, longest));
  return [...overPoints, ...plain].map((over, i) => ({
    id: `TTD${i + 1}`,
    over: over.map(({ track, from, to }) => `${track}@${toMetres(from)}..${toMetres(to)}`),
  }));
}
