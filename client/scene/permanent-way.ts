/** The real track: rails, points as they lie, balises and gradients. */
import { type Border, positionOfEnd, trackOf, waysOn } from '../../shared/track/railway.ts';
import { COLOURS } from '../look/index.ts';
import type { PlacedTrack } from '../schematic/index.ts';
import { wholeOf } from './backdrop.ts';
import { drawPlatforms } from './platforms.ts';
import type { Sheet } from './sheet.ts';
import { arrowhead, boxesAlong, dashes, trace, upright } from './strokes.ts';
import { drawTurnouts } from './turnouts.ts';
import { AFAR, breadthOf, centreOf, endOf, heightAt, lowered, type Path, startOf } from './view.ts';

export function drawPermanentWay(sheet: Sheet): void {
  const { tracks, railway } = sheet.view.schematic;
  drawPlatforms(sheet);
  for (const placed of tracks.values()) {
    const path = sheet.view.reality.path(wholeOf(placed));
    if (path.length === 0) continue;
    if (placed.track.outside) dashes(sheet.pen, path, 6).stroke({ color: COLOURS.rail, width: 3, alpha: 0.6 });
    else {
      drawGradients(sheet, placed);
      drawRail(sheet, placed, path);
      drawEnds(sheet, placed);
      drawBalises(sheet, placed);
    }
  }
  drawTurnouts(sheet);
  for (const border of railway.borders.values()) drawBorder(sheet, border);
}

function drawBorder(sheet: Sheet, { id, at, outside }: Border): void {
  const { view, pen, labels } = sheet;
  const { x, y } = view.reality.point(positionOfEnd(view.schematic.railway, at));
  if (view.shows(x)) {
    upright(pen, { x, y: y + 3 * view.size }, 12 * view.size).stroke({ color: COLOURS.rail, width: 2 });
    if (view.dense) sheet.solids.push({ left: x, right: x, top: y - 9 * view.size, bottom: y + 15 * view.size });
    note(sheet, `border ${id}`, x, y, view.dense ? 110 : undefined);
  }
  const beyond = view.belief.path(wholeOf(view.schematic.placed(outside)));
  if (breadthOf(beyond) < 190 * view.size) return;
  const middle = centreOf(beyond);
  labels.push({
    rank: 'detail',
    text: 'outside the Level 3 area',
    size: 14,
    x: middle.x,
    rows: [middle.y - 16 * view.size],
  });
}

function note({ labels, view }: Sheet, text: string, x: number, y: number, slide?: number): void {
  labels.push({
    rank: 'scenery',
    text,
    size: 11,
    x,
    rows: view.dense ? [y - view.beside, y + view.beside] : [y + 27 * view.size, y - 12 * view.size],
    ...(slide && { slide }),
  });
}

function drawRail(sheet: Sheet, { track, x: ends }: PlacedTrack, path: Path): void {
  const { pen, view } = sheet;
  // Sleepers are fixed to the ground, and so show both the zoom and the slowest creep.
  const spacing = view.scale * 2 ** Math.ceil(Math.log2(12 / view.scale));
  const origin = view.px(ends.start);
  const first = view.dense ? Infinity : origin + Math.ceil((startOf(path).x - origin) / spacing) * spacing;
  for (let x = first; x < endOf(path).x; x += spacing) pen.rect(x - 2, heightAt(path, x), 4, 5 * view.size);
  if (first < endOf(path).x) pen.fill({ color: COLOURS.clear, alpha: 0.65 });
  trace(pen, path).stroke({ color: COLOURS.rail, width: 3 * view.size, join: 'round' });
  // With no room between the rails, a train's name may cover one rather than be left out.
  sheet.solids.push(...boxesAlong(path, 2, 2).map((box) => ({ ...box, faint: view.tight })));
  if (breadthOf(path) < 90) return;
  // Close under its own rail, or it reads as the name of a balise or of the next track down.
  const places = [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => startOf(path).x + breadthOf(path) * share);
  const level = places.filter((at) => heightAt(path, at - 40) === heightAt(path, at + 40));
  const balises = track.balises.map(({ at }) => view.reality.point(at).x);
  const x = level.find((at) => balises.every((balise) => Math.abs(balise - at) > 45)) ?? level[0] ?? centreOf(path).x;
  const rows = [heightAt(path, x) + view.beside];
  sheet.labels.push({ rank: 'scenery', text: track.name ?? track.id, size: 11, x, rows, slide: breadthOf(path) / 8 });
}

