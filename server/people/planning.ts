/** When a train gets a plan, and when a new one. */

import type { Area } from '../../shared/belief.ts';
import { once } from '../../shared/remember.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { TmsView, TrainStatus } from '../../shared/tms.ts';
import type { Position } from '../../shared/track/extent.ts';
import { type Extent, overlaps, union } from '../../shared/track/extent.ts';
import { parsePosition } from '../../shared/track/notation.ts';
import { trackOf } from '../../shared/track/railway.ts';
import { coordinateOn, legOn, slice } from '../../shared/track/route.ts';
import { type Milliseconds, type TrainId, toMillimetres } from '../../shared/units.ts';
import { Traffic } from './deadlock.ts';
import { journeyFor, type Office, requestPath } from './dispatcher-state.ts';
import { isUnderWay } from './journey.ts';
import { exactly } from './manual-paths.ts';
import { costAmong, goalOf, makePlan, type Plan, type Request } from './plan.ts';

const RETHINK: Milliseconds = 10_000;
const NOT_YET_LOCATED = -1;

/** It will be back, so its way is kept free. But it holds nothing now, and the order of trains must be settled anew. */
function keepWayForLost(office: Office, lost: Plan, located: readonly TrainStatus[]): void {
  if (lost.status.reservedTo <= lost.status.front) return;
  lost.status = { ...lost.status, reservedTo: lost.status.front };
  for (const plan of office.state.plans.values()) {
    if (
      !located.includes(plan.status) ||
      office.state.manual.has(plan.train) ||
      plan.committed <= plan.status.reservedTo
    )
      continue;
    plan.committed = plan.status.reservedTo;
    requestPath(office, plan);
  }
}

/** Returns how many of them have a plan. */
export function followTrains(office: Office, trains: readonly TrainStatus[]): number {
  const { plans } = office.state;
  let found = 0;
  for (const status of trains) {
    const plan = plans.get(status.id);
    if (!plan) continue;
    found++;
    if (status.ruler === plan.status.ruler) plan.status = status;
    else plan.outdated = true;
  }
  return found;
}

/** Those that have a plan, and are not located. */
export function missTrains(office: Office, { trains, areas }: TmsView): void {
  const { plans } = office.state;
  const located = new Set(trains.map(({ id }) => id));
  const leftBy = (kept: readonly Area[]): Set<TrainId | null> => new Set(kept.map((area) => area.leftBy));
  const [placed, silent] = [
    leftBy(areas),
    leftBy(areas.filter(({ reasons }) => reasons.includes('communication-lost'))),
  ];
  const missing = [...plans.values()].filter(({ train }) => !located.has(train));
  for (const { train, status } of missing) {
    if (!(status.ruler === NOT_YET_LOCATED ? placed : silent).has(train)) plans.delete(train);
  }
  for (const plan of missing) if (plans.has(plan.train)) keepWayForLost(office, plan, trains);
}

function requestOf(office: Office, status: TrainStatus, areas: readonly Area[]): Request | null {
  const journey = journeyFor(office, status.id);
  const { version, stops, destination, join } = journey;
  // A train that has left needs an authority until it has confirmed that its rear is out too.
  const leaving = destination !== null && trackOf(office.railway, destination.track).outside;
  if (!isUnderWay(journey) && !leaving) return null;
  if (join === null) {
    const places = [...stops.map(({ at }) => at), ...(destination ? [destination] : [])];
    return { status, journey, version, basis: `${version}`, places, partner: null };
  }
  const area = areas.find(({ trains, leftBy }) => trains.includes(join) || leftBy === join);
  const [longest] = area?.over.toSorted((a, b) => b.to - b.from - (a.to - a.from)) ?? [];
  if (!area || !longest) return null;
  const places = [{ track: longest.track, offset: Math.round((longest.from + longest.to) / 2) }];
  return {
    status,
    journey,
    version: null,
    basis: `${version} ${JSON.stringify(area.over)}`,
    places,
    partner: { id: join, area },
  };
}

/** Where something stands, or will, that is not going to move on. */
function standingFor(office: Office, train: TrainId, areas: readonly Area[], others: readonly Plan[]): Extent {
  const parked = areas.filter(({ trains, leftBy, recordedLength, sweepable }) =>
    trains.length === 0
      ? (recordedLength > 0 && !office.state.plans.has(leftBy ?? '')) || !sweepable
      : !trains.some((id) => id === train || isUnderWay(journeyFor(office, id))),
  );
  const goals = others.map((plan) => slice(plan.route, goalOf(plan) - plan.room, goalOf(plan)));
  return union(...parked.map(({ over }) => over), ...goals);
}

