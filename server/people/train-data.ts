/** What a driver tells the on-board of the train: its length, and that it is whole. */
import type { Display, Outlook } from '../../shared/cab.ts';
import { formatLength } from '../../shared/track/notation.ts';
import {
  type Metres,
  type MetresPerSecond,
  type Milliseconds,
  toMillimetres,
  toMilliseconds,
} from '../../shared/units.ts';
import type { Context } from './driver-state.ts';

/** Assumed: for the brake test after a change of formation. */
const FORMATION_CHECK: Milliseconds = 10_000;
/** Assumed: on the ballast. */
const WALKING_SPEED: MetresPerSecond = 1.5;

/** Without a length, the driver will take it from wherever the train's lengths come. */
export function beginDataEntry({ state, spec }: Context, length: Metres | null, newFormation = false): void {
  const doneAt = state.time + toMilliseconds(spec.driver.dataEntryTime) + (newFormation ? FORMATION_CHECK : 0);
  state.dataEntry = { doneAt, length };
}

function lengthToEnter({ state: { entered }, spec }: Context, typed: Metres | null, actual: Metres): Metres {
  const { lengthSource, offeredLength = actual, driver } = spec;
  if (lengthSource === 'safe') return actual;
  if (typed !== null) return typed;
  if (lengthSource === 'external') return driver.validatesLength ? actual : offeredLength;
  if (!entered) return driver.updatesLengthAtStart ? actual : offeredLength;
  if (actual > entered.actual) return driver.updatesLengthAfterJoining ? actual : entered.L_TRAIN;
  if (actual < entered.actual) return driver.updatesLengthAfterSplitting ? actual : entered.L_TRAIN;
  return driver.updatesLengthAtStart ? actual : entered.L_TRAIN;
}

export function isolateTims({ spec, vehicle, log }: Context): void {
  vehicle.failTims('nothing');
  log('notable', `The driver of ${spec.id} isolates the TIMS`);
}

export function finishDataEntry(context: Context, { trainLength: actual }: Outlook): void {
  const { state, spec, desk, vehicle, log } = context;
  if (!state.dataEntry || state.time < state.dataEntry.doneAt) return;
  const L_TRAIN = lengthToEnter(context, state.dataEntry.length, actual);
  const V_MAXTRAIN = spec.maxSpeed + (context.faults['DRV-3'] ?? 0);
  if (desk.act({ do: 'enter-train-data', L_TRAIN, V_MAXTRAIN }) !== null) return;
  vehicle.commissionTims();
  Object.assign(state, { dataEntry: null, entered: { L_TRAIN, actual } });
  if (L_TRAIN !== actual) {
    const [said, real] = [L_TRAIN, actual].map((length) => formatLength(toMillimetres(length)));
    log('notable', `The train data of ${spec.id} say ${said}, but it is ${real} long`);
  }
  const uncovered = spec.tims && spec.timsCovers === 'own-unit' && actual > spec.length;
  if (uncovered && spec.driver.checksTimsCoverage) isolateTims(context);
}

/** Asked by the dispatcher, the driver stops, counts the vehicles and enters what they come to. */
export function checkLength(context: Context, { deskOpen }: Display, { trainLength }: Outlook): void {
  const { journey } = context;
  if (journey.call !== 'check-length' || !deskOpen) return;
  Object.assign(journey, { call: null, plannedLength: trainLength });
  beginDataEntry(context, trainLength, true);
}

export function confirmIntegrity({ state, spec, desk, vehicle, log }: Context): string | null {
  if (!spec.driver.inspectsBeforeConfirming) return desk.act({ do: 'confirm-integrity' });
  const refusal = desk.wouldRefuse('confirm-integrity');
  if (refusal !== null) return refusal;
  state.inspecting = true;
  state.awayUntil = state.time + toMilliseconds((2 * vehicle.outlook().trainLength) / WALKING_SPEED);
  log('notable', `The driver of ${spec.id} walks along the train before confirming that it is whole`);
  return null;
}

export function finishInspection({ state, spec, desk, log }: Context, { trainLength }: Outlook): void {
  if (!state.inspecting || state.time < state.awayUntil) return;
  state.inspecting = false;
  const whole = trainLength >= (state.entered?.actual ?? 0);
  if (!whole) state.warning = 'its driver has found a part of it missing';
  const refusal = whole ? desk.act({ do: 'confirm-integrity' }) : 'a part of it is missing';
  if (refusal !== null) log('notable', `The driver does not confirm that ${spec.id} is whole: ${refusal}`);
}
