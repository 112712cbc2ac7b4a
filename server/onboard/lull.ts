/**
 * Between one report and the next, a unit in Full Supervision mostly has only its speed to watch. A lull says for how
 * long and how far that holds, and meanwhile keeps the few numbers that change. Whatever else reaches the unit ends it.
 */

import { must } from '../../shared/assert.ts';
import { isSound } from '../../shared/base-events.ts';
import { SESSION_TIMEOUT } from '../../shared/etcs/messages.ts';
import type { Acceleration, Metres, MetresPerSecond, Milliseconds, Seconds } from '../../shared/units.ts';
import { greater, lesser } from '../../shared/units.ts';
import type { Dial, Estimate, Odometer } from '../../shared/wires.ts';
import { NOT_LIVE, UNSET } from '../../shared/wires.ts';
import { T_driver } from './braking-model.ts';
import type { Curve } from './curve.ts';
import { speedWithLead } from './curve.ts';
import { windowEnd } from './expected-groups.ts';
import { confirmIntegrity } from './integrity.ts';
import { runFurther, SHARE_OF_RELEASE_SPEED, speedGained, underReading } from './limits.ts';
import { watchLinking } from './linking.ts';
import { accelerationAfter, doubtAfter, maxSafeFront, minSafeFront } from './position.ts';
import { contactUntil } from './protection.ts';
import { asksForNothing, speedometerOf } from './screen.ts';
import { nothingIsDue } from './session.ts';
import { updateLimits } from './speed-monitoring.ts';
import type { Authority, Context } from './state.ts';
import type { Supervision } from './targets.ts';

const NO_CURVE: Curve = { deceleration: UNSET, at: UNSET, speed: UNSET, slower: null };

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
  private acceleration: Acceleration = UNSET;
  private travelled: Metres = UNSET;
  /** Of the LRBG. */
  private travelledThen: Metres = UNSET;
  private accuracy: Metres = UNSET;
  /** For the min and the max safe front end. */
  private upToMin: Metres = UNSET;
  private upToMax: Metres = UNSET;
  /** Of the stop. */
  private stopAt: Metres = UNSET;
  private EBD = NO_CURVE;
  private SBD = NO_CURVE;
  private T_traction: Seconds = UNSET;
  private T_berem: Seconds = UNSET;
  private leadOfP: Seconds = UNSET;
  private leadOfI: Seconds = UNSET;
  private releaseSpeed: MetresPerSecond = UNSET;
  /** No target before it binds. */
  private onlyStop = false;
  /** P and I of this step, which are shown once it has been supervised. */
  private nextPermitted: MetresPerSecond = UNSET;
  private nextIndication: MetresPerSecond = UNSET;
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
    const { times } = stop;
    this.ceiling = limits.ceiling;
    this.permitted = limits.P;
    this.indication = limits.I;
    this.stopAt = stop.at;
    this.EBD = stop.EBD;
    this.SBD = must(stop.SBD, 'SBD');
    this.T_traction = times.T_traction;
    this.T_berem = times.T_berem;
    this.leadOfP = times.T_bs + T_driver;
    this.leadOfI = times.T_bs + (T_driver + times.T_indication);
    this.releaseSpeed = stop.releaseSpeed;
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
    this.heedStop();
    return true;
  }

  private runOut(confirmed: boolean): void {
    this.end();
    watchLinking(this.context);
    if (confirmed) confirmIntegrity(this.context.state, 'device');
  }

  /** The same, for a train that is driven forward. True if no brake is needed. */
  supervise(time: Milliseconds): boolean {
    if (this.liveAt !== time || time >= this.until) return false;
    if (this.onlyStop) {
      this.permitted = this.nextPermitted;
      this.indication = this.nextIndication;
    } else this.heedAll();
    if (this.speed > this.permitted) return false;
    this.rolled = 0;
    this.aheadTo = time;
    return true;
  }

  /** Once it has sensed: I and P as limits.ts has them, from what they have in common. */
  private heedStop(): void {
    const { T_traction, T_berem, acceleration, front, ceiling, releaseSpeed } = this;
    const dV0 = underReading(this.speed);
    const gained = speedGained(T_traction, T_berem, dV0, acceleration);
    const overrun = front + this.doubt + runFurther(T_traction, T_berem, dV0, acceleration);
    this.nextPermitted = ceiling;
    for (let ofI = true; ; ofI = false) {
      const lead = ofI ? this.leadOfI : this.leadOfP;
      const time = T_traction + T_berem + lead;
      const speed = lesser(
        speedWithLead(this.EBD, overrun - gained * time, time) - gained,
        speedWithLead(this.SBD, front, lead),
      );
      if (ofI) this.nextIndication = greater(speed, releaseSpeed * SHARE_OF_RELEASE_SPEED);
      else this.nextPermitted = lesser(ceiling, greater(speed, releaseSpeed));
      if (!ofI || this.nextIndication >= ceiling) return;
    }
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
