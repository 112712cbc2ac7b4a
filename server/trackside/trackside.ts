import { must } from '../../shared/assert.ts';
import type { Area, Reservation, TrackStatus } from '../../shared/belief.ts';
import type { TrainMessage } from '../../shared/etcs/messages.ts';
import type { TrainBelief } from '../../shared/frame.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { Path, Tms, TmsView, TracksideCommand } from '../../shared/tms.ts';
import { type Extent, NOWHERE, union } from '../../shared/track/extent.ts';
import type { Aspect, Border, Lie, Railway } from '../../shared/track/railway.ts';
import {
  type BorderId,
  type Millimetres,
  type Milliseconds,
  type PointsId,
  type SectionId,
  type TrainId,
  toMillimetres,
  toMilliseconds,
} from '../../shared/units.ts';
import { addArea } from './areas.ts';
import { authorise, repeatAuthority } from './authorities.ts';
import { layBlocks, wholeBlocks } from './blocks.ts';
import { aspectAt } from './borders.ts';
import { watchSilence } from './communication.ts';
import { superviseStop } from './emergency-stop.ts';
import { Holding } from './holding.ts';
import { comeBackUp } from './initialisation.ts';
import { Lookup } from './lookup.ts';
import { reserveAhead, takeOpenReservation } from './open-reservations.ts';
import { lockOn } from './points.ts';
import { beliefOf, consolidate, publishedArea, publishedReservations, statusOf } from './publishing.ts';
import { receive } from './receive.ts';
import { isLocated, locatedTrains, reservedExtent } from './records.ts';
import { extendReservation, requestPath } from './reservations.ts';
import { beginLook, endLook, restTimers, wake, wayOf } from './resting.ts';
import { reactToIntrusion } from './safe-reaction.ts';
import { repeatShortening } from './shortening.ts';
import { openShuntingArea } from './shunting.ts';
import { authoriseOverUnknownArea } from './staff-responsible.ts';
import { awaitTrainData } from './start-of-mission.ts';
import type { Context, LocatedTrain, TracksideState } from './state.ts';
import { createUnknown } from './tms-areas.ts';
import { obey } from './tms-commands.ts';
import { applyClearSections } from './ttd-effects.ts';
import { sectionChanges, watchOccupancy } from './ttd-occupancy.ts';
import { activeZones } from './zones.ts';

/** What the trackside is wired to along the line. */
export interface Lineside {
  lie(points: PointsId): Lie | null;
  showsOccupied(section: SectionId): boolean;
  throwPoints(points: PointsId, to: Lie): void;
  showAspect(border: BorderId, aspect: Aspect): void;
}

/** Timers are looked at this often. Anything that happens is dealt with in its own step. */
const TICK: Milliseconds = 1000;
const LONGEST_LIFE_SIGN_INTERVAL: Milliseconds = 5000;

export class Trackside implements Tms {
  readonly state: TracksideState;
  private readonly context: Context;
  private readonly lifeSignInterval: Milliseconds;
  private readonly signalled: readonly Border[];
  private changed = true;
  /** Most steps change nothing, and the monitor asks in every one. */
  private published: { areas?: readonly Area[]; reservations?: readonly Reservation[] } = {};

  constructor(
    railway: Railway,
    { trackside: settings, nationalValues: { T_NVCONTACT } }: Setup,
    private readonly lineside: Lineside,
    { log, transmit, dataErrorsFor }: Pick<Context, 'log' | 'transmit' | 'dataErrorsFor'>,
  ) {
    const points = [...railway.points.keys()].map((id) => {
      const lie = must(lineside.lie(id), 'lie of', id);
      return [id, { detected: lie, ordered: lie, movedAt: 0, sweptAt: null }] as const;
    });
    const sections = [...railway.sections.keys()].map(
      (id) =>
        [
          id,
          { occupied: lineside.showsOccupied(id), since: 0, expectedFor: null, explainedAt: null, ignored: false },
        ] as const,
    );
    const state: TracksideState = {
      time: 0,
      phase: 'running',
      outage: null,
      areas: [],
      trains: new Map(),
      open: [],
      points: Object.fromEntries(points),
      sections: Object.fromEntries(sections),
      activeZones: [],
      restrictions: [],
      stamps: new Map(),
      serials: { area: 0, ruler: 0, stop: 0 },
    };
    this.state = state;
    this.context = {
      railway,
      settings,
      blocks:
        settings.fixedVirtualBlocks === false ? null : layBlocks(railway, toMillimetres(settings.fixedVirtualBlocks)),
      state,
      lookup: new Lookup(railway, state, (train) => wayOf(this.context, train)),
      detectedLie: ({ id }) => state.points[id]?.detected ?? null,
      dataErrorsFor,
      log,
      transmit,
      throwPoints: (id, to) => lineside.throwPoints(id, to),
    };
    this.signalled = [...railway.borders.values()].filter(({ entrySignal }) => entrySignal);
    this.lifeSignInterval = Math.min(LONGEST_LIFE_SIGN_INTERVAL, toMilliseconds(T_NVCONTACT || Infinity) / 4);
    for (const zone of activeZones(this.context)) if (zone.kind === 'shunting') openShuntingArea(this.context, zone);
  }

