/** What the pointer has chosen: a piece of equipment, and the places in a command that is being made. */
import { lengthOf } from '../../shared/track/extent.ts';
import { formatLength, formatPosition } from '../../shared/track/notation.ts';
import { COLOURS } from '../look/index.ts';
import { equipmentOn } from './hits.ts';
import { marks } from './picking.ts';
import { isSelected, type Sheet } from './sheet.ts';
import { band, upright } from './strokes.ts';
import { centreOf, longest, type Point } from './view.ts';

export function drawPicked(sheet: Sheet): void {
  const { view, pen, labels, selection } = sheet;
  const outline = { color: COLOURS.accent, width: 2 };
  if (selection && selection.kind !== 'body' && selection.kind !== 'area') {
    for (const { owner, left, right, top, bottom } of equipmentOn(view)) {
      if (owner && isSelected(sheet, owner)) pen.roundRect(left, top, right - left, bottom - top, 5).stroke(outline);
    }
  }
  if (!marks.value) return;
  const name = (title: string, { x, y }: Point): void => {
    const rows = [-34, 36, -58].map((down) => y + down * view.size);
    labels.push({ rank: 'alarm', title, colour: COLOURS.page, plate: COLOURS.accent, size: 14, x, rows });
  };
  // With two runs on the screen, the other's line may lack a track.
  const over = marks.value.over.filter(({ track }) => view.schematic.tracks.has(track));
  const at = marks.value.at.filter(({ track }) => view.schematic.tracks.has(track));
  for (const pane of [view.reality, view.belief]) {
    for (const path of pane.paths(over)) {
      band(pen, path, 14 * view.size)
        .fill({ color: COLOURS.accent, alpha: 0.3 })
        .stroke(outline);
    }
    for (const position of at) upright(pen, pane.point(position), 20 * view.size).stroke({ ...outline, width: 3 });
  }
  const path = longest(view.belief.paths(over));
  if (path) name(formatLength(lengthOf(over)), centreOf(path));
  for (const position of at) {
    const point = view.belief.point(position);
    if (view.shows(point.x)) name(formatPosition(position), point);
  }
}
