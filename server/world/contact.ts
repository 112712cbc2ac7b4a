/** Steel meets steel: end on, or from the side at points and crossings. */

import { must } from '../../shared/assert.ts';
import type { Envelope, Reach } from '../../shared/track/envelopes.ts';
import { type Extent, holds, intersection, overlaps, type Position } from '../../shared/track/extent.ts';
import { formatPosition, type TrackEnd } from '../../shared/track/notation.ts';
import { positionOfEnd, type Railway, withFouling } from '../../shared/track/railway.ts';
import { coordinateOn, type Direction, type Span, slice } from '../../shared/track/route.ts';
import { nameOf } from '../../shared/truth.ts';
import type { Millimetres, Milliseconds } from '../../shared/units.ts';
import { clamp, type MetresPerSecond } from '../../shared/units.ts';
import { type Body, disturb } from './body.ts';
import { couple } from './formation.ts';
import { kmh, WALKING_PACE, wreck } from './motion.ts';
import type { Context } from './state.ts';

/** Where the body was when that share of the step was still to come. */
function extentBefore(body: Body, share: number): Extent {
  const head = body.head - body.moved * share;
  return slice(body.route, head - body.length, head);
}

function setBack(body: Body, share: number): void {
  disturb(body);
  body.head -= body.moved * share;
  body.moved *= 1 - share;
}

function collide({ state }: Context, bodies: readonly Body[], position: Position, how: string, speed: number): void {
  const text = `${bodies.map(nameOf).join(' and ')} collide ${how} at ${formatPosition(position)}, closing at ${kmh(speed)}`;
  state.incidents.push({ kind: 'collision', trains: bodies.map(nameOf), position, text, speed });
  bodies.forEach(wreck);
}

function meetEndOn(context: Context, a: Body, b: Body, common: Extent): void {
  const { track, from, to } = must(common[0], 'common track');
  const legOf = (body: Body): Body['route'][number] =>
    must(
      body.route.find((leg) => leg.track === track),
      'leg of contact',
    );
  const aligned: Direction = legOf(a).direction === legOf(b).direction ? 1 : -1;
  const closing: MetresPerSecond = Math.abs(a.speed - aligned * b.speed);
  const position = { track, offset: Math.round((from + to) / 2) };
  const sideOf = (body: Body): Direction =>
    coordinateOn(legOf(body), position.offset) > body.head - body.length / 2 ? 1 : -1;
  const coupler = [a, b].flatMap((body) => body.units).find((unit) => unit.readyToCouple);
  if (closing <= WALKING_PACE && coupler) {
    const [mover, other] = coupler.body === a ? [a, b] : [b, a];
    couple(context, mover, other, sideOf(mover), aligned);
  } else if (closing <= WALKING_PACE && (a.partedFrom === nameOf(b) || b.partedFrom === nameOf(a))) {
    // The parts of one train brake almost alike, and only lean on each other's buffers.
    a.speed = (a.speed * a.length + aligned * b.speed * b.length) / (a.length + b.length);
    b.speed = aligned * a.speed;
    const overlap = sideOf(a) * (to - from);
    a.head -= overlap;
    a.moved -= overlap;
  } else {
    const cabFirst = (body: Body): boolean =>
      body.units.some((unit) => unit.train === body.leader && unit.cab === sideOf(body));
    const faster = Math.abs(a.speed) >= Math.abs(b.speed) ? [a, b] : [b, a];
    collide(context, faster, position, cabFirst(a) && cabFirst(b) ? 'head-on' : 'at the rear', closing);
  }
}

/** How far from the points a body's part of one leg lies. */
function reachOn(railway: Railway, end: TrackEnd, zone: Extent, over: Extent): Span | null {
  const [part] = intersection(zone, over);
  if (!part) return null;
  const { offset } = positionOfEnd(railway, end);
  const [one, other] = [Math.abs(part.from - offset), Math.abs(part.to - offset)];
  return { from: Math.min(one, other), to: Math.max(one, other) };
}

