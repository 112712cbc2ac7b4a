import type { RunResult } from '../../../shared/scenario/result.ts';
import type { CheckError, Checked } from '../../analysis/index.ts';
import { EXIT, type ExitStatus } from '../terminal.ts';

/** All that a check has found. Every reporter reads this. */
export interface Tally {
  /** Without those that the filters have left out. */
  readonly files: readonly Checked[];
  readonly runs: readonly RunResult[];
  readonly failed: readonly RunResult[];
  readonly errors: readonly CheckError[];
  /** A run is named with its seed only when that is not the scenario's own. */
  readonly seeded: boolean;
  readonly startedAt: Date;
  readonly seconds: number;
}

export function tallyOf(checked: readonly Checked[], seeded: boolean, startedAt: Date): Tally {
  const runs = checked.flatMap((each) => each.runs);
  return {
    files: checked.filter((each) => each.runs.length + each.errors.length > 0),
    runs,
    failed: runs.filter(({ passed }) => !passed),
    errors: checked.flatMap((each) => each.errors),
    seeded,
    startedAt,
    seconds: (Date.now() - startedAt.getTime()) / 1000,
  };
}

export function statusOf({ failed, errors }: Tally): ExitStatus {
  if (errors.some(({ kind }) => kind === 'fault')) return EXIT.fault;
  if (errors.length > 0) return EXIT.badInput;
  return failed.length > 0 ? EXIT.failed : EXIT.asExpected;
}
