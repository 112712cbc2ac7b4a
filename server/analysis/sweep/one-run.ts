/** The jobs of a sweep: to try whether a combination of values can be run, and to run it. */
import type { RunResult } from '../../../shared/scenario/result.ts';
import type { Passing, SweepPlan, SweepRun, SweepValues } from '../../../shared/sweep/result.ts';
import { valuesText } from '../../../shared/sweep/words.ts';
import { InputError, type Reader, Run, readScenario, type Scenario } from '../../scenario/index.ts';
import { headwayOf, passingsAt, positionOn } from './headway.ts';

export interface SweepJob extends Pick<SweepPlan, 'variant' | 'set' | 'headwayAt'> {
  /** The same in all the jobs of one sweep. */
  readonly sweep: string;
  readonly file: string;
  readonly values: SweepValues;
  readonly seed?: number;
}

let latest: { readonly sweep: string; readonly scenario: Scenario } | undefined;

/** A file that is saved during a sweep is not read again, or the runs could not be compared. */
function begin({ sweep, file, variant, set, values, seed }: SweepJob, read: Reader): Run {
  if (latest?.sweep !== sweep) latest = { sweep, scenario: readScenario(file, read) };
  const { scenario } = latest;
  const fixed = Object.entries(set).filter(([path]) => !Object.hasOwn(values, path));
  try {
    return new Run(scenario, { variant, seed, set: { ...Object.fromEntries(fixed), ...values } });
  } catch (error) {
    if (!(error instanceof InputError) || error.problems.length === 0) throw error;
    const lines = error.problems.map(({ file, line, column, message }) =>
      file === '--set' ? `  ${message}` : `  ${file}:${line}:${column}: ${message}`,
    );
    throw new InputError([`cannot run with ${valuesText(values)}:`, ...lines].join('\n'));
  }
}

/** Gives what only the scenario can say. */
export async function trySweep(job: SweepJob, read: Reader): Promise<Pick<RunResult, 'title' | 'hazard' | 'seed'>> {
  const { plan, simulation } = begin(job, read);
  if (job.headwayAt !== null) positionOn(simulation.railway, job.headwayAt);
  return { title: plan.title, hazard: plan.hazard, seed: plan.seed };
}

export async function sweep(job: SweepJob, read: Reader): Promise<SweepRun> {
  const run = begin(job, read);
  const { simulation } = run;
  const position = job.headwayAt === null ? null : positionOn(simulation.railway, job.headwayAt);
  const passings: Passing[] = [];
  run.leaveOutRoutine();
  while (!run.done) {
    run.step();
    if (position) passings.push(...passingsAt(run, position));
  }
  const { seed, outcome, findings, trains, digest } = run.result();
  const arrivals = trains.flatMap(({ arrived }) => arrived ?? []);
  return {
    value: Object.values(job.values)[0] ?? null,
    values: job.values,
    seed,
    outcome,
    firstFinding: findings[0] ?? null,
    accidentSpeed: highest(findings.flatMap(({ speed }) => speed ?? [])),
    arrived: arrivals.length,
    lastArrival: highest(arrivals),
    waited: trains.reduce((sum, { waited }) => sum + waited, 0),
    headway: headwayOf(passings),
    passings,
    trains,
    digest,
  };
}

const highest = (figures: readonly number[]): number | null => (figures.length > 0 ? Math.max(...figures) : null);
