/** Platforms, as slabs along the near side of their tracks. */
import { COLOURS } from '../look/index.ts';
import type { Sheet } from './sheet.ts';
import { band, boxesAlong } from './strokes.ts';
import { breadthOf, centreOf, endOf, lowered, type Path, startOf } from './view.ts';

/** In pixels: from afar a platform is still a mark. */
const SHORTEST = 8;

export function drawPlatforms(sheet: Sheet): void {
  const { view, pen, solids } = sheet;
  const half = Math.min(4.5 * view.size, view.reality.pitch / 7);
  const drop = half + 5 * view.size;
  const named = new Map<string, Path[][]>();
  for (const { name, over } of view.schematic.railway.platforms) {
    for (const path of view.reality.paths(over)) {
      const { x, y } = centreOf(path);
      const mark = [-SHORTEST / 2, SHORTEST / 2].map((aside) => ({ x: x + aside, y }));
      const slab = lowered(breadthOf(path) < SHORTEST ? mark : path, drop);
      band(pen, slab, half).fill({ color: COLOURS.rail, alpha: 0.4 }).stroke({ color: COLOURS.rail, width: 1 });
      solids.push(...boxesAlong(slab, half, half).map((box) => ({ ...box, faint: true })));
      const stations = named.get(name) ?? [];
      const station = stations.find((slabs) => slabs.some((other) => abreast(other, slab)));
      if (station) station.push(slab);
      else named.set(name, [...stations, [slab]]);
    }
  }
  for (const [name, stations] of named) for (const slabs of stations) namePlatforms(sheet, name, slabs, half, drop);
}

const abreast = (a: Path, b: Path): boolean => startOf(a).x <= endOf(b).x && startOf(b).x <= endOf(a).x;

/** Platforms abreast that share a name are a station, which is named once. */
function namePlatforms(
  { view, labels }: Sheet,
  title: string,
  slabs: readonly Path[],
  half: number,
  drop: number,
): void {
  const middles = slabs.map(centreOf);
  const x = middles.reduce((sum, middle) => sum + middle.x, 0) / slabs.length;
  if (!view.shows(x)) return;
  const heights = middles.map(({ y }) => y);
  const air = 3 + 7 * Math.max(0.7, view.size);
  const [over, under] = [Math.min(...heights) - drop - air, Math.max(...heights) + half + air];
  const rows = slabs.length > 1 ? [over, under, ...heights.map((y) => y + half + air)] : [under, over];
  const slide = Math.max(40, ...slabs.map((slab) => breadthOf(slab) / 2));
  labels.push({ rank: 'detail', title, colour: COLOURS.rail, size: 12, x, rows, slide });
}
