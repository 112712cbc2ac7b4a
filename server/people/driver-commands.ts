/** What a scenario can have a driver do. A string says why it cannot be done. */
import type { DriverCommand } from '../../shared/scenario/command.ts';
import { parsePosition } from '../../shared/track/notation.ts';
import { type Metres, toMilliseconds } from '../../shared/units.ts';
import type { Context } from './driver-state.ts';
import { closeDesk, powerOff } from './procedures.ts';
import { beginDataEntry, confirmIntegrity, isolateTims } from './train-data.ts';

/** Assumed, in m/s: quicker than a walk, as if a second driver stood ready part of the way. */
const CHANGING_ENDS = 5;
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
  const awayUntil = state.time + toMilliseconds(distance / CHANGING_ENDS);
  Object.assign(state, {
    wantsMission: true,
    awayUntil,
    marker: null,
    task: null,
    trainLength: vehicle.outlook().trainLength,
  });
  return null;
}

function distanceEitherWay({ vehicle }: Context, to: string): Metres | null {
  const [ahead, behind] = ([1, -1] as const).map((way) => vehicle.distanceTo(parsePosition(to), way, SHUNTING_REACH));
  return ahead ?? (behind == null ? null : -behind);
}

function shunt(context: Context, to: string | Metres): string | null {
  const { state, desk, vehicle } = context;
  const distance = typeof to === 'number' ? to : distanceEitherWay(context, to);
  if (distance === null) return `the points do not lead to ${to}`;
  const refusal = desk.display().mode === 'SH' ? null : desk.act({ do: 'request-shunting' });
  if (refusal === null)
    state.task = { kind: 'shunt', way: distance < 0 ? -1 : 1, to: vehicle.outlook().run + distance };
  return refusal;
}

export function carryOut(context: Context, command: DriverCommand): string | null {
  const { state, spec, journey, desk, vehicle } = context;
  const { run, speed, trainLength } = vehicle.outlook();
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
      if (refusal === null) beginDataEntry(context, command.length ?? trainLength);
      return refusal;
    }
    case 'split': {
      const refusal = speed === 0 ? vehicle.part(command.behind) : 'it is moving';
      if (refusal === null && desk.display().deskOpen) beginDataEntry(context, null, true);
      return refusal;
    }
    case 'confirm-integrity':
      return confirmIntegrity(context);
    case 'override':
      return desk.act({ do: 'override' });
    case 'brake':
    case 'drive-on':
      state.holdsBrake = command.do === 'brake';
      context.log('notable', `The driver of ${spec.id} ${state.holdsBrake ? 'applies the brake' : 'drives on'}`);
      return null;
    case 'take-cab':
      state.acknowledges = false;
      return null;
    case 'leave-cab':
      Object.assign(state, { acknowledges: true, holdsBrake: false });
      return null;
    case 'acknowledge':
      return desk.display().acknowledge ? desk.act({ do: 'acknowledge' }) : 'its cab asks for nothing';
    case 'isolate-tims':
      if (spec.tims) isolateTims(context);
      return spec.tims ? null : 'it has no TIMS';
    case 'haul':
      if (!['NP', 'UN'].includes(desk.display().mode)) return 'it is neither powered off nor unfitted';
      if (speed !== 0) return 'it is moving';
      state.task = { kind: 'haul', distance: command.distance };
      journey.announced = null;
      return null;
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
      journey.announced = null;
      state.task = { kind: 'roll', from: run, distance: command.distance ?? null };
      return null;
    case 'overrun-authority':
      state.task = { kind: 'overrun' };
      return null;
  }
}
