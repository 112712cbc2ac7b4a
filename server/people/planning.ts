/** When a train gets a plan, and when a new one. */
import type { Area } from '../../shared/belief.ts';
import type { TmsView, TrainStatus } from '../../shared/tms.ts';
import { type Extent, overlaps, union } from '../../shared/track/extent.ts';
import { slice } from '../../shared/track/route.ts';
import type { Milliseconds, TrainId } from '../../shared/units.ts';
import { journeyFor, type Office, requestPath } from './dispatcher-state.ts';
import { isUnderWay } from './journey.ts';
import { exactly } from './manual-paths.ts';
import { costAmong, goalOf, makePlan, type Plan, type Request } from './plan.ts';

const RETHINK: Milliseconds = 10_000;

export function followTrains({ state }: Office, { trains, areas }: TmsView): void {
  for (const [train, plan] of state.plans) {
    const status = trains.find(({ id }) => id === train);
    // A train that has only lost its session will be back, and others must leave it a way out.
    const lost = areas.some(({ leftBy, reasons }) => leftBy === train && reasons.includes('communication-lost'));
    if (status?.ruler === plan.status.ruler) plan.status = status;
    else if (status || !lost) state.plans.delete(train);
  }
}

function requestOf(office: Office, status: TrainStatus, areas: readonly Area[]): Request | null {
  const journey = journeyFor(office, status.id);
  const { version, stops, destination, join } = journey;
  if (!isUnderWay(journey)) return null;
  if (join === null) {
    const places = [...stops.map(({ at }) => at), ...(destination ? [destination] : [])];
    return { status, basis: `${version}`, places, partner: null };
  }
  const area = areas.find(({ trains, leftBy }) => trains.includes(join) || leftBy === join);
  const [longest] = area?.over.toSorted((a, b) => b.to - b.from - (a.to - a.from)) ?? [];
  if (!area || !longest) return null;
  const places = [{ track: longest.track, offset: Math.round((longest.from + longest.to) / 2) }];
  return { status, basis: `${version} ${JSON.stringify(area.over)}`, places, partner: { id: join, area } };
}

/** Where something stands, or will, that is not going to move on. */
function standingFor(office: Office, train: TrainId, areas: readonly Area[], others: readonly Plan[]): Extent {
  const parked = areas.filter(({ trains, recordedLength, sweepable }) =>
    trains.length === 0
      ? recordedLength > 0 || !sweepable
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

export function planFor(office: Office, status: TrainStatus, { areas }: TmsView, time: Milliseconds): void {
  const { railway, setup, state, tms } = office;
  const [old, asked] = [state.plans.get(status.id), state.manual.get(status.id)];
  const request = asked
    ? { status, basis: `${time}`, places: [asked], partner: null }
    : requestOf(office, status, areas);
  if (!request || asked === null) return;
  const dropped = old?.requested === true && !status.hasPath;
  const outdated = old?.basis !== request.basis || dropped;
  if (!outdated && time % RETHINK !== 0) return;
  const others = [...state.plans.values()].filter((plan) => plan !== old);
  const standing = standingFor(office, status.id, areas, others);
  if (old && !outdated && !overlaps(slice(old.route, status.reservedTo, goalOf(old)), standing)) return;

  const plan = makePlan(railway, setup.trackside, request, costAmong(railway, others, standing));
  if (asked) state.manual.set(status.id, null);
  if (!plan) {
    noWay(office, request);
    return;
  }
  const ahead = ({ route }: Plan): string =>
    route.flatMap((leg) => (leg.end > status.reservedTo ? leg.track : [])).join();
  if (old && !outdated && ahead(old) === ahead(plan)) return;
  state.withoutWay.delete(status.id);
  state.plans.set(status.id, plan);
  if (asked) tms.requestPath(status.id, exactly(plan, setup.trackside));
  else if (status.hasPath) requestPath(office, plan);
}
