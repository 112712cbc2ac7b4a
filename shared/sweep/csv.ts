/** A line for each run, as RFC 4180 has it. The names of the columns are public. */
import { csvText } from '../csv.ts';
import type { Sweep, SweepRun, SweepValue } from './result.ts';

const COLUMNS: Readonly<Record<string, (run: SweepRun) => SweepValue | undefined>> = {
  seed: (run) => run.seed,
  outcome: (run) => run.outcome,
  firstFinding: (run) => run.firstFinding?.kind,
  firstFindingTime: (run) => run.firstFinding?.time,
  firstFindingPosition: (run) => run.firstFinding?.position,
  accidentSpeed: (run) => run.accidentSpeed,
  trains: (run) => run.trains.length,
  arrived: (run) => run.arrived,
  lastArrival: (run) => run.lastArrival,
  waited: (run) => run.waited,
  headway: (run) => run.headway,
};

export function csvOf({ vary, runs }: Sweep): string {
  const paths = vary.map(({ path }) => path);
  const rows = runs.map((run) => [
    ...paths.map((path) => run.values[path]),
    ...Object.values(COLUMNS).map((read) => read(run)),
  ]);
  return csvText([[...paths, ...Object.keys(COLUMNS)], ...rows]);
}
