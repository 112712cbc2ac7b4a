import { clamp, type Milliseconds } from '../../shared/units.ts';
import { atNextRefresh, onDemand, type Task } from '../player/index.ts';

/** A tab that was hidden goes on from where it was. */
const LONGEST_TICK: Milliseconds = 250;

/** `draw` says whether the picture is still moving. The time for which it then slept does not count. */
export function drawOnDemand(draw: (elapsed: Milliseconds) => boolean): Task {
  let before: Milliseconds | null = null;
  return onDemand(atNextRefresh, (now) => {
    before = draw(clamp(now - (before ?? now), 0, LONGEST_TICK)) ? now : null;
    return before !== null;
  });
}
