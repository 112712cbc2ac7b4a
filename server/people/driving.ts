/** Driving: under the permitted curve, and to a stand at the nearest halt. */
import { type Controls, type Display, type Outlook, PARKED, SIGHT, UNSUPERVISED_SPEED } from '../../shared/cab.ts';
import { isUnsupervised, runsForward } from '../../shared/etcs/modes.ts';
import type { Direction } from '../../shared/track/route.ts';
import type { Metres, MetresPerSecond, Milliseconds } from '../../shared/units.ts';
import { toMilliseconds } from '../../shared/units.ts';
import type { Context, DriverState } from './driver-state.ts';
import { COUPLING_RUN, COUPLING_SPEED, haltsAhead } from './halts.ts';
import {
  approach,
  controlsFor,
  cruisingSpeed,
  type Feel,
  holding,
  NO_LIMIT,
  SPEED_MARGIN,
  towards,
} from './handling.ts';
import { isUnderWay } from './journey.ts';
import { arrive, distanceToGo, distanceToMarker } from './markers.ts';
import { mayMoveUnreported } from './unreported-moves.ts';

/** All assumed. */
const NEAR_ENOUGH: Metres = 4;
/** A driver does not set off for less than the first, and stops below the second. */
const WORTH_STARTING: MetresPerSecond = 1;
const WORTH_ROLLING: MetresPerSecond = 0.5;

const FULL_POWER: Controls = { reverser: 1, traction: NO_LIMIT, brake: 0 };

function since({ time }: DriverState, before: Milliseconds, present: boolean): Milliseconds {
  if (!present) return -1;
  return before < 0 ? time : before;
}

const hasReacted = ({ state, spec }: Context, from: Milliseconds): boolean =>
  from >= 0 && state.time - from >= toMilliseconds(spec.driver.reactionTime);

function run(context: Context, display: Display, outlook: Outlook, way: Direction, marker: Metres | null): Controls {
  const { state, spec } = context;
  const feel: Feel = {
    brake: outlook.brake,
    speed: way * outlook.speed,
    drift: way * outlook.drift,
    reactionTime: spec.driver.reactionTime,
  };
  const unsupervised = isUnsupervised(display.mode);
  const underPermitted = Math.max(display.permitted - SPEED_MARGIN, 0.85 * display.permitted);
  const aim = unsupervised
    ? cruisingSpeed(feel, UNSUPERVISED_SPEED)
    : Math.min(cruisingSpeed(feel, display.ceiling), underPermitted, display.indication);
  const halts = haltsAhead(context, display, outlook, way, marker);
  const rolling = feel.speed > (state.stopping ? WORTH_ROLLING / 2 : 0);
  const reached = halts.find(({ distance, speed }) => speed === 0 && distance <= (rolling ? 0 : NEAR_ENOUGH));
  const curbed = !unsupervised && display.indication < (feel.speed > 0 ? WORTH_ROLLING : WORTH_STARTING);
  state.waitsFor = reached?.cause ?? (curbed ? 'authority' : null);
  state.goSince = since(state, state.goSince, state.waitsFor === null && display.intervention === null);
  if (state.waitsFor !== null || (feel.speed <= 0 && !hasReacted(context, state.goSince))) {
    state.stopping = feel.speed > 0;
    return holding(feel, way);
  }
  let forHalts = NO_LIMIT;
  for (const { distance, speed } of halts)
    forHalts = Math.min(forHalts, approach(feel, distance, speed, state.stopping));
  const crawl = halts.some(({ distance, speed }) => speed > 0 && distance < 2 * COUPLING_RUN)
    ? towards(feel, COUPLING_SPEED)
    : NO_LIMIT;
  state.stopping = forHalts < 0 && feel.speed > 0;
  const shown = unsupervised ? feel.speed : Math.sign(feel.speed) * display.speed;
  const controls = controlsFor(feel, way, Math.min(towards(feel, aim, shown), forHalts, crawl));
  state.brakeSince = since(state, state.brakeSince, controls.brake > 0);
  state.braking = hasReacted(context, state.brakeSince) || (controls.brake > 0 && outlook.brake.applied > 0);
  return state.braking ? controls : { reverser: way, traction: controls.traction, brake: 0 };
}

/** The train is let go, until it has rolled as far as was meant or ETCS has stopped it for good. */
function roll(context: Context, display: Display, outlook: Outlook, from: Metres, distance: Metres | null): Controls {
  const { state, spec, log } = context;
  const way = outlook.drift < 0 ? -1 : 1;
  if (display.mode === 'SB' && !mayMoveUnreported(context, way * (distance ?? SIGHT))) return PARKED;
  const stoppedForGood = display.acknowledge === 'brake' && (distance === null || !spec.driver.repeatsAcknowledgement);
  if (stoppedForGood && distance !== null) log('notable', `The driver of ${spec.id} may not release the brake again`);
  if (stoppedForGood || Math.abs(outlook.run - from) >= (distance ?? Infinity)) state.task = null;
  return state.task ? { reverser: 0, traction: 0, brake: 0 } : PARKED;
}

function haul(context: Context, distance: Metres): Controls {
  const { state, spec, vehicle, log } = context;
  if (!mayMoveUnreported(context, distance)) return PARKED;
  vehicle.haul(distance);
  state.task = null;
  log('notable', `${spec.id} is hauled ${Math.abs(distance)} m`);
  return PARKED;
}

export function drive(context: Context, display: Display, outlook: Outlook): Controls {
  const { state, journey } = context;
  const { task } = state;
  if (state.holdsBrake) return holding(outlook, outlook.speed < 0 ? -1 : 1);
  if (task?.kind === 'roll') return roll(context, display, outlook, task.from, task.distance);
  if (task?.kind === 'haul') return haul(context, task.distance);
  if (task?.kind === 'overrun' && display.mode === 'TR') state.task = null;
  if (task?.kind === 'shunt' || task?.kind === 'reverse') {
    if (state.warning) return { ...PARKED, reverser: task.way };
    if (display.mode !== (task.kind === 'shunt' ? 'SH' : 'RV')) return PARKED;
    const controls = run(context, display, outlook, task.way, task.way * (task.to - outlook.run));
    if (outlook.speed === 0 && state.waitsFor === 'marker') state.task = null;
    return controls;
  }
  const marker = distanceToMarker(context, outlook);
  const busy = state.refusesToMove || state.warning || state.dataEntry || state.time < state.awayUntil;
  const due = (isUnderWay(journey) || task || context.vehicle.leftOver) && journey.departsAt === null;
  const goes = runsForward(display.mode) && !busy && due;
  if (!goes || (isUnsupervised(display.mode) && !mayMoveUnreported(context, distanceToGo(context)))) {
    state.waitsFor = null;
    arrive(context, display, outlook, marker);
    return runsForward(display.mode) ? holding(outlook, 1) : PARKED;
  }
  const controls = run(context, display, outlook, 1, marker);
  arrive(context, display, outlook, marker);
  return context.faults['DRV-1'] ? FULL_POWER : controls;
}
