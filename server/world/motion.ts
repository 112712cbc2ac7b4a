/** Moves a body along the track, over whatever it meets there. */

import { formatPosition } from '../../shared/track/notation.ts';
import { trackOf } from '../../shared/track/railway.ts';
import {
  type Direction,
  firstLeg,
  jointBeyond,
  lastLeg,
  legBeyond,
  positionAt,
  trimmed,
} from '../../shared/track/route.ts';
import { nameOf, tailOf } from '../../shared/truth.ts';
import { clamp, fromKmh, type Millimetres, NEVER, STEP, toKmh } from '../../shared/units.ts';
import { type Body, disturb, endPlainRunning, reroute } from './body.ts';
import { nextSpeed } from './forces.ts';
import { type Context, trueLie } from './state.ts';

export const WALKING_PACE = fromKmh(5);
/** Assumed: a train leaves the rails on points at this multiple of their speed limit. */
const OVERTURNING = 2;

export const kmh = (speed: number): string => `${Math.abs(toKmh(speed)).toFixed(toKmh(speed) < 10 ? 1 : 0)} km/h`;

export function wreck(body: Body): void {
  disturb(body);
  body.wrecked = true;
  body.speed = 0;
}

export function derail({ state }: Context, body: Body, at: Millimetres, cause: string): void {
  const speed = Math.abs(body.speed);
  const text = `${nameOf(body)} derails at ${kmh(speed)}: ${cause}`;
  state.incidents.push({
    kind: 'derailment',
    trains: [nameOf(body)],
    position: positionAt(body.route, at),
    text,
    speed,
  });
  wreck(body);
}

function hitBufferStop({ state }: Context, body: Body, at: Millimetres): void {
  const speed = Math.abs(body.speed);
  const position = positionAt(body.route, at);
  const text = `${nameOf(body)} hits the buffer stop at ${formatPosition(position)} at ${kmh(speed)}`;
  state.incidents.push({ kind: 'collision', trains: [nameOf(body)], position, text, speed });
  wreck(body);
}

/** Takes the leading end over the next joint. False if it gets no further. */
function crossJoint(context: Context, body: Body, way: Direction): boolean {
  const { railway } = context;
  const leg = way === 1 ? lastLeg(body.route) : firstLeg(body.route);
  const at = way === 1 ? leg.end : leg.start;
  const joint = jointBeyond(railway, leg, way);
  const next = legBeyond(railway, leg, way, trueLie(context));
  if (joint.kind === 'buffer-stop') {
    if (leg.outside) body.speed = 0;
    else hitBufferStop(context, body, at);
    return false;
  }
  if (joint.kind !== 'link') {
    const { id, normal, reverse } = joint.points;
    const lie = trueLie(context)(joint.points);
    const limit = trackOf(railway, (lie === 'reverse' ? reverse : normal).track).speed;
    if (lie === null) derail(context, body, at, `points ${id} are moving`);
    else if (joint.kind === 'leg' && joint.lie !== lie) derail(context, body, at, `it runs through points ${id}`);
    else if (Math.abs(body.speed) > OVERTURNING * limit) derail(context, body, at, `too fast for points ${id}`);
  }
  if (body.wrecked || !next) return false;
  reroute(body, way === 1 ? [...body.route, next] : [next, ...body.route]);
  return true;
}

function intendedMove(context: Context, body: Body): Millimetres {
  const { motion } = body;
  if (body.haul !== 0) {
    const move = clamp(body.haul, -WALKING_PACE * STEP, WALKING_PACE * STEP);
    body.haul -= move;
    motion.speed = body.haul === 0 ? 0 : move / STEP;
    return move;
  }
  const before = motion.speed;
  motion.speed = nextSpeed(context, body);
  if (motion.speed === 0) body.pipeOpen = body.tripped = false;
  return ((before + motion.speed) / 2) * STEP;
}

function crossJoints(context: Context, body: Body): void {
  while (body.head > body.routeEnd) {
    if (!crossJoint(context, body, 1)) body.head = body.routeEnd;
  }
  while (tailOf(body) < body.routeStart - 1e-6) {
    if (!crossJoint(context, body, -1)) body.head = body.routeStart + body.length;
  }
}

/** The route still covers where the body came from, for the test of contact. */
export function move(context: Context, body: Body): void {
  endPlainRunning(body);
  const { motion, route, length } = body;
  const before = motion.head;
  const { effort } = motion.service;
  const emergency = body.emergency.effort;
  const under = trimmed(route, before - length, before);
  if (under !== route) reroute(body, under);
  if (!body.wrecked && !body.waiting) motion.head += intendedMove(context, body);
  if (motion.head > body.routeEnd || motion.head - length < body.routeStart) crossJoints(context, body);
  motion.moved = motion.head - before;
  const stands = motion.moved === 0 && motion.speed === 0;
  const rests = stands && motion.service.effort === effort && body.emergency.effort === emergency;
  body.restsSince = rests ? Math.min(body.restsSince, context.state.time) : NEVER;
}
