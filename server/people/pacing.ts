/** When a train needs more of its path, and how much. */

import type { Setup } from '../../shared/scenario/setup.ts';
import { countUpTo } from '../../shared/sorted.ts';
import type { TmsView, TrainStatus } from '../../shared/tms.ts';
import { overlaps } from '../../shared/track/extent.ts';
import { type Railway, trackOf } from '../../shared/track/railway.ts';
import { legAt, slice } from '../../shared/track/route.ts';
import {
  type Acceleration,
  type Millimetres,
  type Milliseconds,
  type Seconds,
  toMillimetres,
} from '../../shared/units.ts';
import { Traffic } from './deadlock.ts';
import { type Office, requestPath } from './dispatcher-state.ts';
import type { Journey } from './journey.ts';
import { goalOf, type Plan } from './plan.ts';

/** Assumed: what keeps an ordinary train clear of its indication curve, with time for points and radio. */
const PLANNING_DECELERATION: Acceleration = 0.5;
const PLANNING_LEAD: Seconds = 60;
export const BEFORE_DEPARTURE: Milliseconds = 15_000;

export const isLeaving = ({ departsAt }: Journey, time: Milliseconds): boolean =>
  departsAt !== null && departsAt - time <= BEFORE_DEPARTURE;

/** Asking no earlier than needed leaves junctions to the trains that come first. */
function horizonOf(railway: Railway, { maxSpeed }: Journey, { route, status }: Plan): Millimetres {
  const speed = Math.max(Math.min(trackOf(railway, legAt(route, status.front).track).speed, maxSpeed), status.speed);
  return toMillimetres(speed ** 2 / (2 * PLANNING_DECELERATION) + speed * PLANNING_LEAD + 200);
}

/** Null at the goal, and beyond a stop until the train is about to leave it. */
export function nextStretch(
  { holds, markers, committed }: Plan,
  journey: Journey,
  time: Milliseconds,
): Millimetres | null {
  const stopsLeft = journey.stops.length - (isLeaving(journey, time) ? 1 : 0);
  const stop = stopsLeft > 0 ? markers.at(-stopsLeft - (journey.destination ? 1 : 0)) : undefined;
  const next = countUpTo(holds, committed);
  const covered = stop !== undefined && next > 0 && (holds[next - 1] ?? stop) >= stop;
  return covered ? null : (holds[next] ?? null);
}

/** Traffic counts as the same until a path changes or a train has moved on by this much. */
const NOTICEABLE: Millimetres = 50_000;

const overshoot = ({ trackside }: Setup): Millimetres => toMillimetres(trackside.overlap + 1);

/** Null while the train needs no more. */
export function wantedBy(office: Office, plan: Plan, time: Milliseconds): Millimetres | null {
  const { journey } = plan;
  const wanted = nextStretch(plan, journey, time);
  return wanted !== null && plan.committed - plan.status.front < horizonOf(office.railway, journey, plan)
    ? wanted
    : null;
}

function commit(office: Office, plan: Plan, end: Millimetres): void {
  plan.committed = end;
  requestPath(office, plan);
}

/** Paths go by how far trains may get at best. Deadlock can come of their getting that far, or of their not. */
function lengthen(office: Office, traffic: Traffic, atWorst: Traffic, plan: Plan, time: Milliseconds): boolean {
  const { setup, state } = office;
  const wanted = wantedBy(office, plan, time);
  const end = wanted === null ? plan.committed : traffic.usableEnd(plan, wanted, overshoot(setup));
  if (end <= plan.committed || !traffic.keepsOrder(plan, end)) return false;
  const situation = [...state.plans.values()]
    .map(({ committed, status }) => [committed, Math.round(status.rear / NOTICEABLE)])
    .join();
  if (state.refused.get(plan.train) === situation) return false;
  if (![...new Set([traffic, atWorst])].every((each) => each.isSafe(plan, end))) {
    state.refused.set(plan.train, situation);
    return false;
  }
  commit(office, plan, end);
  return true;
}

/** A train that has lost its reservation keeps that track as Unknown until it moves, so it must be let go first. */
function mustGiveWay(
  { state }: Office,
  { areas }: TmsView,
  { status: { hindrance, reservedTo }, committed }: Plan,
): boolean {
  const area = areas.find(({ id }) => hindrance?.kind === 'area' && id === hindrance.area);
  if (area?.status !== 'unknown' || reservedTo >= committed) return false;
  return area.trains.some((train) => {
    const other = state.plans.get(train);
    if (!other || other.committed > other.status.reservedTo) return false;
    return overlaps(area.over, slice(other.route, other.status.reservedTo + NOTICEABLE, goalOf(other)));
  });
}

/** One stretch at a time, always for the train that has the least ahead of it. */
function lengthenInTraffic(office: Office, view: TmsView, automatic: readonly Plan[], time: Milliseconds): void {
  const { railway, state } = office;
  const plans = [...state.plans.values()];
  const isBarred = ({ status: { hindrance } }: Plan): boolean =>
    hindrance?.kind === 'area' &&
    view.areas.some(({ id, trains }) => id === hindrance.area && !trains.some((train) => state.plans.has(train)));
  const barred = new Set(plans.filter(isBarred));
  const traffic = new Traffic(railway, plans, barred);
  const { fixedVirtualBlocks } = office.setup.trackside;
  const atWorst = fixedVirtualBlocks ? new Traffic(railway, plans, barred, toMillimetres(fixedVirtualBlocks)) : traffic;
  const waiting = automatic.filter((plan) => !mustGiveWay(office, view, plan));
  for (const plan of automatic.filter((each) => !waiting.includes(each))) commit(office, plan, plan.status.reservedTo);
  for (const plan of waiting.filter(({ status, committed }) => status.hindrance && status.reservedTo < committed)) {
    const end = traffic.usableEnd(plan, plan.committed, overshoot(office.setup));
    if (end !== plan.committed) commit(office, plan, end);
  }
  const next = (): Plan | undefined =>
    waiting.sort((a, b) => b.committed - b.status.front - (a.committed - a.status.front)).pop();
  for (let plan = next(); plan; plan = next()) if (lengthen(office, traffic, atWorst, plan, time)) waiting.push(plan);
}

export function lengthenPaths(office: Office, trains: readonly TrainStatus[], view: TmsView, time: Milliseconds): void {
  const { plans, manual } = office.state;
  const inTraffic = new Set<Plan>();
  for (const status of trains) {
    const plan = plans.get(status.id);
    if (plan?.status !== status || (manual.size > 0 && manual.has(status.id))) continue;
    if (!plans.onlyFollows(plan)) inTraffic.add(plan);
    else
      for (let end = wantedBy(office, plan, time); end !== null; end = wantedBy(office, plan, time))
        commit(office, plan, end);
  }
  if (inTraffic.size > 0)
    lengthenInTraffic(
      office,
      view,
      [...plans.values()].filter((plan) => inTraffic.has(plan)),
      time,
    );
}
