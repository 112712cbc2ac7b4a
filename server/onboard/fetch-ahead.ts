/** What a report or a message will need of a unit, for `fetchAhead`. */

import type { TracksideMessage } from '../../shared/etcs/messages.ts';
import { lastOf } from '../../shared/none.ts';
import type { Context, Position } from './state.ts';

function readPosition({ front, doubt, travelled, lrbg }: Position): number {
  return front + doubt + travelled + (lrbg === null ? 0 : lrbg.at + lrbg.accuracy + lrbg.travelled);
}

export function readUnit({ state, antenna }: Context): number {
  const { speed, acceleration, position, limits, session, integrity, trainData, braking, radioHoles } = state;
  const motion = speed + acceleration + readPosition(position) + limits.P;
  const train = integrity.minSafeRear + (trainData?.L_TRAIN ?? 0) + (braking?.trust ?? 0);
  return motion + train + session.heard + session.reportedAt + radioHoles.length + antenna.readAhead();
}

export function readMessage(context: Context, message: TracksideMessage): number {
  if (message.NID_MESSAGE !== 3) return context.state.session.heard;
  const { endOfAuthority, linking, speeds } = message.authority;
  return readUnit(context) + endOfAuthority + (lastOf(linking)?.at ?? 0) + (speeds[0]?.to ?? 0);
}
