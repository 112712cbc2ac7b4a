#!/usr/bin/env node
import { statSync } from 'node:fs';
import { EXTENSION, runCli } from './index.ts';
import type { Streams } from './terminal.ts';
import { tuneFor } from './tuning.ts';

/** In bytes: some 250 trains with their stops. Reading it is long work in itself. */
const LARGE_FILE = 200_000;

function namesLargeScenario(word: string): boolean {
  try {
    return EXTENSION.test(word) && statSync(word).size > LARGE_FILE;
  } catch {
    // The command says what is wrong with it.
    return false;
  }
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const showsColour = (stream: NodeJS.WriteStream): boolean => stream.isTTY && stream.hasColors();

const streams: Streams = {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  interactive: process.stderr.isTTY,
  colour: { out: showsColour(process.stdout), err: showsColour(process.stderr) },
};

const words = process.argv.slice(2);
const [command] = words;
if (command === 'run' && words.some(namesLargeScenario)) {
  process.exitCode = await (await import('./large-run.ts')).runOnOwnThread(words, streams);
} else {
  // After the streams are open, since Node compiles its own modules anew once a flag has changed.
  // Most runs are short, and long-run.ts tells the others.
  if (command === 'run') tuneFor('shortRun');
  if (command === 'check') tuneFor('check');
  process.exitCode = await runCli(words, streams);
}
