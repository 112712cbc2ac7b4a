import { RECORDINGS_ROUTE, type RecordingEntry } from '../../shared/protocol.ts';
import { RECORDING_EXTENSION } from '../../shared/recording.ts';
import { hashOf } from '../panels/address.ts';
import type { Shell } from '../panels/shell.ts';

export const routeOf = (id: string): string => `${RECORDINGS_ROUTE}/${encodeURIComponent(id)}`;

export function offer(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  // Some browsers read it only once the user has chosen a place.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Fetched rather than linked to, since a link cannot carry the token. */
function fetchAndOffer(shell: Shell, route: string, name: string): Promise<void> {
  return shell.attempt(async () => offer(name, await (await shell.connection.fetch(route)).blob()));
}

export const download = (shell: Shell, id: string): Promise<void> => fetchAndOffer(shell, routeOf(id), id);

export const exportPage = (shell: Shell, id: string): Promise<void> =>
  fetchAndOffer(shell, `${routeOf(id)}/page`, `${id.slice(0, -RECORDING_EXTENSION.length)}.html`);

/** Stores them all, and opens the last that could be stored. */
export async function openFiles(shell: Shell, files: readonly File[]): Promise<void> {
  const failures: string[] = [];
  let last: RecordingEntry | undefined;
  shell.message.value = { text: `Opening ${files.map(({ name }) => name).join(', ')}…` };
  for (const file of files) {
    try {
      last = await (await shell.connection.fetch(RECORDINGS_ROUTE, { method: 'POST', body: file })).json();
    } catch (error) {
      failures.push(`${file.name}: ${(error as Error).message.replace(/^The file: /, '')}`);
    }
  }
  if (last) await shell.go(hashOf({ recording: last.id }));
  shell.message.value = failures.length > 0 ? { text: failures.join('\n'), failure: true } : null;
}