  /** The area that a train's End of Mission left before the run began. */
  remember(train: TrainId, over: Extent, recordedLength: Millimetres): void {
    addArea(this.context, over, 'end-of-mission', 'REQ-TrackStatus-16', { leftBy: train, recordedLength });
  }

  step(time: Milliseconds, messages: readonly TrainMessage[]): void {
    const { context, state } = this;
    state.time = time;
    this.readLineside();
    if (this.changed || state.outage) this.published = {};
    comeBackUp(context);
    for (const border of this.signalled) this.lineside.showAspect(border.id, aspectAt(context, border));
    if (state.phase === 'down') return;
    for (const message of messages) receive(context, message);
    if (!this.changed && messages.length === 0 && time % TICK !== 0) return;
    this.changed = false;
    this.published = {};
    for (const train of state.trains.values()) {
      if (time < train.timersAt) continue;
      awaitTrainData(context, train);
      superviseStop(context, train);
      watchSilence(context, train, this.lifeSignInterval);
      restTimers(context, train, this.lifeSignInterval);
    }
    if (context.railway.sections.size > 0) {
      watchOccupancy(context);
      applyClearSections(context);
    }
    context.lookup.catchUp();
    if (state.phase !== 'running') return;
    for (const train of state.trains.values()) if (time >= train.wayAt && isLocated(train)) this.keepMoving(train);
  }

  private readLineside(): void {
    const { context, state, lineside } = this;
    for (const { id, lockingArea } of context.railway.points.values()) {
      const record = must(state.points[id], 'points', id);
      const detected = lineside.lie(id);
      if (detected === record.detected) continue;
      this.changed = true;
      record.detected = detected;
      context.lookup.wakeTrainsOver(lockingArea);
    }
    for (const section of context.railway.sections.values()) {
      const occupied = lineside.showsOccupied(section.id);
      if (occupied === state.sections[section.id]?.occupied) continue;
      this.changed = true;
      sectionChanges(context, section, occupied);
    }
  }

  private keepMoving(train: LocatedTrain): void {
    const { context } = this;
    beginLook(train);
    const intrusion = reactToIntrusion(context, train);
    takeOpenReservation(context, train);
    const obstacle = extendReservation(context, train) ?? intrusion;
    train.hindrance = obstacle?.hindrance ?? null;
    authorise(context, train, obstacle);
    authoriseOverUnknownArea(context, train);
    repeatShortening(context, train);
    repeatAuthority(context, train);
    endLook(context, train);
    context.lookup.wayChanges(train);
  }

  /** It changes nothing but the time that the next step takes. */
  wakeEveryone(): void {
    for (const train of this.state.trains.values()) {
      wake(train);
      this.context.lookup.wayChanges(train);
    }
  }

  private touch(): void {
    this.changed = true;
    this.published = {};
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
    wake(train);
  }

  view(): TmsView {
    const { context, state } = this;
    return {
      initialised: state.phase === 'running',
      awaitsConfirmation: state.phase === 'initialising',
      lieOf: context.detectedLie,
      trains: locatedTrains(context).map((train) => statusOf(context, train)),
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

  /** Without when each train is next looked at, which depends on who has asked what. */
  snapshot(): object {
    const { state } = this;
    return { ...state, trains: [...state.trains].map(([id, train]) => [id, { ...train, timersAt: 0, wayAt: 0 }]) };
  }

  isLocked(id: PointsId): boolean {
    return lockOn(this.context, must(this.context.railway.points.get(id), 'points', id)) !== null;
  }
}
