import { CORES } from '../analysis/index.ts';
import { connect, serveQueue } from '../queue/index.ts';
import { interruptible } from './interruptible.ts';
import type { Terminal } from './terminal.ts';

export interface WorkerFlags {
  readonly queue: string;
  readonly workers?: number;
}

export async function worker({ queue, workers = CORES }: WorkerFlags, terminal: Terminal): Promise<void> {
  const link = await connect(queue, (line) => terminal.warn(line));
  await interruptible((signal) => serveQueue(link, workers, signal), ['SIGINT', 'SIGTERM']);
}
