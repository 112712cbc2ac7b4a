import { existsSync } from 'node:fs';
import { InputError, nearest } from '../scenario/index.ts';
import type { Terminal } from './terminal.ts';

export interface ServeFlags {
  readonly port?: number;
  readonly host?: string;
  readonly dataDir?: string;
}

/** Returns once the server listens. The process then lives until it is interrupted. */
export async function serve(
  folder: string | undefined,
  flags: ServeFlags,
  commands: readonly string[],
  terminal: Terminal,
): Promise<void> {
  // Serving is the default, so a misspelt command arrives here as a folder.
  const meant = folder !== undefined && !existsSync(folder) && nearest(folder, commands);
  if (meant) throw new InputError(`There is no command or folder "${folder}". Did you mean "${meant}"?`);
  // Only this command pays for loading express and socket.io.
  const live = await import('../live/index.ts');
  const server = await live.serve({ ...flags, folder });
  terminal.say(`l3sim is serving at ${server.presenterUrl}`);
  if (server.presenterUrl !== server.url) {
    terminal.say('Keep that link to yourself: it controls the server. The page shows the link for the audience.');
  }
  terminal.say(`Runs are recorded in ${server.dataDir}`, 'Press Ctrl-C to stop.');
  // Recordings are closed first, or they would count as cut short.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close().then(() => process.exit()));
}
