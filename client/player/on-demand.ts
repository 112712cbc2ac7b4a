import { effect } from '@preact/signals';
import type { Milliseconds } from '../../shared/units.ts';

export interface Task {
  wake(): void;
  stop(): void;
}

/** Arranges one call, and returns the way to call it off. */
export type Schedule = (call: (now: Milliseconds) => void) => () => void;

export const atNextRefresh: Schedule = (call) => {
  const request = requestAnimationFrame(call);
  return () => cancelAnimationFrame(request);
};

export const after =
  (delay: Milliseconds): Schedule =>
  (call) => {
    const timer = setTimeout(() => call(performance.now()), delay);
    return () => clearTimeout(timer);
  };

/** Calls `act` again and again until it returns false, and then sleeps until a signal that it read changes. */
export function onDemand(schedule: Schedule, act: (now: Milliseconds) => boolean): Task {
  let callOff: (() => void) | undefined;
  let unwatch: (() => void) | undefined;
  let stopped = false;

  function wake(): void {
    if (!stopped) callOff ??= schedule(turn);
  }

  function turn(now: Milliseconds): void {
    let acted = false;
    callOff = undefined;
    unwatch?.();
    unwatch = effect(() => {
      if (!acted) {
        acted = true;
        if (!act(now)) return;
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
      callOff?.();
    },
  };
}
