/** Train integrity, as CR940 has it reported. */
import type { Readings } from '../../shared/cab.ts';
import type { PositionReport } from '../../shared/etcs/messages.ts';
import type { Metres } from '../../shared/units.ts';
import { minSafeFront } from './position.ts';
import type { OnboardState } from './state.ts';

/** False when the unit is in no state to vouch for a rear end. */
export function confirmIntegrity(
  state: OnboardState,
  by: 'device' | 'driver',
  from: Metres = minSafeFront(state.position),
): boolean {
  const { trainData, position } = state;
  if (!trainData?.acknowledged || position.status !== 'valid') return false;
  state.integrity.Q_LENGTH = by;
  state.integrity.minSafeRear = from - trainData.L_TRAIN;
  state.integrityShownLost = false;
  if (by === 'driver') state.session.reportDue = true;
  return true;
}

export function dropConfirmation({ integrity }: OnboardState): void {
  if (integrity.Q_LENGTH !== 'lost') integrity.Q_LENGTH = 'none';
}

export function watchIntegrity(state: OnboardState, { tims, moved }: Readings): void {
  if (tims === 'confirmed') confirmIntegrity(state, 'device');
  if (tims === 'lost' && state.integrity.Q_LENGTH !== 'lost') {
    state.integrity.Q_LENGTH = 'lost';
    state.session.reportDue = true;
  }
  if (moved < 0) dropConfirmation(state);
}

/** A confirmation is reported once; a loss again and again. */
export function takeIntegrity(state: OnboardState): Pick<PositionReport, 'Q_LENGTH' | 'L_TRAININT'> {
  const { Q_LENGTH, minSafeRear } = state.integrity;
  dropConfirmation(state);
  return { Q_LENGTH, L_TRAININT: Q_LENGTH === 'lost' || Q_LENGTH === 'none' ? 0 : state.position.front - minSafeRear };
}
