/**
 * A unit in Full Supervision mostly has only its speed to watch, its reports to send, its authority to renew and balise
 * groups to read. A lull says for how long and how far that holds, while lull-step.ts keeps the few numbers that
 * change. Whatever else reaches the unit ends it.
 */

import { must } from '../../shared/assert.ts';
import { isSound } from '../../shared/base-events.ts';
import type { Row } from '../../shared/table.ts';
import type { Acceleration, Metres, MetresPerSecond, Milliseconds } from '../../shared/units.ts';
import { DIAL, ESTIMATE, LEVERS, NOT_LIVE } from '../../shared/wires.ts';
import { T_driver } from './braking-model.ts';
import { leastDeceleration } from './curve.ts';
import { windowEnd } from './expected-groups.ts';
import { confirmIntegrity } from './integrity.ts';
import { indicationPoint, SHARE_OF_RELEASE_SPEED } from './limits.ts';
import type { LullTables } from './lull-step.ts';
import {
  FAR_OFF_ACCELERATION,
  keepsToLimits,
  LULL,
  layOut,
  OF_I,
  OF_P,
  STOP,
  showRoughLimits,
  showStopLimits,
  WELL_ABOVE,
} from './lull-step.ts';
import { maxSafeFront, minSafeFront } from './position.ts';
import { contactUntil } from './protection.ts';
import { asksForNothing, speedometerOf } from './screen.ts';
import { keepSession, nothingIsDue, sessionDueAt } from './session.ts';
import { ceilingNow, updateCeiling, updateLimits } from './speed-monitoring.ts';
import type { Authority, Context, OnboardState, Position } from './state.ts';
import type { Supervision } from './targets.ts';

function isOrdinary({ state, faults }: Context): boolean {
  if (state.mode !== 'FS' || state.position.status !== 'valid' || state.speed < 0) return false;
  return state.reversing === null && asksForNothing(state) && nothingIsDue(state) && isSound(faults);
}

export class Lull {
  /** Those of the context. At hand, they are fetched from memory together, and not one after the other. */
  private readonly state: OnboardState;
  private readonly position: Position;
  private readonly limits: OnboardState['limits'];
  private lasts = false;

  constructor(
    private readonly context: Context,
    private readonly tables: LullTables,
    private readonly row: Row,
  ) {
    this.state = context.state;
    this.position = context.state.position;
    this.limits = context.state.limits;
    tables.lulls[row | LULL.confirmedAt] = Number.NaN;
  }

  private get isAhead(): boolean {
    return this.lasts && this.tables.lulls[this.row | LULL.aheadTo] !== NOT_LIVE;
  }

  /** Before the unit's state is read. */
  settle(): void {
    if (!this.isAhead) return;
    const { state, limits, row } = this;
    const { lulls, dials } = this.tables;
    this.catchUp();
    // In the middle of a step the train has run on since, and the end of the step will bring new limits.
    if (lulls[row | LULL.roughAt] === state.time) showStopLimits(this.tables, row);
    limits.P = dials[row | DIAL.permitted] as MetresPerSecond;
    limits.I = dials[row | DIAL.indication] as MetresPerSecond;
    lulls[row | LULL.aheadTo] = NOT_LIVE;
  }

  /** Before only its front and its doubt are read. */
  settleFront(): void {
    if (this.isAhead) this.takeFront();
  }

  private takeFront(): void {
    const { position, row } = this;
    const { dials } = this.tables;
    position.front = dials[row | ESTIMATE.front] as Metres;
    position.doubt = dials[row | ESTIMATE.doubt] as Metres;
  }

