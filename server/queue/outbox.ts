/** The batches that one coordinator has in the queue. */
import type { Queue } from 'bullmq';
import type { Portable } from '../analysis/index.ts';
import { type Answer, type Batch, PREFIX, queueOf } from './batch.ts';
import type { Link } from './link.ts';

export interface Sent<Name extends Portable> {
  readonly id: string;
  readonly name: Name;
  readonly batch: Batch<Name>;
}

/** In seconds: when the results of a coordinator that was killed may go. */
const UNCLAIMED = { age: 3600 };

export class Outbox {
  private readonly queue: Queue<Batch, Answer>;
  private readonly ids = new Set<string>();
  private count = 0;

  constructor(private readonly link: Link) {
    this.queue = new link.bullmq.Queue(queueOf(link.build), {
      connection: link.redis,
      prefix: PREFIX,
      defaultJobOptions: { removeOnComplete: UNCLAIMED, removeOnFail: UNCLAIMED },
      // Nobody reads the events, and they hold a copy of every result.
      streams: { events: { maxLen: 1 } },
    });
    // The link tells of a lost server, and a command that fails rejects.
    this.queue.on('error', () => {});
  }

  async send<Name extends Portable>(name: Name, batches: readonly Batch<Name>[]): Promise<Sent<Name>[]> {
    const sent = batches.map((batch) => ({ id: `${batch.parcel}-${this.count++}`, name, batch }));
    for (const { id } of sent) this.ids.add(id);
    await this.add(sent);
    return sent;
  }

  /** To add a job that is there already does nothing. */
  private async add(sent: readonly Sent<Portable>[]): Promise<void> {
    await this.queue.addBulk(sent.map(({ id, name, batch }) => ({ name, data: batch, opts: { jobId: id } })));
  }

  /** Null while it has no answer. If Redis has forgotten it, as after a restart, it and those behind it are sent again. */
  async collect<Name extends Portable>(
    { id }: Sent<Name>,
    all: readonly Sent<Name>[],
  ): Promise<Answer<Name> | { readonly fault: string }> {
    const state = await this.queue.getJobState(id);
    if (state === 'unknown') await this.add(all);
    const job = state === 'completed' || state === 'failed' ? await this.queue.getJob(id) : undefined;
    if (!job?.finishedOn) return null;
    await this.queue.remove(id);
    const answer = state === 'failed' ? { fault: job.stacktrace?.at(-1) ?? job.failedReason } : job.returnvalue;
    if (answer) this.ids.delete(id);
    return answer as Answer<Name>;
  }

  /** Takes back all that has not been collected. */
  async clear(): Promise<void> {
    const remove = async (id: string): Promise<void> => {
      // BullMQ removes no job that a worker holds, and that worker may be dead.
      while ((await this.queue.remove(id)) === 0) await this.link.redis.del(`${this.queue.toKey(id)}:lock`);
    };
    await Promise.all([...this.ids].map(remove));
    await this.queue.trimEvents(0);
  }
}
