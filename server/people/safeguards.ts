/** The dispatcher's operational rules: what is done about an alert or a call, and before track is declared Clear. */
import type { CommandOf } from '../../shared/scenario/command.ts';
import type { TmsView, TrainStatus } from '../../shared/tms.ts';
import { type Extent, overlaps, union } from '../../shared/track/extent.ts';
import { alongside, grown } from '../../shared/track/neighbourhood.ts';
import { formatExtent, formatLength } from '../../shared/track/notation.ts';
import { extentNamed, withFouling } from '../../shared/track/railway.ts';
import { extended, slice } from '../../shared/track/route.ts';
import { type Millimetres, type Milliseconds, toMillimetres, toMilliseconds } from '../../shared/units.ts';
import { journeyFor, type Office } from './dispatcher-state.ts';
import type { Journey } from './journey.ts';

/** Assumed: how well staff can say where vehicles are. */
const STAFF_DOUBT: Millimetres = 20_000;

/** True once for a cue, when it has lasted for the reaction time and can be acted on. */
function actsOn({ state, setup }: Office, cue: string, present: boolean, time: Milliseconds, possible = true): boolean {
  const { noticed } = state;
  if (!present) noticed.delete(cue);
  else if (!noticed.has(cue)) noticed.set(cue, time);
  const since = noticed.get(cue) ?? Infinity;
  if (time - since < toMilliseconds(setup.dispatcher.reactionTime) || !possible) return false;
  noticed.set(cue, null);
  return true;
}

function protect({ railway, tms }: Office, over: Extent, sweepable = false): void {
  if (over.length > 0) tms.createUnknown(grown(railway, over, STAFF_DOUBT), sweepable);
}

export function confirmInitialisation({ setup, state, tms }: Office): void {
  if (setup.dispatcher.beforeConfirming !== 'nothing' && tms.view().awaitsConfirmation)
    state.confirmsInitialisation = true;
  else tms.obey({ do: 'confirm-initialisation' });
}

export function prepareToConfirm(office: Office, view: TmsView, time: Milliseconds): void {
  const { railway, setup, state, tms } = office;
  state.confirmsInitialisation &&= view.awaitsConfirmation;
  if (!actsOn(office, 'initialisation', state.confirmsInitialisation, time)) return;
  if (setup.dispatcher.beforeConfirming === 'sweep-line') tms.createUnknown(railway.area, true);
  else {
    const heard = union(...view.trains.map(({ route, rear, front }) => slice(route, rear, front)));
    for (const over of office.standingVehicles()) if (!overlaps(over, heard)) protect(office, over);
  }
  tms.obey({ do: 'confirm-initialisation' });
}

export function removeUnknown({ railway, setup, state, tms, log }: Office, command: CommandOf<'remove-unknown'>): void {
  const { removal } = setup.dispatcher;
  const over = extentNamed(railway, command.over);
  const holding = tms.view().areas.find((area) => area.recordedLength > 0 && overlaps(area.over, over));
  if (!holding || removal === 'as-told') {
    tms.obey(command);
    return;
  }
  if (removal === 'by-sweeping') state.forSweeping = union(state.forSweeping, over);
  const instead = removal === 'by-sweeping' ? 'is to be swept instead' : 'may not be removed';
  const text = `${formatLength(holding.recordedLength)} are not accounted for in ${holding.id}, so it ${instead}`;
  log('refusal', text, { rule: 'REQ-TrackStatus-24' });
}

/** A driver who waits for protection gets it only once no other train can come that way. False if nothing is left to watch. */
export function protectAnnouncedMoves(office: Office, view: TmsView, time: Milliseconds): boolean {
  const { journeys } = office;
  const { noticed } = office.state;
  let announced = false;
  for (const journey of journeys.values()) {
    if (journey.announced || noticed.size > 0) protectMove(office, view, journey, time);
    announced ||= journey.announced !== null;
  }
  return announced;
}

function protectMove(office: Office, view: TmsView, { train, announced }: Journey, time: Milliseconds): void {
  const { railway, log } = office;
  const open = announced?.isProtected === false;
  const taken = ({ id, route, rear, reservedTo }: TrainStatus): boolean =>
    id !== train && overlaps(slice(route, rear, reservedTo), withFouling(railway, announced?.over ?? []));
  const possible = open && !(announced.waits && view.trains.some(taken));
  if (!actsOn(office, `move ${train}`, open, time, possible) || !announced) return;
  announced.isProtected = true;
  log('notable', `The dispatcher protects the move of ${train}`, { train });
  protect(office, announced.over, announced.sweepable);
}

export function answerIntegrityAlert(
  office: Office,
  { lieOf }: TmsView,
  status: TrainStatus,
  time: Milliseconds,
): void {
  const { railway, setup, tms, log } = office;
  const { onIntegrityLoss, protectionLength } = setup.dispatcher;
  const { id: train, rear, front } = status;
  if (!actsOn(office, `integrity ${train}`, status.integrityAlert, time)) return;
  const from = rear - toMillimetres(protectionLength);
  const route = extended(railway, status.route, { from, to: front }, lieOf);
  const over = union(
    onIntegrityLoss.includes('protect-rear') ? slice(route, from, rear) : [],
    onIntegrityLoss.includes('protect-adjacent') ? alongside(railway, slice(route, from, front)) : [],
  );
  if (over.length > 0) {
    log('notable', `The dispatcher protects ${formatExtent(over)} against what ${train} may have lost`, { train });
    tms.createUnknown(over, false);
  }
  if (onIntegrityLoss.includes('stop-train')) {
    log('notable', `The dispatcher calls the driver of ${train} to stop`, { train });
    office.call(train, 'stop');
  }
}

/** True while the reported length is not the planned one. The train then gets no more of its path. */
export function queriesLength(office: Office, { id: train, length }: TrainStatus, time: Milliseconds): boolean {
  const { setup, log } = office;
  if (length === null) return false;
  const journey = journeyFor(office, train);
  const planned = toMillimetres(journey.plannedLength);
  const differs = Math.abs(length - planned) > toMillimetres(setup.trackside.lengthTolerance);
  if (actsOn(office, `length ${train}`, differs, time)) {
    const text = `${train} reports ${formatLength(length)} where ${formatLength(planned)} are planned, and its driver is asked to check`;
    log('notable', text, { train });
    office.call(train, 'check-length');
  }
  return differs;
}
