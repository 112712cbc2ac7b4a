import type { Finding } from '../../../shared/findings.ts';
import type { LogEntry } from '../../../shared/log.ts';
import type { Bounds, ConditionOf, SimpleKind } from '../../../shared/scenario/condition.ts';
import type { Railway } from '../../../shared/track/railway.ts';
import type { Simulation } from '../../simulation/index.ts';
import type { History } from './history.ts';

/** One step boundary, with what has happened since the one before. */
export interface Moment {
  readonly simulation: Simulation;
  readonly history: History;
  readonly log: readonly LogEntry[];
  readonly findings: readonly Finding[];
}

export interface Probe {
  /** The condition as a clause. */
  readonly text: string;
  holds(moment: Moment): boolean;
  /** How things stand, whether it holds or not. */
  observe(moment: Moment): string;
}

export type Evaluators<Kinds extends SimpleKind> = {
  [Kind in Kinds]: (condition: ConditionOf<Kind>, railway: Railway) => Probe;
};

export const named = (ranges: string | readonly string[]): string => [ranges].flat().join(', ');

export const within = (value: number, { atLeast = -Infinity, atMost = Infinity }: Bounds): boolean =>
  atLeast <= value && value <= atMost;

export function boundsText({ atLeast, atMost }: Bounds, unit: string): string {
  if (atLeast === undefined) return `at most ${atMost} ${unit}`;
  if (atMost === undefined) return `at least ${atLeast} ${unit}`;
  return atLeast === atMost ? `${atLeast} ${unit}` : `${atLeast} to ${atMost} ${unit}`;
}

/** To a tenth, or in full where that would seem to lie on the other side of a bound. */
export function measured(value: number, bounds: Bounds, unit: string): string {
  const rounded = Number(value.toFixed(1));
  return `${within(rounded, bounds) === within(value, bounds) ? rounded : Number(value.toFixed(6))} ${unit}`;
}