function noWay({ state, log }: Office, { status, basis }: Request): void {
  const key = `${basis} ${status.ruler}`;
  if (state.withoutWay.get(status.id) === key) return;
  state.withoutWay.set(status.id, key);
  log('refusal', `No way leads ${status.id} there without reversing`, { train: status.id, rule: 'REQ-Reserved-1' });
}

export function planFor(
  office: Office,
  status: TrainStatus,
  { areas }: Pick<TmsView, 'areas'>,
  time: Milliseconds,
): void {
  const { state } = office;
  const old = state.plans.get(status.id);
  const asked = state.manual.size > 0 ? state.manual.get(status.id) : undefined;
  const dropped = old !== undefined && (old.outdated || (old.requested && !status.hasPath));
  const rethinks = time % RETHINK === 0 && !old?.plainlyOut;
  if (asked || dropped || rethinks || !old || old.version !== old.journey.version) {
    reconsider(office, status, areas, time, { old, asked, dropped, rethinks });
  }
}

interface Occasion {
  readonly old: Plan | undefined;
  /** For a train that is routed by command. */
  readonly asked: Position | null | undefined;
  readonly dropped: boolean;
  readonly rethinks: boolean;
}

function reconsider(
  office: Office,
  status: TrainStatus,
  areas: readonly Area[],
  time: Milliseconds,
  { old, asked, dropped, rethinks }: Occasion,
): void {
  const { railway, setup, state } = office;
  const request = asked
    ? {
        status,
        journey: journeyFor(office, status.id),
        version: null,
        basis: `${time}`,
        places: [asked],
        partner: null,
      }
    : requestOf(office, status, areas);
  if (old?.outdated) state.plans.delete(status.id);
  if (!request || asked === null) return;
  const outdated = old?.basis !== request.basis || dropped;
  if (!outdated && !rethinks) return;
  const others = once(() => [...state.plans.values()].filter((plan) => plan !== old));
  const standing = once(() => standingFor(office, status.id, areas, others()));
  if (old && !outdated && !overlaps(slice(old.route, status.reservedTo, goalOf(old)), standing())) return;

  // With the same orders it keeps its way, on which the plans of the others rest.
  const kept = new Set(
    dropped && old?.basis === request.basis && old.status.ruler !== NOT_YET_LOCATED
      ? old.route.map(({ track }) => track)
      : [],
  );
  const cost = once(() => costAmong(railway, others(), standing()));
  const goesRound = !asked && !request.partner && office.hasToGoRound(status.id);
  const plan = makePlan(railway, setup.trackside, { ...request, goesRound }, (leg, lie) =>
    kept.has(leg.track) ? 0 : cost()(leg, lie),
  );
  if (asked) state.manual.set(status.id, null);
  if (!plan) {
    // It may stand a little beyond the stop that it is making, and is planned again when it leaves.
    if (status.ruler !== NOT_YET_LOCATED && journeyFor(office, status.id).departsAt === null) noWay(office, request);
    return;
  }
  const ahead = ({ route }: Plan): string =>
    route.flatMap((leg) => (leg.end > status.reservedTo ? leg.track : [])).join();
  const stuckWith = (own: Plan): number => new Traffic(railway, [...others(), own], new Set()).stuckAsItIs();
  if (old && !outdated && (ahead(old) === ahead(plan) || stuckWith(plan) > stuckWith(old))) return;
  state.withoutWay.delete(status.id);
  state.plans.set(status.id, plan);
  if (asked) requestPath(office, plan, exactly(plan, setup.trackside));
  else if (status.hasPath) requestPath(office, plan);
}

/** A train that is about to start is reckoned with before it has been heard, or another could be sent against it. */
export function planFromTimetable(office: Office, spec: TrainSpec): void {
  if (!spec.front || !spec.driver.startsMission || spec.etcs !== 'level-3') return;
  const { track, offset } = parsePosition(spec.front);
  const leg = legOn(office.railway, track, spec.facing === 'up' ? 1 : -1);
  const [front, length] = [coordinateOn(leg, offset), toMillimetres(spec.length)];
  const status: TrainStatus = {
    id: spec.id,
    runningNumber: spec.runningNumber ?? null,
    mode: 'SB',
    speed: 0,
    length,
    ruler: NOT_YET_LOCATED,
    route: [leg],
    rear: front - length,
    minSafeFront: front,
    front,
    reservedTo: front,
    hasPath: false,
    hindrance: null,
    integrityAlert: false,
  };
  planFor(office, status, { areas: [] }, 0);
}
