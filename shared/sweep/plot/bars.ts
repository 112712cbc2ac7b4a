/** One path: the share of each outcome by value, and under it a panel for each measure. */

import { BOLD, type Box, END, line, MIDDLE, type Shape, shape, shortened, text, widthOf } from '../../shapes.ts';
import { type Cell, differ, gridOf } from '../grid.ts';
import { captionOf, figureOf, type Measure, measuresOf, spreadOf } from '../measures.ts';
import type { Axis, Sweep } from '../result.ts';
import { type Figure, type Inks, MARGIN, WIDTH } from './figure.ts';
import { axisAcross, changeLine, shares } from './marks.ts';

const LEFT = 72;
const ACROSS = WIDTH - LEFT - MARGIN;
const PANEL = 120;
/** Above each panel, for its heading. */
const HEADING = 56;

export function bars(sweep: Sweep, axis: Axis, top: number, inks: Inks): Figure {
  const cells = gridOf(sweep).flat();
  const step = ACROSS / cells.length;
  const panelAt = (i: number): Box => ({ x: LEFT, y: top + 42 + i * (PANEL + HEADING), width: ACROSS, height: PANEL });
  const { y } = panelAt(0);
  const measures = measuresOf(sweep);
  const bottom = panelAt(measures.length).y + PANEL;
  const width = Math.min(step * 0.86, 90);
  const columns = cells.flatMap((cell, i) => {
    const x = LEFT + i * step;
    const previous = cells[i - 1];
    return [
      ...shares(cell, { x: x + (step - width) / 2, y, width, height: PANEL }, sweep.seeds.length, inks),
      ...(previous && differ(previous, cell) ? [changeLine(x, y - 6, x, y + PANEL + 6, inks)] : []),
    ];
  });
  const several = sweep.seeds.length > 1;
  return {
    shapes: [
      ...frame(panelAt(0), 'Outcome, as a share of the seeds', ['0 %', '50 %', '100 %'], inks),
      ...columns,
      ...measures.flatMap((measure, i) => measurePanel(cells, measure, panelAt(i + 1), several, inks)),
      ...axisAcross(axis, LEFT, step, bottom + 4),
    ],
    places: cells.map((cell, i) => ({ cell, box: { x: LEFT + i * step, y, width: step, height: bottom - y } })),
    bottom: bottom + 48,
  };
}

/** The ticks are evenly spaced, from the bottom. */
function frame({ x, y, width, height }: Box, heading: string, ticks: readonly string[], inks: Inks): Shape[] {
  return [
    text(MARGIN, y - 26, shortened(heading, WIDTH - MARGIN), BOLD),
    ...ticks.flatMap((tick, i) => {
      const level = y + height - (height * i) / (ticks.length - 1);
      const label = text(x - 8, level + 4, tick, { ...END, fill: inks.quiet });
      return [line(x, level, x + width, level, { stroke: inks.rule }), label];
    }),
  ];
}

/** Round figures that span the range. */
function ticksOver(least: number, most: number): number[] {
  const rough = Math.max(most - least, 1) / 3;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const count = Math.max(Math.ceil(most / step) - first, 1) + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

function measurePanel(cells: readonly Cell[], measure: Measure, box: Box, several: boolean, inks: Inks): Shape[] {
  const step = box.width / cells.length;
  const spreads = cells.map((cell) => spreadOf(cell, measure));
  const figures = spreads.flatMap((spread) => (spread ? [spread.least, spread.most] : []));
  const ticks = ticksOver(measure.fromZero ? 0 : Math.min(...figures), Math.max(...figures));
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  const yOf = (figure: number): number => box.y + box.height * (1 - (figure - low) / (high - low));
  const labelled = widthOf(high.toFixed(measure.decimals), 12) + 4 < step;
  const pen = { stroke: inks.measure, 'stroke-width': 1.5 };
  const points = cells.flatMap((cell, i) => {
    const [spread, previous] = [spreads[i], spreads[i - 1]];
    if (!spread) return [];
    const [x, y] = [box.x + (i + 0.5) * step, yOf(spread.figure)];
    return [
      ...(previous ? [line(x - step, yOf(previous.figure), x, y, pen)] : []),
      line(x, yOf(spread.least), x, yOf(spread.most), pen),
      shape('circle', { cx: x, cy: y, r: Math.min(3.5, Math.max(step / 2, 1)), fill: inks.measure }),
      ...(labelled ? [text(x, yOf(spread.most) - 7, figureOf(cell, measure), { ...MIDDLE, 'font-size': 12 })] : []),
    ];
  });
  const heading = `The ${captionOf(measure)}${several ? ', and its range over the seeds' : ''}`;
  return [...frame(box, heading, ticks.map(String), inks), ...points];
}
