import { existsSync } from 'node:fs';
import { InputError, nearest } from '../scenario/index.ts';
import type { Terminal } from './terminal.ts';

export interface ServeFlags {
  readonly port?: number;
  readonly host?: string;
}

/** Returns once the server listens. The process then lives until it is interrupted. */
export async function serve(
  folder: string | undefined,
  { port, host }: ServeFlags,
  commands: readonly string[],
  terminal: Terminal,
): Promise<void> {
  // Serving is the default, so a misspelt command arrives here as a folder.
  const meant = folder !== undefined && !existsSync(folder) && nearest(folder, commands);
  if (meant) throw new InputError(`There is no command or folder "${folder}". Did you mean "${meant}"?`);
  // Only this command pays for loading express and socket.io.
  const live = await import('../live/index.ts');
  const { url } = await live.serve({ port, host, folder });
  terminal.say(`l3sim is serving at ${url}`, 'Press Ctrl-C to stop.');
}