  /** In all but the limits. */
  private catchUp(): void {
    const { state, position, row } = this;
    const { lulls, dials } = this.tables;
    const travelled = lulls[row | LULL.travelled] as Metres;
    const confirmedAt = lulls[row | LULL.confirmedAt] as Metres;
    state.time = (lulls[row | LULL.aheadTo] as Milliseconds) | 0;
    state.speed = dials[row | DIAL.speed] as MetresPerSecond;
    state.acceleration = lulls[row | LULL.acceleration] as Acceleration;
    state.rolled = lulls[row | LULL.rolled] as Metres;
    if (travelled !== position.travelled) position.lastMove = 1;
    position.travelled = travelled;
    this.takeFront();
    if (!Number.isNaN(confirmedAt)) confirmIntegrity(state, 'device', confirmedAt);
    lulls[row | LULL.confirmedAt] = Number.NaN;
  }

  /** Rises whenever the unit is changed by anything but a lull. */
  get revision(): number {
    return this.tables.dials[this.row | DIAL.revision] as number;
  }

  /** Before it is changed. True if there was a lull to end. */
  end(): boolean {
    const { row } = this;
    const { lulls, dials } = this.tables;
    dials[row | DIAL.revision] = (dials[row | DIAL.revision] as number) + 1;
    if (!this.lasts) return false;
    this.settle();
    this.lasts = false;
    lulls[row | LULL.until] = 0;
    dials[row | DIAL.liveAt] = NOT_LIVE;
    return true;
  }

  /** After a step in which the unit has supervised everything, if the train runs plainly. */
  begin(): void {
    this.showEstimate();
    if (this.state.rolled === 0) this.takeOver();
  }

  private showEstimate(): void {
    const { position, row } = this;
    const { dials } = this.tables;
    dials[row | ESTIMATE.front] = position.front;
    dials[row | ESTIMATE.doubt] = position.doubt;
    if (position.lrbg !== null) dials[row | ESTIMATE.origin] = position.lrbg.at;
  }

  /** In the middle of a step. */
  get isLive(): boolean {
    return this.tables.dials[this.row | DIAL.liveAt] !== NOT_LIVE;
  }

  /** After a new authority has ended it. False, with the limits still to be worked out, if it cannot go on. */
  resume(): boolean {
    const { context, row, tables } = this;
    updateCeiling(context);
    if (!this.takeOverMidStep()) return false;
    if (showRoughLimits(tables, row, this.state.time)) return true;
    this.end();
    return false;
  }

  /** After a balise group has ended it. As in any step, the driver sees the limits of the one before. */
  passGroup(): void {
    if (this.state.rolled < 0 || ceilingNow(this.context) !== this.limits.ceiling) return;
    this.showEstimate();
    this.takeOverMidStep();
  }

  /** Between sensing and driving. */
  private takeOverMidStep(): boolean {
    const { position, row } = this;
    const { lulls, dials } = this.tables;
    const { time } = this.state;
    if (!this.takeOver()) return false;
    const tooFar = minSafeFront(position) >= (lulls[row | LULL.upToMin] as Metres);
    if (tooFar || time > (lulls[row | LULL.until] as Milliseconds)) {
      this.end();
      return false;
    }
    lulls[row | LULL.aheadTo] = time;
    dials[row | DIAL.liveAt] = time;
    dials[row | DIAL.toEndOfAuthority] = (lulls[row | LULL.stopAt] as Metres) - position.front;
    return true;
  }

  private takeOver(): boolean {
    const { context, row } = this;
    const { lulls, dials } = this.tables;
    const { authority, supervision, position, speed, acceleration, rolled } = context.state;
    const { lrbg } = position;
    if (lrbg === null || authority === null || supervision === null) return false;
    if (authority.onSight.length > 0 || !isOrdinary(context)) return false;
    this.lasts = true;
    dials[row | DIAL.speed] = speed;
    lulls[row | LULL.acceleration] = acceleration;
    lulls[row | LULL.rolled] = rolled;
    lulls[row | LULL.travelled] = position.travelled;
    lulls[row | LULL.travelledThen] = lrbg.travelled;
    lulls[row | LULL.accuracy] = lrbg.accuracy;
    this.showLimits();
    this.aimAt(supervision);
    this.takeBounds(authority, supervision);
    this.takeDueTime();
    return true;
  }

