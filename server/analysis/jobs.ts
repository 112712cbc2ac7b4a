/** The work that can be handed to another thread. What goes in and what comes out is plain data. */

import type { OutcomeTable } from '../../shared/outcome-table.ts';
import type { RunResult } from '../../shared/scenario/result.ts';
import { fromDisk, InputError, type Reader, type RunOptions, runScenario } from '../scenario/index.ts';
import { check } from './checking.ts';
import { explain, explore } from './explore/jobs.ts';
import { loadOnce } from './load-once.ts';
import { outcomeTable } from './outcomes.ts';
import { type Parcel, unpack } from './parcel.ts';
import { sweep, trySweep } from './sweep/one-run.ts';

/** One run of a file that is read only once in each thread. */
async function run({ file, ...options }: RunOptions & { readonly file: string }): Promise<RunResult> {
  return runScenario(await loadOnce(file), options);
}

const outcomes = async ({ file }: { readonly file: string }): Promise<OutcomeTable> =>
  outcomeTable(await loadOnce(file));

const JOBS = { explain, explore, check, outcomes, run, sweep, trySweep };

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type OutputOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface Job<Name extends JobName> {
  readonly name: Name;
  readonly input: InputOf<Name>;
  /** In place of the disk. */
  readonly parcel?: Parcel | undefined;
}

/** An error loses its class between threads, so bad input travels as its message. */
export type Done<Name extends JobName> = { readonly output: OutputOf<Name> } | { readonly badInput: string };

export default async function work<Name extends JobName>({ name, input, parcel }: Job<Name>): Promise<Done<Name>> {
  const jobs: { [Each in JobName]: (input: InputOf<Each>, read: Reader) => Promise<OutputOf<Each>> } = JOBS;
  try {
    return { output: await jobs[name](input, parcel ? unpack(parcel) : fromDisk) };
  } catch (error) {
    if (error instanceof InputError) return { badInput: error.message };
    throw error;
  }
}
