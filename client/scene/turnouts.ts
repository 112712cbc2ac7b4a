/** Points as they lie, and flat crossings. */
import { type Crossing, type Lie, type Points, positionOfEnd } from '../../shared/track/railway.ts';
import { COLOURS } from '../look/index.ts';
import { wholeOf } from './backdrop.ts';
import type { Sheet } from './sheet.ts';
import { trace } from './strokes.ts';
import { endOf, type Path, type Point, startOf, type View } from './view.ts';

/** In pixels of width for each set of points in sight: with less, they have only their names, and then nothing. */
const ROOM_FOR_STATE = 150;
const ROOM_FOR_BLADES = 8;
/** A longer name would cover the points around it. */
const LONGEST_NAME = 16;
/** A trace of the leg shows through its gap, or a crossover that is not set would be a stray dash. */
const GAP = 0.7;

/** The leg that is not set is broken off from the toe; both are while the points move. */
export function drawTurnouts(sheet: Sheet): void {
  const { view, pen, moment } = sheet;
  const { railway } = view.schematic;
  const seen = [...railway.points.values()].filter(({ toe }) =>
    view.shows(view.px(view.schematic.xOf(positionOfEnd(railway, toe)))),
  );
  const room = view.width / seen.length;
  if (room < ROOM_FOR_BLADES) return;
  // All the gaps first, so that none cuts the blade of the points next to it.
  for (const points of seen) {
    for (const lie of ['normal', 'reverse'] as const)
      trace(pen, bladeOf(view, points, lie)).stroke({ color: COLOURS.reality, width: 5 * view.size, alpha: GAP });
  }
  for (const points of seen) {
    const state = moment.picture.points[points.id];
    if (!state) continue;
    const toe = view.reality.point(positionOfEnd(railway, points.toe));
    if (state.lie !== 'moving')
      trace(pen, bladeOf(view, points, state.lie)).stroke({ color: COLOURS.text, width: 4 * view.size });
    pen.circle(toe.x, toe.y, 3.5 * view.size).fill(COLOURS.text);
    const { id, name = id } = points;
    const tells = name.length <= LONGEST_NAME && !seen.some((other) => other !== points && other.name === name);
    const title = tells ? name : id;
    if (state.lie === 'moving') {
      const look = { colour: COLOURS.ink, plate: COLOURS.caution, size: 14 };
      const rows = [27, 48].map((down) => toe.y + down * view.size);
      sheet.labels.push({ rank: 'train', title: `${title} is moving`, ...look, x: toe.x, rows, slide: 90 });
    } else {
      const text = room < ROOM_FOR_STATE || view.tight ? '' : `${state.lie}${state.locked ? ', locked' : ''}`;
      const label = { rank: 'detail', title, text, x: toe.x } as const;
      // Among many, right against the toe, or it would be taken for the name of other points.
      if (view.dense || !text)
        sheet.labels.push({ ...label, size: 11, rows: [toe.y - view.beside, toe.y + view.beside] });
      else
        sheet.labels.push({ ...label, size: 12, rows: [27, -16].map((down) => toe.y + down * view.size), slide: 70 });
    }
  }
  for (const crossing of railway.crossings) nameCrossing(sheet, crossing);
}

/** Measured along the leg, however steep, and short enough to leave the middle of a crossover showing. */
function bladeOf(view: View, points: Points, lie: Lie): Path {
  const { track, end } = points[lie];
  const placed = view.schematic.placed(track);
  const whole = view.reality.path(wholeOf(placed));
  const path = placed.x.start < placed.x.end === (end === 'start') ? whole : whole.toReversed();
  const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
  let left = Math.min(20 * view.size, 0.45 * view.reality.pitch, 0.35 * apart(startOf(path), endOf(path)));
  const blade = [startOf(path)];
  for (const to of path.slice(1)) {
    const from = endOf(blade);
    const length = apart(from, to);
    if (length === 0) continue;
    const share = Math.min(1, left / length);
    blade.push({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
    left -= length;
    if (left <= 0) break;
  }
  return blade;
}

/** Two tracks that cross twice, in opposite order, cannot be drawn so: each then names the other. */
function nameCrossing({ view, labels }: Sheet, { id, at: [one, other] }: Crossing): void {
  const { reality, size } = view;
  const [here, there] = [reality.point(one), reality.point(other)];
  const places =
    Math.hypot(here.x - there.x, here.y - there.y) < 1
      ? [{ ...here, text: view.dense ? '' : 'flat crossing' }]
      : [
          { ...here, text: `crosses ${other.track}` },
          { ...there, text: `crosses ${one.track}` },
        ];
  for (const { x, y, text } of places) {
    const away = view.dense ? view.beside : reality.pitch / 2 + 16 * size;
    const rows = [away, -away, -16 * size].map((down) => y + down);
    if (view.shows(x)) labels.push({ rank: 'detail', title: id, text, size: 12, x, rows });
  }
}
