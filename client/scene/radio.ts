import type { MessagePicture } from '../../shared/frame.ts';
import { clamp, type Milliseconds } from '../../shared/units.ts';
import { COLOURS, calm, trainColour } from '../look/index.ts';
import { isSelected, isThronged, type Sheet } from './sheet.ts';
import { arrowhead } from './strokes.ts';
import { cabOf } from './vehicles.ts';

/** Messages cross between the views in their true time. Each leaves a trail that fades over `linger`, to be read. */
export function drawMessages(sheet: Sheet, messages: readonly MessagePicture[], linger: Milliseconds): void {
  const { view, pen, labels, moment } = sheet;
  // The messages of a throng would be a curtain, so only those of the selected train are drawn.
  const all = !isThronged(view, moment);
  const bodies = new Map(
    moment.bodies.filter(({ id }) => all || isSelected(sheet, { kind: 'body', id })).map((body) => [body.train, body]),
  );
  const recent = messages.filter(({ train, arrivesAt }) => moment.time - arrivesAt < linger && bodies.has(train));
  const newest = new Map(recent.map((message) => [`${message.from} ${message.train}`, message]));
  for (const { train, from, name, sentAt, arrivesAt } of newest.values()) {
    const body = bodies.get(train);
    const alpha = clamp(1 - (moment.time - arrivesAt) / linger, 0, 1);
    if (!body) continue;
    const down = from === 'train' ? 1 : -1;
    const x = cabOf(view, body).x - down * 7 * view.size;
    if (!view.shows(x)) continue;
    const middle = (view.reality.bottom + view.belief.top) / 2;
    const reach = middle - view.reality.bottom + 8 * view.size;
    const start = middle - down * reach;
    const travelled = calm.value ? 1 : (moment.time - sentAt) / Math.max(arrivesAt - sentAt, 1);
    const way = 2 * reach * clamp(travelled, 0, 1);
    const color = from === 'train' ? trainColour(sheet.setup, train) : COLOURS.reserved;
    for (let gone = 0; gone < way - 8; gone += 7) pen.circle(x, start + down * gone, 1.5);
    arrowhead(pen, { x, y: start + down * way }, { x: 0, y: down }, 10 * view.size).fill({ color, alpha });
    sheet.solids.push({ left: x - 3, right: x + 3, top: middle - 1, bottom: middle + 1, faint: true });
    const rows = [middle - down * 4 * view.size];
    if (alpha > 0.25) labels.push({ rank: 'detail', text: name, size: 12, x: x - down * 20, rows, slide: 130 });
  }
}
