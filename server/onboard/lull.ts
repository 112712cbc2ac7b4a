/**
 * Between one report and the next, a unit in Full Supervision mostly has only its speed to watch. A lull says for how
 * long and how far that holds. Whatever else reaches the unit ends it.
 */

import { SESSION_TIMEOUT } from '../../shared/etcs/messages.ts';
import { toMilliseconds } from '../../shared/units.ts';
import { maxSafeFront, minSafeFront } from './position.ts';
import { asksForNothing } from './screen.ts';
import { nothingIsDue } from './session.ts';
import type { Context, OnboardState } from './state.ts';

export function endLull(state: OnboardState): void {
  state.lullUntil = 0;
}

export const inLull = (state: OnboardState): boolean =>
  state.time < state.lullUntil && maxSafeFront(state.position) < state.lullUpTo;

function isOrdinary(state: OnboardState): boolean {
  return state.mode === 'FS' && asksForNothing(state) && nothingIsDue(state);
}

/** After a step in which the unit has supervised everything. */
export function beginLull({ state, national }: Context): void {
  const { authority, supervision, session, linking, position } = state;
  endLull(state);
  if (!authority || !supervision || authority.onSight.length > 0 || !isOrdinary(state)) return;
  const silence = Math.min(
    SESSION_TIMEOUT,
    toMilliseconds(national.T_NVCONTACT === false ? Infinity : national.T_NVCONTACT),
  );
  const group = linking?.[0];
  let upTo = Math.min(authority.endOfAuthority, group ? group.at + group.Q_LOCACC : Infinity);
  for (const { from, to } of supervision.profile) {
    if (minSafeFront(position) < to) upTo = Math.min(upTo, from > maxSafeFront(position) ? from : to);
  }
  state.lullUntil = Math.min(session.reportedAt + session.T_CYCLOC, session.silentSince + silence);
  state.lullUpTo = upTo;
}
