import type { PositionReport, TrainContent } from '../../shared/etcs/messages.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { type Metres, toKmh } from '../../shared/units.ts';
import { takeIntegrity } from './integrity.ts';
import { lrbgOf } from './position.ts';
import type { Context, OnboardState } from './state.ts';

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

function stamp({ time, session }: OnboardState): Milliseconds {
  session.lastStamp = Math.max(time, session.lastStamp + 1);
  return session.lastStamp;
}

export function send({ state, NID_ENGINE, antenna }: Context, content: TrainContent): void {
  if (state.session.phase !== 'closed') antenna.transmit({ NID_ENGINE, T_TRAIN: stamp(state), ...content });
}

/** In an open session. This and the next are written out whole, since they are many and copying takes long. */
export function sendReport(context: Context): void {
  const { state, NID_ENGINE, antenna } = context;
  antenna.transmit({ NID_ENGINE, T_TRAIN: stamp(state), NID_MESSAGE: 136, report: report(context) });
}

export function acknowledge({ state, NID_ENGINE, antenna }: Context, answers: Milliseconds): void {
  antenna.transmit({ NID_ENGINE, T_TRAIN: stamp(state), NID_MESSAGE: 146, answers });
}
