/** What a driver does at the desk without being told. */

import type { Display, Outlook, Speedometer } from '../../shared/cab.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import { type Context, reacts } from './driver-state.ts';
import { isUnderWay } from './journey.ts';
import { beginDataEntry, checkLength, finishDataEntry, finishInspection } from './train-data.ts';
import { leaveRadioHole } from './unreported-moves.ts';

export function closeDesk({ state, desk }: Context): string | null {
  const refusal = desk.act({ do: 'close-desk' });
  if (refusal === null) Object.assign(state, { wantsMission: false, dataEntry: null, task: null });
  return refusal;
}

export function powerOff({ state, desk, vehicle }: Context): string | null {
  const refusal = desk.act({ do: 'power-off' });
  if (refusal !== null) return refusal;
  vehicle.armColdMovementDetection();
  Object.assign(state, { wantsMission: false, dataEntry: null, task: null, mayPowerOff: false });
  return null;
}

function afterCoupling(context: Context, display: Display, outlook: Outlook): void {
  const { state, journey } = context;
  if (state.coupling && !outlook.readyToCouple) {
    state.coupling = false;
    journey.arrivedAt = state.time;
    closeDesk(context);
  } else if (display.deskOpen && outlook.sleeping) closeDesk(context);
  else if (display.deskOpen && outlook.trainLength > state.trainLength) beginDataEntry(context, null, true);
  state.trainLength = outlook.trainLength;
}

const isAtRest = (mode: Mode): boolean => mode === 'SB' || mode === 'SL';

function startMission(context: Context, display: Display, outlook: Outlook): void {
  const { state, desk, vehicle } = context;
  if (state.wantsMission && isAtRest(display.mode) && !display.deskOpen && state.time >= state.awayUntil) {
    vehicle.takeLead();
    desk.act({ do: 'open-desk' });
    beginDataEntry(context, null);
  } else finishDataEntry(context, outlook);
}

function mayAcknowledge({ state, spec }: Context, { acknowledge }: Display, { applied }: Outlook): boolean {
  if (acknowledge !== 'brake') return acknowledge !== null;
  // The driver's own brake must hold the train before ETCS lets go of it.
  if (state.task?.kind !== 'roll') return applied === 1;
  return state.task.distance !== null && spec.driver.repeatsAcknowledgement;
}

function heedWarnings(context: Context, { integrityLost }: Display, { tripped }: Outlook): void {
  const { state, journey } = context;
  if (!integrityLost) state.knowsOfIntegrityLoss = false;
  if (reacts(context, 'integrity', integrityLost && !state.knowsOfIntegrityLoss)) {
    state.knowsOfIntegrityLoss = true;
    state.warning = 'its cab shows that integrity is lost';
  }
  if (reacts(context, 'call', journey.call === 'stop')) {
    journey.call = null;
    state.warning = 'the dispatcher has called it to a stop';
  }
  if (tripped) state.warning = 'the Class B system has tripped it';
}

/** Then none of the procedures applies, and the driver need not read the whole screen. */
export function hasOnlyToDrive({ state, journey, faults }: Context, screen: Speedometer, outlook: Outlook): boolean {
  if (screen.prompts || state.noticed || state.dataEntry || state.inspecting || state.knowsOfIntegrityLoss)
    return false;
  if (journey.call !== null || faults['DRV-2'] || state.task?.kind === 'leave-radio-hole') return false;
  if (outlook.tripped || outlook.trainLength !== state.trainLength) return false;
  if (state.coupling && !outlook.readyToCouple) return false;
  return screen.deskOpen ? !outlook.sleeping : !state.mayPowerOff && !(state.wantsMission && isAtRest(screen.mode));
}

export function followProcedures(context: Context, display: Display, outlook: Outlook): void {
  const { state, spec, journey, desk, vehicle, log } = context;
  afterCoupling(context, display, outlook);
  startMission(context, display, outlook);
  checkLength(context, display, outlook);
  finishInspection(context, outlook);

  if (reacts(context, 'acknowledge', state.acknowledges && mayAcknowledge(context, display, outlook))) {
    if (display.acknowledge === 'brake')
      log('notable', `The driver of ${spec.id} acknowledges, and the brake comes off`);
    desk.act({ do: 'acknowledge' });
  }
  // With nowhere to go, only a new Start of Mission lets the trackside see that the train is whole.
  if (
    reacts(context, 'restart', display.mode === 'PT' && display.canStart && !isUnderWay(journey) && !vehicle.leftOver)
  ) {
    closeDesk(context);
    state.wantsMission = true;
  }
  const usedUp = display.mode !== 'SR' || (outlook.speed === 0 && state.waitsFor === 'authority');
  if (reacts(context, 'start', display.canStart && usedUp && !state.dataEntry)) desk.act({ do: 'start' });
  if (reacts(context, 'power-off', state.mayPowerOff && !display.session && !display.deskOpen)) powerOff(context);
  const patience = context.faults['DRV-2'];
  const held = display.mode === 'FS' && outlook.speed === 0 && state.waitsFor === 'authority';
  if (patience && reacts(context, 'override', held, patience)) desk.act({ do: 'override' });
  heedWarnings(context, display, outlook);
  leaveRadioHole(context, display, outlook);
}
