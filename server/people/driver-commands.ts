/** What a scenario can have a driver do. A string says why it cannot be done. */
import type { DriverCommand } from '../../shared/scenario/command.ts';
import { parsePosition } from '../../shared/track/notation.ts';
import { type Metres, toMilliseconds } from '../../shared/units.ts';
import type { Context } from './driver-state.ts';
import { beginDataEntry, closeDesk, powerOff } from './procedures.ts';

/** Assumed, in m/s. */
const WALKING_SPEED = 5;
const SHUNTING_REACH: Metres = 10_000;

function changeEnds(context: Context): string | null {
  const { state, desk, vehicle } = context;
  const other = vehicle.coupledBehind();
  if (other) return `${other} is coupled at that end, and it is the one to start a mission`;
  if (vehicle.outlook().speed !== 0) return 'it is moving';
  const refusal = desk.display().deskOpen ? closeDesk(context) : null;
  if (refusal ?? desk.wouldRefuse('change-cab')) return refusal ?? desk.wouldRefuse('change-cab');
  const distance = vehicle.changeEnds();
  desk.act({ do: 'change-cab', distance });
  if (desk.display().mode === 'NP') vehicle.armColdMovementDetection();
  const awayUntil = state.time + toMilliseconds(distance / WALKING_SPEED);
  Object.assign(state, {
    wantsMission: true,
    awayUntil,
    marker: null,
    task: null,
    trainLength: vehicle.outlook().trainLength,
  });
  return null;
}

function shunt({ state, desk, vehicle }: Context, to: string): string | null {
  const [ahead, behind] = ([1, -1] as const).map((way) => vehicle.distanceTo(parsePosition(to), way, SHUNTING_REACH));
  const distance = ahead ?? (behind == null ? null : -behind);
  if (distance === null) return `the points do not lead to ${to}`;
  const refusal = desk.display().mode === 'SH' ? null : desk.act({ do: 'request-shunting' });
  if (refusal === null)
    state.task = { kind: 'shunt', way: distance < 0 ? -1 : 1, to: vehicle.outlook().run + distance };
  return refusal;
}

export function carryOut(context: Context, command: DriverCommand): string | null {
  const { state, spec, desk, vehicle } = context;
  const { run, speed } = vehicle.outlook();
  switch (command.do) {
    case 'start-mission': {
      const refusal = desk.wouldRefuse('open-desk');
      if (desk.display().deskOpen && !desk.display().session) closeDesk(context);
      else if (refusal) return refusal;
      Object.assign(state, { wantsMission: true, mayPowerOff: false, task: null });
      return null;
    }
    case 'end-mission': {
      const refusal = closeDesk(context);
      state.mayPowerOff = refusal === null && spec.driver.powersOffAfterMission;
      return refusal;
    }
    case 'power-off':
      return powerOff(context);
    case 'power-on':
      return desk.act({ do: 'power-on', coldMovement: vehicle.coldMovement() });
    case 'change-ends':
      return changeEnds(context);
    case 'enter-train-data': {
      const refusal = desk.display().deskOpen ? desk.wouldRefuse('enter-train-data') : 'its desk is closed';
      if (refusal === null) beginDataEntry(context, command.length ?? null);
      return refusal;
    }
    case 'split': {
      const refusal = speed === 0 ? vehicle.part(command.behind) : 'it is moving';
      if (refusal === null && desk.display().deskOpen) beginDataEntry(context, null, true);
      return refusal;
    }
    case 'confirm-integrity':
    case 'override':
      return desk.act({ do: command.do });
    case 'isolate':
      state.dataEntry = null;
      return desk.act({ do: 'isolate' });
    case 'shunt':
      return shunt(context, command.to);
    case 'reverse': {
      const refusal = desk.display().mode === 'RV' ? null : desk.act({ do: 'reverse' });
      if (refusal === null) state.task = { kind: 'reverse', way: -1, to: run - (command.distance ?? SHUNTING_REACH) };
      return refusal;
    }
    case 'release-brakes':
      state.task = { kind: 'roll', from: run, distance: command.distance ?? null };
      return null;
    case 'overrun-authority':
      state.task = { kind: 'overrun' };
      return null;
  }
}
