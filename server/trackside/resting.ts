/**
 * A train in ordinary running is looked at again only when something that it depends on has changed, or a timer is
 * due. Looking more often would change nothing, and a test holds us to that. Any other train is looked at every time.
 */

import { SESSION_TIMEOUT } from '../../shared/etcs/messages.ts';
import type { Path } from '../../shared/tms.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { NOWHERE, union } from '../../shared/track/extent.ts';
import type { Leg, Route } from '../../shared/track/route.ts';
import { lastLeg, legAt, slice } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { NEVER, toMillimetres, toMilliseconds } from '../../shared/units.ts';
import { areaOf } from './areas.ts';
import { blockAround } from './blocks.ts';
import type { Obstacle } from './obstacles.ts';
import { firstArea } from './obstacles.ts';
import { isLocated, repeatedAt } from './records.ts';
import type { Context, LocatedTrain, Location, TrainRecord } from './state.ts';

/** The train ahead has seldom gone further than this since the last look. */
const JUST_BEYOND: Millimetres = 500_000;

function isOn(route: Route, { track, start, end }: Leg): boolean {
  const leg = legAt(route, end);
  return leg.track === track && leg.start === start;
}

/** The whole of the route that it is on is part of its path. */
export function isOnPath(train: TrainRecord, { route }: Location, path: Path): boolean {
  if (train.agreed === route && train.agreedPath === path.route) return true;
  for (const leg of route) if (!isOn(path.route, leg)) return false;
  train.agreed = route;
  train.agreedPath = path.route;
  return true;
}

/** Of a train on its path: the same track as far as there, but often in far fewer legs. */
const routeUpTo = ({ route }: Location, path: Path, to: Millimetres): Route =>
  to + 1 < lastLeg(route).end ? route : path.route;

/** What is reserved or allowed, and beyond that the next block and the L3 Margin. */
export function wayOf({ settings, blocks }: Context, train: TrainRecord): Extent {
  const { location, reservation, reversing, staffResponsibleTo, path } = train;
  if (!location) return NOWHERE;
  const { route, minSafeFront, front } = location;
  const from = Math.min(minSafeFront, front, reservation?.from ?? front, reversing?.boundary ?? front) - 1;
  const held = typeof train.heldTo === 'number' ? train.heldTo : front;
  const kept = Math.max(front, held, reservation?.to ?? front, staffResponsibleTo ?? front);
  if (!path) return slice(route, from, kept);
  const to = blockAround(blocks, path.route, kept + 1).to + toMillimetres(settings.l3Margin);
  return isOnPath(train, location, path)
    ? slice(routeUpTo(location, path, to), from, to)
    : union(slice(path.route, from, to), slice(route, from, kept));
}

function isOrdinary(train: TrainRecord): boolean {
  if (train.stop || train.shortening || train.held || train.heldTo === 'unknown' || train.wantsAuthority) return false;
  return train.length !== null && !train.mute && !train.radioHole && train.staffResponsibleTo === null;
}

function runsFreely(train: LocatedTrain): boolean {
  const { path, authority, hindrance, onSight, unaccounted } = train;
  if (path?.join !== null || !authority || !train.reservation) return false;
  if (onSight.length + unaccounted.length + authority.onSight.length > 0) return false;
  return areaOf(train).trains.length === 1 && (hindrance === null || hindrance.kind === 'area');
}

const isParked = ({ path, reservation, authority }: TrainRecord): boolean => !path && !reservation && !authority;

/**
 * A report of a train that only runs on within its authority changes nothing ahead, where it is held by an area or has
 * all of its path.
 */
export function onlyRunsOn(context: Context, train: TrainRecord, before: Millimetres): boolean {
  const { railway, state, lookup } = context;
  if (!isLocated(train) || train.report?.mode !== 'FS' || !isOrdinary(train) || !runsFreely(train)) return false;
  if (railway.zones.size + state.restrictions.length + lookup.looseAreas().length > 0) return false;
  const { location, authority, reservation, path, hindrance } = train;
  if (!authority || !reservation || !path) return false;
  const onward = location.minSafeFront >= before && location.front < Math.min(authority.endOfAuthority, reservation.to);
  return onward && (hindrance !== null || reservation.to >= path.dangerPoint);
}

function firstAreaUpTo(context: Context, train: LocatedTrain, path: Path, to: Millimetres): Obstacle | null {
  const { location } = train;
  const { minSafeFront, front } = location;
  return firstArea(context, train, { route: routeUpTo(location, path, to), from: minSafeFront, front, to });
}

/** Before its way is looked at, which may call for an earlier look. */
export function beginLook(context: Context, train: LocatedTrain): void {
  const { rota, survey, settings, state } = context;
  const { location, path, reservation } = train;
  rota.outdate(train);
  rota.restWay(train);
  if (path === null || reservation === null || state.open.length > 0 || context.lookup.looseAreas().length > 0) return;
  if (!isOnPath(train, location, path) || lastLeg(location.route).end < reservation.to) return;
  const { front } = location;
  const wanted = Math.min(path.dangerPoint, front + toMillimetres(settings.maximumAuthority));
  survey.to = Math.max(wanted, reservation.to, front) + toMillimetres(settings.l3Margin);
  const near = Math.max(reservation.to, front) + JUST_BEYOND;
  const justAhead = train.hindrance !== null && near < survey.to ? firstAreaUpTo(context, train, path, near) : null;
  survey.obstacle = justAhead ?? firstAreaUpTo(context, train, path, survey.to);
  survey.train = train;
}

export function endLook(context: Context, train: LocatedTrain): void {
  context.survey.train = null;
  const plain = context.state.open.length === 0 && context.railway.reversingAreas.length === 0;
  if (!plain || !isOrdinary(train) || !(isParked(train) || runsFreely(train))) context.rota.wake(train);
}

/** After its timers have been looked at, or restarted. */
export function restTimers({ settings, lifeSignInterval, state, rota }: Context, train: TrainRecord): void {
  const overdue = Math.min(
    toMilliseconds(Math.min(settings.reportCycle * 1.5, settings.muteTimer || Infinity)),
    SESSION_TIMEOUT,
  );
  const repeat = train.authority?.pending ? repeatedAt(train.authority.pending) : NEVER;
  if (repeat <= state.time) rota.lookAgain(train);
  if (!isOrdinary(train)) rota.wake(train);
  else rota.restTimers(train, Math.floor(Math.min(train.sentAt + lifeSignInterval, train.heardAt + overdue, repeat)));
}
