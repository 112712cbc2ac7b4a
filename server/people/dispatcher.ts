/** Plans each train's way, asks for paths a stretch at a time, and has harmless Unknown track swept. */
import { must } from '../../shared/assert.ts';
import type { Area } from '../../shared/belief.ts';
import type { Log } from '../../shared/log.ts';
import type { DispatcherCommand } from '../../shared/scenario/command.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { Tms, TmsView, TrainStatus } from '../../shared/tms.ts';
import { overlaps, type Position, union } from '../../shared/track/extent.ts';
import { destinationNamed } from '../../shared/track/find-route.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { slice } from '../../shared/track/route.ts';
import type { Milliseconds, TrainId } from '../../shared/units.ts';
import { Traffic } from './deadlock.ts';
import { isUnderWay, type Journey, redirect } from './journey.ts';
import { exactly, reserveAhead } from './manual-paths.ts';
import { horizonOf, nextStretch } from './pacing.ts';
import { costAmong, goalOf, makePlan, type Plan, pathOf, type Request } from './plan.ts';
import { letSweep, sweepIfHarmless } from './sweeps.ts';

const TICK: Milliseconds = 1000;
const RETHINK: Milliseconds = 10_000;
/** Trains that start together are all heard before any is given the road. */
const ROLL_CALL: Milliseconds = 10_000;

interface DispatcherState {
  readonly plans: Map<TrainId, Plan>;
  /** Trains that are routed by command, each with the End of Authority that is still to be asked for. */
  readonly manual: Map<TrainId, Position | null>;
  readonly withoutWay: Map<TrainId, string>;
}

export class Dispatcher {
  readonly state: DispatcherState;

  constructor(
    private readonly railway: Railway,
    private readonly setup: Setup,
    private readonly journeys: ReadonlyMap<TrainId, Journey>,
    private readonly tms: Tms,
    private readonly log: Log,
  ) {
    const manual = setup.trains.filter(({ dispatching }) => dispatching === 'manual');
    this.state = { plans: new Map(), manual: new Map(manual.map(({ id }) => [id, null])), withoutWay: new Map() };
  }

  private journey(train: TrainId): Journey {
    return must(this.journeys.get(train), `journey of ${train}`);
  }

  obey(command: DispatcherCommand): void {
    const { railway, state, tms, log } = this;
    if (command.do === 'send' || command.do === 'join') {
      const [destination, join] =
        command.do === 'send' ? [destinationNamed(railway, command.to), null] : [null, command.with];
      redirect(this.journey(command.train), { destination, join });
      const { dispatching } = must(
        this.setup.trains.find(({ id }) => id === command.train),
        'train',
      );
      if (dispatching === 'automatic' || join) state.manual.delete(command.train);
      const order = command.do === 'send' ? `to ${command.to}` : `to join ${join}`;
      log('notable', `${command.train} is sent ${order}`, { train: command.train });
    } else if (command.do === 'request-path') {
      state.manual.set(command.train, destinationNamed(railway, command.to));
      if (!tms.view().initialised)
        log('refusal', 'No path before initialisation is complete', { rule: 'REQ-TrackInit-5' });
    } else if (command.do === 'reserve-path') reserveAhead(railway, this.setup.trackside, tms, command, log);
    else if (command.do === 'sweep') letSweep(railway, tms, command.train, state.plans.get(command.train), log);
    else {
      if (command.do === 'cancel-path') {
        state.manual.set(command.train, null);
        state.plans.delete(command.train);
      }
      tms.obey(command);
    }
  }

  step(time: Milliseconds): void {
    if (time % TICK !== 0) return;
    const { state, tms } = this;
    const view = tms.view();
    if (!view.initialised) return;
    for (const [train, plan] of state.plans) {
      const status = view.trains.find(({ id }) => id === train);
      if (status?.ruler === plan.status.ruler) plan.status = status;
      // A train that has only lost its session will be back, and others must leave it a way out.
      const lost = view.areas.some(({ leftBy, reasons }) => leftBy === train && reasons.includes('communication-lost'));
      if (status ? status.ruler !== plan.status.ruler : !lost) state.plans.delete(train);
    }
    for (const status of view.trains) if (status.length !== null && status.mode !== 'RV') this.plan(status, view, time);
    if (time >= ROLL_CALL || !this.someoneIsStarting(view)) this.lengthenPaths(view, time);
    for (const status of view.trains) {
      if (!state.manual.has(status.id)) sweepIfHarmless(tms, view, status, this.log);
    }
  }

  private someoneIsStarting({ trains }: TmsView): boolean {
    return this.setup.trains.some(
      ({ id, front, driver }) =>
        front &&
        driver.startsMission &&
        isUnderWay(this.journey(id)) &&
        trains.find((each) => each.id === id)?.length == null,
    );
  }

