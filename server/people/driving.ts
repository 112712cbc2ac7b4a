/** Driving: under the permitted curve, and to a stand at the nearest halt. */

import type { Speedometer } from '../../shared/cab.ts';
import { type Controls, type Outlook, PARKED, SIGHT, UNSUPERVISED_SPEED } from '../../shared/cab.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import { isUnsupervised, runsForward } from '../../shared/etcs/modes.ts';
import type { Direction } from '../../shared/track/route.ts';
import type { Metres, MetresPerSecond, Milliseconds, Seconds } from '../../shared/units.ts';
import { greater, lesser, toMilliseconds } from '../../shared/units.ts';
import type { Context, DriverState, Task } from './driver-state.ts';
import { haltsAhead, WORTH_ROLLING } from './halts.ts';
import {
  controlsFor,
  cruisingSpeed,
  type Feel,
  holding,
  NO_LIMIT,
  SPEED_MARGIN,
  setLevers,
  towards,
} from './handling.ts';
import { isUnderWay } from './journey.ts';
import { arrive, distanceToGo, distanceToMarker } from './markers.ts';
import { mayMoveUnreported } from './unreported-moves.ts';

/** Assumed: a driver does not set off for less. */
const WORTH_STARTING: MetresPerSecond = 1;

const FULL_POWER: Controls = { reverser: 1, traction: NO_LIMIT, brake: 0 };

function since({ time }: DriverState, before: Milliseconds, present: boolean): Milliseconds {
  if (!present) return -1;
  return before < 0 ? time : before;
}

const hasReacted = ({ time, reactionTime }: DriverState, from: Milliseconds): boolean =>
  from >= 0 && time - from >= toMilliseconds(reactionTime);

export function aimOf(
  feel: Feel,
  reactionTime: Seconds,
  { permitted, ceiling, indication }: Speedometer,
): MetresPerSecond {
  const underPermitted = greater(permitted - SPEED_MARGIN, 0.85 * permitted);
  return lesser(cruisingSpeed(feel, reactionTime, ceiling), lesser(underPermitted, indication));
}

/** A brake that is off is applied only after the reaction time. */
export function afterReaction(state: DriverState, { applied }: Feel, controls: Controls): Controls {
  const brakes = controls.brake > 0;
  state.brakeSince = since(state, state.brakeSince, brakes);
  if (!brakes || applied > 0 || hasReacted(state, state.brakeSince)) return controls;
  return setLevers(controls.reverser, controls.traction, 0);
}

function run(context: Context, screen: Speedometer, outlook: Outlook, way: Direction, marker: Metres): Controls {
  const { state } = context;
  const unsupervised = isUnsupervised(screen.mode);
  const ahead = haltsAhead(context, screen, outlook, way, marker);
  const curbed = !unsupervised && screen.indication < (ahead.speed > 0 ? WORTH_ROLLING : WORTH_STARTING);
  state.waitsFor = ahead.reached ?? (curbed ? 'authority' : null);
  state.goSince = since(state, state.goSince, state.waitsFor === null && !screen.intervenes);
  if (state.waitsFor !== null || (ahead.speed <= 0 && !hasReacted(state, state.goSince))) {
    state.stopping = ahead.speed > 0;
    return holding(ahead, way);
  }
  state.stopping = ahead.most < 0 && ahead.speed > 0;
  const aim = unsupervised
    ? cruisingSpeed(ahead, state.reactionTime, UNSUPERVISED_SPEED)
    : aimOf(ahead, state.reactionTime, screen);
  const shown = unsupervised ? ahead.speed : Math.sign(ahead.speed) * screen.speed;
  return afterReaction(
    state,
    ahead,
    controlsFor(ahead, way, Math.min(towards(ahead, aim, shown), ahead.most, ahead.crawl)),
  );
}

/** The train is let go, until it has rolled as far as was meant or ETCS has stopped it for good. */
function roll(context: Context, outlook: Outlook, from: Metres, distance: Metres | null): Controls {
  const { state, spec, log } = context;
  const display = context.desk.display();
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

/** Null for a task that is done by driving on the journey. */
function doTask(context: Context, task: Task, screen: Speedometer, outlook: Outlook): Controls | null {
  const { state } = context;
  if (task.kind === 'roll') return roll(context, outlook, task.from, task.distance);
  if (task.kind === 'haul') return haul(context, task.distance);
  if (task.kind === 'overrun' && screen.mode === 'TR') state.task = null;
  if (task.kind !== 'shunt' && task.kind !== 'reverse') return null;
  if (state.warning) return setLevers(task.way, 0, 1);
  if (screen.mode !== (task.kind === 'shunt' ? 'SH' : 'RV')) return PARKED;
  const controls = run(context, screen, outlook, task.way, task.way * (task.to - outlook.run));
  if (outlook.speed === 0 && state.waitsFor === 'marker') state.task = null;
  return controls;
}

export function goes(context: Context, mode: Mode, hasTask: boolean): boolean {
  const { state, journey } = context;
  if (state.refusesToMove || state.warning || state.dataEntry || state.time < state.awayUntil) return false;
  if (journey.departsAt !== null || !(isUnderWay(journey) || hasTask || context.vehicle.leftOver)) return false;
  return isUnsupervised(mode) ? mayMoveUnreported(context, distanceToGo(context)) : runsForward(mode);
}

export function drive(context: Context, screen: Speedometer, outlook: Outlook): Controls {
  const { state } = context;
  const { task } = state;
  if (state.holdsBrake) return holding(outlook, outlook.speed < 0 ? -1 : 1);
  const forTask = task && doTask(context, task, screen, outlook);
  if (forTask) return forTask;
  const marker = distanceToMarker(context, outlook);
  if (!goes(context, screen.mode, task !== null)) {
    state.waitsFor = null;
    arrive(context, outlook, marker);
    return runsForward(screen.mode) ? holding(outlook, 1) : PARKED;
  }
  const controls = run(context, screen, outlook, 1, marker);
  arrive(context, outlook, marker);
  return context.faults['DRV-1'] ? FULL_POWER : controls;
}
