/** What both kinds of plot are made of. Each outcome has a texture as well as a colour, so that it survives in grey. */
import { OUTCOMES, type Outcome } from '../../findings.ts';
import { BOLD, type Box, line, MIDDLE, type Shape, shape, shortened, text, widthOf } from '../../shapes.ts';
import type { Cell } from '../grid.ts';
import type { Axis } from '../result.ts';
import { type Inks, MARGIN, WIDTH } from './figure.ts';

const TEXTURES: Readonly<Record<Outcome, string>> = {
  safe: '',
  hazardous: 'M2 2h.01M6 6h.01',
  derailment: 'M-1 9L9 -1M-1 1L1 -1M7 9L9 7',
  collision: 'M0 8L8 0M0 0L8 8',
};

const fillOf = (outcome: Outcome): string => `url(#sweep-${outcome})`;

export function textures(inks: Inks): Shape {
  const patterns = OUTCOMES.map((outcome) => {
    const pen = { stroke: '#000', 'stroke-opacity': 0.5, 'stroke-linecap': 'round' };
    const strokes = shape('path', {
      d: TEXTURES[outcome],
      ...pen,
      'stroke-width': outcome === 'hazardous' ? 1.6 : 0.8,
    });
    const tile = { width: 8, height: 8 };
    const ground = shape('rect', { ...tile, fill: inks[outcome] });
    const layers = TEXTURES[outcome] ? [ground, strokes] : [ground];
    return shape('pattern', { id: `sweep-${outcome}`, ...tile, patternUnits: 'userSpaceOnUse' }, ...layers);
  });
  return shape('defs', {}, ...patterns);
}

export const changeLine = (x1: number, y1: number, x2: number, y2: number, inks: Inks): Shape =>
  line(x1, y1, x2, y2, { stroke: inks.text, 'stroke-width': 3, 'stroke-linecap': 'round' });

const MEANINGS: Readonly<Record<Outcome, string>> = {
  safe: 'safe',
  hazardous: 'hazardous (a finding, no accident)',
  derailment: 'derailment',
  collision: 'collision',
};

export function legend(y: number, inks: Inks): Shape[] {
  let x = MARGIN;
  const keys = OUTCOMES.flatMap((outcome) => {
    const left = x;
    x += 48 + widthOf(MEANINGS[outcome]) * 0.9;
    const swatch = shape('rect', { x: left, y: y - 13, width: 24, height: 16, fill: fillOf(outcome) });
    return [swatch, text(left + 30, y, MEANINGS[outcome])];
  });
  return [...keys, changeLine(x + 4, y - 12, x + 4, y + 2, inks), text(x + 14, y, 'the outcome changes')];
}

/** The box is shared among the seeds, with the worst outcome at the bottom. Seeds that have not run leave it empty. */
export function shares({ outcomes, runs }: Cell, box: Box, seeds: number, inks: Inks): Shape[] {
  let y = box.y + box.height;
  const parts = outcomes.map(({ outcome, count }) => {
    const height = (box.height * count) / seeds;
    y -= height;
    return shape('rect', { ...box, y, height, fill: fillOf(outcome) });
  });
  return runs.length < seeds ? [shape('rect', { ...box, fill: 'none', stroke: inks.rule }), ...parts] : parts;
}

/** A figure on a plate of its own, since it would be lost in a texture. */
export function plate(x: number, y: number, words: string, inks: Inks): Shape[] {
  const width = widthOf(words, 12) + 6;
  return [
    shape('rect', { x: x - width / 2, y: y - 8, width, height: 16, rx: 3, fill: inks.paper }),
    text(x, y + 4, words, { ...MIDDLE, 'font-size': 12 }),
  ];
}

/** The values under their columns, as many as there is room for, and the path under them. */
export function axisAcross({ path, values }: Axis, left: number, step: number, y: number): Shape[] {
  const labels = values.map((value) => shortened(String(value), Math.max(step, 120)));
  const every = Math.ceil((Math.max(...labels.map((label) => widthOf(label))) + 8) / step);
  return [
    ...labels.flatMap((label, i) => (i % every === 0 ? text(left + (i + 0.5) * step, y + 18, label, MIDDLE) : [])),
    text(left + (step * values.length) / 2, y + 40, shortened(path, WIDTH - 2 * left), { ...MIDDLE, ...BOLD }),
  ];
}
