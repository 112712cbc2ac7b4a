/** Where belief is wrong, and what came of it. */
import type { Discrepancy, Finding } from '../../shared/findings.ts';
import { difference, overlaps, union } from '../../shared/track/extent.ts';
import { COLOURS, describeDiscrepancy, kmh } from '../look/index.ts';
import type { Sheet } from './sheet.ts';
import { band } from './strokes.ts';
import { telling } from './telling.ts';
import { AREA_HALF } from './track-status.ts';
import { vehicleHeight } from './vehicles.ts';
import { breadthOf, centreOf, endOf, longest, lowered, type Path, type Point, startOf } from './view.ts';

/** In pixels: a fault never shrinks out of sight, however far the camera is. */
const NARROWEST = 4;
const alarm = () => ({ rank: 'alarm', colour: COLOURS.page, plate: COLOURS.wrong }) as const;

function visible(path: Path): Path {
  const { x, y } = centreOf(path);
  return breadthOf(path) >= NARROWEST ? path : [-1, 1].map((side) => ({ x: x + (side * NARROWEST) / 2, y }));
}

const sideBySide = (a: Path, b: Path): boolean => startOf(a).x < endOf(b).x && startOf(b).x < endOf(a).x;

/**
 * A column from the vehicle down to the track that the trackside has wrong. Where a second would overlap it, as on
 * the line that a vehicle only fouls, that track is marked in each view instead.
 */
export function drawDiscrepancies(sheet: Sheet): void {
  const { view, pen, labels, moment } = sheet;
  const { reality, belief, size } = view;
  const middle = (reality.bottom + belief.top) / 2;
  const { beliefs } = moment.picture;
  const discrepancies = telling(moment.picture.discrepancies);
  // A train that is believed to be elsewhere has its outline there instead.
  const outlined = ({ kind, trains: [train = ''] }: Discrepancy): boolean =>
    kind === 'position-outside-interval' && !!beliefs[train]?.location;
  const wrong = union(...discrepancies.filter((each) => !outlined(each)).map(({ over }) => over));
  const stray = union(...discrepancies.flatMap(({ kind, over }) => (kind === 'vehicle-on-clear-track' ? [over] : [])));
  const columns: Path[] = [];
  const withStray = wrong.filter((range) => overlaps([range], stray));
  for (const extent of [withStray, difference(wrong, withStray)]) {
    const below = belief.paths(extent);
    for (const [i, path] of reality.paths(extent).entries()) {
      const believed = below[i] ?? path;
      if (columns.some((column) => sideBySide(column, path))) {
        for (const each of [path, believed]) band(pen, each, 5 * size).fill(COLOURS.wrong);
      } else {
        drawColumn(sheet, visible(path), visible(believed));
        columns.push(path);
      }
    }
  }
  for (const discrepancy of discrepancies) {
    const main = longest(reality.paths(discrepancy.over));
    if (!main) continue;
    const shifts = discrepancies.length === 1 ? [0, -30, 30] : [-14.5, 14.5, -44, 44];
    const rows = shifts.map((down) => middle + down * size);
    labels.push({ ...alarm(), title: describeDiscrepancy(discrepancy), size: 16, x: centreOf(main).x, rows });
  }
}

function drawColumn({ view, pen, solids }: Sheet, real: Path, believed: Path): void {
  const height = vehicleHeight(view);
  const color = COLOURS.wrong;
  const roof = lowered(real, -height - 3);
  const floor = lowered(believed, AREA_HALF * view.size);
  band(pen, lowered(real, -height / 2), height / 2).fill({ color, alpha: 0.4 });
  pen
    .poly([...roof, ...floor.toReversed()], true)
    .fill({ color, alpha: 0.22 })
    .stroke({ color, width: 2.5 });
  for (const side of [startOf, endOf]) {
    const { x, y } = side(roof);
    solids.push({ left: x - 1, right: x + 1, top: y, bottom: side(floor).y, faint: true });
  }
}

export function drawAccidents(sheet: Sheet): void {
  const { view, pen, labels, solids, moment } = sheet;
  // The latest has the first choice of place for its label.
  for (const [age, accident] of moment.picture.accidents.toReversed().entries()) {
    const { x, y } = view.reality.point(accident.position);
    if (!view.shows(x)) continue;
    const radius = 24 * view.size;
    const centre = { x, y: y - vehicleHeight(view) / 2 };
    pen.poly(burst(centre, radius), true).fill(COLOURS.wrong).stroke({ color: COLOURS.page, width: 2 });
    pen.poly(burst(centre, radius * 0.55)).fill(COLOURS.flash);
    // On a low canvas the label covers the tip of the star.
    solids.push({
      left: x - radius,
      right: x + radius,
      top: Math.max(centre.y - radius, 35 * view.size),
      bottom: centre.y + radius,
    });
    const rows = [19, 48, 77].map((up) => Math.max(centre.y - radius - up * view.size, 17 * view.size));
    labels.push({ ...alarm(), title: headline(accident), size: age === 0 ? 19 : 14, x, rows, slide: 200 * view.size });
  }
}

function headline({ kind, speed }: Finding): string {
  const name = kind === 'collision' ? 'Collision' : 'Derailment';
  return speed === undefined ? name : `${name} at ${kmh(speed)}`;
}

function burst({ x, y }: Point, radius: number): Point[] {
  return Array.from({ length: 20 }, (_, i) => {
    const reach = radius * (i % 2 === 1 ? 0.5 : i % 4 === 0 ? 1 : 0.82);
    return { x: x + reach * Math.sin((i * Math.PI) / 10), y: y - reach * Math.cos((i * Math.PI) / 10) };
  });
}
