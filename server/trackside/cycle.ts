/** What the trackside does for one train when it looks at it, in order. */

import { authorise, repeatAuthority } from './authorities.ts';
import { watchSilence } from './communication.ts';
import { superviseStop } from './emergency-stop.ts';
import { reservedFor, reviseHolding } from './holding.ts';
import { takeOpenReservation } from './open-reservations.ts';
import { extendReservation } from './reservations.ts';
import { beginLook, endLook, restTimers } from './resting.ts';
import { reactToIntrusion } from './safe-reaction.ts';
import { repeatShortening } from './shortening.ts';
import { authoriseOverUnknownArea } from './staff-responsible.ts';
import { awaitTrainData } from './start-of-mission.ts';
import type { Context, LocatedTrain, TrainRecord } from './state.ts';

export function watchTimers(context: Context, train: TrainRecord): void {
  awaitTrainData(context, train);
  superviseStop(context, train);
  watchSilence(context, train);
  restTimers(context, train);
}

export function keepMoving(context: Context, train: LocatedTrain): void {
  const reserved = reservedFor(train);
  beginLook(context, train);
  const intrusion = reactToIntrusion(context, train);
  takeOpenReservation(context, train);
  const obstacle = extendReservation(context, train) ?? intrusion;
  train.hindrance = obstacle?.hindrance ?? null;
  authorise(context, train, obstacle);
  authoriseOverUnknownArea(context, train);
  repeatShortening(context, train);
  repeatAuthority(context, train);
  endLook(context, train);
  reviseHolding(context, train, reserved);
  context.lookup.wayChanges(train);
}
