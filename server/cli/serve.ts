import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { serve as startServer } from '../live/index.ts';
import { EXTENSION, InputError, nearest } from '../scenario/index.ts';
import { whyUnwritable } from './files.ts';
import type { Terminal } from './terminal.ts';

export interface ServeFlags {
  readonly port?: number;
  readonly host?: string;
  readonly dataDir?: string;
}

/** Serving is the default, so the words of a misspelt or forgotten command arrive here. */
function refuseStrayWords([first, ...others]: readonly string[], commands: readonly string[]): void {
  if (first === undefined) return;
  const meant = !existsSync(first) && nearest(first, commands);
  if (meant) throw new InputError(`There is no command or folder "${first}". Did you mean "${meant}"?`);
  if (EXTENSION.test(first) && existsSync(first) && !statSync(first).isDirectory()) {
    throw new InputError(`${first} is a file. Use "l3sim run" on it, or "l3sim serve" on its folder to watch it.`);
  }
  if (others.length === 0) return;
  throw new InputError(
    existsSync(first) ? 'Only one folder can be served.' : `There is no command "${first}". See "l3sim --help".`,
  );
}

/** Returns once the server listens. The process then lives until it is interrupted. */
export async function serve(
  words: readonly string[],
  flags: ServeFlags,
  commands: readonly string[],
  terminal: Terminal,
): Promise<void> {
  refuseStrayWords(words, commands);
  const server = await startServer({ ...flags, folder: words[0] });
  // Recordings are closed first, or they would count as cut short.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close().then(() => process.exit()));
  terminal.say(`l3sim is serving at ${server.presenterUrl}`);
  if (server.presenterUrl !== server.url) {
    terminal.say('Keep that link to yourself: it controls the server. The page shows the link for the audience.');
  }
  const recordings = path.join(server.dataDir, 'recordings');
  const problem = whyUnwritable(recordings);
  if (problem) terminal.warn(`Runs will play but not be recorded: ${problem}. Give another folder with --data-dir.`);
  else terminal.say(`Runs are recorded in ${recordings}`);
  terminal.say('Press Ctrl-C to stop.');
}
