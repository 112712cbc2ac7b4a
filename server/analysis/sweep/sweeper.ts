import { randomUUID } from 'node:crypto';
import { BASE, FORMAT } from '../../../shared/scenario/scenario.ts';
import { combinationsOf } from '../../../shared/sweep/grid.ts';
import type { Axis, SweepPlan, SweepRun } from '../../../shared/sweep/result.ts';
import { countOf, type Seeds, seedsFrom } from '../../../shared/sweep/values.ts';
import { InputError, type Reader } from '../../scenario/index.ts';
import type { Pool } from '../pool.ts';
import { type SweepJob, trySweep } from './one-run.ts';

export interface SweepOptions {
  readonly vary: readonly Axis[];
  readonly variant?: string | undefined;
  readonly set?: SweepPlan['set'] | undefined;
  readonly seeds?: Seeds | undefined;
  readonly headway?: string | undefined;
}

/** One sweep of one file. It refuses what is wrong on its face when it is made, and the rest in `plan`. */
export class Sweeper {
  readonly planned: number;
  private readonly jobs: readonly SweepJob[];
  private readonly conditions: Pick<SweepPlan, 'variant' | 'set' | 'headwayAt'>;

  constructor(
    file: string,
    private readonly options: SweepOptions,
    mostRuns: number,
  ) {
    const { vary, variant = BASE, set = {}, seeds = 1, headway = null } = options;
    const [first, second] = vary;
    if (!first || vary.length > 2) throw new InputError('a sweep varies one path or two');
    const repeating = vary.find(({ values }) => new Set(values).size < values.length);
    if (repeating) throw new InputError(`${repeating.path} is given the same value twice`);
    if (first.path === second?.path) throw new InputError(`${first.path} is varied twice`);
    if (vary.some(({ path }) => path === 'seed')) throw new InputError('"seed" is not varied as a path: give seeds');
    const factors = [...vary.map(({ values }) => values.length), countOf(seeds)];
    this.planned = factors.reduce((product, factor) => product * factor);
    if (this.planned > mostRuns) {
      const sum = `${factors.join(' × ')} = ${this.planned} runs`;
      throw new InputError(`the values and seeds make ${sum}, and the most is ${mostRuns}. Take wider steps first`);
    }
    this.conditions = { variant, set, headwayAt: headway };
    const common = { sweep: randomUUID(), file, ...this.conditions };
    this.jobs = combinationsOf(vary).flatMap((row) => row.map((values) => ({ ...common, values })));
  }

  /** Opens every file that a run will need: a sweep may vary the layout. */
  async readFiles(read: Reader): Promise<void> {
    for (const job of new Map(this.jobs.map((each) => [each.values.layout, each])).values()) await trySweep(job, read);
  }

  /** Tries every combination, so that none fails after hours. Null if the signal was aborted. */
  async plan(workers: Pool, signal: AbortSignal): Promise<SweepPlan | null> {
    const { vary, seeds = 1 } = this.options;
    let plan: SweepPlan | null = null;
    for await (const { seed, ...about } of workers.each('trySweep', this.jobs, signal)) {
      plan ??= {
        format: FORMAT,
        ...about,
        ...this.conditions,
        vary,
        seeds: seedsFrom(seed, seeds),
        planned: this.planned,
      };
    }
    return signal.aborted ? null : plan;
  }

  /** Seed by seed, so that a sweep which is stopped early has seen every value. */
  runs({ seeds }: SweepPlan, workers: Pool, signal: AbortSignal): AsyncGenerator<SweepRun> {
    const jobs = seeds.flatMap((seed) => this.jobs.map((job) => ({ ...job, seed })));
    return workers.each('sweep', jobs, signal);
  }
}
