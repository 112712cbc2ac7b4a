/** Lays a position report on the track. */
import { must } from '../../shared/assert.ts';
import type { PositionReport } from '../../shared/etcs/messages.ts';
import { insertBy } from '../../shared/sorted.ts';
import type { Position } from '../../shared/track/extent.ts';
import { overlaps } from '../../shared/track/extent.ts';
import type { PointsOnRoute } from '../../shared/track/features.ts';
import { pointsOn } from '../../shared/track/features.ts';
import { type Railway, waysOn } from '../../shared/track/railway.ts';
import type { Leg } from '../../shared/track/route.ts';
import {
  adjoiningLeg,
  coordinateOn,
  extended,
  firstLeg,
  jointBeyond,
  lastLeg,
  legAt,
  legOn,
  type Route,
  slice,
} from '../../shared/track/route.ts';
import { type BaliseId, type Millimetres, type Milliseconds, toMillimetres } from '../../shared/units.ts';
import type { Context, Fix, LocatedTrain, Location, TrainRecord } from './state.ts';

export type KnownReport = PositionReport & { readonly NID_LRBG: BaliseId };

/** How far beyond what is known of a train's way a new LRBG is looked for. */
const SEARCH: Millimetres = 5_000_000;
/** On a ring, a report that seems to lie further back than this is a lap ahead. */
const SETBACK: Millimetres = 300_000;
const MOST_WAYS = 256;

const ahead = (report: PositionReport): Millimetres => toMillimetres(report.D_LRBG) * report.Q_DLRBG * report.Q_DIRLRBG;

function fixAt(report: KnownReport, route: Route, at: Millimetres, reportedAt: Milliseconds): Fix {
  const estimatedFront = at + ahead(report);
  return {
    route,
    lrbg: { id: report.NID_LRBG, at, facing: report.Q_DIRLRBG },
    minSafeFront: estimatedFront - toMillimetres(report.L_DOUBTOVER),
    estimatedFront,
    maxSafeFront: estimatedFront + toMillimetres(report.L_DOUBTUNDER),
    reportedAt,
  };
}

const groupOf = (railway: Railway, { NID_LRBG }: KnownReport): Position =>
  must(railway.balises.get(NID_LRBG), 'balise group').at;

/** Null if it lies on another. Most reports name the same group as the one before. */
function lrbgOn(railway: Railway, leg: Leg, { lrbg }: Location, report: KnownReport): Millimetres | null {
  if (lrbg?.id === report.NID_LRBG && leg.start < lrbg.at && lrbg.at < leg.end) return lrbg.at;
  const { track, offset } = groupOf(railway, report);
  return track === leg.track ? coordinateOn(leg, offset) : null;
}

/** Where the LRBG lies, if the report puts the train a little further along the route that it has, as most do. */
function placeOnKnown(railway: Railway, location: Location, report: KnownReport): Millimetres | null {
  const { route, minSafeFront } = location;
  const leg = legAt(route, minSafeFront);
  if (leg.direction !== report.Q_DIRLRBG || leg.end - leg.start < SEARCH) return null;
  const at = lrbgOn(railway, leg, location, report);
  if (at === null) return null;
  const front = at + ahead(report);
  const within = front >= minSafeFront && front + toMillimetres(report.L_DOUBTUNDER) < lastLeg(route).end;
  return within && front - toMillimetres(report.L_DOUBTOVER) > firstLeg(route).start ? at : null;
}

/** On the way that the train is known to be on. Null if the report does not fit it. */
export function placeNext(context: Context, train: LocatedTrain, report: KnownReport, time: Milliseconds): Fix | null {
  const { railway, detectedLie } = context;
  const { location } = train;
  const known = placeOnKnown(railway, location, report);
  if (known !== null) return fixAt(report, location.route, known, time);
  const group = groupOf(railway, report);
  const reach = { from: location.rear - SEARCH, to: (train.reservation?.to ?? location.front) + SEARCH };
  const route = extended(railway, location.route, reach, detectedLie);
  const places: Millimetres[] = [];
  for (const leg of route) {
    if (leg.track === group.track && leg.direction === report.Q_DIRLRBG) places.push(coordinateOn(leg, group.offset));
  }
  const { lrbg } = location;
  if (lrbg?.id === report.NID_LRBG && lrbg.facing === report.Q_DIRLRBG) insertBy(places, lrbg.at, Number);
  const at = places.find((each) => each + ahead(report) >= location.minSafeFront - SETBACK) ?? places.at(-1);
  return at === undefined ? null : fixAt(report, route, at, time);
}

function waysTo(railway: Railway, start: Route, to: Millimetres): Route[] {
  const found: Route[] = [];
  const open = [start];
  for (let route = open.pop(); route && found.length < MOST_WAYS; route = open.pop()) {
    const way = to > lastLeg(route).end ? 1 : -1;
    const leg = way === 1 ? lastLeg(route) : firstLeg(route);
    const ways = way === -1 && to >= leg.start ? [] : waysOn(jointBeyond(railway, leg, way));
    if (ways.length === 0) found.push(route);
    for (const { to: end } of ways) {
      const next = adjoiningLeg(railway, leg, way, end);
      open.push(way === 1 ? [...route, next] : [next, ...route]);
    }
  }
  return found;
}

/**
 * With points between the LRBG and the train there are several places. The area that the train left may tell them
 * apart, and so may the points, if they still lie as the train found them. Null if nothing does.
 */
export function placeFirst(context: Context, train: TrainRecord, report: KnownReport, time: Milliseconds): Fix | null {
  const { railway, state, detectedLie } = context;
  const group = groupOf(railway, report);
  const leg = legOn(railway, group.track, report.Q_DIRLRBG);
  const at = coordinateOn(leg, group.offset);
  const fixes = waysTo(railway, [leg], at + ahead(report)).map((route) => fixAt(report, route, at, time));
  const left = state.areas.filter(({ leftBy }) => leftBy === train.id);
  const remembered = fixes.filter(({ route, minSafeFront, maxSafeFront }) =>
    left.some((area) => overlaps(area.over, slice(route, minSafeFront, maxSafeFront))),
  );
  const likely = remembered.length > 0 ? remembered : fixes;
  if (likely.length === 1) return likely[0] ?? null;
  if (remembered.length === 0 && report.M_MODE === 'SB') return null;
  const heardAt = remembered.length > 0 ? Math.min(...left.map((area) => area.heardAt)) : state.time;
  const passed = likely.map(({ route }) => pointsOn(railway, route));
  // Points that all the ways take alike tell nothing, and nor do those that have moved since the train was heard.
  const agrees = ({ points, lie }: PointsOnRoute): boolean =>
    passed.every((way) => way.some((each) => each.points === points && each.lie === lie)) ||
    (detectedLie(points) === lie && (state.points[points.id]?.movedAt ?? 0) <= heardAt);
  return likely.find((_, i) => passed[i]?.every(agrees)) ?? null;
}
