import type { JSX, TargetedPointerEvent } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Milliseconds } from '../../shared/units.ts';
import { History, MARGIN, paintDiagram } from '../diagram/index.ts';
import { around, middleOf, widthOf } from '../schematic/index.ts';
import type { PanelProps } from './showing.ts';

/** The plot changes slowly, so it is painted far less often than the scene. The cursor moves by itself. */
const REPAINT: Milliseconds = 120;
/** It shows this many times the camera's stretch of line. */
const CONTEXT = 2;

export function Diagram({ showing }: PanelProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const shown = showing.shown.value;

  useEffect(() => {
    if (!shown) return undefined;
    const { player, schematic, camera, setup } = shown;
    const history = new History(schematic);
    let painted = '';
    const timer = setInterval(() => {
      if (!canvas.current) return;
      const seen = camera.window.value;
      const wide = around(middleOf(seen), widthOf(seen) * CONTEXT);
      const window = {
        left: Math.max(wide.left, schematic.bounds.left),
        right: Math.min(wide.right, schematic.bounds.right),
      };
      const samples = history.upTo(player.timeline);
      const span = player.span.value;
      const { clientWidth, clientHeight } = canvas.current;
      const state = [samples.length, span, window.left, window.right, clientWidth, clientHeight].join();
      if (state !== painted && widthOf(window) > 0) paintDiagram(canvas.current, { samples, setup, span, window });
      painted = state;
    }, REPAINT);
    return () => clearInterval(timer);
  }, [shown]);

  return (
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
  );
}

function Cursor({ showing: { player } }: PanelProps): JSX.Element {
  const seek = ({ buttons, offsetX, currentTarget }: TargetedPointerEvent<HTMLDivElement>): void => {
    if (buttons === 1) player.seek((offsetX / currentTarget.clientWidth) * player.span.value);
  };
  const inset = [MARGIN.top, MARGIN.right, MARGIN.bottom, MARGIN.left].map((side) => `${side}px`).join(' ');
  return (
    <div class="field" style={{ inset }} onPointerDown={seek} onPointerMove={seek}>
      <div class="future" style={{ left: `${(100 * player.cursor.value) / player.span.value}%` }} />
    </div>
  );
}
