/** Who does the runs of a command: threads here, or workers behind a queue. */
import { type Pool, packing, Workers } from '../analysis/index.ts';
import type { Reader } from '../scenario/index.ts';
import { interruptible } from './interruptible.ts';
import type { Terminal } from './terminal.ts';

export interface PoolFlags {
  readonly workers?: number;
  readonly queue?: string;
  readonly queueTimeout: number;
}

interface Task<Value> {
  /** Without a queue. */
  readonly threads: number;
  /** Reads all that workers elsewhere must be sent. */
  readFiles(read: Reader): Promise<void> | void;
  /** Once the signal is aborted, it reports what it has. */
  work(pool: Pool, signal: AbortSignal): Promise<Value>;
}

export async function withPool<Value>(flags: PoolFlags, terminal: Terminal, task: Task<Value>): Promise<Value> {
  if (flags.queue === undefined) {
    const workers = new Workers(task.threads);
    return interruptible((signal) => task.work(workers, signal)).finally(() => workers.close());
  }
  const files = packing();
  await task.readFiles(files.read);
  const { Coordinator, connect } = await import('../queue/index.ts');
  const link = await connect(flags.queue, (line) => terminal.interject(line));
  return interruptible(
    async (signal) => {
      const coordinator = new Coordinator(link, files, flags.queueTimeout);
      const { gaveUp } = coordinator;
      try {
        await coordinator.staffed(signal);
        const value = await task.work(coordinator, AbortSignal.any([signal, gaveUp]));
        gaveUp.throwIfAborted();
        return value;
      } finally {
        await coordinator.close();
      }
    },
    ['SIGINT', 'SIGTERM'],
  );
}
