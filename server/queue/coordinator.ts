/** The end of a queue that `explore` and `sweep` hold. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Milliseconds, Seconds } from '../../shared/units.ts';
import {
  type InputOf,
  type OutputOf,
  type Parcel,
  type Pool,
  type Portable,
  unlessAborted,
} from '../analysis/index.ts';
import { InputError, type Reader } from '../scenario/index.ts';
import { type Batch, parcelKey } from './batch.ts';
import { buildText } from './build.ts';
import { causeOf, type Link } from './link.ts';
import { Outbox, type Sent } from './outbox.ts';
import { attend, type Changes, type Member } from './roll.ts';

/** A batch is sized to take so long, which makes the cost of the queue small beside it. */
const BATCH_TIME: Milliseconds = 1000;
const MOST_IN_BATCH = 1000;
/** For each thread: enough to keep it busy while a dead worker's batch holds up those behind it. */
const BATCHES_AHEAD = 8;
const LOOK_EVERY: Milliseconds = 50;
const FILES_LAST: Milliseconds = 60_000;
const CLEARING: Milliseconds = 5000;

export class Coordinator implements Pool {
  readonly read: Reader;
  private readonly parcel: Parcel;
  private readonly outbox: Outbox;
  private readonly failure = new AbortController();
  private readonly closing = new AbortController();
  private readonly attendance: Promise<void>;
  /** Put off by every call that finds a worker. */
  private readonly deadline: NodeJS.Timeout;
  /** Of the workers that were there at the last call. Null before the first. */
  private threads: number | null = null;
  /** Its reason is the error to report, once what there is has been kept. */
  readonly gaveUp: AbortSignal = this.failure.signal;

  constructor(
    private readonly link: Link,
    files: { readonly parcel: Parcel; readonly read: Reader },
    private readonly timeout: Seconds,
  ) {
    ({ parcel: this.parcel, read: this.read } = files);
    this.outbox = new Outbox(link);
    this.deadline = setTimeout(() => this.timedOut(), 1000 * timeout);
    this.attendance = this.keepAttendance().catch((error) => this.refused(error));
  }

  /** Waits for a first worker. */
  async staffed(signal: AbortSignal): Promise<void> {
    while (!this.threads && !signal.aborted) {
      this.gaveUp.throwIfAborted();
      await sleep(LOOK_EVERY);
    }
  }

  /** Only the oldest batch is ever collected, and only once, however many workers have done it. */
  async *each<Name extends Portable>(
    name: Name,
    inputs: Iterable<InputOf<Name>>,
    signal: AbortSignal,
  ): AsyncGenerator<OutputOf<Name>> {
    const waiting = inputs[Symbol.iterator]();
    const sent: Sent<Name>[] = [];
    let size = 1;
    while (!signal.aborted) {
      const batches = this.batchesFrom(waiting, size, BATCHES_AHEAD * (this.threads || 1) - sent.length);
      if (batches.length > 0) sent.push(...((await this.ask(this.outbox.send(name, batches), signal)) ?? []));
      const [oldest] = sent;
      if (!oldest) return;
      const answer = await this.ask(this.outbox.collect(oldest, sent), signal);
      if (!answer) await sleep(LOOK_EVERY);
      else if ('badInput' in answer) throw new InputError(answer.badInput);
      else if ('fault' in answer) throw new Error(`On a worker: ${answer.fault}`);
      else {
        sent.shift();
        const fitting = Math.ceil((BATCH_TIME * answer.outputs.length) / answer.wallMs);
        // One quick run says little about the next.
        size = Math.min(fitting, 2 * size, MOST_IN_BATCH);
        yield* answer.outputs;
      }
    }
  }

  private batchesFrom<Name extends Portable>(
    inputs: Iterator<InputOf<Name>>,
    size: number,
    most: number,
  ): Batch<Name>[] {
    const batches: Batch<Name>[] = [];
    while (batches.length < most) {
      const taken = Array.from({ length: size }, () => inputs.next()).flatMap((next) =>
        next.done ? [] : [next.value],
      );
      if (taken.length === 0) break;
      batches.push({ parcel: this.parcel.id, inputs: taken });
    }
    return batches;
  }

  private async ask<Value>(request: Promise<Value>, signal: AbortSignal): Promise<Value | null> {
    return unlessAborted(request, signal).catch((error) => {
      this.refused(error);
      return null;
    });
  }

  private refused(error: unknown): void {
    this.failure.abort(new InputError(`Cannot use Redis at ${this.link.shown}: ${causeOf(error)}`));
  }

  private async keepAttendance(): Promise<void> {
    const { redis } = this.link;
    const key = parcelKey(this.parcel.id);
    for await (const changes of attend(this.link, { role: 'coordinator', threads: 0 }, this.closing.signal)) {
      if (!(await redis.pexpire(key, FILES_LAST))) await redis.set(key, JSON.stringify(this.parcel), 'PX', FILES_LAST);
      this.count(changes);
    }
    await redis.del(key);
  }

  private count({ present, come, gone }: Changes): void {
    const { build, shown, tell } = this.link;
    const fits = ({ digest }: Member): boolean => digest === build.digest;
    for (const worker of come) {
      if (fits(worker)) tell(`Worker ${worker.name} has joined. Threads: ${worker.threads}.`);
      else tell(`Worker ${worker.name} is refused: it runs ${buildText(worker)}, and this is ${buildText(build)}.`);
    }
    for (const { name } of gone.filter(fits)) tell(`Worker ${name} has gone.`);
    const threads = present.filter(fits).reduce((sum, worker) => sum + worker.threads, 0);
    if (threads === 0 && this.threads !== 0) {
      tell(`Waiting up to ${this.timeout} s for a worker. Start one with: l3sim worker --queue ${shown}`);
    }
    this.threads = threads;
    if (threads > 0) this.deadline.refresh();
  }

  private timedOut(): void {
    const { redis, shown } = this.link;
    const what = this.threads === 0 && redis.status === 'ready' ? 'no worker of this build at' : 'no answer from';
    this.failure.abort(new InputError(`Gave up after ${this.timeout} s with ${what} ${shown}.`));
  }

  async close(): Promise<void> {
    const { redis } = this.link;
    this.closing.abort();
    const cleared = Promise.allSettled([this.attendance, this.outbox.clear()]);
    if (redis.status === 'ready') await unlessAborted(cleared, AbortSignal.timeout(CLEARING));
    clearTimeout(this.deadline);
    this.link.close();
  }
}
