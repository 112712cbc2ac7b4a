/**
 * Most of the time a driver is under way in Full Supervision, with nothing to do but keep the speed and watch for the
 * next halt. Such a step obeys the same rules, and leaves out all that cannot apply.
 */

import type { Controls, Outlook, Speedometer } from '../../shared/cab.ts';
import type { Writable } from '../../shared/writable.ts';
import type { Context } from './driver-state.ts';
import { afterReaction, aimOf, goes } from './driving.ts';
import { SHORT_OF_AUTHORITY, SHORT_OF_MARKER, WORTH_ROLLING } from './halts.ts';
import type { Feel } from './handling.ts';
import { approach, controlsFor, towards } from './handling.ts';
import { distanceToMarker } from './markers.ts';

/** After a step in which there was only driving to do. It holds while the train runs plainly and no order comes. */
export const mayDriveOn = (context: Context): boolean =>
  context.state.waitsFor === null && !context.state.holdsBrake && goes(context, 'FS', false);

const feel: Writable<Feel> = { speed: 0, drift: 0, brake: { full: 0, applied: 0, buildUp: 0 }, reactionTime: 0 };

/** Null if there is more to do, or the train is about to stand. */
export function driveOn(context: Context, screen: Speedometer, outlook: Outlook): Controls | null {
  const { state } = context;
  if (!outlook.plain || !screen.routine || screen.mode !== 'FS') return null;
  if (outlook.speed <= WORTH_ROLLING || screen.indication < WORTH_ROLLING) return null;
  const marker = distanceToMarker(context, outlook);
  const distance = Math.min(marker - SHORT_OF_MARKER, screen.toEndOfAuthority - SHORT_OF_AUTHORITY);
  if (distance <= 0 || state.goSince < 0) return null;
  feel.speed = outlook.speed;
  feel.drift = outlook.drift;
  feel.brake = outlook.brake;
  feel.reactionTime = state.reactionTime;
  const most = approach(feel, distance, 0, state.stopping);
  state.stopping = most < 0;
  const wanted = Math.min(towards(feel, aimOf(feel, screen), screen.speed), most);
  return afterReaction(state, feel, controlsFor(feel, 1, wanted));
}
