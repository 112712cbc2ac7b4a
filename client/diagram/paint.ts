import type { Setup } from '../../shared/scenario/setup.ts';
import { countBelow } from '../../shared/sorted.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { COLOURS, clock, FONT, trainColour } from '../look/index.ts';
import { type Interval, roundStep, widthOf } from '../schematic/index.ts';
import type { Sample } from './history.ts';
import type { Name } from './names.ts';
import type { Axes, Run, Runs } from './runs.ts';

interface Plot {
  readonly samples: readonly Sample[];
  readonly setup: Setup;
  readonly span: Milliseconds;
  readonly window: Interval;
}

/** In pixels, round the plot. */
export const MARGIN = { left: 58, right: 10, top: 4, bottom: 18 } as const;
const TIME_STEPS = [5, 10, 30, 60, 120, 300, 600, 1800, 3600].map((seconds) => seconds * 1000);

/** In pixels: how far back a new sample can change the picture. */
const REACH = 40;

/** The canvas has the same plot as far as those runs go, and only what is new is painted. */
export function paintDiagram(canvas: HTMLCanvasElement, plot: Plot, runs: Runs): void {
  const since = runs.until < 0 ? null : runs.until;
  const { clientWidth, clientHeight } = canvas;
  if (since === null) {
    canvas.width = clientWidth * devicePixelRatio;
    canvas.height = clientHeight * devicePixelRatio;
  }
  const pen = canvas.getContext('2d');
  const width = clientWidth - MARGIN.left - MARGIN.right;
  const height = clientHeight - MARGIN.top - MARGIN.bottom;
  if (!pen || width <= 0 || height <= 0) return;
  const axes: Axes = {
    x: (time) => MARGIN.left + (time / plot.span) * width,
    y: (place) => MARGIN.top + ((plot.window.right - place) / widthOf(plot.window)) * height,
  };
  const known = runs.names.all.length;
  runs.catchUp(plot.samples, plot.window, axes);
  // A new name reaches back over what is painted.
  const reach = Math.max(REACH, ...runs.names.all.slice(known).map(({ width }) => width));
  const edge = since === null ? 0 : Math.floor((axes.x(since) - reach) * devicePixelRatio);
  // What begins a little before the edge may reach over it.
  const first = Math.max(0, plot.samples.findIndex(({ time }) => axes.x(time) >= edge / devicePixelRatio - 4) - 1);
  pen.save();
  pen.beginPath();
  pen.rect(edge, 0, canvas.width - edge, canvas.height);
  pen.clip();
  pen.clearRect(0, 0, canvas.width, canvas.height);
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = `11px "${FONT}", sans-serif`;
  paintGrid(pen, plot, axes, width, height);
  pen.beginPath();
  pen.rect(MARGIN.left, MARGIN.top, width, height);
  pen.clip();
  paintBands(pen, plot, axes, first);
  const from = axes.x(plot.samples[first]?.time ?? 0);
  paintPaths(pen, plot.setup, runs.all, from);
  paintNames(pen, plot.setup, runs.names.all, from);
  pen.restore();
}

function paintGrid(
  pen: CanvasRenderingContext2D,
  { span, window }: Plot,
  axes: Axes,
  width: number,
  height: number,
): void {
  const rule = (text: string, x: number, y: number, line: readonly [number, number, number, number]): void => {
    pen.fillStyle = COLOURS.raised;
    pen.fillRect(...line);
    pen.fillStyle = COLOURS.quiet;
    pen.fillText(text, x, y);
  };
  const metres = roundStep((widthOf(window) * 24) / height);
  pen.textAlign = 'right';
  for (let place = Math.max(0, Math.ceil(window.left / metres)) * metres; place < window.right; place += metres) {
    const y = Math.round(axes.y(place));
    rule(metres >= 1000 ? `${place / 1000} km` : `${place} m`, MARGIN.left - 8, y + 4, [MARGIN.left, y, width, 1]);
  }
  const least = (span * 70) / width;
  const step = TIME_STEPS.find((each) => each >= least) ?? roundStep(least / 3_600_000) * 3_600_000;
  pen.textAlign = 'center';
  for (let time = 0; axes.x(time) < MARGIN.left + width - 8; time += step) {
    const x = Math.round(axes.x(time));
    rule(clock(time), x, MARGIN.top + height + 14, [x, MARGIN.top, 1, height]);
  }
}

function paintBands(pen: CanvasRenderingContext2D, { samples, window }: Plot, { x, y }: Axes, first: number): void {
  const every = samples[1]?.time ?? 0;
  const fills = [
    ['unknown', hatching(pen), 0.7],
    ['occupied', COLOURS.occupied, 0.45],
    ['wrong', COLOURS.wrong, 1],
  ] as const;
  for (const [kind, fill, alpha] of fills) {
    pen.fillStyle = fill;
    pen.globalAlpha = alpha;
    for (const sample of samples.slice(first)) {
      // Whole pixels, or every seam between two samples would show.
      const from = Math.round(x(sample.time));
      const breadth = Math.round(x(sample.time + every)) - from;
      for (const { left, right } of sample[kind]) {
        if (right < window.left || left > window.right) continue;
        pen.fillRect(from, y(right), breadth, Math.max(kind === 'wrong' ? 5 : 2, y(left) - y(right)));
      }
    }
  }
}

function hatching(pen: CanvasRenderingContext2D): CanvasPattern | string {
  const tile = new OffscreenCanvas(6, 6);
  const ink = tile.getContext('2d');
  if (!ink) return COLOURS.unknown;
  ink.fillStyle = COLOURS.unknown;
  for (let i = 0; i < 12; i++) ink.fillRect(i % 6, (11 - (i % 6) - Math.floor(i / 6)) % 6, 1, 1);
  return pen.createPattern(tile, 'repeat') ?? COLOURS.unknown;
}

/** Both ends of each body from this pixel on. */
function paintPaths(pen: CanvasRenderingContext2D, setup: Setup, runs: readonly Run[], from: number): void {
  pen.lineWidth = 1.6;
  pen.lineJoin = 'round';
  for (const { last, ends } of runs) {
    pen.strokeStyle = trainColour(setup, last.train);
    const fresh = ends.slice(countBelow(ends, from, ({ x }) => x));
    for (const end of ['left', 'right'] as const) {
      pen.beginPath();
      for (const point of fresh) pen.lineTo(point.x, point[end]);
      pen.stroke();
    }
  }
}

function paintNames(pen: CanvasRenderingContext2D, setup: Setup, names: readonly Name[], from: number): void {
  pen.font = `700 11px "${FONT}", sans-serif`;
  pen.strokeStyle = COLOURS.page;
  pen.lineWidth = 3;
  for (const { text, train, x, y, width } of names) {
    if (x + width < from) continue;
    pen.fillStyle = trainColour(setup, train);
    for (const way of ['strokeText', 'fillText'] as const) pen[way](text, x, y - 4);
  }
}
