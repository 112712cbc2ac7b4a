/** A sweep's runs, gathered by value: a row for each value of the second path, and a cell for each of the first. */
import { OUTCOMES, type Outcome } from '../findings.ts';
import type { Axis, OutcomeChange, Sweep, SweepPlan, SweepRun, SweepValues } from './result.ts';

export interface Cell {
  readonly values: SweepValues;
  /** In the order of the seeds. None if the sweep was stopped before it came here. */
  readonly runs: readonly SweepRun[];
  /** Those that occur, the worst first. */
  readonly outcomes: readonly { readonly outcome: Outcome; readonly count: number }[];
}

export type Grid = readonly (readonly Cell[])[];

export function combinationsOf([first, second]: readonly Axis[]): SweepValues[][] {
  const rows = second ? second.values.map((value) => ({ [second.path]: value })) : [{}];
  return first ? rows.map((row) => first.values.map((value) => ({ [first.path]: value, ...row }))) : [];
}

export function gridOf({ vary, runs }: Pick<Sweep, 'vary' | 'runs'>): Grid {
  const keyOf = (values: SweepValues): string => JSON.stringify(vary.map(({ path }) => values[path]));
  const gathered = new Map<string, SweepRun[]>();
  for (const run of runs) gathered.set(keyOf(run.values), [...(gathered.get(keyOf(run.values)) ?? []), run]);
  return combinationsOf(vary).map((row) => row.map((values) => cellOf(values, gathered.get(keyOf(values)) ?? [])));
}

function cellOf(values: SweepValues, runs: readonly SweepRun[]): Cell {
  const counts = OUTCOMES.map((outcome) => ({ outcome, count: runs.filter((run) => run.outcome === outcome).length }));
  return { values, runs, outcomes: counts.filter(({ count }) => count > 0).reverse() };
}

export const kindsIn = ({ outcomes }: Cell): Outcome[] => outcomes.map(({ outcome }) => outcome);

/** A share that merely shifts among the same outcomes is no change, since the seeds alone can do that. */
export const differ = (one: Cell, other: Cell): boolean =>
  one.runs.length > 0 && other.runs.length > 0 && kindsIn(one).join() !== kindsIn(other).join();

export const worstRunOf = ({ runs, outcomes }: Cell): SweepRun | undefined =>
  runs.find(({ outcome }) => outcome === outcomes[0]?.outcome);

function changesAlong(path: string, line: readonly Cell[]): OutcomeChange[] {
  return line.flatMap((cell, i) => {
    const previous = line[i - 1];
    if (!previous || !differ(previous, cell)) return [];
    const { [path]: to = null, ...where } = cell.values;
    return [{ path, from: previous.values[path] ?? null, to, where, before: kindsIn(previous), after: kindsIn(cell) }];
  });
}

/** From as many runs as there are. */
export function sweepOf(plan: SweepPlan, runs: readonly SweepRun[]): Sweep {
  const grid = gridOf({ vary: plan.vary, runs });
  const columns = (grid[0] ?? []).map((_, i) => grid.flatMap((row) => row[i] ?? []));
  return {
    ...plan,
    complete: runs.length === plan.planned,
    runs: grid.flat().flatMap((cell) => cell.runs),
    changes: plan.vary.flatMap(({ path }, i) => (i === 0 ? grid : columns).flatMap((line) => changesAlong(path, line))),
  };
}
