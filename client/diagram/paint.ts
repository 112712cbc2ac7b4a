import type { Setup } from '../../shared/scenario/setup.ts';
import type { Metres, Milliseconds } from '../../shared/units.ts';
import { COLOURS, clock, FONT, trainColour } from '../look/index.ts';
import { type Interval, roundStep, widthOf } from '../schematic/index.ts';
import type { Sample } from './history.ts';

interface Plot {
  readonly samples: readonly Sample[];
  readonly setup: Setup;
  readonly span: Milliseconds;
  readonly window: Interval;
}

interface Axes {
  x(time: Milliseconds): number;
  y(place: Metres): number;
}

/** One unbroken path of a body, in pixels. */
interface Run {
  last: Sample['bodies'][number];
  readonly ends: { readonly x: number; readonly left: number; readonly right: number }[];
}

/** In pixels, round the plot. */
export const MARGIN = { left: 58, right: 10, top: 4, bottom: 18 } as const;
const TIME_STEPS = [5, 10, 30, 60, 120, 300, 600, 1800, 3600].map((seconds) => seconds * 1000);

/** In pixels: how far back a new sample can change the picture, by a name that makes way for another. */
const REACH = 40;

/** With a time, the canvas has the same plot up to then, and only what is new is painted. */
export function paintDiagram(canvas: HTMLCanvasElement, plot: Plot, since: Milliseconds | null): void {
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
  const edge = since === null ? 0 : Math.floor((axes.x(since) - REACH) * devicePixelRatio);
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
  paintPaths(pen, plot, axes, axes.x(plot.samples[first]?.time ?? 0));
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

/** A path breaks where the body crosses a cut in the schematic. */
function runsOf({ samples, window }: Plot, { x, y }: Axes): Run[] {
  // Faster than any train, in metres over the time between two samples.
  const furthest = (samples[1]?.time ?? 0) * 0.2;
  const runs: Run[] = [];
  let open: Run[] = [];
  for (const { time, bodies } of samples) {
    const near = bodies.filter(({ left, right }) => right > window.left - furthest && left < window.right + furthest);
    const before = open;
    open = near.map((body, i) => {
      const goesOn = ({ last }: Run): boolean =>
        last.id === body.id && last.train === body.train && Math.abs(last.left - body.left) < furthest;
      // Mostly they come in the same order as before.
      const likely = before[i];
      const run = (likely && goesOn(likely) ? likely : before.find(goesOn)) ?? { last: body, ends: [] };
      if (run.ends.length === 0) runs.push(run);
      run.last = body;
      run.ends.push({ x: x(time), left: y(body.left), right: y(body.right) });
      return run;
    });
  }
  return runs;
}

/** Both ends of each body from this pixel on, under its name. */
function paintPaths(pen: CanvasRenderingContext2D, plot: Plot, axes: Axes, from: number): void {
  const { setup, window } = plot;
  const runs = runsOf(plot, axes);
  pen.lineWidth = 1.6;
  pen.lineJoin = 'round';
  for (const { last, ends } of runs) {
    pen.strokeStyle = trainColour(setup, last.train);
    for (const end of ['left', 'right'] as const) {
      pen.beginPath();
      for (const point of ends) if (point.x >= from) pen.lineTo(point.x, point[end]);
      pen.stroke();
    }
  }
  nameRuns(pen, setup, runs, axes.y(window.left));
}

/** Each name stands over the first part of its path that has room for it. */
function nameRuns(pen: CanvasRenderingContext2D, setup: Setup, runs: readonly Run[], floor: number): void {
  const taken: { x: number; right: number }[] = [];
  pen.font = `700 11px "${FONT}", sans-serif`;
  pen.strokeStyle = COLOURS.page;
  pen.lineWidth = 3;
  for (const { last, ends } of runs) {
    const at = ends.find(
      ({ x, right }) =>
        x > MARGIN.left + 16 &&
        right > MARGIN.top + 16 &&
        right < floor - 4 &&
        taken.every((other) => Math.abs(other.x - x) > 30 || Math.abs(other.right - right) > 13),
    );
    if (!at) continue;
    taken.push(at);
    pen.fillStyle = trainColour(setup, last.train);
    for (const way of ['strokeText', 'fillText'] as const) pen[way](last.train ?? last.id, at.x - 4, at.right - 5);
  }
}
