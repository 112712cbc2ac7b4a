import { effect } from '@preact/signals';
import type { Milliseconds } from '../../shared/units.ts';

/** A tab that was hidden goes on from where it was. */
const LONGEST_TICK: Milliseconds = 250;

export interface Frames {
  wake(): void;
  stop(): void;
}

/** Calls `draw` at each refresh of the screen until it returns false, and then sleeps until a signal that it read changes. */
export function drawOnDemand(draw: (elapsed: Milliseconds) => boolean): Frames {
  let request: number | null = null;
  let before: number | null = null;
  let unwatch: (() => void) | undefined;
  let stopped = false;

  function wake(): void {
    if (!stopped) request ??= requestAnimationFrame(frame);
  }

  function frame(now: number): void {
    const elapsed = Math.min(Math.max(now - (before ?? now), 0), LONGEST_TICK);
    let drawn = false;
    request = null;
    unwatch?.();
    unwatch = effect(() => {
      if (!drawn) {
        drawn = true;
        before = draw(elapsed) ? now : null;
        if (before === null) return;
      }
      wake();
    });
  }

  wake();
  return {
    wake,
    stop() {
      stopped = true;
      unwatch?.();
      if (request !== null) cancelAnimationFrame(request);
    },
  };
}
