import { must } from '../../shared/assert.ts';
import type { Area, Reservation, TrackStatus } from '../../shared/belief.ts';
import { changeable } from '../../shared/changeable.ts';
import { paysToFetch } from '../../shared/fetch-ahead.ts';
import type { TrainBelief } from '../../shared/frame.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { Path, Tms, TmsView, TracksideCommand } from '../../shared/tms.ts';
import { type Extent, NOWHERE, union } from '../../shared/track/extent.ts';
import type { Border, Railway } from '../../shared/track/railway.ts';
import {
  type Millimetres,
  type Milliseconds,
  type PointsId,
  type TrainId,
  toMillimetres,
  toMilliseconds,
} from '../../shared/units.ts';
import { addArea } from './areas.ts';
import { layBlocks, wholeBlocks } from './blocks.ts';
import { aspectAt } from './borders.ts';
import type { Arrival, Connection } from './channels.ts';
import { channelsTo } from './channels.ts';
import { keepMoving, watchTimers } from './cycle.ts';
import { fetchForLooks, fetchForMessages, fetchForTimers } from './fetch-ahead.ts';
import { Holding } from './holding.ts';
import { comeBackUp } from './initialisation.ts';
import type { Lineside } from './lineside.ts';
import { firstState, readLineside } from './lineside.ts';
import { Lookup } from './lookup.ts';
import { reserveAhead } from './open-reservations.ts';
import { lockOn } from './points.ts';
import { beliefOf, consolidate, publishedArea, publishedReservations, statusesOf } from './publishing.ts';
import { receive } from './receive.ts';
import { isLocated, reservedExtent } from './records.ts';
import { requestPath } from './reservations.ts';
import { wayOf } from './resting.ts';
import { firstDue, Rota } from './rota.ts';
import { openShuntingArea } from './shunting.ts';
import type { Context, StatusArea, TracksideState, TrainRecord } from './state.ts';
import { createUnknown } from './tms-areas.ts';
import { obey } from './tms-commands.ts';
import { applyClearSections } from './ttd-effects.ts';
import { watchOccupancy } from './ttd-occupancy.ts';
import { activeZones } from './zones.ts';

/** Timers are looked at this often. Anything that happens is dealt with in its own step. */
const TICK: Milliseconds = 1000;
const LONGEST_LIFE_SIGN_INTERVAL: Milliseconds = 5000;

export class Trackside implements Tms {
  readonly state: TracksideState;
  /** While it stays the same, so do the areas and reservations. */
  edition = 0;
  private readonly context: Context;
  private readonly signalled: readonly Border[];
  private changed = true;
  private linesideRead = -1;
  /** Kept until something changes, since a condition may ask in every step. */
  private readonly published: { areas: readonly Area[] | null; reservations: readonly Reservation[] | null } = {
    areas: null,
    reservations: null,
  };

  constructor(
    railway: Railway,
    { trackside: settings, trains, nationalValues: { T_NVCONTACT } }: Setup,
    private readonly lineside: Lineside,
    { log, connect }: Pick<Context, 'log'> & { readonly connect: (train: TrainId) => Connection },
  ) {
    const state = changeable(firstState(railway, lineside));
    const rota = new Rota(trains.length);
    this.state = state;
    this.context = {
      railway,
      settings,
      lifeSignInterval: Math.min(LONGEST_LIFE_SIGN_INTERVAL, toMilliseconds(T_NVCONTACT || Infinity) / 4),
      blocks:
        settings.fixedVirtualBlocks === false ? null : layBlocks(railway, toMillimetres(settings.fixedVirtualBlocks)),
      state,
      channels: channelsTo(trains, connect),
      lookup: new Lookup(railway, state, rota, (train) => wayOf(this.context, train)),
      rota,
      survey: { train: null, to: 0, obstacle: null },
      detectedLie: ({ id }) => state.points[id]?.detected ?? null,
      log,
      throwPoints: (id, to) => lineside.throwPoints(id, to),
    };
    this.signalled = [...railway.borders.values()].filter(({ entrySignal }) => entrySignal);
    for (const zone of activeZones(this.context)) if (zone.kind === 'shunting') openShuntingArea(this.context, zone);
  }

  /** The area that a train's End of Mission left before the run began. */
  remember(train: TrainId, over: Extent, recordedLength: Millimetres): void {
    addArea(this.context, over, 'end-of-mission', 'REQ-TrackStatus-16', { leftBy: train, recordedLength });
  }

