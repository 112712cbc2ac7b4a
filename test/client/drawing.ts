/** Measures a schematic by its geometry alone. */
import { Schematic } from '../../client/schematic/index.ts';
import { layoutSchema } from '../../shared/scenario/layout.ts';
import { buildRailway } from '../../shared/track/build-railway.ts';
import { waysOn } from '../../shared/track/railway.ts';

export type Tracks = Record<string, number | { length: number; name?: string; drawing?: object }>;

export function schematicOf(specs: Tracks, rest: object): Schematic {
  const tracks = Object.entries(specs).map(([id, spec]) => ({
    id,
    ...(typeof spec === 'number' ? { length: spec } : spec),
  }));
  return new Schematic(buildRailway(layoutSchema.parse({ tracks, ...rest })));
}

export const levels = (schematic: Schematic, track: string): number[] =>
  schematic.knotsOf(track, 50).map(({ level }) => level);

/** Each is "toe normal reverse". */
export const pointsOf = (...joints: string[]): object[] =>
  joints.map((joint, i) => {
    const [toe, normal, reverse] = joint.split(' ');
    return { id: `P${i}`, toe, normal, reverse };
  });

const TINY = 1e-6;

/** Level stretches that lie on each other, places where one track cuts through another, and joints that do not meet. */
export function faultsOf(schematic: Schematic): { overlaps: number; crossings: number; gaps: number } {
  const pieces = [...schematic.tracks.keys()].flatMap((id) => {
    const knots = schematic.knotsOf(id, 50);
    return knots.slice(1).map((to, i) => ({ from: knots[i] ?? to, to }));
  });
  const levelOn = ({ from, to }: (typeof pieces)[number], x: number): number =>
    from.level + ((to.level - from.level) * (x - from.x)) / (to.x - from.x);
  const faults = { overlaps: 0, crossings: 0, gaps: 0 };
  for (const [i, a] of pieces.entries()) {
    for (const b of pieces.slice(0, i)) {
      const [left, right] = [Math.max(a.from.x, b.from.x), Math.min(a.to.x, b.to.x)];
      if (right - left < TINY) continue;
      const [before, after] = [levelOn(a, left) - levelOn(b, left), levelOn(a, right) - levelOn(b, right)];
      if (before === 0 && after === 0 && a.from.level === a.to.level) faults.overlaps++;
      if (before * after < -TINY) faults.crossings++;
    }
  }
  const tip = (track: string, end: 'start' | 'end'): string => {
    const { x } = schematic.placed(track);
    return JSON.stringify(schematic.knotsOf(track, 50).at(x[end] === Math.min(x.start, x.end) ? 0 : -1));
  };
  for (const { track, cut } of schematic.tracks.values()) {
    for (const end of (['start', 'end'] as const).filter((each) => !cut.includes(each))) {
      faults.gaps += waysOn(track.joints[end]).filter(({ to }) => tip(to.track, to.end) !== tip(track.id, end)).length;
    }
  }
  return faults;
}
