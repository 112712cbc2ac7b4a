/**
 * A train that only follows others out of the area, and has all the path that it needs, is left alone until the
 * trackside says something new of it, it comes to a stop, or it is about to leave one.
 */

import { carriedOver } from '../../shared/carried-over.ts';
import { runsUnderAuthority } from '../../shared/etcs/modes.ts';
import type { TmsView, TrainStatus } from '../../shared/tms.ts';
import type { Milliseconds, TrainId } from '../../shared/units.ts';
import { NEVER } from '../../shared/units.ts';
import type { Office } from './dispatcher-state.ts';
import type { Journey } from './journey.ts';
import { BEFORE_DEPARTURE, isLeaving, nextStretch, wantedBy } from './pacing.ts';
import type { Plan } from './plan.ts';

interface Left {
  readonly plan: Plan;
  readonly ruler: number;
  /** It has its path up to the next stop, so that it wants no more however near it comes. */
  readonly provided: boolean;
  /** Then it is about to leave its stop. */
  readonly until: Milliseconds;
}

/** Nobody knows yet where a train will come to rest that is running with nothing reserved. */
export const isAdrift = ({ mode, speed, front, reservedTo }: TrainStatus): boolean =>
  reservedTo === front && speed > 0 && (mode === 'TR' || runsUnderAuthority(mode));

const isUntroubled = (status: TrainStatus): boolean =>
  status.hasPath && (status.hindrance === null || status.hindrance.kind === 'area') && !isAdrift(status);

/** True if the news is only that the train has run on, and has been noted. */
function takesNews(office: Office, left: Left, status: TrainStatus, time: Milliseconds): boolean {
  if (status.ruler !== left.ruler || !isUntroubled(status)) return false;
  left.plan.status = status;
  return left.provided || wantedBy(office, left.plan, time) === null;
}

export class Settled {
  /** By their places in the trackside's list. */
  private left: (Left | null)[] = [];
  private ids: TrainId[] = [];
  /** Of the same trains, at hand for going through them all. Each is left alone before that time, with that status. */
  private until: Milliseconds[] = [];
  private statuses: (TrainStatus | null)[] = [];
  private journeys: (Journey | null)[] = [];
  private places: number[] = [];
  private revision = -1;

  constructor(private readonly office: Office) {}

  /** A plan has come or gone since the last sifting. */
  get isOutdated(): boolean {
    return this.office.state.plans.revision !== this.revision;
  }

  forget(): void {
    this.left = [];
    this.ids = [];
  }

  /** Its train has come to a stop. */
  hearOf(journey: Journey): void {
    const place = this.journeys.indexOf(journey);
    if (place >= 0) this.keep(place, null);
  }

  /** The trains that need a look, in order. */
  sift({ trains, looseAreas }: TmsView, time: Milliseconds): readonly TrainStatus[] {
    const { setup, state } = this.office;
    const { onIntegrityLoss, checksLength } = setup.dispatcher;
    const quiet = !checksLength && onIntegrityLoss.length + state.manual.size + looseAreas.length === 0;
    if (!quiet) this.forget();
    if (this.isOutdated || trains.length !== this.left.length) this.regroup(trains);
    this.revision = state.plans.revision;
    this.places = [];
    const { statuses, until } = this;
    const unsettled: TrainStatus[] = [];
    for (let place = 0; place < trains.length; place++) {
      const status = trains[place] as TrainStatus;
      const isLeft = time < (until[place] as Milliseconds);
      if (isLeft && statuses[place] === status) continue;
      statuses[place] = status;
      if (isLeft && takesNews(this.office, this.left[place] as Left, status, time)) continue;
      // Or a second sifting would find its news already noted.
      this.keep(place, null);
      this.places.push(place);
      unsettled.push(status);
    }
    return unsettled;
  }

  private regroup(trains: readonly TrainStatus[]): void {
    const { plans } = this.office.state;
    const ids = trains.map(({ id }) => id);
    const kept = carriedOver(ids, { keys: this.ids, values: this.left }, () => null);
    [this.left, this.until, this.journeys] = [[], [], []];
    for (const [place, left] of kept.entries()) this.keep(place, left && plans.onlyFollows(left.plan) ? left : null);
    this.statuses = Array.from(ids, () => null);
    this.ids = ids;
  }

  private keep(place: number, left: Left | null): void {
    this.left[place] = left;
    this.until[place] = left?.until ?? 0;
    this.journeys[place] = left?.plan.journey ?? null;
  }

  /** After the look. */
  settle({ trains }: TmsView, time: Milliseconds): void {
    for (const place of this.places) {
      const status = trains[place] as TrainStatus;
      this.keep(place, this.leave(status, time));
      this.ids[place] = status.id;
    }
  }

  private leave(status: TrainStatus, time: Milliseconds): Left | null {
    const { plans } = this.office.state;
    const plan = plans.get(status.id);
    if (plan?.status !== status || plan.outdated || !plan.plainlyOut || !plans.onlyFollows(plan)) return null;
    const { journey } = plan;
    if (plan.version !== journey.version || !isUntroubled(status)) return null;
    if (wantedBy(this.office, plan, time) !== null) return null;
    const { departsAt } = journey;
    const until = departsAt === null || isLeaving(journey, time) ? NEVER : departsAt - BEFORE_DEPARTURE;
    return { plan, ruler: status.ruler, provided: nextStretch(plan, journey, time) === null, until };
  }
}
