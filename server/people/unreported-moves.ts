/** Moves that ETCS does not report, and what the rules ask of staff before one. */

import type { Display, Outlook } from '../../shared/cab.ts';
import { formatExtent } from '../../shared/track/notation.ts';
import type { Metres, Seconds } from '../../shared/units.ts';
import { type Context, reacts } from './driver-state.ts';
import { isUnderWay } from './journey.ts';

/** Assumed: how long a driver waits in a radio hole before going to a telephone, and how far beyond it to draw. */
const PATIENCE: Seconds = 90;
const CLEAR_OF_HOLE: Metres = 30;

function announce(
  { spec, journey, dispatcher, vehicle, log }: Context,
  distance: Metres,
  waits: boolean,
  sweepable: boolean,
): boolean {
  if (!journey.announced) {
    journey.announced = { over: vehicle.wayOf(distance), waits, sweepable, isProtected: false };
    dispatcher.hearOf(journey);
    log('notable', `The dispatcher is told that ${spec.id} is to move over ${formatExtent(journey.announced.over)}`);
  }
  return journey.announced.isProtected;
}

/** Announces the move if the rule is to, and says whether it may go ahead. The distance is negative backwards. */
export function mayMoveUnreported(context: Context, distance: Metres): boolean {
  const rule = context.spec.driver.unreportedMoves;
  if (rule === 'unannounced') return true;
  const isProtected = announce(context, distance, rule === 'protected', false);
  if (isProtected) context.vehicle.overrideEntry();
  return isProtected || rule === 'announced';
}

/** No authority can reach a train that has been stopped in a radio hole, so it is talked out of it. */
export function leaveRadioHole(context: Context, display: Display, { speed, run }: Outlook): void {
  const { state, spec, journey, desk } = context;
  const { mode, toRadioContact } = display;
  if (state.task?.kind === 'leave-radio-hole' && mode !== 'SR') state.task = null;
  const held = toRadioContact !== null && speed === 0 && (mode === 'PT' || state.waitsFor === 'authority');
  const stranded = held && spec.driver.leavesRadioHoles && isUnderWay(journey) && !state.task && !state.refusesToMove;
  if (!reacts(context, 'stranded', stranded, PATIENCE) || toRadioContact === null) return;
  const distance = toRadioContact + CLEAR_OF_HOLE;
  if (!announce(context, distance, true, true) || desk.act({ do: 'override' }) !== null) return;
  state.task = { kind: 'leave-radio-hole', to: run + distance };
  journey.announced = null;
}
