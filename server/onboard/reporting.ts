import type { PositionReport, TrainContent } from '../../shared/etcs/messages.ts';
import { type Metres, toKmh } from '../../shared/units.ts';
import { takeIntegrity } from './integrity.ts';
import { lrbgOf } from './position.ts';
import type { Context } from './state.ts';

/** Q_SCALE is 10 cm. The doubts also take in what rounding D_LRBG may lose. */
const safely = (length: Metres): Metres => Math.ceil(length * 10 + 0.5) / 10;

/** Only a Start of Mission report, which says so, carries a position that is not valid. */
export function report({ state }: Context, evenIfInvalid = false): PositionReport {
  const { position, session } = state;
  const lrbg = position.status === 'valid' || evenIfInvalid ? lrbgOf(position) : undefined;
  const facing = lrbg?.facing ?? 1;
  const distance = lrbg ? position.front - lrbg.at : 0;
  const doubt = safely(position.doubt);
  const { Q_LENGTH, L_TRAININT } = takeIntegrity(state);
  session.reportedAt = state.time;
  session.reportDue = false;
  return {
    NID_LRBG: lrbg?.id ?? null,
    D_LRBG: Math.round(Math.abs(distance) * 10) / 10,
    Q_DLRBG: facing * distance >= 0 ? 1 : -1,
    Q_DIRLRBG: facing,
    Q_DIRTRAIN: facing === position.lastMove ? 1 : -1,
    L_DOUBTOVER: doubt,
    L_DOUBTUNDER: doubt,
    Q_LENGTH,
    L_TRAININT: L_TRAININT && safely(L_TRAININT),
    V_TRAIN: Math.ceil(toKmh(Math.abs(state.speed)) / 5) * 5,
    M_MODE: state.mode,
  };
}

export function send({ state, spec, transmit }: Context, content: TrainContent): void {
  const { session } = state;
  if (session.phase === 'closed') return;
  session.lastStamp = Math.max(state.time, session.lastStamp + 1);
  transmit({ NID_ENGINE: spec.id, T_TRAIN: session.lastStamp, ...content });
}
