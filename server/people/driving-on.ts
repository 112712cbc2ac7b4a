/**
 * Most of the time a driver is under way in Full Supervision with nothing to do but keep the speed and watch for the
 * next halt, or waits at a stop. Such a step obeys the same rules, and leaves out all that cannot apply.
 */
import type { Metres, Milliseconds } from '../../shared/units.ts';
import { lesser } from '../../shared/units.ts';
import type { Dial, Ride } from '../../shared/wires.ts';
import { UNSET } from '../../shared/wires.ts';
import type { Context, DriverState } from './driver-state.ts';
import { aimOf, goes } from './driving.ts';
import { SHORT_OF_AUTHORITY, SHORT_OF_MARKER, WORTH_ROLLING } from './halts.ts';
import { accelerate, approach, feelOf, hold, towards } from './handling.ts';
import type { Journey } from './journey.ts';
import { CLOSE, distanceToMarker, LOOK_INTERVAL } from './markers.ts';

const ENDED = -1;

export class DrivingOn {
  /** That of the journey. */
  private version = ENDED;
  private markerAt: Metres = UNSET;
  private readonly state: DriverState;
  private readonly journey: Journey;
  private readonly ride: Ride;
  private readonly dial: Dial;

  constructor(private readonly context: Context) {
    this.state = context.state;
    this.journey = context.journey;
    this.ride = context.vehicle.ride;
    this.dial = context.desk.dial;
  }

  end(): void {
    this.version = ENDED;
  }

  /** After a step in which there was only driving to do. */
  begin(): void {
    const { context, state, journey } = this;
    if (this.ride.liveAt !== state.time || state.holdsBrake || state.waitsFor !== null) return;
    if (journey.departsAt === null && (state.goSince < 0 || !goes(context, 'FS', false))) return;
    if (state.marker !== null && state.marker.of !== journey.next) return;
    this.markerAt = state.marker?.at ?? Infinity;
    this.version = journey.version;
  }

  /** In place of the driver's own. False, with the levers untouched, if this step calls for more. */
  step(time: Milliseconds): boolean {
    const { state, journey, ride, dial } = this;
    if (ride.liveAt !== time || journey.version !== this.version || journey.call !== null) return false;
    if (dial.liveAt !== time && !this.context.desk.readDial()) return false;
    state.time = time;
    if (time % LOOK_INTERVAL === 0) this.lookAhead();
    if (journey.departsAt !== null) return this.waitUntil(journey.departsAt);
    const distance = lesser(this.markerAt - ride.run - SHORT_OF_MARKER, dial.toEndOfAuthority - SHORT_OF_AUTHORITY);
    if (distance <= 0 || ride.speed <= WORTH_ROLLING || dial.indication < WORTH_ROLLING) return false;
    const feel = feelOf(ride, 1);
    const most = approach(feel, state, distance, 0);
    state.stopping = most < 0;
    accelerate(state, feel, 1, lesser(towards(feel, aimOf(feel, state.reactionTime, dial), dial.speed), most));
    return true;
  }

  private lookAhead(): void {
    const { state, ride } = this;
    const { marker } = state;
    const distance = marker !== null && this.markerAt - ride.run > CLOSE ? ride.distanceToKnown(marker.of) : -1;
    if (marker !== null && distance >= 0) marker.at = ride.run + distance;
    else distanceToMarker(this.context, ride);
    this.markerAt = state.marker === null ? Infinity : state.marker.at;
  }

  private waitUntil(departure: Milliseconds): boolean {
    if (this.state.time >= departure) return false;
    hold(this.state, feelOf(this.ride, 1), 1);
    return true;
  }
}
