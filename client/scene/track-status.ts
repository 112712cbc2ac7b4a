/** The status of the track as the trackside has it: Clear, reserved, Occupied or Unknown, and its TTD sections. */
import type { Area } from '../../shared/belief.ts';
import { once } from '../../shared/remember.ts';
import { difference, union } from '../../shared/track/extent.ts';
import { areaDetail, areaName, COLOURS } from '../look/index.ts';
import { wholeOf } from './backdrop.ts';
import { isSelected, type Sheet } from './sheet.ts';
import { band, boxesAlong, dashes, hatch, spine, trace, upright } from './strokes.ts';
import { breadthOf, centreOf, endOf, heightAt, longest, lowered, type Path, startOf } from './view.ts';

/** Half the thickness of an area, in pixels at size 1. */
export const AREA_HALF = 11;
/** In pixels: a reservation that is shorter has no name. */
const SHORTEST_NAMED = 60;
/** In pixels: from afar, an Occupied area is a mark of this breadth. */
const NARROWEST = 4;

export function drawTrackStatus(sheet: Sheet): void {
  const { view, pen, moment } = sheet;
  for (const placed of view.schematic.tracks.values()) {
    const path = view.belief.path(wholeOf(placed));
    if (path.length === 0) continue;
    if (placed.track.outside) dashes(pen, path, 6).stroke({ color: COLOURS.clear, width: 3 });
    else trace(pen, path).stroke({ color: COLOURS.clear, width: (view.dense ? 4 : 6) * view.size, join: 'round' });
    sheet.solids.push(...boxesAlong(path, 5 * view.size, 5 * view.size));
  }
  const covered = once(() => union(...Object.values(moment.picture.areas).map(({ over }) => over)));
  for (const [train, { reservation }] of Object.entries(moment.picture.beliefs)) {
    const paths = view.belief.paths(reservation);
    for (const path of paths) drawReserved(sheet, path);
    if (paths.every((path) => breadthOf(path) < SHORTEST_NAMED)) continue;
    nameStretch(sheet, view.belief.paths(difference(reservation, covered())), 'limit', {
      title: 'Reserved',
      text: `for ${train}`,
      colour: COLOURS.reserved,
    });
  }
  for (const over of moment.picture.openReservations) {
    const paths = view.belief.paths(over);
    for (const path of paths) band(pen, path, 5 * view.size).stroke({ color: COLOURS.reserved, width: 2 });
    nameStretch(sheet, paths, 'area', { title: 'Reserved', text: 'for no train yet', colour: COLOURS.reserved });
  }
  // Unknown goes underneath, because Occupied wins where the two overlap.
  const areas = Object.values(moment.picture.areas).sort((a, b) => b.status.localeCompare(a.status));
  for (const area of areas) drawArea(sheet, area);
  drawSections(sheet);
}

/** Thicker than Clear track and dotted, so that the two differ by more than their colour. */
function drawReserved({ view, pen }: Sheet, path: Path): void {
  band(pen, path, 5.5 * view.size).fill(COLOURS.reserved);
  spine(pen, path, 6 * view.size, COLOURS.reserved);
  const [spacing, dot] = [14 * view.size, 3 * view.size];
  for (let x = endOf(path).x - spacing / 2; x > startOf(path).x + dot; x -= spacing) {
    pen.rect(x - dot / 2, heightAt(path, x) - dot / 2, dot, dot);
  }
  if (breadthOf(path) > spacing / 2 + dot) pen.fill(COLOURS.belief);
}

