/** The `l3sim` command: its arguments, its exit status, and results in words. It decides nothing about a run. */

import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { InputError } from '../scenario/index.ts';
import { addCommands } from './commands.ts';
import { EXIT, type ExitStatus, plain, type Streams, Terminal } from './terminal.ts';

// For main.ts, which must get the engine only from the bundle.
export { EXTENSION } from '../scenario/index.ts';

const { version, description } = createRequire(import.meta.url)('l3sim/package.json') as Record<string, string>;

export async function runCli(words: readonly string[], streams: Streams): Promise<ExitStatus> {
  const terminal = new Terminal(streams);
  let status: ExitStatus = EXIT.asExpected;
  const program = new Command('l3sim')
    .description(String(description))
    .version(String(version))
    .exitOverride()
    .configureOutput({ writeOut: streams.out, writeErr: (text) => streams.err(plain(text)) })
    .addHelpText('after', '\nExit status: 0 as expected, 1 an expectation failed, 2 bad input, 3 a fault in l3sim.');
  addCommands(program, terminal, (verdict) => {
    status = verdict;
  });

  try {
    await program.parseAsync(words, { from: 'user' });
    return status;
  } catch (error) {
    return statusAfter(error, terminal);
  }
}

function statusAfter(error: unknown, terminal: Terminal): ExitStatus {
  // commander has already printed its own.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.asExpected : EXIT.badInput;
  if (error instanceof InputError) {
    terminal.warn(error.message);
    return EXIT.badInput;
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  terminal.warn(`This is a fault in l3sim ${version}, not in your input. Please report it with the scenario.`, detail);
  return EXIT.fault;
}
