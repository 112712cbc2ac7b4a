/** The trains in session, in order, and when each is next to be looked at. The times lie together, since every step reads all. */

import { changeable } from '../../shared/changeable.ts';
import type { TrainStatus } from '../../shared/tms.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { NEVER } from '../../shared/units.ts';
import type { TrainRecord } from './state.ts';

/** The first place from there on whose time has come, or -1. */
export function firstDue(times: readonly Milliseconds[], from: number, time: Milliseconds): number {
  for (let place = from; place < times.length; place++) if ((times[place] as Milliseconds) <= time) return place;
  return -1;
}

export class Rota {
  trains: TrainRecord[] = [];
  /** Until then, its timers, its way and the sections under it need no look. */
  timersAt: Milliseconds[] = [];
  wayAt: Milliseconds[] = [];
  sectionsAt: Milliseconds[] = [];
  /** As the TMS was last told, while that is still true. */
  statuses: (TrainStatus | null)[] = [];
  /** By the trains' places in the scenario. Each rises whenever that train's holding may have lost any track. */
  readonly revisions: number[];
  /** By the same places. */
  readonly sessions: (TrainRecord | undefined)[];
  private untidy = false;

  constructor(trains: number) {
    this.revisions = Array.from({ length: trains }, () => 0);
    this.sessions = Array.from({ length: trains }, () => undefined);
    changeable(this);
  }

  revise({ channel }: TrainRecord): void {
    this.revisions[channel.place] = (this.revisions[channel.place] as number) + 1;
  }

  add(train: TrainRecord): void {
    train.place = this.trains.push(train) - 1;
    this.sessions[train.channel.place] = train;
    this.statuses.push(null);
    this.timersAt.push(0);
    this.wayAt.push(0);
    this.sectionsAt.push(0);
    this.touch(train);
  }

  remove(train: TrainRecord): void {
    this.touch(train);
    this.restTimers(train, NEVER);
    this.restWay(train);
    this.sessions[train.channel.place] = undefined;
    train.ended = true;
    this.untidy = true;
  }

  /** Closes the gaps, while nobody is going through the lists. */
  tidy(): void {
    if (this.untidy) this.closeGaps();
  }

  private closeGaps(): void {
    const { trains } = this;
    const stays = (_: unknown, place: number): boolean => trains[place]?.ended === false;
    this.trains = trains.filter(stays);
    this.timersAt = this.timersAt.filter(stays);
    this.wayAt = this.wayAt.filter(stays);
    this.sectionsAt = this.sectionsAt.filter(stays);
    this.statuses = this.statuses.filter(stays);
    for (const [place, train] of this.trains.entries()) train.place = place;
    this.untidy = false;
  }

  /** Its record may change, and the caller will `revise` it if need be. */
  outdate({ ended, place }: TrainRecord): void {
    if (ended) return;
    this.statuses[place] = null;
    this.sectionsAt[place] = 0;
  }

  /** Its record may change. */
  touch(train: TrainRecord): void {
    this.outdate(train);
    this.revise(train);
  }

  wake(train: TrainRecord): void {
    this.touch(train);
    this.restTimers(train, 0);
    this.lookAgain(train);
  }

  lookAgain({ ended, place }: TrainRecord, at: Milliseconds = 0): void {
    if (!ended && at < (this.wayAt[place] as Milliseconds)) this.wayAt[place] = at;
  }

  restWay({ ended, place }: TrainRecord): void {
    if (!ended) this.wayAt[place] = NEVER;
  }

  restTimers({ ended, place }: TrainRecord, until: Milliseconds): void {
    if (!ended) this.timersAt[place] = until;
  }
}
