/** The figures that stand beside an outcome, over the seeds of one value. */
import type { Cell } from './grid.ts';
import type { Sweep, SweepRun } from './result.ts';

export interface Measure {
  readonly name: string;
  readonly unit: string;
  /** Which figure stands for all the seeds. */
  readonly summary: 'mean' | 'highest';
  readonly decimals: number;
  /** Its size matters, and not only how it moves. */
  readonly fromZero?: boolean;
  of(run: SweepRun): number | null;
}

interface Spread {
  readonly figure: number;
  readonly least: number;
  readonly most: number;
}

export const ACCIDENT_SPEED: Measure = {
  name: 'accident speed',
  unit: 'km/h',
  summary: 'highest',
  decimals: 1,
  fromZero: true,
  of: (run) => run.accidentSpeed,
};
export const WAITING: Measure = {
  name: 'waiting',
  unit: 's',
  summary: 'mean',
  decimals: 0,
  fromZero: true,
  of: (run) => run.waited,
};
export const HEADWAY: Measure = { name: 'headway', unit: 's', summary: 'mean', decimals: 1, of: (run) => run.headway };

/** Those that this sweep has something to say about, the most telling first. */
export function measuresOf({ runs, headwayAt }: Sweep): Measure[] {
  const headway = { ...HEADWAY, name: `headway at ${headwayAt}` };
  const all = headwayAt === null ? [ACCIDENT_SPEED, WAITING] : [headway, ACCIDENT_SPEED];
  return all.filter((measure) => runs.some((run) => (measure.of(run) ?? 0) > 0));
}

export function spreadOf({ runs }: Cell, measure: Measure): Spread | null {
  const figures = runs.flatMap((run) => measure.of(run) ?? []);
  if (figures.length === 0) return null;
  const most = Math.max(...figures);
  const mean = figures.reduce((sum, figure) => sum + figure, 0) / figures.length;
  return { figure: measure.summary === 'mean' ? mean : most, least: Math.min(...figures), most };
}

export const figureOf = (cell: Cell, measure: Measure): string =>
  spreadOf(cell, measure)?.figure.toFixed(measure.decimals) ?? '';

export const captionOf = ({ summary, name, unit }: Measure): string => `${summary} ${name}, in ${unit}`;
