import { existsSync } from 'node:fs';
import { csvOf } from '../../shared/sweep/csv.ts';
import { sweepOf } from '../../shared/sweep/grid.ts';
import { svgOf } from '../../shared/sweep/plot/index.ts';
import type { Sweep, SweepRun } from '../../shared/sweep/result.ts';
import { untimedText } from '../../shared/sweep/words.ts';
import { CORES, Sweeper, type SweepOptions } from '../analysis/index.ts';
import { EXTENSION, fileNamed, InputError } from '../scenario/index.ts';
import { realPathOf, refuseOverwriting, refuseUnwritable, writeWhole } from './files.ts';
import { type PoolFlags, withPool } from './pool.ts';
import { sweepLines } from './sweep-report.ts';
import type { Terminal } from './terminal.ts';

export interface SweepFlags extends SweepOptions, PoolFlags {
  readonly json?: boolean;
  readonly csv?: string;
  readonly plot?: string;
}

const MOST_RUNS = 20_000;
/** Starting a thread takes as long as so many runs. */
const RUNS_PER_WORKER = 8;

export async function sweep(name: string, flags: SweepFlags, terminal: Terminal): Promise<void> {
  const file = await fileNamed(name);
  const sweeper = new Sweeper(file, flags, MOST_RUNS);
  checkOutputs(file, flags);
  const { planned } = sweeper;
  await withPool(flags, terminal, {
    threads: Math.min(planned, flags.workers ?? Math.min(CORES, Math.ceil(planned / RUNS_PER_WORKER))),
    readFiles: (read) => sweeper.readFiles(read),
    async work(workers, signal) {
      const plan = await sweeper.plan(workers, signal);
      if (!plan) {
        terminal.warn('Interrupted before the first run. Nothing was written.');
        if (flags.json) terminal.json({ format: 1, complete: false, runs: [], changes: [] });
        return;
      }
      const runs: SweepRun[] = [];
      for await (const run of sweeper.runs(plan, workers, signal)) terminal.progress(runs.push(run), planned, 'runs');
      report(sweepOf(plan, runs), flags, terminal);
    },
  });
}

function report(sweep: Sweep, { json, csv, plot }: SweepFlags, terminal: Terminal): void {
  const { runs, planned, complete } = sweep;
  if (!complete) terminal.warn('', `Interrupted after ${runs.length} of ${planned} runs, which are kept.`);
  if (json) terminal.json(sweep);
  else terminal.say(...sweepLines(sweep));
  const untimed = untimedText(sweep);
  if (untimed) terminal.warn(untimed);
  if (runs.length === 0) return;
  for (const [file, textOf] of [[csv, csvOf] as const, [plot, svgOf] as const]) {
    if (file === undefined) continue;
    writeWhole(file, textOf(sweep));
    terminal.warn(`Wrote ${file}`);
  }
}

/** Before the runs, but without touching what an earlier sweep wrote there. */
function checkOutputs(scenario: string, { csv, plot }: SweepFlags): void {
  refuseOverwriting({ 'the scenario': scenario, 'the CSV': csv, 'the plot': plot });
  for (const file of [csv, plot]) {
    if (file !== undefined && existsSync(file) && EXTENSION.test(realPathOf(file))) {
      throw new InputError(`${file}: this may be a scenario or a layout, and is not overwritten`);
    }
  }
  refuseUnwritable(csv, plot);
}
