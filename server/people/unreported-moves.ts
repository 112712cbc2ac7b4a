/** Moves that ETCS does not report, and what the rules ask of staff before one. */
import { formatExtent } from '../../shared/track/notation.ts';
import type { Metres } from '../../shared/units.ts';
import type { Context } from './driver-state.ts';

/** Announces the move if the rule is to, and says whether it may go ahead. The distance is negative backwards. */
export function mayMoveUnreported({ spec, journey, vehicle, log }: Context, distance: Metres): boolean {
  const rule = spec.driver.unreportedMoves;
  if (rule === 'unannounced') return true;
  if (!journey.announced) {
    journey.announced = { over: vehicle.wayOf(distance), waits: rule === 'protected', isProtected: false };
    log('notable', `The dispatcher is told that ${spec.id} is to move over ${formatExtent(journey.announced.over)}`);
  }
  if (journey.announced.isProtected) vehicle.overrideEntry();
  return journey.announced.isProtected || !journey.announced.waits;
}
