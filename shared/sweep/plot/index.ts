/** The plot of a sweep. It says what was run and what its marks mean, so that it can stand alone in a report. */
import { must } from '../../assert.ts';
import { BOLD, FONT_SIZE, markupOf, type Shape, shape, shortened, text, wrapped } from '../../shapes.ts';
import type { Sweep } from '../result.ts';
import { changesText, conditionsText } from '../words.ts';
import { bars } from './bars.ts';
import { type Figure, type Inks, MARGIN, WIDTH } from './figure.ts';
import { legend, textures } from './marks.ts';
import { tiles } from './tiles.ts';

interface Plot {
  /** The whole `svg` element. */
  readonly drawing: Shape;
  readonly places: Figure['places'];
}

/** The worse the outcome, the darker. */
export const ON_PAPER: Inks = {
  paper: '#ffffff',
  text: '#16202c',
  quiet: '#526173',
  rule: '#d3dae3',
  measure: '#1560b0',
  safe: '#c4ecd9',
  hazardous: '#fbd26a',
  derailment: '#f0925a',
  collision: '#e8558f',
};

const LINE = 18;
const UNITS = 'Lengths are metres, speeds km/h and times seconds.';

export function plotOf(sweep: Sweep, inks: Inks = ON_PAPER): Plot {
  const [first, second] = [must(sweep.vary[0], 'path to vary'), sweep.vary[1]];
  const across = WIDTH - 2 * MARGIN;
  const conditions = wrapped(conditionsText(sweep), across);
  const keyAt = 66 + conditions.length * LINE;
  const figure = second ? tiles(sweep, first, second, keyAt + 16, inks) : bars(sweep, first, keyAt + 16, inks);
  const height = Math.ceil(figure.bottom + 34);
  const { heading, lines } = changesText(sweep);
  const drawing = shape(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${WIDTH} ${height}`,
      width: WIDTH,
      height,
      role: 'img',
      fill: inks.text,
      'font-family': "'Inter Variable', Inter, system-ui, Helvetica, Arial, sans-serif",
      'font-size': FONT_SIZE,
    },
    shape('title', {}, `Sweep of ${sweep.title}`),
    shape('desc', {}, `${heading} ${lines.join('. ')}`),
    textures(inks),
    shape('rect', { width: WIDTH, height, fill: inks.paper }),
    text(MARGIN, 34, shortened(sweep.title, across, 18), { ...BOLD, 'font-size': 18 }),
    ...conditions.map((words, i) => text(MARGIN, 55 + i * LINE, words, { fill: inks.quiet })),
    ...legend(keyAt, inks),
    { tag: 'g', attributes: {}, children: figure.shapes },
    text(MARGIN, figure.bottom + LINE, UNITS, { fill: inks.quiet }),
  );
  return { drawing, places: figure.places };
}

export const svgOf = (sweep: Sweep): string => markupOf(plotOf(sweep).drawing);
