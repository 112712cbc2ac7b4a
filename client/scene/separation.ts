import type { Range } from '../../shared/track/extent.ts';
import { formatLength } from '../../shared/track/notation.ts';
import { slice } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { COLOURS } from '../look/index.ts';
import type { BodyState } from '../player/index.ts';
import type { Sheet } from './sheet.ts';
import { arrowhead, trace } from './strokes.ts';
import { vehicleHeight } from './vehicles.ts';
import { breadthOf, centreOf, endOf, lowered, startOf } from './view.ts';

const NEAR: Millimetres = 250_000;
/** In pixels at size 1: a narrower gap has no room for its figure. */
const NARROWEST = 64;

/** The stretches of up to this length between vehicles on one track. */
export function gapsBetween(bodies: readonly BodyState[], longest: Millimetres): Range[] {
  const ranges = bodies
    .flatMap(({ route, head, length }) => slice(route, head - length, head))
    .sort((a, b) => a.track.localeCompare(b.track) || a.from - b.from);
  return ranges.flatMap(({ track, to: from }, i) => {
    const next = ranges[i + 1];
    return next?.track === track && next.from > from && next.from - from <= longest
      ? [{ track, from, to: next.from }]
      : [];
  });
}

/** Measures the gap between vehicles that are near each other: a near miss is a result too. */
export function drawSeparations({ view, pen, labels, moment }: Sheet): void {
  for (const gap of gapsBetween(moment.bodies, NEAR)) {
    const path = lowered(view.reality.path(gap), -vehicleHeight(view) / 2);
    if (breadthOf(path) < NARROWEST * view.size) continue;
    trace(pen, path).stroke({ color: COLOURS.quiet, width: 1 });
    arrowhead(pen, startOf(path), { x: -1, y: 0 }, 6 * view.size);
    arrowhead(pen, endOf(path), { x: 1, y: 0 }, 6 * view.size).fill(COLOURS.quiet);
    const { x, y } = centreOf(path);
    labels.push({
      rank: 'limit',
      title: formatLength(gap.to - gap.from),
      plate: COLOURS.raised,
      size: 11,
      x,
      rows: [y - 2],
    });
  }
}
