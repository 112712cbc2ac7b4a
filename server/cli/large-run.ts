/**
 * Each collection of garbage copies the latest state of every train, so a large railway needs fewer of them, and so more
 * room for new objects. V8 settles that room when a thread starts, so such a run gets a thread of its own.
 */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { EXIT, type Streams } from './terminal.ts';

/** Four times Node 20's. More gains nothing with 1000 trains. */
const YOUNG_MEGABYTES = 192;

export interface Order extends Pick<Streams, 'colour'> {
  readonly words: readonly string[];
}

export type Printed = readonly [stream: 'out' | 'err', text: string];

/** Returns the exit status. */
export async function runOnOwnThread(words: readonly string[], streams: Streams): Promise<number> {
  const thread = new Worker(new URL('large-run-thread.js', import.meta.url), {
    workerData: { words, colour: streams.colour } satisfies Order,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
  });
  thread.on('message', ([stream, text]: Printed) => streams[stream](text));
  try {
    const [status] = (await once(thread, 'exit')) as [number];
    return status;
  } catch (error) {
    streams.err(`The run was given up: ${error instanceof Error ? error.message : error}\n`);
    return EXIT.fault;
  }
}
