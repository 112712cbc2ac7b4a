/** What chance does to one message. */

import { draw, type Stream, skip } from '../../shared/random.ts';
import type { RadioSettings } from '../../shared/scenario/settings.ts';
import { type Milliseconds, toMilliseconds } from '../../shared/units.ts';

interface Fate {
  readonly lost: boolean;
  readonly twice: boolean;
  readonly overtaken: boolean;
  /** Of its second copy, and of the first if that is overtaken. */
  readonly heldUp: Milliseconds;
}

const UNHARMED: Fate = { lost: false, twice: false, overtaken: false, heldUp: 0 };

/** Always the same number of draws, so that one setting does not shift the luck of another. */
export function fateOf(luck: Stream, settings: RadioSettings): Fate {
  if (settings.loss + settings.duplication + settings.reordering > 0) return drawFate(luck, settings);
  skip(luck, 4);
  return UNHARMED;
}

const drawFate = (luck: Stream, { loss, duplication, reordering, holdUp }: RadioSettings): Fate => ({
  lost: draw(luck) < loss,
  twice: draw(luck) < duplication,
  overtaken: draw(luck) < reordering,
  heldUp: toMilliseconds(draw(luck) * holdUp),
});
