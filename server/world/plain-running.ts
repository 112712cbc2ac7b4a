/**
 * Most of the time a body is one sound train, driven forward from its front, between one balise group or joint and the
 * next. Its steps then obey the same laws, and leave out all that cannot apply.
 */

import { isSound } from '../../shared/base-events.ts';
import type { Outlook, Readings } from '../../shared/cab.ts';
import { decelerationAt } from '../../shared/etcs/brake-rating.ts';
import { NONE } from '../../shared/none.ts';
import type { Position } from '../../shared/track/extent.ts';
import { firstLeg, lastLeg } from '../../shared/track/route.ts';
import { frontOf } from '../../shared/truth.ts';
import type { Metres, Milliseconds } from '../../shared/units.ts';
import { lesser, STEP, toMetres } from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import { follow, gravityOn, mostTraction, resistanceAt, speedAfter } from './forces.ts';
import { crossJoints } from './motion.ts';
import { placeAhead } from './outlook.ts';
import { checkIntegrity, DRIFT_INTERVAL, drift } from './sensors.ts';
import type { Body, Context, Plain, Unit } from './state.ts';

export function beginPlainRunning(context: Context, unit: Unit): void {
  const { body, noGroup, controls } = unit;
  const { type, route, length, emergency } = body;
  if (body.atBorder || body.units.length > 1 || body.leadingUnit !== unit || body.obstructs.length > 0) return;
  if (unit.cab !== 1 || unit.cabAt !== length || unit.heedsEntry || unit.readyToCouple || !isSound(unit.faults)) return;
  if (body.wrecked || body.pipeOpen || body.tripped || body.haul !== 0 || body.brakeShare !== 1) return;
  if (body.speed < 0 || emergency.effort > 0 || emergency.askedFor > 0) return;
  if (noGroup.route !== route || frontOf(unit) < noGroup.from || body.head <= lastLeg(route).start) return;
  // A millimetre less, for what rounding adds.
  const upTo = lesser(noGroup.to, firstLeg(route).end + length) - 1;
  if (body.head >= upTo) return;
  body.plain = {
    unit,
    controls,
    upTo,
    buildUp: body.rating.service.buildUp,
    acceleration: type.acceleration,
    power: type.power,
    brakeEfficiency: type.brakeEfficiency,
    trainLength: toMetres(length),
    scale: 1 + unit.odometryError,
    gravity: gravityOn(context, body),
    fullService: decelerationAt(body.rating.service, body.speed),
    varies: !context.level || body.rating.service.steps.length > 1,
    sought: null,
    soughtAt: 0,
    pointsMoves: 0,
  };
}

/** False if this step has ended its plain running. */
export function runOn(context: Context, body: Body, plain: Plain): boolean {
  const { service, speed: before, head: from } = body;
  const { controls } = plain;
  follow(service, controls.brake, plain.buildUp);
  const driving = plain.gravity + lesser(controls.traction, mostTraction(plain, before));
  const speed = speedAfter(before, driving, service.effort * plain.fullService * plain.brakeEfficiency);
  const head = from + ((before + speed) / 2) * STEP;
  body.speed = speed;
  body.head = head;
  if (speed < 0 || head >= plain.upTo) {
    body.plain = null;
    crossJoints(context, body);
    body.moved = body.head - from;
    return false;
  }
  body.moved = head - from;
  if (plain.varies) {
    plain.gravity = gravityOn(context, body);
    plain.fullService = decelerationAt(body.rating.service, speed);
  }
  return true;
}

const readings: Writable<Readings> = {
  moved: 0,
  speed: 0,
  balises: NONE,
  telegram: null,
  tims: null,
  sleeping: false,
};

export function measurePlainly(time: Milliseconds, body: Body, plain: Plain): Readings {
  const { unit } = plain;
  if (time % DRIFT_INTERVAL === 0) {
    drift(unit);
    plain.scale = 1 + unit.odometryError;
  }
  const moved = toMetres(body.moved);
  unit.run += moved;
  if (moved !== 0) unit.hasMoved = true;
  readings.moved = moved * plain.scale;
  readings.speed = body.speed * plain.scale;
  readings.tims = time % unit.timsCycle < STEP ? checkIntegrity(unit) : null;
  return readings;
}

const outlook: Writable<Outlook> = {
  plain: true,
  speed: 0,
  run: 0,
  drift: 0,
  fullBrake: 0,
  applied: 0,
  buildUp: 0,
  trainLength: 0,
  propelled: 0,
  tripped: false,
  sleeping: false,
  readyToCouple: false,
};

export function plainOutlookOf({ speed, service }: Body, plain: Plain): Outlook {
  outlook.fullBrake = plain.fullService;
  outlook.applied = service.effort;
  outlook.buildUp = plain.buildUp;
  outlook.speed = speed;
  outlook.run = plain.unit.run;
  outlook.drift = speed > 0 ? plain.gravity - resistanceAt(speed) : plain.gravity;
  outlook.trainLength = plain.trainLength;
  return outlook;
}

/** A place that was within reach stays so, until it is passed or points move. */
export function plainDistanceTo(
  context: Context,
  body: Body,
  plain: Plain,
  to: Position,
  reach: Metres,
): Metres | null {
  const { pointsMoves } = context.state;
  const front = frontOf(plain.unit);
  if (plain.sought !== to || plain.pointsMoves !== pointsMoves || plain.soughtAt < front) {
    const at = placeAhead(context, body, 1, front, to, reach);
    plain.sought = at === null ? null : to;
    if (at === null) return null;
    plain.soughtAt = at;
    plain.pointsMoves = pointsMoves;
  }
  return toMetres(plain.soughtAt - front);
}
