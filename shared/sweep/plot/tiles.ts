/** Two paths: a tile for each pair of values, the first across and the second upwards. */

import { BOLD, END, type Shape, shape, shortened, text, widthOf, wrapped } from '../../shapes.ts';
import { differ, gridOf } from '../grid.ts';
import { captionOf, figureOf, measuresOf } from '../measures.ts';
import type { Axis, Sweep } from '../result.ts';
import { type Figure, type Inks, MARGIN, WIDTH } from './figure.ts';
import { axisAcross, changeLine, plate, shares } from './marks.ts';

const TALLEST_ROW = 44;
const TALLEST_GRID = 440;
const LINE = 18;

export function tiles(sweep: Sweep, across: Axis, up: Axis, top: number, inks: Inks): Figure {
  const grid = gridOf(sweep);
  const labels = up.values.map((value) => shortened(String(value), 150));
  const left = MARGIN + 10 + Math.max(24, ...labels.map((label) => widthOf(label)));
  const width = (WIDTH - left - MARGIN) / across.values.length;
  const height = Math.min(TALLEST_ROW, TALLEST_GRID / grid.length);
  const bottom = top + 28 + height * grid.length;
  const gap = Math.min(1.5, width / 12, height / 12);
  const [measure] = measuresOf(sweep);
  const figures = measure ? grid.flat().map((cell) => figureOf(cell, measure)) : [];
  const roomy = height >= 22 && figures.every((figure) => widthOf(figure, 12) + 10 <= width);

  const places = grid.flatMap((row, j) =>
    row.map((cell, i) => ({ cell, box: { x: left + i * width, y: bottom - (j + 1) * height, width, height } })),
  );
  const filled = places.flatMap(({ cell, box: { x, y } }, i) => {
    const inner = { x: x + gap, y: y + gap, width: width - 2 * gap, height: height - 2 * gap };
    const figure = roomy ? figures[i] : undefined;
    return [
      ...shares(cell, inner, sweep.seeds.length, inks),
      ...(figure ? plate(x + width / 2, y + height / 2, figure, inks) : []),
    ];
  });
  const columns = across.values.length;
  const borders = places.flatMap(({ cell, box: { x, y } }, i): Shape[] => {
    const [before, below] = [i % columns > 0 ? places[i - 1] : undefined, places[i - columns]];
    return [
      ...(before && differ(before.cell, cell) ? [changeLine(x, y, x, y + height, inks)] : []),
      ...(below && differ(below.cell, cell) ? [changeLine(x, y + height, x + width, y + height, inks)] : []),
    ];
  });
  // A light line would be lost between light tiles.
  const casings = borders.map((each) => shape('line', { ...each.attributes, stroke: inks.paper, 'stroke-width': 7 }));
  const every = Math.ceil(LINE / height);
  const note = [
    sweep.seeds.length > 1 ? 'Each tile is shared among the outcomes of its seeds.' : '',
    measure && roomy ? `The figure in a tile is the ${captionOf(measure)}.` : '',
  ];
  const notes = note.some(Boolean) ? wrapped(note.join(' ').trim(), WIDTH - 2 * MARGIN) : [];
  return {
    shapes: [
      text(MARGIN, top + 16, shortened(up.path, WIDTH - 2 * MARGIN), BOLD),
      ...labels.flatMap((label, j) =>
        j % every === 0 ? text(left - 8, bottom - (j + 0.5) * height + 4, label, END) : [],
      ),
      ...filled,
      ...(width > 20 && height > 20 ? casings : []),
      ...borders,
      ...axisAcross(across, left, width, bottom),
      ...notes.map((words, i) => text(MARGIN, bottom + 66 + i * LINE, words, { fill: inks.quiet })),
    ],
    places,
    bottom: bottom + 48 + notes.length * LINE,
  };
}
