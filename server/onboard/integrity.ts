/** Train integrity, as CR940 has it reported. */
import type { Readings } from '../../shared/cab.ts';
import type { PositionReport } from '../../shared/etcs/messages.ts';
import { minSafeFront } from './position.ts';
import type { OnboardState } from './state.ts';

/** False when the unit is in no state to vouch for a rear end. */
export function confirmIntegrity(state: OnboardState, by: 'device' | 'driver'): boolean {
  const { trainData, position } = state;
  if (!trainData?.acknowledged || position.status !== 'valid') return false;
  state.integrity = { lost: false, confirmed: { by, minSafeRear: minSafeFront(position) - trainData.L_TRAIN } };
  state.integrityShownLost = false;
  if (by === 'driver') state.session.reportDue = true;
  return true;
}

export function watchIntegrity(state: OnboardState, { tims, moved }: Readings): void {
  if (tims === 'confirmed') confirmIntegrity(state, 'device');
  if (tims === 'lost' && !state.integrity.lost) {
    state.integrity = { lost: true, confirmed: null };
    state.session.reportDue = true;
  }
  if (moved < 0) state.integrity.confirmed = null;
}

/** A confirmation is reported once; a loss again and again. */
export function takeIntegrity({ integrity, position }: OnboardState): Pick<PositionReport, 'Q_LENGTH' | 'L_TRAININT'> {
  const { confirmed, lost } = integrity;
  integrity.confirmed = null;
  if (!confirmed) return { Q_LENGTH: lost ? 'lost' : 'none', L_TRAININT: 0 };
  return { Q_LENGTH: confirmed.by, L_TRAININT: position.front - confirmed.minSafeRear };
}
