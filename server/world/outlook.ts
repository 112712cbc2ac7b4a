/** What a driver can see and feel. */

import { type Outlook, SIGHT, type Sighting } from '../../shared/cab.ts';
import { decelerationAt } from '../../shared/etcs/brake-rating.ts';
import { type Extent, overlaps, type Position, union } from '../../shared/track/extent.ts';
import { pointsOn } from '../../shared/track/features.ts';
import { allShuntingAreas, fouledBy } from '../../shared/track/railway.ts';
import type { Leg } from '../../shared/track/route.ts';
import {
  coordinateOn,
  type Direction,
  extended,
  firstLeg,
  firstSpan,
  lastLeg,
  legBeyond,
  type Route,
  reversed,
  slice,
} from '../../shared/track/route.ts';
import { extentOfBody, frontOf, nameOf, tailOf } from '../../shared/truth.ts';
import { type Metres, type Millimetres, toMetres, toMillimetres, UNSET } from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import type { Body } from './body.ts';
import { gravityOn, resistanceAt } from './forces.ts';
import { lengthBehind } from './formation.ts';
import { type Context, trueLie } from './state.ts';
import type { Unit } from './unit.ts';

const outlook: Writable<Outlook> = {
  speed: UNSET,
  run: UNSET,
  drift: UNSET,
  fullBrake: UNSET,
  applied: UNSET,
  buildUp: UNSET,
  trainLength: UNSET,
  propelled: UNSET,
  tripped: false,
  sleeping: false,
  readyToCouple: false,
};

export function outlookOf(context: Context, unit: Unit): Outlook {
  const { body } = unit;
  const speed = unit.cab * body.speed + 0;
  const behind = lengthBehind(unit);
  const { service } = body.rating;
  outlook.fullBrake = decelerationAt(service, Math.abs(speed));
  outlook.applied = body.service.effort;
  outlook.buildUp = service.buildUp;
  outlook.speed = speed;
  outlook.run = unit.run;
  outlook.drift = unit.cab * gravityOn(context, body) - Math.sign(speed) * resistanceAt(speed);
  outlook.trainLength = toMetres(behind);
  outlook.propelled = toMetres(body.length - behind);
  outlook.tripped = body.tripped;
  outlook.sleeping = body.leader !== unit.train;
  outlook.readyToCouple = unit.readyToCouple;
  return outlook;
}

/** The track as the points lie, laid out along the body's route (1) or against it (-1). */
function lookAlong(context: Context, body: Body, way: Direction, from: Millimetres, reach: Metres): Route {
  const route = way === 1 ? body.route : reversed(body.route);
  return extended(context.railway, route, { from, to: from + toMillimetres(reach) }, trueLie(context));
}

/** On the body's route (1) or its reverse (-1). Null if the points do not lead there within reach of the front. */
export function placeAhead(
  context: Context,
  body: Body,
  along: Direction,
  front: Millimetres,
  to: Position,
  reach: Metres,
): Millimetres | null {
  const horizon = front + toMillimetres(reach);
  const route = along === 1 ? body.route : reversed(body.route);
  let leg: Leg | null = firstLeg(route);
  for (let i = 1; leg; i++) {
    const at = coordinateOn(leg, to.offset);
    if (at >= front && leg.track === to.track) return at;
    if (i < route.length) leg = route[i] ?? null;
    else leg = leg.end < horizon ? legBeyond(context.railway, leg, 1, trueLie(context)) : null;
  }
  return null;
}

/** From the front, forward (1) or back (-1). */
export function distanceTo(context: Context, unit: Unit, to: Position, way: Direction, reach: Metres): Metres | null {
  const along: Direction = unit.cab === way ? 1 : -1;
  const front = along * frontOf(unit);
  const at = placeAhead(context, unit.body, along, front, to, reach);
  return at === null ? null : toMetres(at - front);
}

/** The nearest thing to stop short of, seen from the cab or, when setting back, from the rear. */
export function obstacleWithin(context: Context, unit: Unit, way: Direction, sight: Metres): Sighting | null {
  const { body } = unit;
  const { railway, state } = context;
  const along: Direction = unit.cab === way ? 1 : -1;
  const eye = along === 1 ? body.head : -tailOf(body);
  const horizon = eye + toMillimetres(sight);
  const route = lookAlong(context, body, along, eye, sight);
  const seen: { at: Millimetres; what: string; vehicle: boolean }[] = [
    { at: lastLeg(route).end, what: 'the end of the track', vehicle: false },
  ];
  for (const { points, lie, at } of pointsOn(railway, route)) {
    if (at >= eye && trueLie(context)(points) !== lie) seen.push({ at, what: `points ${points.id}`, vehicle: false });
  }
  for (const other of state.bodies) {
    if (other === body) continue;
    const over = extentOfBody(other);
    const onTrack = firstSpan(route, over, eye + 1, horizon);
    const foul = firstSpan(route, union(fouledBy(railway, over), other.obstructs), eye, horizon);
    if (onTrack) seen.push({ at: onTrack.from, what: nameOf(other), vehicle: true });
    if (foul) seen.push({ at: foul.from, what: nameOf(other), vehicle: false });
  }
  const nearest = seen.reduce((a, b) => (b.at < a.at ? b : a));
  if (nearest.at >= horizon) return null;
  return { distance: toMetres(Math.max(nearest.at - eye, 0)), what: nearest.what, vehicle: nearest.vehicle };
}

export function seesEmpty(context: Context, unit: Unit, over: Extent): boolean {
  const eye = unit.cab * frontOf(unit);
  const inSight = firstSpan(lookAlong(context, unit.body, unit.cab, eye, SIGHT), over, eye, eye + toMillimetres(SIGHT));
  return inSight !== undefined && !context.state.bodies.some((other) => overlaps(extentOfBody(other), over));
}

/** From the leading end to the end of the shunting area that it is in. */
export function toShuntingLimit(context: Context, unit: Unit, way: Direction): Metres | null {
  const { body } = unit;
  const along: Direction = unit.cab === way ? 1 : -1;
  const eye = along === 1 ? body.head : -tailOf(body);
  const route = lookAlong(context, body, along, eye, SIGHT);
  const inside = firstSpan(route, allShuntingAreas(context.railway), eye - body.length, eye);
  return inside && inside.to - eye < toMillimetres(SIGHT) ? toMetres(inside.to - eye) : null;
}

/** All track that the body would cover in a move, as the points lie. */
export function wayOf(context: Context, unit: Unit, distance: Metres): Extent {
  const { body } = unit;
  const by = unit.cab * toMillimetres(distance);
  const span = { from: tailOf(body) + Math.min(by, 0), to: body.head + Math.max(by, 0) };
  return slice(extended(context.railway, body.route, span, trueLie(context)), span.from, span.to);
}
