/**
 * Between one report and the next, a unit in Full Supervision mostly has only its speed to watch. A lull says for how
 * long and how far that holds. Whatever else reaches the unit ends it.
 */

import { isSound } from '../../shared/base-events.ts';
import type { Readings } from '../../shared/cab.ts';
import { SESSION_TIMEOUT } from '../../shared/etcs/messages.ts';
import { windowEnd } from './expected-groups.ts';
import { confirmIntegrity } from './integrity.ts';
import { watchLinking } from './linking.ts';
import { advance, maxSafeFront, minSafeFront, takeSpeed } from './position.ts';
import { contactUntil } from './protection.ts';
import { asksForNothing } from './screen.ts';
import { nothingIsDue } from './session.ts';
import type { Context, OnboardState } from './state.ts';

export function endLull(state: OnboardState): void {
  state.lullUntil = 0;
  state.position.revision++;
}

export const inLull = (state: OnboardState): boolean => state.time < state.lullUntil;

const hasOutrunLull = ({ position, lullUpToMin, lullUpToMax }: OnboardState): boolean =>
  minSafeFront(position) >= lullUpToMin || maxSafeFront(position) >= lullUpToMax;

function isOrdinary(state: OnboardState): boolean {
  return state.mode === 'FS' && asksForNothing(state) && nothingIsDue(state);
}

/** After a step in which the unit has supervised everything. */
export function beginLull(context: Context): void {
  const { state } = context;
  const { authority, supervision, session, linking, position } = state;
  endLull(state);
  if (!authority || !supervision || authority.onSight.length > 0 || !isOrdinary(state)) return;
  if (state.reversing || !isSound(context.faults)) return;
  state.lullUpToMin = Math.min(authority.endOfAuthority, linking === null ? Infinity : windowEnd(linking));
  state.lullUpToMax = Infinity;
  for (const { from, to } of supervision.profile) {
    if (minSafeFront(position) < to) state.lullUpToMin = Math.min(state.lullUpToMin, to);
    if (maxSafeFront(position) < from) state.lullUpToMax = Math.min(state.lullUpToMax, from);
  }
  state.lullUntil = Math.min(
    session.reportedAt + session.T_CYCLOC,
    session.silentSince + SESSION_TIMEOUT,
    contactUntil(context),
  );
}

/** False, with nothing done, if the readings call for more. */
export function senseInLull(
  context: Context,
  state: OnboardState,
  { moved, speed, balises, telegram, tims }: Readings,
): boolean {
  if (moved < 0 || balises.length > 0 || telegram !== null) return false;
  if (tims === 'lost' || (speed === 0) !== (state.speed === 0)) return false;
  takeSpeed(state, speed);
  advance(state.position, moved);
  state.rolled += moved;
  if (hasOutrunLull(state)) {
    endLull(state);
    watchLinking(context);
  }
  if (tims !== null) confirmIntegrity(state, 'device');
  return true;
}
