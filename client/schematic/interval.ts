import type { Metres } from '../../shared/units.ts';

/** A stretch of the schematic's x. */
export interface Interval {
  readonly left: Metres;
  readonly right: Metres;
}

export const between = (one: Metres, other: Metres): Interval => ({
  left: Math.min(one, other),
  right: Math.max(one, other),
});

/** The least interval that holds them all. */
export function hull(intervals: readonly Interval[]): Interval | null {
  return intervals.reduce<Interval | null>(
    (all, each) => (all ? { left: Math.min(all.left, each.left), right: Math.max(all.right, each.right) } : each),
    null,
  );
}

export const widthOf = ({ left, right }: Interval): Metres => right - left;
export const middleOf = ({ left, right }: Interval): Metres => (left + right) / 2;
export const around = (middle: Metres, width: Metres): Interval => between(middle - width / 2, middle + width / 2);

/** In order, with those that touch made one. */
export function joined(intervals: readonly Interval[]): Interval[] {
  const all: Interval[] = [];
  for (const each of intervals.toSorted((a, b) => a.left - b.left)) {
    const last = all.at(-1);
    if (!last || last.right < each.left - 0.001) all.push(each);
    else all[all.length - 1] = { left: last.left, right: Math.max(last.right, each.right) };
  }
  return all;
}

/** The least of 1, 2, 5, 10, 20… that is at least this, for the ticks of a scale. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}
