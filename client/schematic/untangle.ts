/** Reorders the levels so that no third line lies between two that cross or run side by side, or in a turnout. */
import type { Metres, TrackId } from '../../shared/units.ts';

/** A place where two tracks meet. At a crossing they change levels. */
export interface Meeting {
  readonly x: Metres;
  readonly tracks: readonly [TrackId, TrackId];
  readonly kind: 'crossing' | 'turnout' | 'beside';
}

type Levels = ReadonlyMap<TrackId, number>;

/** Every order is tried, which is too slow for more. */
const MOST_LEVELS = 7;

export function untangled(levels: Levels, meetings: readonly Meeting[]): Levels {
  const count = Math.max(...levels.values()) + 1;
  if (count > MOST_LEVELS || meetings.every(({ kind }) => kind === 'turnout')) return levels;
  const fromLeft = meetings.toSorted((a, b) => a.x - b.x);
  const [best] = ordersOf(count)
    .map((order) => ({ order, cuts: cutsIn(order, levels, fromLeft) }))
    .sort((a, b) => a.cuts - b.cuts);
  return new Map([...levels].map(([track, level]) => [track, best?.order.indexOf(level) ?? level]));
}

/** The present order comes first, and so wins a tie. */
function ordersOf(count: number): number[][] {
  if (count <= 0) return [[]];
  return ordersOf(count - 1).flatMap((order) =>
    Array.from({ length: count }, (_, back) => order.toSpliced(order.length - back, 0, count - 1)),
  );
}

/** How many levels are jumped over, when they start in this order from the top. */
function cutsIn(start: readonly number[], levels: Levels, meetings: readonly Meeting[]): number {
  const order = [...start];
  let cuts = 0;
  for (const { tracks, kind } of meetings) {
    const [one, other] = tracks.map((track) => levels.get(track));
    if (one === undefined || other === undefined || one === other) continue;
    const [i, j] = [order.indexOf(one), order.indexOf(other)];
    cuts += Math.abs(i - j) - 1;
    if (kind === 'crossing') [order[i], order[j]] = [other, one];
  }
  return cuts;
}