  step(time: Milliseconds, messages: readonly Arrival[]): void {
    const { context, state } = this;
    state.time = time;
    const { linesideChanges } = this.lineside;
    if (linesideChanges !== this.linesideRead && readLineside(context, this.lineside)) this.changed = true;
    this.linesideRead = linesideChanges;
    if (this.changed || state.outage) this.unpublish();
    comeBackUp(context);
    for (const border of this.signalled) this.lineside.showAspect(border.id, aspectAt(context, border));
    if (state.phase === 'down') return;
    const fetches = paysToFetch(context.rota.trains.length);
    if (fetches) fetchForMessages(context, messages);
    for (const message of messages) receive(context, message);
    if (!this.changed && messages.length === 0 && time % TICK !== 0) return;
    this.changed = false;
    this.unpublish();
    context.rota.tidy();
    const { trains, timersAt, wayAt } = context.rota;
    if (fetches) fetchForTimers(context);
    for (let i = firstDue(timersAt, 0, time); i >= 0; i = firstDue(timersAt, i + 1, time)) {
      watchTimers(context, trains[i] as TrainRecord);
    }
    if (context.railway.sections.size > 0) {
      watchOccupancy(context);
      applyClearSections(context);
    }
    context.lookup.catchUp();
    if (state.phase !== 'running') return;
    if (fetches) fetchForLooks(context);
    for (let i = firstDue(wayAt, 0, time); i >= 0; i = firstDue(wayAt, i + 1, time)) {
      const train = trains[i] as TrainRecord;
      if (isLocated(train)) keepMoving(context, train);
    }
  }

  /** It changes nothing but the time that the next step takes. */
  wakeEveryone(): void {
    for (const train of this.state.trains.values()) {
      this.context.rota.wake(train);
      this.context.lookup.wayChanges(train);
    }
  }

  private unpublish(): void {
    this.edition++;
    this.published.areas = null;
    this.published.reservations = null;
  }

  private touch(): void {
    this.changed = true;
    this.unpublish();
  }

  obey(command: TracksideCommand): void {
    this.touch();
    obey(this.context, command);
    this.wakeEveryone();
  }

  requestPath(id: TrainId, path: Path): void {
    const train = this.state.trains.get(id);
    this.touch();
    if (train && isLocated(train)) requestPath(this.context, train, path);
  }

  reserveAhead(path: Path, from: Millimetres): void {
    this.touch();
    reserveAhead(this.context, path, from);
    this.wakeEveryone();
  }

  createUnknown(over: Extent, sweepable: boolean): void {
    this.touch();
    createUnknown(this.context, over, sweepable);
  }

  allowOnSight(id: TrainId, over: Extent): void {
    const train = this.state.trains.get(id);
    this.touch();
    if (!train) return;
    train.onSight = union(train.onSight, over);
    this.context.rota.wake(train);
  }

  view(): TmsView {
    const { context, state } = this;
    return {
      initialised: state.phase === 'running',
      awaitsConfirmation: state.phase === 'initialising',
      lieOf: context.detectedLie,
      trains: statusesOf(context),
      areas: state.areas,
      looseAreas: context.lookup.looseAreas(),
    };
  }

  areas(): readonly Area[] {
    this.published.areas ??= this.state.areas.map((area) => publishedArea(this.context, area));
    return this.published.areas;
  }

  /** The extents, as published, of the areas that reach onto that track. */
  areasOver(extent: Extent): Extent[] {
    const { lookup, blocks } = this.context;
    return lookup.areasOver(wholeBlocks(blocks, extent)).map(({ over }) => wholeBlocks(blocks, over));
  }

  reservationOf(id: TrainId): Extent {
    const train = this.state.trains.get(id);
    return train ? reservedExtent(train) : NOWHERE;
  }

  get revisions(): readonly number[] {
    return this.context.rota.revisions;
  }

  holdingOf(id: TrainId): Holding {
    return new Holding(this.context, id);
  }

  statusOver(over: Extent): Record<TrackStatus, Extent> {
    return consolidate(this.context, over);
  }

  reservations(): readonly Reservation[] {
    this.published.reservations ??= publishedReservations(this.context);
    return this.published.reservations;
  }

  beliefOf(id: TrainId): TrainBelief | null {
    const train = this.state.trains.get(id);
    return train ? beliefOf(train) : null;
  }

  /** Without what only saves time, which depends on who has asked what. */
  snapshot(): object {
    const { state } = this;
    const unlisted = (areas: readonly StatusArea[]): object[] => areas.map(({ entry: _, ...area }) => area);
    return {
      ...state,
      outage: state.outage && { ...state.outage, stored: unlisted(state.outage.stored) },
      areas: unlisted(state.areas),
      trains: [...state.trains].map(([id, train]) => [
        id,
        {
          ...train,
          channel: { ...train.channel, antenna: undefined, extendedTo: undefined },
          area: train.area?.id,
          place: 0,
          way: null,
          agreed: null,
          agreedPath: undefined,
        },
      ]),
    };
  }

  isLocked(id: PointsId): boolean {
    return lockOn(this.context, must(this.context.railway.points.get(id), 'points', id)) !== null;
  }
}
