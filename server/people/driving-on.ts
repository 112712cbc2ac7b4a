/**
 * Most of the time a driver is under way in Full Supervision, with nothing to do but keep the speed and watch for the
 * next halt. Such a step obeys the same rules, and leaves out all that cannot apply.
 */

import type { Controls, Outlook, Speedometer } from '../../shared/cab.ts';
import { lesser } from '../../shared/units.ts';
import type { Context } from './driver-state.ts';
import { afterReaction, aimOf, goes } from './driving.ts';
import { SHORT_OF_AUTHORITY, SHORT_OF_MARKER, WORTH_ROLLING } from './halts.ts';
import { approach, controlsFor, towards } from './handling.ts';
import { distanceToMarker, LOOK_INTERVAL } from './markers.ts';

/** After a step in which there was only driving to do. It holds while the train runs plainly and no order comes. */
export const mayDriveOn = (context: Context): boolean =>
  context.state.waitsFor === null && !context.state.holdsBrake && goes(context, 'FS', false);

/** Null if there is more to do, or the train is about to stand. */
export function driveOn(context: Context, screen: Speedometer, outlook: Outlook): Controls | null {
  const { state } = context;
  if (!outlook.plain || !screen.routine || screen.mode !== 'FS') return null;
  if (outlook.speed <= WORTH_ROLLING || screen.indication < WORTH_ROLLING) return null;
  // The next marker changes only with an order or at a stop.
  if (state.time % LOOK_INTERVAL === 0) distanceToMarker(context, outlook);
  const marker = state.marker === null ? Infinity : state.marker.at - outlook.run;
  const distance = lesser(marker - SHORT_OF_MARKER, screen.toEndOfAuthority - SHORT_OF_AUTHORITY);
  if (distance <= 0 || state.goSince < 0) return null;
  const most = approach(outlook, state, distance, 0);
  state.stopping = most < 0;
  const wanted = lesser(towards(outlook, aimOf(outlook, state.reactionTime, screen), screen.speed), most);
  return afterReaction(state, outlook, controlsFor(outlook, 1, wanted));
}
