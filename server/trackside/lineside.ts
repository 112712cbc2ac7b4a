/** Points detection and TTD, as they reach the trackside. */

import { must } from '../../shared/assert.ts';
import type { Aspect, Lie, Railway } from '../../shared/track/railway.ts';
import type { BorderId, PointsId, SectionId } from '../../shared/units.ts';
import type { Context, TracksideState } from './state.ts';
import { sectionChanges } from './ttd-occupancy.ts';

/** What the trackside is wired to along the line. */
export interface Lineside {
  /** Rises whenever any of the next two has a new answer. */
  readonly linesideChanges: number;
  lie(points: PointsId): Lie | null;
  showsOccupied(section: SectionId): boolean;
  throwPoints(points: PointsId, to: Lie): void;
  showAspect(border: BorderId, aspect: Aspect): void;
}

export function firstState(railway: Railway, lineside: Lineside): TracksideState {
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
  return {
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
    serials: { area: 0, ruler: 0, stop: 0 },
  };
}

/** True if anything has changed. */
export function readLineside(context: Context, lineside: Lineside): boolean {
  const { railway, state, lookup } = context;
  let changed = false;
  for (const { id, lockingArea } of railway.points.values()) {
    const record = must(state.points[id], 'points', id);
    const detected = lineside.lie(id);
    if (detected === record.detected) continue;
    changed = true;
    record.detected = detected;
    lookup.wakeTrainsOver(lockingArea);
  }
  for (const section of railway.sections.values()) {
    const occupied = lineside.showsOccupied(section.id);
    if (occupied === state.sections[section.id]?.occupied) continue;
    changed = true;
    sectionChanges(context, section, occupied);
  }
  return changed;
}
