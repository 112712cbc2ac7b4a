/**
 * Finds areas and trains by place, and wakes the trains whose way has changed. All of it follows from the state, and
 * is brought up to date when it is next asked.
 */

import { lastOf } from '../../shared/none.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { joined, NOWHERE } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { withFouling } from '../../shared/track/railway.ts';
import { FOR_TRAINS, TrackIndex } from '../../shared/track/track-index.ts';
import type { AreaId } from '../../shared/units.ts';
import type { Rota } from './rota.ts';
import type { StatusArea, TracksideState, TrainRecord } from './state.ts';

export class Lookup {
  private readonly byId = new Map<AreaId, StatusArea>();
  private readonly areas = new TrackIndex<StatusArea>(FOR_TRAINS);
  private readonly ways = new TrackIndex<TrainRecord>(FOR_TRAINS);
  /** Each with where it lay before. */
  private readonly changedAreas: { readonly area: StatusArea; readonly was: Extent; retied: boolean }[] = [];
  private readonly changedWays: TrainRecord[] = [];
  private lastAsked: StatusArea | undefined;
  private loose: readonly StatusArea[] | null = null;

  constructor(
    private readonly railway: Railway,
    private readonly state: TracksideState,
    private readonly rota: Rota,
    /** All track that is kept for a train, and on which it depends. */
    private readonly wayOf: (train: TrainRecord) => Extent,
  ) {}

  area(id: AreaId | null): StatusArea | undefined {
    if (id === null) return undefined;
    if (this.lastAsked?.id !== id) this.lastAsked = this.byId.get(id);
    return this.lastAsked;
  }

  looseAreas(): readonly StatusArea[] {
    this.loose ??= this.state.areas.filter(({ trains }) => trains.length === 0);
    return this.loose;
  }

  /** In the order of the state's list. */
  areasOver(extent: Extent): readonly StatusArea[] {
    this.catchUp();
    return this.areas.overlapping(extent);
  }

  /** In the order of their sessions. It may name trains that have nothing there. */
  trainsOver(extent: Extent): readonly TrainRecord[] {
    this.catchUp();
    return this.ways.overlapping(extent);
  }

  addArea(area: StatusArea): void {
    this.byId.set(area.id, area);
    this.areas.set(area, NOWHERE);
    this.retie(area);
  }

  removeArea(area: StatusArea): void {
    this.byId.delete(area.id);
    this.areas.delete(area);
    this.retie(area);
  }

  retie(area: StatusArea): void {
    this.loose = null;
    this.lastAsked = undefined;
    this.revise(area);
    this.changedAreas.push({ area, was: area.over, retied: true });
  }

  willChange(area: StatusArea): void {
    if (lastOf(this.changedAreas)?.area !== area) this.changedAreas.push({ area, was: area.over, retied: false });
    this.revise(area);
  }

  private revise({ trains }: StatusArea): void {
    for (const id of trains) this.rota.revisionOf(id).count++;
  }

  addTrain(train: TrainRecord): void {
    this.ways.set(train, NOWHERE);
  }

  wayChanges(train: TrainRecord): void {
    if (lastOf(this.changedWays) !== train) this.changedWays.push(train);
  }

  wakeTrainsOver(extent: Extent): void {
    for (const train of this.trainsOver(extent)) this.rota.wake(train);
  }

  catchUp(): void {
    if (this.changedWays.length + this.changedAreas.length > 0) this.takeChanges();
  }

  private takeChanges(): void {
    for (let train = this.changedWays.pop(); train; train = this.changedWays.pop()) {
      if (train.ended) this.ways.delete(train);
      else this.ways.set(train, this.wayOf(train));
    }
    for (let change = this.changedAreas.pop(); change; change = this.changedAreas.pop()) {
      const { area, was, retied } = change;
      if (this.byId.get(area.id) === area) this.areas.set(area, area.over);
      for (const train of this.ways.overlapping(withFouling(this.railway, joined(was, area.over)))) {
        // A train's own area is never in its way.
        if (retied || train.area !== area.id) this.rota.lookAgain(train);
      }
    }
  }
}