  private showLimits(): void {
    const { row } = this;
    const { dials } = this.tables;
    const { limits } = this.context.state;
    dials[row | DIAL.ceiling] = limits.ceiling;
    dials[row | DIAL.permitted] = limits.P;
    dials[row | DIAL.indication] = limits.I;
  }

  private aimAt({ stop, slowdowns }: Supervision): void {
    const { row } = this;
    const { lulls, stops, EBD, SBD } = this.tables;
    const { position, limits } = this.context.state;
    const { times } = stop;
    const service = must(stop.SBD, 'SBD');
    let alone = layOut(EBD, row, stop.EBD) && layOut(SBD, row, service);
    for (const { at, speed } of slowdowns) if (at > maxSafeFront(position) && speed < limits.ceiling) alone = false;
    lulls[row | LULL.stopAt] = stop.at;
    lulls[row | LULL.farUpTo] = alone
      ? indicationPoint(stop, limits.ceiling + WELL_ABOVE, FAR_OFF_ACCELERATION)
      : -Infinity;
    stops[row | STOP.alone] = alone ? 1 : 0;
    stops[row | STOP.T_traction] = times.T_traction;
    stops[row | STOP.T_berem] = times.T_berem;
    stops[row | STOP.T_indication] = times.T_indication;
    stops[row | STOP.leastDeceleration] = Math.min(leastDeceleration(stop.EBD), leastDeceleration(service));
    stops[row + STOP.lead + OF_I] = times.T_bs + (T_driver + times.T_indication);
    stops[row + STOP.lead + OF_P] = times.T_bs + T_driver;
    stops[row + STOP.leastSpeed + OF_I] = stop.releaseSpeed * SHARE_OF_RELEASE_SPEED;
    stops[row + STOP.leastSpeed + OF_P] = stop.releaseSpeed;
  }

  private takeBounds({ endOfAuthority }: Authority, { profile }: Supervision): void {
    const { linking, position } = this.context.state;
    let upToMin = Math.min(endOfAuthority, linking === null ? Infinity : windowEnd(linking));
    let upToMax = Infinity;
    for (const { from, to } of profile) {
      if (minSafeFront(position) < to) upToMin = Math.min(upToMin, to);
      if (maxSafeFront(position) < from) upToMax = Math.min(upToMax, from);
    }
    this.tables.lulls[this.row | LULL.upToMin] = upToMin;
    this.tables.lulls[this.row | LULL.upToMax] = upToMax;
  }

  private takeDueTime(): void {
    this.tables.lulls[this.row | LULL.until] = Math.min(sessionDueAt(this.state), contactUntil(this.context));
  }

  /** As in the tables, but with any targets, and with the report that is due. False if this step calls for more. */
  supervise(time: Milliseconds): boolean {
    const { context, tables, row } = this;
    if (tables.dials[row | DIAL.liveAt] !== time) return false;
    const drivenOn = tables.levers[row | LEVERS.liveAt] === time;
    if (!(drivenOn ? showRoughLimits(tables, row, time) : showStopLimits(tables, row))) {
      this.settle();
      updateLimits(context);
      this.showLimits();
    }
    if (!keepsToLimits(tables, row, time)) return false;
    if (time < (tables.lulls[row | LULL.until] as Milliseconds)) return true;
    this.catchUp();
    keepSession(context);
    if (nothingIsDue(context.state)) this.takeDueTime();
    else this.end();
    return true;
  }

  /** Outside a lull, it can still show the screen of this step. */
  show(): boolean {
    const { row } = this;
    const { dials } = this.tables;
    const screen = speedometerOf(this.context);
    dials[row | DIAL.speed] = screen.speed;
    dials[row | DIAL.ceiling] = screen.ceiling;
    dials[row | DIAL.permitted] = screen.permitted;
    dials[row | DIAL.indication] = screen.indication;
    dials[row | DIAL.toEndOfAuthority] = screen.toEndOfAuthority;
    return screen.routine && screen.mode === 'FS';
  }
}