function drawArea(sheet: Sheet, area: Area): void {
  const { view, pen, crowded } = sheet;
  const half = AREA_HALF * view.size;
  const owner = { kind: 'area', id: area.id } as const;
  const colour = COLOURS[area.status];
  const paths = view.belief.paths(area.over);
  if (paths.length === 0) return;
  for (const exact of paths) {
    const mark = crowded && area.status === 'occupied' && breadthOf(exact) < NARROWEST;
    const path = mark ? widened(exact, NARROWEST) : exact;
    spine(pen, path, 6 * view.size, colour);
    band(pen, path, half).fill(area.status === 'unknown' ? COLOURS.caution : colour);
    if (area.status === 'unknown') {
      hatch(pen, path, half, 1);
      if (!area.sweepable) hatch(pen, path, half, -1);
      pen.stroke({ color: COLOURS.ink, width: (area.sweepable ? 3.5 : 2.5) * view.size });
      band(pen, path, half).stroke({ color: colour, width: 2 });
    }
    // Two areas that touch must not read as one.
    else if (!mark)
      for (const end of [startOf(path), endOf(path)])
        upright(pen, end, half).stroke({ color: COLOURS.belief, width: 1 });
    if (isSelected(sheet, owner)) band(pen, path, half + 3).stroke({ color: COLOURS.accent, width: 2 });
    sheet.solids.push(...boxesAlong(path, half, half).map((box) => ({ ...box, owner })));
  }
  if (crowded && area.status === 'occupied' && !isSelected(sheet, owner)) return;
  const occupied = Object.values(sheet.moment.picture.areas).filter(({ status }) => status === 'occupied');
  // A name belongs over the part of its area that shows.
  const showing =
    area.status === 'occupied' ? area.over : difference(area.over, union(...occupied.map(({ over }) => over)));
  nameStretch(sheet, view.belief.paths(showing), 'area', {
    title: areaName(area),
    text: areaDetail(area, sheet.moment.bodies),
    colour,
  });
}

function widened(path: Path, breadth: number): Path {
  const more = (breadth - breadthOf(path)) / 2;
  const [start, end] = [startOf(path), endOf(path)];
  return [
    { x: start.x - more, y: start.y },
    { x: end.x + more, y: end.y },
  ];
}

function nameStretch(
  { view, labels }: Sheet,
  paths: readonly Path[],
  rank: 'area' | 'limit',
  words: { readonly title: string; readonly text: string; readonly colour: string },
): void {
  const path = longest(paths);
  if (!path || (rank === 'limit' && breadthOf(path) < SHORTEST_NAMED)) return;
  const { x, y } = centreOf(path);
  const usual = (rank === 'area' ? [-31, -49, 24, 54] : [-31]).map((down) => y + down * view.size);
  // Among many tracks, nearer to its own than to the next one up.
  const rows = view.dense && rank === 'limit' ? [y - 8 * view.size - 8, ...usual] : usual;
  labels.push({ rank, ...words, size: 15, x, rows, slide: breadthOf(path) / 2 + (rank === 'area' ? 40 : 0) });
}

function drawSections({ view, pen, labels, solids, moment }: Sheet): void {
  for (const { id, over } of view.schematic.railway.sections.values()) {
    const state = moment.picture.sections[id];
    const failed = moment.picture.failedSections.includes(id);
    const blind = failed && state === 'clear';
    const colour = blind ? COLOURS.wrong : state === 'occupied' ? COLOURS.occupied : COLOURS.quiet;
    const paths = view.belief.paths(over).map((path) => lowered(path, Math.min(17 * view.size, view.belief.pitch / 2)));
    const quiet = view.dense && !failed && state === 'clear';
    for (const path of paths) {
      for (const end of [startOf(path), endOf(path)]) upright(pen, end, 4 * view.size);
      trace(pen, path).stroke({
        color: colour,
        width: blind || state === 'occupied' ? 3 : 1.5,
        alpha: quiet ? 0.35 : 1,
      });
      solids.push(...boxesAlong(path, 1, 1));
    }
    const path = longest(paths);
    if (!path) continue;
    const { x, y } = centreOf(path);
    if (view.dense && !failed) {
      // Only close under its own bracket, where it cannot be read as the next track's.
      const label = { text: id, size: 11, x, rows: [y + 5 + 5 * view.size], slide: breadthOf(path) / 3 };
      if (!quiet) labels.push({ ...label, rank: 'detail', title: id, text: '', colour });
      else if (breadthOf(path) > 70) labels.push({ ...label, rank: 'scenery' });
      continue;
    }
    const rows = (failed ? [14, 35, 52] : [11, 35]).map((down) => y + down * view.size);
    const words = failed
      ? ({ rank: 'area', title: `Section ${id} has failed, and shows ${state}`, size: 15 } as const)
      : ({ rank: 'limit', title: id, text: state ?? '', size: 12 } as const);
    labels.push({ ...words, colour, x, rows, slide: breadthOf(path) / (failed ? 6 : 2) });
  }
}