export function flankContact(railway: Railway, a: Extent, b: Extent): Position | null {
  for (const { normal, reverse, fouling } of railway.points.values()) {
    if (!overlaps(fouling[0], a)) continue;
    const one = reachOn(railway, normal, fouling[0], a);
    const other = reachOn(railway, reverse, fouling[1], b);
    if (!one || !other || one.from >= other.to || other.from >= one.to) continue;
    const { track, offset } = positionOfEnd(railway, normal);
    return { track, offset: Math.abs(offset - Math.max(one.from, other.from)) };
  }
  for (const { at, fouling } of railway.crossings) {
    if (overlaps(fouling[0], a) && overlaps(fouling[1], b) && (holds(a, at[0]) || holds(b, at[1]))) return at[0];
  }
  return null;
}

function sweptBy({ route, head, length, moved }: Body): Extent {
  return slice(route, head - length - Math.max(moved, 0), head - Math.min(moved, 0));
}

/** Looks at moments so close together that not even the shortest bodies pass through each other. */
function testPair(context: Context, a: Body, b: Body): void {
  const looks = clamp(Math.ceil((Math.abs(a.moved) + Math.abs(b.moved)) / 1000), 1, 64);
  for (let left = looks - 1; left >= 0; left--) {
    const share = left / looks;
    const [one, other] = [extentBefore(a, share), extentBefore(b, share)];
    const common = intersection(one, other);
    const flank = flankContact(context.railway, one, other) ?? flankContact(context.railway, other, one);
    if (common.length === 0 && !flank) continue;
    setBack(a, share);
    setBack(b, share);
    if (common.length > 0) meetEndOn(context, a, b, common);
    else if (flank) collide(context, [a, b], flank, 'in the flank', Math.max(Math.abs(a.speed), Math.abs(b.speed)));
    return;
  }
}

/** A derailed vehicle that lies across another track is met from the side, at the other's full speed. */
export function meetObstruction(context: Context, wrecked: Body): void {
  for (const body of context.state.bodies) {
    const [common] = body.speed === 0 ? [] : intersection(sweptBy(body), wrecked.obstructs);
    if (common) {
      const position = { track: common.track, offset: Math.round((common.from + common.to) / 2) };
      collide(context, [body, wrecked], position, 'in the flank', Math.abs(body.speed));
    }
  }
}

/** A body's envelope lasts for about this long. */
const LOOK_AHEAD: Milliseconds = 20_000;
const ELBOW_ROOM: Millimetres = 2000;

export function reachOf({ route, head, length, speed, moved, units }: Body): Reach {
  const room = Math.abs(moved) + ELBOW_ROOM;
  const ahead = speed * LOOK_AHEAD;
  const reach = { route, from: head - length - room + Math.min(ahead, 0), to: head + room + Math.max(ahead, 0) };
  units[0]?.plain.keepWithin(reach);
  return reach;
}

/** Once it has moved. */
export function envelop({ envelopes }: Context, envelope: Envelope<Body>): void {
  const { route, head, length, moved, units } = envelope.item;
  units[0]?.plain.keepWithin(envelope);
  envelopes.mustHold(envelope, route, head - length - Math.max(moved, 0), head - Math.min(moved, 0));
}

/** Once all have moved. */
export function findContacts(context: Context): void {
  const { railway, state, envelopes } = context;
  const near = envelopes.crowd();
  if (near.length === 0 || near.every(({ moved }) => moved === 0)) return;
  const swept = near.map((body) => ({ body, over: sweptBy(body) }));
  swept.forEach(({ body: a, over }, i) => {
    const reach = withFouling(railway, over);
    for (const { body: b, over: other } of swept.slice(i + 1)) {
      if (!overlaps(reach, other) || (a.moved === 0 && b.moved === 0)) continue;
      if (state.bodies.includes(a) && state.bodies.includes(b)) testPair(context, a, b);
    }
  });
}
