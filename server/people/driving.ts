/** Driving: under the permitted curve, and to a stand at the nearest halt. */

import type { Speedometer } from '../../shared/cab.ts';
import { type Outlook, PARKED, SIGHT, UNSUPERVISED_SPEED } from '../../shared/cab.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import { isUnsupervised, runsForward } from '../../shared/etcs/modes.ts';
import type { Direction } from '../../shared/track/route.ts';
import type { Acceleration, Metres, MetresPerSecond } from '../../shared/units.ts';
import { greater, lesser } from '../../shared/units.ts';
import type { Context, Task } from './driver-state.ts';
import { haltsAhead, isCurbed } from './halts.ts';
import {
  brakeFor,
  cruisingSpeed,
  type Feel,
  feelOf,
  hasReacted,
  NO_LIMIT,
  SPEED_MARGIN,
  since,
  towards,
  tractionToHold,
} from './handling.ts';
import { isUnderWay } from './journey.ts';
import { arrive, distanceToGo, distanceToMarker } from './markers.ts';
import { mayMoveUnreported } from './unreported-moves.ts';

export function aimOf(
  feel: Feel,
  ceiling: MetresPerSecond,
  permitted: MetresPerSecond,
  indication: MetresPerSecond,
): MetresPerSecond {
  const underPermitted = greater(permitted - SPEED_MARGIN, 0.85 * permitted);
  return lesser(cruisingSpeed(feel, ceiling), lesser(underPermitted, indication));
}

const hold = ({ levers }: Context, feel: Feel, way: Direction): void => levers.set(way, tractionToHold(feel), 1);

function accelerate({ state, levers }: Context, feel: Feel, way: Direction, acceleration: Acceleration): void {
  const effort = acceleration - feel.drift;
  state.brakeSince = since(state.time, state.brakeSince, effort < 0);
  levers.set(way, greater(effort, 0), brakeFor(feel, effort, state.brakeSince));
}

function run(context: Context, screen: Speedometer, outlook: Outlook, way: Direction, marker: Metres): void {
  const { state } = context;
  const unsupervised = isUnsupervised(screen.mode);
  const { feel, reached, most, crawl } = haltsAhead(context, screen, outlook, way, marker);
  const curbed = !unsupervised && isCurbed(feel, screen.indication);
  state.waitsFor = reached ?? (curbed ? 'authority' : null);
  state.goSince = since(state.time, state.goSince, state.waitsFor === null && !screen.intervenes);
  if (state.waitsFor !== null || (feel.speed <= 0 && !hasReacted(feel, state.goSince))) {
    state.stopping = feel.speed > 0;
    hold(context, feel, way);
    return;
  }
  state.stopping = most < 0 && feel.speed > 0;
  const aim = unsupervised
    ? cruisingSpeed(feel, UNSUPERVISED_SPEED)
    : aimOf(feel, screen.ceiling, screen.permitted, screen.indication);
  const shown = unsupervised ? feel.speed : Math.sign(feel.speed) * screen.speed;
  accelerate(context, feel, way, Math.min(towards(feel, aim, shown), most, crawl));
}

/** The train is let go, until it has rolled as far as was meant or ETCS has stopped it for good. */
function roll(context: Context, outlook: Outlook, from: Metres, distance: Metres | null): void {
  const { state, spec, log } = context;
  const display = context.desk.display();
  const way = outlook.drift < 0 ? -1 : 1;
  if (display.mode === 'SB' && !mayMoveUnreported(context, way * (distance ?? SIGHT))) return;
  const stoppedForGood = display.acknowledge === 'brake' && (distance === null || !spec.driver.repeatsAcknowledgement);
  if (stoppedForGood && distance !== null) log('notable', `The driver of ${spec.id} may not release the brake again`);
  if (stoppedForGood || Math.abs(outlook.run - from) >= (distance ?? Infinity)) state.task = null;
  if (state.task) context.levers.set(0, 0, 0);
}

function haul(context: Context, distance: Metres): void {
  const { state, spec, vehicle, log } = context;
  if (!mayMoveUnreported(context, distance)) return;
  vehicle.haul(distance);
  state.task = null;
  log('notable', `${spec.id} is hauled ${Math.abs(distance)} m`);
}

/** False for a task that is done by driving on the journey. */
function doTask(context: Context, task: Task, screen: Speedometer, outlook: Outlook): boolean {
  const { state } = context;
  if (task.kind === 'overrun' && screen.mode === 'TR') state.task = null;
  if (task.kind === 'overrun' || task.kind === 'leave-radio-hole') return false;
  if (task.kind === 'roll') roll(context, outlook, task.from, task.distance);
  else if (task.kind === 'haul') haul(context, task.distance);
  else if (state.warning) context.levers.set(task.way, 0, 1);
  else if (screen.mode === (task.kind === 'shunt' ? 'SH' : 'RV')) {
    run(context, screen, outlook, task.way, task.way * (task.to - outlook.run));
    if (outlook.speed === 0 && state.waitsFor === 'marker') state.task = null;
  }
  return true;
}

export function goes(context: Context, mode: Mode, hasTask: boolean): boolean {
  const { state, journey } = context;
  if (state.refusesToMove || state.warning || state.dataEntry || state.time < state.awayUntil) return false;
  if (journey.departsAt !== null || !(isUnderWay(journey) || hasTask || context.vehicle.leftOver)) return false;
  return isUnsupervised(mode) ? mayMoveUnreported(context, distanceToGo(context)) : runsForward(mode);
}

/** Sets the levers. Where nothing calls for more, the train is parked. */
export function drive(context: Context, screen: Speedometer, outlook: Outlook): void {
  const { state } = context;
  const { task } = state;
  context.levers.set(PARKED.reverser, PARKED.traction, PARKED.brake);
  if (state.holdsBrake) {
    hold(context, feelOf(state, outlook, 1), outlook.speed < 0 ? -1 : 1);
    return;
  }
  if (task && doTask(context, task, screen, outlook)) return;
  const marker = distanceToMarker(context, outlook.run);
  if (goes(context, screen.mode, task !== null)) {
    run(context, screen, outlook, 1, marker);
    if (context.faults['DRV-1']) context.levers.set(1, NO_LIMIT, 0);
  } else {
    state.waitsFor = null;
    if (runsForward(screen.mode)) hold(context, feelOf(state, outlook, 1), 1);
  }
  arrive(context, outlook, marker);
}
