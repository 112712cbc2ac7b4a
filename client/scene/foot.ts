/** Under the two views: their common ruler, and a strip of the whole line that shows where the camera is. */
import { clamp, type Metres } from '../../shared/units.ts';
import { COLOURS, trainColour } from '../look/index.ts';
import { type Interval, roundStep, widthOf } from '../schematic/index.ts';
import type { Sheet } from './sheet.ts';
import { dashes, trace, upright } from './strokes.ts';
import { telling } from './telling.ts';
import type { View } from './view.ts';

const INSET = 10;

export function drawRuler({ view, pen, labels }: Sheet): void {
  const step = roundStep((80 * Math.max(1, view.size)) / view.scale);
  const y = view.belief.bottom;
  const row = (y + view.height - view.strip) / 2 + 2;
  for (let at = Math.max(0, Math.ceil(view.window.left / step)) * step; at < view.window.right; at += step) {
    const x = view.px(at);
    upright(pen, { x, y: y + 3 }, 3).stroke({ color: COLOURS.quiet, width: 1 });
    const text = step >= 1000 ? `${at / 1000} km` : `${at} m`;
    if (x > 36 && x < view.width - 36) labels.push({ rank: 'scenery', text, size: 10, x, rows: [row], slide: 0 });
  }
}

/** The place on the line that a pixel of the strip stands for. */
export function placeOnStrip({ schematic: { bounds }, width }: View, px: number): Metres {
  return bounds.left + ((px - INSET) / (width - 2 * INSET)) * widthOf(bounds);
}

export function drawOverview({ view, pen, moment, setup }: Sheet): void {
  const { schematic, width, height, strip } = view;
  if (strip === 0) return;
  const { bounds, levelCount } = schematic;
  const top = height - strip;
  const px = (x: Metres): number => INSET + ((x - bounds.left) / widthOf(bounds)) * (width - 2 * INSET);
  const y = (level: number): number => top + 17 + (level - (levelCount - 1) / 2) * Math.min(5, 14 / levelCount);
  const mark = ({ left, right }: Interval, from: number, thickness: number, colour: string): void => {
    pen.rect(px(left), top + from, Math.max(3, px(right) - px(left)), thickness).fill(colour);
  };
  pen.roundRect(0, top, width, strip, 6).fill(COLOURS.panel);
  for (const id of schematic.tracks.keys()) {
    trace(
      pen,
      schematic.knotsOf(id, widthOf(bounds) / 150).map(({ x, level }) => ({ x: px(x), y: y(level) })),
    );
  }
  pen.stroke({ color: COLOURS.clear, width: 2 });
  for (const { over, status } of Object.values(moment.picture.areas)) {
    for (const interval of schematic.intervalsOf(over)) {
      if (status === 'occupied') mark(interval, 19, 4, COLOURS.occupied);
      else {
        const ends = [interval.left, interval.right].map((x) => ({ x: px(x), y: top + 21 }));
        dashes(pen, ends, 3).stroke({ color: COLOURS.unknown, width: 4 });
      }
    }
  }
  for (const body of moment.bodies) {
    for (const interval of schematic.intervalsUnder(body)) mark(interval, 6, 8, trainColour(setup, body.train));
  }
  for (const { over } of telling(moment.picture.discrepancies)) {
    for (const interval of schematic.intervalsOf(over)) mark(interval, 4, 20, COLOURS.wrong);
  }
  const left = clamp(px(view.window.left), 1, width - 7);
  const right = clamp(px(view.window.right), left + 6, width - 1);
  pen.roundRect(left, top + 1, right - left, strip - 2, 4);
  pen.fill({ color: COLOURS.accent, alpha: 0.08 }).stroke({ color: COLOURS.accent, width: 1.5 });
}
