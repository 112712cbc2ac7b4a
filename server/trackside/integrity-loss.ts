/** Loss of Train Integrity. */
import { UNKNOWN_REASONS } from '../../shared/belief.ts';
import { INTEGRITY_LOST_TEXT } from '../../shared/etcs/messages.ts';
import { alongside } from '../../shared/track/neighbourhood.ts';
import { extended, slice } from '../../shared/track/route.ts';
import { type Acceleration, type Seconds, toMillimetres } from '../../shared/units.ts';
import { areaOf, extendArea, makeUnknown } from './areas.ts';
import { orderStop } from './emergency-stop.ts';
import { note, send } from './records.ts';
import { giveUpBeyond } from './shortening.ts';
import type { Context, LocatedTrain } from './state.ts';

/** Assumed: a stop that a train can make without hurry. */
const GENTLE_BRAKING: Acceleration = 0.4;
const GENTLE_LEAD: Seconds = 30;

type Reason = 'integrity-lost' | 'integrity-wait-expired' | 'new-train-length';

function react(context: Context, train: LocatedTrain, reason: Reason): void {
  const { settings, railway, detectedLie } = context;
  const { location } = train;
  const reaction = settings.integrityLossReaction;
  if (reaction === 'none') return;
  note(context, train, 'alert', 'REQ-LossTI-3', `${train.id} may not be whole: ${UNKNOWN_REASONS[reason]}`);
  if (reaction === 'trip') orderStop(context, train, null, true);
  if (reaction === 'hold' || reaction === 'shorten') train.held = true;
  if (reaction === 'shorten') {
    const speed = train.report?.speed ?? 0;
    const room = speed ** 2 / (2 * GENTLE_BRAKING) + speed * GENTLE_LEAD + settings.overlap;
    giveUpBeyond(context, train, location.front + toMillimetres(room));
  }
  if (reaction === 'margin' || reaction === 'adjacent') {
    const margin = toMillimetres(settings.integrityLossMargin);
    const span = { from: location.rear - margin, to: reaction === 'margin' ? location.rear : location.front + margin };
    const own = slice(extended(railway, location.route, span, detectedLie), span.from, span.to);
    extendArea(context, areaOf(train), reaction === 'margin' ? own : alongside(railway, own), 'REQ-LossTI-3');
  }
}

export function loseIntegrity(context: Context, train: LocatedTrain, reason: Reason): void {
  const already = train.integrity === 'lost';
  train.integrity = 'lost';
  train.confirmedAt = null;
  makeUnknown(areaOf(train), reason, 'REQ-LossTI-2');
  if (already) return;
  note(context, train, 'notable', 'REQ-LossTI-2', `The area of ${train.id} turns Unknown, and its rear stays`);
  react(context, train, reason);
  if (context.settings.showIntegrityLoss && reason !== 'new-train-length') {
    send(context, train.id, { NID_MESSAGE: 24, text: INTEGRITY_LOST_TEXT });
    note(context, train, 'routine', 'REQ-LossTI-6', `The driver of ${train.id} is told`);
  }
}
