import { effect } from '@preact/signals';
import type { JSX, TargetedPointerEvent } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Milliseconds } from '../../shared/units.ts';
import { History, MARGIN, paintDiagram, Runs } from '../diagram/index.ts';
import { theme } from '../look/index.ts';
import type { Shown } from '../scene/index.ts';
import { around, type Interval, middleOf, widthOf } from '../schematic/index.ts';
import type { PanelProps } from './showing.ts';
import { SpeedChart } from './speed-chart.tsx';

/** The plot changes slowly, so it is painted far less often than the scene. The cursor moves by itself. */
const REPAINT: Milliseconds = 150;
/** It shows about this many times the camera's stretch of line. */
const CONTEXT = 2;

export function Diagram({ showing }: PanelProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const shown = showing.shown.value;
  const history = useMemo(() => shown && new History(shown.schematic, shown.player.timeline), [shown]);
  useEffect(
    () => (shown && history && canvas.current ? keepPainted(canvas.current, shown, history) : undefined),
    [history],
  );
  return (
    <div class="charts">
      <section class="diagram">
        <h2>Time and distance</h2>
        <div class="plot">
          <canvas
            ref={canvas}
            role="img"
            aria-label="The true paths of the trains, over the Occupied and Unknown track"
          />
          <Cursor showing={showing} />
        </div>
      </section>
      {history && <SpeedChart showing={showing} history={history} />}
    </div>
  );
}

/** Returns the way to stop. */
function keepPainted(canvas: HTMLCanvasElement, shown: Shown, history: History): () => void {
  const { player, schematic, camera, setup } = shown;
  let window: Interval | null = null;
  let painted: { readonly look: string; readonly runs: Runs } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const soon = (delay: Milliseconds): void => {
    timer ??= setTimeout(paint, delay);
  };
  function paint(): void {
    timer = undefined;
    const { clientWidth, clientHeight } = canvas;
    if (clientWidth === 0) return;
    if (!history.catchUp()) {
      soon(0);
      return;
    }
    window = windowFor(camera.window.value, window, schematic.bounds);
    const [{ samples }, span] = [history, player.span.value];
    const [spacing, until] = [samples[1]?.time, samples.at(-1)?.time ?? 0];
    const look = [
      spacing,
      span,
      window.left,
      window.right,
      clientWidth,
      clientHeight,
      devicePixelRatio,
      theme.value,
    ].join();
    if (painted?.look !== look) painted = { look, runs: new Runs() };
    const { runs } = painted;
    if (runs.until !== until && widthOf(window) > 0) paintDiagram(canvas, { samples, setup, span, window }, runs);
  }
  const resized = new ResizeObserver(() => soon(0));
  resized.observe(canvas);
  const stop = effect(() => {
    for (const input of [player.edge, player.span, camera.window, theme]) input.value;
    soon(REPAINT);
  });
  return () => {
    stop();
    resized.disconnect();
    clearTimeout(timer);
  };
}

/** It holds still for as long as it suits the camera. */
function windowFor(camera: Interval, before: Interval | null, bounds: Interval): Interval {
  const cut = ({ left, right }: Interval): Interval => ({
    left: Math.max(left, bounds.left),
    right: Math.min(right, bounds.right),
  });
  const [seen, wanted] = [cut(camera), cut(around(middleOf(camera), widthOf(camera) * CONTEXT))];
  const holds = before && before.left <= seen.left && seen.right <= before.right;
  return holds && widthOf(before) < 1.3 * widthOf(wanted) ? before : wanted;
}

function Cursor({ showing: { player } }: PanelProps): JSX.Element {
  const seek = ({ buttons, offsetX, currentTarget }: TargetedPointerEvent<HTMLDivElement>): void => {
    if (buttons === 1 && player.header.value) player.seek((offsetX / currentTarget.clientWidth) * player.span.value);
  };
  const inset = [MARGIN.top, MARGIN.right, MARGIN.bottom, MARGIN.left].map((side) => `${side}px`).join(' ');
  return (
    <div class="field" style={{ inset }} onPointerDown={seek} onPointerMove={seek}>
      <div class="future" style={{ left: `${(100 * player.frameTime.value) / player.span.value}%` }} />
    </div>
  );
}
