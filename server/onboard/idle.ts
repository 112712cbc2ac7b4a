/** For how long a unit that stands has nothing to do. */

import { isSound } from '../../shared/base-events.ts';
import { isOutOfService, runsUnderAuthority } from '../../shared/etcs/modes.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { windowEnd } from './expected-groups.ts';
import { minSafeFront } from './position.ts';
import { contactUntil } from './protection.ts';
import { quietUntil } from './session.ts';
import type { Context, OnboardState } from './state.ts';

/** Something is being timed or counted off. Or the limits still rise, as the acceleration fades. */
function isBusy({ brakes, onSightAsked, linking, position, acceleration }: OnboardState): boolean {
  if (brakes.size > 0 || onSightAsked !== null || acceleration > 0) return true;
  return linking !== null && minSafeFront(position) > windowEnd(linking);
}

/** Before then, sensing and supervising change only its clock and its fading acceleration. */
export function idleUntil(context: Context): Milliseconds {
  const { state, faults } = context;
  if (isOutOfService(state.mode)) return Infinity;
  if (!isSound(faults) || isBusy(state)) return 0;
  return Math.min(quietUntil(state), runsUnderAuthority(state.mode) ? contactUntil(context) : Infinity);
}
