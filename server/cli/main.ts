#!/usr/bin/env node
import { runCli } from './index.ts';
import { tuneFor } from './tuning.ts';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// After stdout is open, since Node compiles its own modules anew once a flag has changed.
const [, , command] = process.argv;
// Most runs are short, and long-run.ts tells the others.
if (command === 'run') tuneFor('shortRun');
if (command === 'check') tuneFor('check');

const showsColour = (stream: NodeJS.WriteStream): boolean => stream.isTTY && stream.hasColors();

process.exitCode = await runCli(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  interactive: process.stderr.isTTY,
  colour: { out: showsColour(process.stdout), err: showsColour(process.stderr) },
});
