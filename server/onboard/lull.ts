/**
 * Between one report and the next, a unit in Full Supervision mostly has only its speed to watch. A lull says for how
 * long and how far that holds, and meanwhile keeps the few numbers that change. Whatever else reaches the unit ends it.
 */

import { isSound } from '../../shared/base-events.ts';
import { SESSION_TIMEOUT } from '../../shared/etcs/messages.ts';
import type { Acceleration, Metres, MetresPerSecond, Milliseconds } from '../../shared/units.ts';
import type { Dial, Estimate, Odometer } from '../../shared/wires.ts';
import { NOT_LIVE, UNSET } from '../../shared/wires.ts';
import { windowEnd } from './expected-groups.ts';
import { confirmIntegrity } from './integrity.ts';
import { watchLinking } from './linking.ts';
import { accelerationAfter, doubtAfter, maxSafeFront, minSafeFront } from './position.ts';
import { contactUntil } from './protection.ts';
import { asksForNothing, speedometerOf } from './screen.ts';
import { nothingIsDue } from './session.ts';
import { updateLimits } from './speed-monitoring.ts';
import type { Authority, Context } from './state.ts';
import { StopLimits } from './stop-limits.ts';
import type { Supervision } from './targets.ts';

function isOrdinary({ state, faults }: Context): boolean {
  if (state.mode !== 'FS' || state.position.status !== 'valid' || state.speed < 0 || state.rolled !== 0) return false;
  return state.reversing === null && asksForNothing(state) && nothingIsDue(state) && isSound(faults);
}

export class Lull implements Dial, Estimate {
  liveAt = NOT_LIVE;
  revision = 0;
  private until: Milliseconds = 0;
  /** The step up to which it is ahead of the unit's state, if it is. */
  private aheadTo = NOT_LIVE;
  private odometer: Odometer = { liveAt: NOT_LIVE, moved: UNSET, speed: UNSET, tims: null };
  speed: MetresPerSecond = UNSET;
  ceiling: MetresPerSecond = UNSET;
  permitted: MetresPerSecond = UNSET;
  indication: MetresPerSecond = UNSET;
  toEndOfAuthority: Metres = UNSET;
  front: Metres = UNSET;
  doubt: Metres = UNSET;
  origin: Metres = UNSET;
  acceleration: Acceleration = UNSET;
  private travelled: Metres = UNSET;
  /** Of the LRBG. */
  private travelledThen: Metres = UNSET;
  private accuracy: Metres = UNSET;
  /** For the min and the max safe front end. */
  private upToMin: Metres = UNSET;
  private upToMax: Metres = UNSET;
  private stopAt: Metres = UNSET;
  /** Those of this step, which are shown once it has been supervised. */
  private readonly next = new StopLimits();
  /** No target before the stop binds. */
  private onlyStop = false;
  private rolled: Metres = UNSET;
  /** The min safe front end when the TIMS last confirmed the train, while the state has yet to be told. */
  private confirmedAt: Metres = UNSET;

  constructor(private readonly context: Context) {}

  listenTo(odometer: Odometer): void {
    this.odometer = odometer;
  }

  /** Before the unit's state is read. */
  settle(): void {
    if (this.aheadTo === NOT_LIVE) return;
    const { state } = this.context;
    const { position, limits } = state;
    state.time = this.aheadTo;
    state.speed = this.speed;
    state.acceleration = this.acceleration;
    state.rolled = this.rolled;
    if (this.travelled !== position.travelled) position.lastMove = 1;
    position.front = this.front;
    position.travelled = this.travelled;
    position.doubt = this.doubt;
    limits.P = this.permitted;
    limits.I = this.indication;
    if (!Number.isNaN(this.confirmedAt)) confirmIntegrity(state, 'device', this.confirmedAt);
    this.confirmedAt = UNSET;
    this.aheadTo = NOT_LIVE;
  }

  /** Before it is changed. */
  end(): void {
    this.settle();
    this.until = 0;
    this.liveAt = NOT_LIVE;
    this.revision++;
  }

