/** The end of a queue that `l3sim worker` holds. */
import type { Job } from 'bullmq';
import type { Milliseconds } from '../../shared/units.ts';
import { isPortable, type OutputOf, type Parcel, type Portable, unlessAborted, Workers } from '../analysis/index.ts';
import { InputError } from '../scenario/index.ts';
import { type Answer, type Batch, PREFIX, parcelKey, queueOf } from './batch.ts';
import { buildText } from './build.ts';
import { causeOf, type Link } from './link.ts';
import { attend, SILENCE } from './roll.ts';

const RETRYING: Milliseconds = 1000;
/** How long the batches in hand may take after Ctrl-C. What is not done by then goes to another worker. */
const FINISHING: Milliseconds = 5000;
/** A batch that has seen so many workers die is taken for the cause. */
const MOST_DEATHS = 10;

/** Until the signal is aborted. The runs are always on threads, since this one must keep renewing its locks. */
export async function serveQueue(link: Link, count: number, signal: AbortSignal): Promise<void> {
  const { bullmq, redis, build, shown, tell } = link;
  const threads = new Workers(count, { alwaysThreads: true });
  const worker = new bullmq.Worker<Batch, Answer>(queueOf(build), (job) => answer(job, link, threads), {
    connection: redis,
    prefix: PREFIX,
    concurrency: count,
    lockDuration: SILENCE,
    lockRenewTime: SILENCE / 4,
    stalledInterval: RETRYING,
    runRetryDelay: RETRYING,
    maxStalledCount: MOST_DEATHS,
  });
  const told = new Set<string>();
  worker.on('error', (error) => {
    // The others are a lost server, of which the link tells, and batches that were taken back or given to another.
    if (error.name !== 'ReplyError' || told.has(error.message)) return;
    told.add(error.message);
    tell(`Redis complains: ${causeOf(error)}`);
  });
  tell(`Working for ${shown} with ${buildText(build)}. Threads: ${count}. Ctrl-C stops it.`);
  const attendance = keepAttendance(link, count, signal);
  try {
    await unlessAborted(attendance, signal);
  } catch (error) {
    throw new InputError(`Cannot use Redis at ${shown}: ${causeOf(error)}`);
  } finally {
    const finished = Promise.allSettled([attendance, worker.pause()]);
    if (redis.status === 'ready') await unlessAborted(finished, AbortSignal.timeout(FINISHING));
    await worker.close(true);
    link.close();
    await threads.close();
  }
}

async function keepAttendance(link: Link, threads: number, signal: AbortSignal): Promise<void> {
  const { build, tell } = link;
  for await (const { come } of attend(link, { role: 'worker', threads }, signal)) {
    for (const other of come) {
      if (other.digest === build.digest) tell(`Taking runs from ${other.name}.`);
      else tell(`Refused by ${other.name}: it runs ${buildText(other)}, and this is ${buildText(build)}.`);
    }
  }
}

async function answer(job: Job<Batch, Answer>, { redis }: Link, threads: Workers): Promise<Answer> {
  const { name, data } = job;
  const files = await redis.get(parcelKey(data.parcel));
  if (files === null || !isPortable(name)) {
    // Its coordinator has gone. Should it come back, it sends the batch again.
    job.opts.removeOnComplete = true;
    return null;
  }
  const parcel: Parcel = JSON.parse(files);
  const start = performance.now();
  const outputs: OutputOf<Portable>[] = [];
  try {
    for (const input of data.inputs) outputs.push(await threads.run(name, input, parcel));
  } catch (error) {
    if (error instanceof InputError) return { badInput: error.message };
    throw error;
  }
  return { outputs, wallMs: performance.now() - start };
}
