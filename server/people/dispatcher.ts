import type { CommandOf, DispatcherCommand } from '../../shared/scenario/command.ts';
import type { TmsView, TrainStatus } from '../../shared/tms.ts';
import { NOWHERE } from '../../shared/track/extent.ts';
import { destinationNamed } from '../../shared/track/find-route.ts';
import type { Milliseconds, TrainId } from '../../shared/units.ts';
import { type DispatcherState, journeyFor, type Office } from './dispatcher-state.ts';
import { type Journey, redirect } from './journey.ts';
import { reserveAhead } from './manual-paths.ts';
import { lengthenPaths } from './pacing.ts';
import { goalOf } from './plan.ts';
import { followTrains, missTrains, planFor, planFromTimetable } from './planning.ts';
import { Plans } from './plans.ts';
import { takeBackRunOns } from './run-ons.ts';
import {
  answerIntegrityAlert,
  confirmInitialisation,
  prepareToConfirm,
  protectAnnouncedMoves,
  queriesLength,
  removeUnknown,
} from './safeguards.ts';
import { isAdrift, Settled } from './settled.ts';
import { letSweep, sweepIfHarmless } from './sweeps.ts';

const TICK: Milliseconds = 1000;

export class Dispatcher {
  readonly state: DispatcherState;
  private readonly office: Office;
  private readonly settled: Settled;
  private watchesMoves = false;

  constructor(desk: Omit<Office, 'state'>) {
    const { setup } = desk;
    const manual = new Map(
      setup.trains.filter(({ dispatching }) => dispatching === 'manual').map(({ id }) => [id, null]),
    );
    this.state = {
      plans: new Plans(),
      manual,
      withoutWay: new Map(),
      refused: new Map(),
      noticed: new Map(),
      confirmsInitialisation: false,
      forSweeping: NOWHERE,
    };
    this.office = { ...desk, state: this.state };
    this.settled = new Settled(this.office);
    for (const spec of setup.trains) planFromTimetable(this.office, spec);
  }

  obey(command: DispatcherCommand): void {
    const { railway, setup, state, tms, log } = this.office;
    this.settled.forget();
    switch (command.do) {
      case 'send':
      case 'join':
        this.redirect(command);
        break;
      case 'request-path':
        if (tms.view().initialised) state.manual.set(command.train, destinationNamed(railway, command.to));
        else
          log('refusal', 'No path before initialisation is complete', {
            train: command.train,
            rule: 'REQ-TrackInit-5',
          });
        break;
      case 'reserve-path':
        reserveAhead(railway, setup.trackside, tms, command, log);
        break;
      case 'sweep':
        letSweep(railway, tms, command.train, state.plans.get(command.train), log);
        break;
      case 'cancel-path':
        state.manual.set(command.train, null);
        state.plans.delete(command.train);
        tms.obey(command);
        break;
      case 'plan-length':
        journeyFor(this.office, command.train).plannedLength = command.length;
        break;
      case 'confirm-initialisation':
        confirmInitialisation(this.office);
        break;
      case 'remove-unknown':
        removeUnknown(this.office, command);
        break;
      default:
        tms.obey(command);
    }
  }

  private redirect(command: CommandOf<'send' | 'join'>): void {
    const { railway, setup, state, log } = this.office;
    const { train } = command;
    const join = command.do === 'join' ? command.with : null;
    if (join === train) {
      log('refusal', `${train} cannot join itself`, { train });
      return;
    }
    const destination = command.do === 'send' ? destinationNamed(railway, command.to) : null;
    redirect(journeyFor(this.office, train), { destination, join });
    if (join || setup.trains.some(({ id, dispatching }) => id === train && dispatching === 'automatic'))
      state.manual.delete(train);
    log('notable', `${train} is sent to ${command.do === 'send' ? command.to : `join ${join}`}`, { train });
  }

  /** From a driver who has come to a stop, or announces a move. */
  hearOf(journey: Journey): void {
    this.watchesMoves ||= journey.announced !== null;
    this.settled.hearOf(journey);
  }

  step(time: Milliseconds): void {
    if (time % TICK !== 0) return;
    const { office, settled } = this;
    const view = office.tms.view();
    prepareToConfirm(office, view, time);
    if (!view.initialised) return;
    let unsettled = settled.sift(view, time);
    const located = followTrains(office, unsettled) + view.trains.length - unsettled.length;
    if (located < office.state.plans.size) missTrains(office, view);
    // A plan that is kept for a missing train may have cut the paths of the others back.
    if (located < office.state.plans.size) {
      settled.forget();
      unsettled = settled.sift(view, time);
    }
    this.watchesMoves &&= protectAnnouncedMoves(office, view, time);
    let ready = this.plan(unsettled, view, time);
    // A new plan may run against trains that only followed each other.
    if (unsettled.length < view.trains.length && settled.isOutdated) ready = unsettled = settled.sift(view, time);
    if (!unsettled.some(isAdrift)) lengthenPaths(office, ready, view, time);
    for (const status of unsettled)
      if (status.hindrance && !office.state.manual.has(status.id)) sweepIfHarmless(office, view, status);
    settled.settle(view, time);
  }

  /** Returns those that may be given more of their paths. */
  private plan(unsettled: readonly TrainStatus[], view: TmsView, time: Milliseconds): readonly TrainStatus[] {
    const { office } = this;
    const { onIntegrityLoss, checksLength } = office.setup.dispatcher;
    if (onIntegrityLoss.length > 0) for (const status of unsettled) answerIntegrityAlert(office, view, status, time);
    const trains = checksLength ? unsettled.filter((status) => !queriesLength(office, status, time)) : unsettled;
    for (const status of trains)
      if (status.length !== null && status.mode !== 'RV') planFor(office, status, view, time);
    takeBackRunOns(office, unsettled);
    return trains;
  }

  /** Null when the dispatcher is not what holds the train. */
  reasonForHolding(train: TrainId): string | null {
    const plan = this.state.plans.get(train);
    if (this.state.manual.has(train)) return 'no further path has been requested for it';
    if (this.state.noticed.has(`length ${train}`)) return 'its length is not the planned one';
    if (this.state.withoutWay.has(train)) return 'no way leads to its destination';
    return plan && plan.committed < goalOf(plan) ? 'the dispatcher holds it for other trains' : null;
  }
}