  /** After a step in which the unit has supervised everything. */
  begin(): void {
    const { context } = this;
    const { authority, supervision, position, speed, acceleration } = context.state;
    const { lrbg } = position;
    this.front = position.front;
    this.doubt = position.doubt;
    if (lrbg === null) return;
    this.origin = lrbg.at;
    if (authority === null || supervision === null || authority.onSight.length > 0 || !isOrdinary(context)) return;
    this.speed = speed;
    this.acceleration = acceleration;
    this.rolled = 0;
    this.travelled = position.travelled;
    this.travelledThen = lrbg.travelled;
    this.accuracy = lrbg.accuracy;
    this.takeLimits(supervision);
    this.takeBounds(authority, supervision);
  }

  private takeLimits({ stop, slowdowns }: Supervision): void {
    const { limits } = this.context.state;
    this.ceiling = limits.ceiling;
    this.permitted = limits.P;
    this.indication = limits.I;
    this.stopAt = stop.at;
    this.next.aimAt(stop);
    this.onlyStop = true;
    for (const { at, speed } of slowdowns)
      if (at > this.front + this.doubt && speed < this.ceiling) this.onlyStop = false;
  }

  private takeBounds({ endOfAuthority }: Authority, { profile }: Supervision): void {
    const { context } = this;
    const { linking, position, session } = context.state;
    this.upToMin = Math.min(endOfAuthority, linking === null ? Infinity : windowEnd(linking));
    this.upToMax = Infinity;
    for (const { from, to } of profile) {
      if (minSafeFront(position) < to) this.upToMin = Math.min(this.upToMin, to);
      if (maxSafeFront(position) < from) this.upToMax = Math.min(this.upToMax, from);
    }
    const due = Math.min(session.reportedAt + session.T_CYCLOC, session.silentSince + SESSION_TIMEOUT);
    this.until = Math.min(due, contactUntil(context));
  }

  /** In place of the unit's own. False, with nothing done, if this step calls for more. */
  sense(time: Milliseconds): boolean {
    const { liveAt, moved, speed, tims } = this.odometer;
    if (time > this.until || liveAt !== time || (speed === 0) !== (this.speed === 0)) return false;
    if (tims !== null && tims !== 'confirmed') return false;
    this.acceleration = accelerationAfter(this.acceleration, this.speed, speed);
    this.speed = speed;
    this.rolled = moved;
    this.travelled += moved;
    const front = this.front + moved;
    const doubt = doubtAfter(this.accuracy, this.travelled - this.travelledThen);
    this.front = front;
    this.doubt = doubt;
    this.toEndOfAuthority = this.stopAt - front;
    this.liveAt = time;
    this.aheadTo = time;
    if (front - doubt >= this.upToMin || front + doubt >= this.upToMax) this.runOut(tims !== null);
    else if (tims !== null) this.confirmedAt = front - doubt;
    this.next.reckon(this);
    return true;
  }

  private runOut(confirmed: boolean): void {
    this.end();
    watchLinking(this.context);
    if (confirmed) confirmIntegrity(this.context.state, 'device');
  }

  /** In place of the unit's own, for a train that is driven forward. False if it may have to be braked. */
  supervise(time: Milliseconds): boolean {
    if (this.liveAt !== time || time >= this.until) return false;
    if (this.onlyStop) {
      this.permitted = this.next.P;
      this.indication = this.next.I;
    } else this.heedAll();
    if (this.speed > this.permitted) return false;
    this.rolled = 0;
    this.aheadTo = time;
    return true;
  }

  private heedAll(): void {
    const { state } = this.context;
    this.settle();
    updateLimits(this.context);
    this.permitted = state.limits.P;
    this.indication = state.limits.I;
  }

  /** Outside a lull, it can still show the screen of this step. */
  show(): boolean {
    const screen = speedometerOf(this.context);
    this.speed = screen.speed;
    this.ceiling = screen.ceiling;
    this.permitted = screen.permitted;
    this.indication = screen.indication;
    this.toEndOfAuthority = screen.toEndOfAuthority;
    return screen.routine && screen.mode === 'FS';
  }
}
