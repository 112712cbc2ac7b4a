import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import { fromDisk, InputError } from '../scenario/index.ts';
import work, { type Done, type InputOf, type Job, type JobName, type OutputOf } from './jobs.ts';
import type { Parcel } from './parcel.ts';
import { type Pool, unlessAborted } from './pool.ts';

/** A thread can load only compiled code, so from the sources all work is done in this one. */
const COMPILED = import.meta.url.endsWith('.js');

/** So many for each thread that one long job does not leave the others idle. */
const JOBS_AHEAD = 32;

export const CORES: number = availableParallelism();

/** Does jobs in the order given: on threads, or with one worker in this thread. */
export class Workers implements Pool {
  readonly read = fromDisk;
  private readonly pool: Promise<Piscina> | null;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  /** A server needs even a single worker to be a thread, since its own must stay free. Yielding threads run last. */
  constructor(
    private readonly count: number,
    { alwaysThreads = false, yielding = false } = {},
  ) {
    const filename = new URL('./jobs.js', import.meta.url).href;
    this.pool =
      (count > 1 || alwaysThreads) && COMPILED
        ? import('piscina').then(
            ({ Piscina }) =>
              new Piscina({
                filename,
                minThreads: count,
                maxThreads: count,
                // On macOS it would lower the whole process.
                niceIncrement: yielding && process.platform === 'linux' ? 15 : 0,
                resourceLimits: { maxYoungGenerationSizeMb: 96 },
              }),
          )
        : null;
  }

  /** Jobs that nobody waits for any more may be dropped, and so are never an unhandled rejection. */
  run<Name extends JobName>(name: Name, input: InputOf<Name>, parcel?: Parcel): Promise<OutputOf<Name>> {
    const output = this.start({ name, input, parcel }).then((done) => {
      if ('badInput' in done) throw new InputError(done.badInput);
      return done.output;
    });
    output.catch(() => {});
    return output;
  }

  async *each<Name extends JobName>(
    name: Name,
    inputs: Iterable<InputOf<Name>>,
    signal?: AbortSignal,
  ): AsyncGenerator<OutputOf<Name>> {
    const waiting = inputs[Symbol.iterator]();
    const started: Promise<OutputOf<Name>>[] = [];
    while (!signal?.aborted) {
      while (started.length < JOBS_AHEAD * Math.max(this.count, 1)) {
        const next = waiting.next();
        if (next.done) break;
        started.push(this.run(name, next.value));
      }
      const first = started.shift();
      const output = first && (await (signal ? unlessAborted(first, signal) : first));
      if (output === null || output === undefined) return;
      yield output;
    }
  }

  private async start<Name extends JobName>(job: Job<Name>): Promise<Done<Name>> {
    if (this.pool) return (await this.pool).run(job);
    const done = this.queue.then(async () => {
      // Lets a signal through between two jobs.
      await setImmediate();
      if (this.closed) throw new Error('The workers have been closed');
      return work(job);
    });
    this.queue = done.catch(() => {});
    return done;
  }

  async close(): Promise<void> {
    this.closed = true;
    await (await this.pool)?.destroy();
  }
}
