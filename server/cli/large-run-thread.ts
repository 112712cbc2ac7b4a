/** The command, on the thread that large-run.ts starts. */
import { parentPort, workerData } from 'node:worker_threads';
import { runCli } from './index.ts';
import type { Order, Printed } from './large-run.ts';
import { tuneFor } from './tuning.ts';

const { words, colour } = workerData as Order;
// A thread's own stdout would hold the story back until the run is over.
const print = (...printed: Printed): void => parentPort?.postMessage(printed);

tuneFor('longRun');
process.exitCode = await runCli(words, {
  out: (text) => print('out', text),
  err: (text) => print('err', text),
  colour,
});
