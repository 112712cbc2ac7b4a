/** What each report says of integrity, and what follows for the rear of the train. */
import type { PositionReport } from '../../shared/etcs/messages.ts';
import { runsUnderAuthority } from '../../shared/etcs/modes.ts';
import { toMilliseconds } from '../../shared/units.ts';
import { loseIntegrity } from './integrity-loss.ts';
import { note } from './records.ts';
import type { Context, LocatedTrain } from './state.ts';
import { accountForLength } from './train-length.ts';
import { coverRoute, moveRear } from './train-location.ts';

function checkWaitTimer(context: Context, train: LocatedTrain, { M_MODE }: PositionReport): void {
  const { integrityWaitTimer } = context.settings;
  if (integrityWaitTimer === false || train.confirmedAt === null) return;
  if (train.radioHole || M_MODE === 'RV' || train.stage !== 'in-mission') return;
  if (context.state.time - train.confirmedAt <= toMilliseconds(integrityWaitTimer)) return;
  note(context, train, 'notable', 'REQ-LossTI-4', `${train.id} has not been confirmed for ${integrityWaitTimer} s`);
  loseIntegrity(context, train, 'integrity-wait-expired');
}

export function takeIntegrity(context: Context, train: LocatedTrain, report: PositionReport): void {
  const { settings, state } = context;
  const { Q_LENGTH, M_MODE } = report;
  const byDevice = Q_LENGTH === 'device';
  if (Q_LENGTH === 'lost' && train.integrity !== 'lost') {
    note(context, train, 'notable', 'REQ-LossTI-1', `${train.id} reports that its integrity is lost`);
    loseIntegrity(context, train, 'integrity-lost');
  }
  if (byDevice && settings.integrityWaitTimer !== false) {
    train.confirmedAt = state.time;
    note(context, train, 'routine', 'REQ-LossTI-5', 'The integrity wait timer starts again');
  } else checkWaitTimer(context, train, report);

  if (!byDevice && !(Q_LENGTH === 'driver' && settings.acceptDriverIntegrity)) return;
  if (M_MODE === 'SR') note(context, train, 'routine', 'REQ-MovSR-2', 'In Staff Responsible the rear stays');
  // Its area may be all that protects an authority from before this session.
  if (train.heldTo === 'unknown' || train.length === null || train.stage !== 'in-mission') return;
  if (!runsUnderAuthority(M_MODE) && M_MODE !== 'SB') return;
  moveRear(train, report);
  coverRoute(context, train);
  const rule = byDevice ? 'REQ-TrainLoc-8' : 'REQ-TrainLoc-9';
  note(context, train, 'routine', rule, 'The rear of the location moves to the confirmed rear end');
  if (byDevice) train.integrity = 'confirmed';
  accountForLength(context, train, byDevice);
}