  private requestOf(status: TrainStatus, areas: readonly Area[]): Request | null {
    const journey = this.journey(status.id);
    const { version, stops, destination, join } = journey;
    if (!isUnderWay(journey)) return null;
    if (join === null) {
      return {
        status,
        basis: `${version}`,
        places: [...stops.map(({ at }) => at), ...(destination ? [destination] : [])],
        partner: null,
      };
    }
    const area = areas.find(({ trains, leftBy }) => trains.includes(join) || leftBy === join);
    const [longest] = area?.over.toSorted((a, b) => b.to - b.from - (a.to - a.from)) ?? [];
    if (!area || !longest) return null;
    const places = [{ track: longest.track, offset: Math.round((longest.from + longest.to) / 2) }];
    return { status, basis: `${version} ${JSON.stringify(area.over)}`, places, partner: { id: join, area } };
  }

  private plan(status: TrainStatus, { areas }: TmsView, time: Milliseconds): void {
    const { railway, state, tms, setup } = this;
    const [old, asked] = [state.plans.get(status.id), state.manual.get(status.id)];
    const request = asked ? { status, basis: 'manual', places: [asked], partner: null } : this.requestOf(status, areas);
    if (!request || asked === null) return;
    const others = [...state.plans.values()].filter((plan) => plan !== old);
    const parked = areas.filter((area) =>
      area.trains.length === 0
        ? area.recordedLength > 0 || !area.sweepable
        : !area.trains.some((id) => id === status.id || isUnderWay(this.journey(id))),
    );
    const standing = union(
      ...parked.map(({ over }) => over),
      ...others.map((plan) => slice(plan.route, goalOf(plan) - plan.room, goalOf(plan))),
    );
    const outdated =
      asked || old?.basis !== request.basis || (!status.hasPath && old.committed > status.front && old.requested);
    const obstructed =
      old && time % RETHINK === 0 && overlaps(slice(old.route, status.reservedTo, goalOf(old)), standing);
    if (!outdated && !obstructed) return;
    const plan = makePlan(railway, setup.trackside, request, costAmong(railway, others, standing));
    if (asked) state.manual.set(status.id, null);
    if (!plan) {
      const key = `${request.basis} ${status.ruler}`;
      if (asked || state.withoutWay.get(status.id) !== key)
        this.log('refusal', `No way leads ${status.id} there without reversing`, {
          train: status.id,
          rule: 'REQ-Reserved-1',
        });
      state.withoutWay.set(status.id, key);
      return;
    }
    const ahead = ({ route }: Plan): string =>
      route.flatMap((leg) => (leg.end > status.reservedTo ? leg.track : [])).join();
    if (!outdated && old && ahead(old) === ahead(plan)) return;
    state.withoutWay.delete(status.id);
    state.plans.set(status.id, plan);
    if (asked) tms.requestPath(status.id, exactly(plan, setup.trackside));
    else if (status.hasPath) this.request(plan);
  }

  private request(plan: Plan): void {
    plan.requested = true;
    this.tms.requestPath(plan.train, pathOf(plan, this.setup.trackside));
  }

  /** One stretch for each train in turn, the train that needs it soonest first. */
  private lengthenPaths(view: TmsView, time: Milliseconds): void {
    const { railway, state, setup } = this;
    const plans = [...state.plans.values()];
    const traffic = new Traffic(railway, plans);
    const left = (plan: Plan): number => plan.committed - plan.status.front;
    const waiting = plans.filter((plan) => view.trains.includes(plan.status) && !state.manual.has(plan.train));
    let finishers: number | null = null;
    for (
      let plan = waiting.sort((a, b) => left(b) - left(a)).pop();
      plan;
      plan = waiting.sort((a, b) => left(b) - left(a)).pop()
    ) {
      const before = plan.committed;
      const wanted =
        left(plan) < horizonOf(railway, setup, plan) ? nextStretch(plan, this.journey(plan.train), time) : null;
      const end = wanted === null ? before : traffic.orderlyEnd(plan, wanted);
      if (end <= before) continue;
      finishers ??= traffic.finishers();
      plan.committed = end;
      const then = traffic.finishers();
      if (then < finishers) plan.committed = before;
      else {
        finishers = then;
        this.request(plan);
        waiting.push(plan);
      }
    }
  }

  /** Null when the dispatcher is not what holds the train. */
  reasonForHolding(train: TrainId): string | null {
    const plan = this.state.plans.get(train);
    if (this.state.manual.has(train)) return 'no further path has been requested for it';
    if (this.state.withoutWay.has(train)) return 'no way leads to its destination';
    return plan && plan.committed < goalOf(plan) ? 'the dispatcher holds it for other trains' : null;
  }
}
