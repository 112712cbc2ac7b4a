/**
 * Finds areas and trains by place, and wakes the trains whose way has changed. All of it follows from the state, and
 * is brought up to date when it is next asked.
 */

import { lastOf } from '../../shared/none.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { joined } from '../../shared/track/extent.ts';
import { gridForTrains } from '../../shared/track/grid.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { withFouling } from '../../shared/track/railway.ts';
import { NO_ENTRY, TrackIndex } from '../../shared/track/track-index.ts';
import type { AreaId } from '../../shared/units.ts';
import type { Rota } from './rota.ts';
import type { StatusArea, TracksideState, TrainRecord } from './state.ts';

export class Lookup {
  private readonly byId = new Map<AreaId, StatusArea>();
  private readonly areas: TrackIndex<StatusArea>;
  private readonly ways: TrackIndex<TrainRecord>;
  /** Each with where it lay before. */
  private readonly changedAreas: { readonly area: StatusArea; readonly was: Extent; retied: boolean }[] = [];
  private readonly changedWays: TrainRecord[] = [];
  private loose: readonly StatusArea[] | null = null;

  constructor(
    private readonly railway: Railway,
    private readonly state: TracksideState,
    private readonly rota: Rota,
    /** All track that is kept for a train, and on which it depends. */
    private readonly wayOf: (train: TrainRecord) => Extent,
  ) {
    this.areas = new TrackIndex(gridForTrains(railway.tracks));
    this.ways = new TrackIndex(gridForTrains(railway.tracks));
  }

  area(id: AreaId): StatusArea | undefined {
    return this.byId.get(id);
  }

  looseAreas(): readonly StatusArea[] {
    this.loose ??= this.state.areas.filter(({ trains }) => trains.length === 0);
    return this.loose;
  }

  /** In the order of the state's list. */
  areasOver(extent: Extent, except: StatusArea | null = null): readonly StatusArea[] {
    this.catchUp();
    return this.areas.overlapping(extent, except?.entry);
  }

  /** In the order of their sessions. It may name trains that have nothing there. */
  trainsOver(extent: Extent, except: TrainRecord | null = null): readonly TrainRecord[] {
    this.catchUp();
    return this.ways.overlapping(extent, except?.way);
  }

  addArea(area: StatusArea): void {
    this.byId.set(area.id, area);
    area.entry = this.areas.add(area);
    this.retie(area);
  }

  removeArea(area: StatusArea): void {
    this.areas.remove(area.entry);
    area.entry = NO_ENTRY;
    this.byId.delete(area.id);
    this.retie(area);
  }

  retie(area: StatusArea): void {
    this.loose = null;
    this.revise(area);
    this.changedAreas.push({ area, was: area.over, retied: true });
  }

  /** To name a train that is tied to it may spare looking that up. */
  willChange(area: StatusArea, tied: TrainRecord | null): void {
    if (lastOf(this.changedAreas)?.area !== area) this.changedAreas.push({ area, was: area.over, retied: false });
    if (tied !== null && area.trains.length === 1) this.rota.revise(tied);
    else this.revise(area);
  }

  private revise({ trains }: StatusArea): void {
    for (const id of trains) {
      const train = this.state.trains.get(id);
      if (train) this.rota.revise(train);
    }
  }

  addTrain(train: TrainRecord): void {
    train.way = this.ways.add(train);
  }

  removeTrain(train: TrainRecord): void {
    this.ways.remove(train.way);
    train.way = NO_ENTRY;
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
      if (!train.ended) this.ways.move(train.way, this.wayOf(train));
    }
    for (let change = this.changedAreas.pop(); change; change = this.changedAreas.pop()) {
      const { area, was, retied } = change;
      if (area.entry !== NO_ENTRY) this.areas.move(area.entry, area.over);
      for (const train of this.ways.overlapping(withFouling(this.railway, joined(was, area.over)))) {
        // A train's own area is never in its way.
        if (retied || train.area !== area) this.rota.lookAgain(train);
      }
    }
  }
}
