/** What stands outside a border for trains that are not under ETCS: a signal, a Class B trip and a stop balise. */
import { ENTRY_POINT_OFFSET } from '../../shared/track/build-railway.ts';
import type { Aspect } from '../../shared/track/railway.ts';
import { COLOURS } from '../look/index.ts';
import type { Sheet } from './sheet.ts';
import { arrowhead } from './strokes.ts';
import { vehicleHeight } from './vehicles.ts';
import type { Point } from './view.ts';

const ASPECTS: Record<Aspect, { readonly text: string; readonly lit: 'occupied' | 'accent' }> = {
  danger: { text: 'Signal at danger', lit: 'occupied' },
  'etcs-proceed': { text: 'Proceed, for ETCS trains only', lit: 'accent' },
};

export function drawEntryPoints(sheet: Sheet): void {
  const { view, pen, labels, moment } = sheet;
  const { size } = view;
  for (const { id, outside, classB, stopBalise } of view.schematic.railway.borders.values()) {
    const aspect = moment.picture.signals[id];
    if (!aspect && !classB && !stopBalise) continue;
    const { x, y } = view.reality.point({ track: outside, offset: ENTRY_POINT_OFFSET });
    if (!view.shows(x)) continue;
    if (aspect) drawSignal(sheet, { x, y }, aspect);
    if (classB) pen.rect(x - 16 * size, y + 7 * size, 10 * size, 9 * size).fill(COLOURS.sight);
    if (stopBalise) arrowhead(pen, { x, y: y + 7 * size }, { x: 0, y: -1 }, 10 * size).fill(COLOURS.occupied);
    const title = [classB && 'Class B trip', stopBalise && 'stop balise'].filter(Boolean).join(', ');
    if (title) labels.push({ rank: 'area', title, colour: COLOURS.sight, size: 13, x, rows: [y + 28 * size] });
  }
}

/** The lamp stands above the roofs, and its place in the head tells the aspect as well as its colour does. */
function drawSignal({ view, pen, labels, solids }: Sheet, { x, y }: Point, aspect: Aspect): void {
  const { text } = ASPECTS[aspect];
  const colour = COLOURS[ASPECTS[aspect].lit];
  const lamp = 7 * view.size;
  const foot = y - vehicleHeight(view) - 6 * view.size;
  const top = foot - 5 * lamp;
  pen.rect(x - 1.5, foot, 3, y - foot).fill(COLOURS.rail);
  pen.roundRect(x - 1.4 * lamp, top, 2.8 * lamp, 5 * lamp, 1.4 * lamp);
  pen.fill(COLOURS.page).stroke({ color: COLOURS.rail, width: 2 });
  const [lit, dark] = aspect === 'danger' ? [1.4, 3.6] : [3.6, 1.4];
  pen.circle(x, top + dark * lamp, lamp * 0.8).fill(COLOURS.line);
  pen.circle(x, top + lit * lamp, lamp).fill(colour);
  solids.push({ left: x - 1.4 * lamp, right: x + 1.4 * lamp, top, bottom: foot });
  const rows = [top - 10 * view.size, top + lamp, y + 28 * view.size];
  labels.push({ rank: 'area', title: text, colour, size: 13, x, rows, slide: 120 * view.size });
}
