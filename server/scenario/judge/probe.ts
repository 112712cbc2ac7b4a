import type { Finding } from '../../../shared/findings.ts';
import type { LogEntry } from '../../../shared/log.ts';
import type { ConditionOf, SimpleKind } from '../../../shared/scenario/condition.ts';
import type { Railway } from '../../../shared/track/railway.ts';
import type { Simulation } from '../../simulation/index.ts';

/** One step boundary, with what has happened since the one before. */
export interface Moment {
  readonly simulation: Simulation;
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