function drawEnds(sheet: Sheet, { track, cut }: PlacedTrack): void {
  const { pen, view } = sheet;
  for (const end of ['start', 'end'] as const) {
    const { x, y } = view.reality.point(positionOfEnd(view.schematic.railway, { track: track.id, end }));
    if (!view.shows(x)) continue;
    if (track.joints[end].kind === 'buffer-stop') {
      upright(pen, { x, y: y - 7 * view.size }, 10 * view.size).stroke({ color: COLOURS.rail, width: 5 * view.size });
    } else if (cut.includes(end)) {
      pen
        .circle(x, y, 5 * view.size)
        .fill(COLOURS.reality)
        .stroke({ color: COLOURS.rail, width: 2 });
      const beyond = waysOn(track.joints[end]).map(({ to }) => trackOf(view.schematic.railway, to.track));
      const text = `on to ${beyond.map(({ id, name = id }) => (name === track.name ? id : name)).join(', ')}`;
      const rows = (view.dense ? [-20, 22] : [27, -14]).map((down) => y + down * view.size);
      sheet.labels.push({ rank: 'limit', text, size: 11, x, rows });
    }
  }
}

function drawBalises(sheet: Sheet, { track, x: ends }: PlacedTrack): void {
  const { pen, view } = sheet;
  // From afar they would run together into a band.
  const dense =
    view.scale < (view.tight ? 1 : view.dense ? AFAR : 0) ||
    Math.abs(ends.end - ends.start) * view.scale < 16 * view.size * (track.balises.length - 1);
  for (const { id, at, dangerForShunting } of track.balises) {
    if (dense && !dangerForShunting) continue;
    const { x, y } = view.reality.point(at);
    if (!view.shows(x)) continue;
    const colour = dangerForShunting ? COLOURS.occupied : COLOURS.balise;
    arrowhead(pen, { x, y: y + 7 * view.size }, { x: 0, y: -1 }, 9 * view.size).fill(colour);
    sheet.solids.push({ left: x - 2, right: x + 2, top: y, bottom: y + 16 * view.size });
    if (dangerForShunting) {
      const title = dangerForShunting * (ends.end - ends.start) > 0 ? 'stops shunting →' : '← stops shunting';
      sheet.labels.push({ rank: 'area', title, colour, size: 13, x, rows: [y + 27 * view.size, y - 44 * view.size] });
    } else if (view.scale > (view.dense ? 1 : 0.25) && !view.tight) note(sheet, id, x, y, 1);
  }
}

/** The rails are drawn level, so a slope is a wedge of embankment under them. */
function drawGradients({ pen, view, labels }: Sheet, { track, x: ends }: PlacedTrack): void {
  if (view.dense && view.scale < AFAR) return;
  const depth = Math.min(36 * view.size, view.reality.footroom - 2, view.dense ? view.reality.pitch * 0.6 : Infinity);
  for (const { from, to, permille } of track.gradients) {
    const path = lowered(view.reality.path({ track: track.id, from, to }), depth);
    if (permille === 0 || path.length === 0) continue;
    const risesRight = permille > 0 === ends.end > ends.start;
    const high = risesRight ? endOf(path) : startOf(path);
    const rise = Math.min(10 + Math.abs(permille), 28) * (depth / 36);
    pen.poly([startOf(path), endOf(path), { x: high.x, y: high.y - rise }]).fill({ color: COLOURS.rail, alpha: 0.16 });
    if (view.dense && (view.tight || breadthOf(path) < 90)) continue;
    const slope = `falls ${Math.abs(permille)} ‰`;
    const x = startOf(path).x + breadthOf(path) * (risesRight ? 0.8 : 0.2);
    const text = risesRight ? `← ${slope}` : `${slope} →`;
    labels.push({ rank: 'detail', text, size: 12, x, rows: [heightAt(path, x) - 8 * view.size], slide: 80 });
  }
}
