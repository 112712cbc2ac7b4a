/**
 * Most of the time a driver is under way in Full Supervision with nothing to do but keep the speed and watch for the
 * next halt, or waits at a stop or for an authority. Meanwhile driving-step.ts keeps the few numbers that change.
 */
import { placeOf, type Row } from '../../shared/table.ts';
import type { Metres, Milliseconds } from '../../shared/units.ts';
import { DIAL, LEVERS, RIDE } from '../../shared/wires.ts';
import type { Context } from './driver-state.ts';
import { goes } from './driving.ts';
import { DRIVING, type DrivingTables } from './driving-step.ts';
import { distanceToMarker } from './markers.ts';

export class DrivingOn {
  private lasts = false;

  constructor(
    private readonly context: Context,
    private readonly tables: DrivingTables,
    private readonly row: Row,
  ) {
    tables.errands[placeOf(row)] = this;
    tables.drivings[row | DRIVING.reactionTime] = context.state.reactionTime;
  }

  /** Before the driver's state is read. */
  settle(): void {
    if (!this.lasts) return;
    const { row } = this;
    const { drivings, levers } = this.tables;
    const { state } = this.context;
    state.time = Math.max(state.time, (levers[row | LEVERS.liveAt] as Milliseconds) | 0);
    state.stopping = drivings[row | DRIVING.stopping] === 1;
    state.brakeSince = (drivings[row | DRIVING.brakeSince] as Milliseconds) | 0;
    if (state.marker !== null) state.marker.at = drivings[row | DRIVING.markerAt] as Metres;
  }

  /** Before it, or the journey, is changed. */
  end(): void {
    if (!this.lasts) return;
    this.settle();
    this.lasts = false;
    this.tables.drivings[this.row | DRIVING.until] = 0;
  }

  /** After a step in which there was only driving to do. */
  begin(): void {
    const { context, row } = this;
    const { drivings, rides, dials } = this.tables;
    const { state, journey } = context;
    const held = state.waitsFor === 'authority' && rides[row | RIDE.speed] === 0;
    if (state.holdsBrake || (state.marker !== null && state.marker.of !== journey.next)) return;
    if (state.waitsFor !== null && !held) return;
    if (journey.departsAt === null && !((held || state.goSince >= 0) && goes(context, 'FS', false))) return;
    drivings[row | DRIVING.heldUnder] = held ? (dials[row | DIAL.revision] as number) : Number.NaN;
    this.lasts = true;
    drivings[row | DRIVING.until] = journey.departsAt ?? Infinity;
    drivings[row | DRIVING.stopping] = state.stopping ? 1 : 0;
    drivings[row | DRIVING.brakeSince] = state.brakeSince;
    drivings[row | DRIVING.goSince] = state.goSince;
    this.takeMarker();
  }

  readDial(): boolean {
    return this.context.desk.readDial();
  }

  lookAhead(time: Milliseconds): void {
    const { context } = this;
    this.settle();
    context.state.time = time;
    distanceToMarker(context, this.tables.rides[this.row | RIDE.run] as Metres);
    this.takeMarker();
  }

  private takeMarker(): void {
    const { row } = this;
    const { drivings } = this.tables;
    const {
      state: { marker },
      vehicle,
    } = this.context;
    drivings[row | DRIVING.markerAt] = marker === null ? Infinity : marker.at;
    drivings[row | DRIVING.markerShown] = marker !== null && vehicle.shows(marker.of) ? 1 : 0;
  }

  /** The train has gone for good, and a long run should not keep its driver. */
  retire(): void {
    this.end();
    this.tables.errands[placeOf(this.row)] = null;
  }
}
