#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runCli } from './index.ts';

const [, , command] = process.argv;
// Most runs are over before optimised code, or more room for new objects, would pay. long-run.ts brings both back.
if (command === 'run') setFlagsFromString('--no-opt --semi-space-growth-factor=1 --no-lazy-feedback-allocation');
// The runs of a check are so short, and so unlike each other, that it pays to inline nothing.
if (command === 'check') setFlagsFromString('--no-turbo-inlining');

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const showsColour = (stream: NodeJS.WriteStream): boolean => stream.isTTY && stream.hasColors();

process.exitCode = await runCli(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  interactive: process.stderr.isTTY,
  colour: { out: showsColour(process.stdout), err: showsColour(process.stderr) },
});
