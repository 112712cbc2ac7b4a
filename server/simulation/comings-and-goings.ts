/** How trains come into the run, and leave it. */
import { must } from '../../shared/assert.ts';
import { UNSUPERVISED_SPEED } from '../../shared/cab.ts';
import { runsForward } from '../../shared/etcs/modes.ts';
import { extended, slice } from '../../shared/track/route.ts';
import { fromKmh, type Milliseconds, type Seconds, toMillimetres, toMilliseconds } from '../../shared/units.ts';
import { Driver } from '../people/index.ts';
import type { TrainHandle } from '../world/index.ts';
import { type Parts, type Train, trainOf } from './parts.ts';
import { Standstill } from './standstill.ts';

/** A train that comes upon a short authority has slowed for it on its approach. */
const TIME_TO_STOP: Seconds = 30;

function bringIn({ world, roll, drivings, dispatcher, logOf }: Parts, train: Train, time: Milliseconds): void {
  const { spec, journey, onboard, faults, row } = train;
  const vehicle = must(world.train(spec.id), 'vehicle of', spec.id);
  onboard.commission(world.firstPosition(spec.id), spec.coupledTo !== undefined);
  roll.admit(train);
  const driver = new Driver(
    { spec, journey, dispatcher, desk: onboard, vehicle, levers: vehicle.levers, faults, log: logOf('driver') },
    time,
    { tables: drivings, row },
  );
  train.present = { vehicle, driver, standstill: new Standstill(vehicle, onboard, driver) };
}

/** Each placed train stands under the area that its last report, with its doubt, would have left. */
export function placeTrains(parts: Parts): void {
  const { railway, world, trackside } = parts;
  for (const { train, formation, route, front, length } of world.placements) {
    for (const { id } of formation) bringIn(parts, trainOf(parts, id), 0);
    const doubt = toMillimetres(trainOf(parts, train).onboard.doubt() + 0.2);
    const span = { from: front - length - doubt, to: front + doubt };
    const under = extended(railway, route, span, ({ id }) => world.lie(id));
    trackside.remember(train, slice(under, span.from, span.to), length);
  }
}

function takeOut({ world, roll }: Parts, { spec }: Train): void {
  world.remove(spec.id);
  for (const each of roll.present) {
    if (world.train(each.spec.id)) continue;
    each.present?.driver.drivingOn.retire();
    each.present = null;
    each.gone = true;
    each.onboard.retire();
  }
  roll.strikeOffGone();
}

function letIn({ spec: { enter }, onboard }: Train, vehicle: TrainHandle, time: Milliseconds): void {
  if (!enter || time < toMilliseconds(enter.at) || !runsForward(onboard.state.mode)) return;
  const { mode, ceiling, indication, toEndOfAuthority } = onboard.display();
  const supervised = Math.min(ceiling * 0.98, indication, (toEndOfAuthority ?? 0) / TIME_TO_STOP);
  // In any other mode it starts from rest, and the driver finds the speed.
  const speed = Math.min(fromKmh(enter.speed), mode === 'FS' ? supervised : mode === 'UN' ? UNSUPERVISED_SPEED : 0);
  vehicle.release(Math.max(speed, 0));
}

/** For a train that is present, or has been announced. */
export function crossBorders(parts: Parts, train: Train, time: Milliseconds): void {
  const { spec, onboard, present } = train;
  if (!present) {
    if (spec.enter && !train.gone && parts.world.bringToBorder(spec, spec.enter.border)) bringIn(parts, train, time);
    return;
  }
  const { vehicle } = present;
  if (onboard.state.session.phase === 'closed' && vehicle.leftOver && vehicle.leader === spec.id) takeOut(parts, train);
  else if (vehicle.waiting) letIn(train, vehicle, time);
}
