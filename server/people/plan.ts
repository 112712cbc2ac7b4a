/** The way that the dispatcher means a train to take, and the places on it where it can wait. */

import type { Area } from '../../shared/belief.ts';
import type { TracksideSettings } from '../../shared/scenario/settings.ts';
import type { Path, TrainStatus } from '../../shared/tms.ts';
import type { Extent, Position } from '../../shared/track/extent.ts';
import { balisesOn } from '../../shared/track/features.ts';
import { findWay, type LegCost, type Way } from '../../shared/track/find-route.ts';
import { junctionsOf, type Railway, trackOf } from '../../shared/track/railway.ts';
import { extended, firstSpan, lastLeg, type Route, type Span, spansOf, trimmed } from '../../shared/track/route.ts';
import { type Millimetres, type Seconds, type TrainId, toMetres, toMillimetres } from '../../shared/units.ts';
import type { Journey } from './journey.ts';
import { runsPlainlyOut } from './plain-line.ts';

export interface Plan {
  readonly train: TrainId;
  /** As last seen. */
  status: TrainStatus;
  /** What it was made from. When that changes, it is made anew. */
  readonly basis: string;
  readonly journey: Journey;
  /** Of the journey, if that is all that it was made from. */
  readonly version: number | null;
  readonly route: Route;
  /** Each stop, and then the destination. */
  readonly markers: readonly Millimetres[];
  /** Where an authority can end without keeping a junction from others. The last is the goal. */
  readonly holds: readonly Millimetres[];
  readonly join: TrainId | null;
  /** It leads over a border, and past no junction. */
  readonly plainlyOut: boolean;
  /** How far short of its Danger Point the train stops, and how much track it then seems to take up. */
  readonly shortBy: Millimetres;
  readonly room: Millimetres;
  /** How far its path has been requested. */
  committed: Millimetres;
  requested: boolean;
  /** The train has been located anew, so the coordinates are no longer its own. */
  outdated: boolean;
}

/** Assumed: so much authority beyond a marker that the braking curve does not slow the stop by much. */
const RUN_ON: Millimetres = 200_000;
const LEAST_OVERLAP: Millimetres = 5000;
const PAST_MARKER: Millimetres = 20_000;
/** What a track costs, in running time, that another train means to use the other way, or that something stands on. */
const OPPOSED: Seconds = 600;
const BLOCKED: Seconds = 36_000;

export const goalOf = ({ holds }: Plan): Millimetres => holds.at(-1) ?? 0;

export function costAmong(railway: Railway, others: readonly Plan[], standing: Extent): LegCost {
  const used = new Set(
    others.flatMap(({ route, status }) =>
      route.filter(({ end }) => end > status.rear).map((leg) => `${leg.direction} ${leg.track}`),
    ),
  );
  return ({ track, direction, start, end }, lie) =>
    toMetres(end - start) / trackOf(railway, track).speed +
    (lie === 'reverse' ? 1 : 0) +
    (used.has(`${-direction} ${track}`) ? OPPOSED : 0) +
    (standing.some((range) => range.track === track) ? BLOCKED : 0);
}

/** On from the end of the reservation if that is possible, so that nothing has to be taken back. */
function wayThrough(
  railway: Railway,
  { status, places, goesRound }: Request,
  cost: LegCost,
): (Way & { markers: Millimetres[] }) | null {
  for (const known of [status.reservedTo, status.minSafeFront]) {
    let way: Way | null = {
      route: trimmed(status.route, status.rear, known),
      to: goesRound ? status.front : status.minSafeFront - PAST_MARKER,
    };
    const markers: Millimetres[] = [];
    for (const place of places) {
      const from: Way | null = way;
      const passed: Span | null | undefined =
        from &&
        firstSpan(from.route, [{ track: place.track, from: place.offset, to: place.offset }], from.to - 1, Infinity);
      way = from && (passed ? { route: from.route, to: passed.from } : findWay(railway, from, place, cost));
      if (way) markers.push(way.to);
    }
    if (way) return { ...way, markers };
  }
  return null;
}

/** The doubt of a train that stands just before a balise group. */
function worstDoubt(railway: Railway, route: Route): Millimetres {
  const inside = route.filter(({ outside }) => !outside);
  const span = { from: inside[0]?.start ?? 0, to: inside.at(-1)?.end ?? 0 };
  let [last, longest] = [span.from, 0];
  for (const { at } of balisesOn(railway, route, span)) {
    longest = Math.max(longest, at - last);
    last = at;
  }
  return 17_000 + 0.05 * Math.max(longest, span.to - last);
}

export interface Request extends Pick<Plan, 'status' | 'journey' | 'version' | 'basis'> {
  readonly places: readonly Position[];
  /** The first of them lies just behind the front, which the doubt about the front may hide. */
  readonly goesRound?: boolean;
  readonly partner: { readonly id: TrainId; readonly area: Area } | null;
}

export function makePlan(railway: Railway, settings: TracksideSettings, request: Request, cost: LegCost): Plan | null {
  const { status, journey, version, basis, partner } = request;
  const way = wayThrough(railway, request, cost);
  if (!way) return null;
  const runOn = RUN_ON + toMillimetres(settings.overlap);
  const route = extended(railway, way.route, { from: status.rear, to: way.to + runOn }, () => null);
  const junctions = spansOf(route, junctionsOf(railway)).map(({ from }) => from);
  const beyond = (marker: Millimetres): Millimetres =>
    Math.min(marker + runOn, junctions.find((at) => at >= marker) ?? Infinity, lastLeg(route).end);
  const goal = partner ? (firstSpan(route, partner.area.over, way.to - 1, way.to + 1)?.to ?? way.to) : beyond(way.to);
  const doubt = worstDoubt(railway, route);
  return {
    train: status.id,
    status,
    basis,
    journey,
    version,
    route,
    markers: way.markers,
    holds: [
      ...new Set([...junctions, ...way.markers.map(beyond)].filter((at) => at < goal).sort((a, b) => a - b)),
      goal,
    ],
    join: partner?.id ?? null,
    plainlyOut: !partner && runsPlainlyOut(railway, route),
    shortBy: Math.max(toMillimetres(Math.max(settings.overlap, settings.l3Margin)), doubt) + 20_000,
    room: (status.length ?? 0) + doubt,
    committed: Math.min(status.reservedTo, goal),
    requested: false,
    outdated: false,
  };
}

/** Where a marker lies just before the Danger Point, the overlap gives way to it. */
export function pathOf({ route, committed, markers, join, holds }: Plan, settings: TracksideSettings): Path {
  const marker = markers.findLast((at) => at <= committed) ?? -Infinity;
  const toMarker = Math.min(marker + PAST_MARKER, committed - LEAST_OVERLAP);
  const joining = join !== null && committed === holds.at(-1);
  const endOfAuthority = joining ? committed : Math.max(committed - toMillimetres(settings.overlap), toMarker);
  return { route, endOfAuthority, dangerPoint: committed, join };
}
