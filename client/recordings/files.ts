import { signal } from '@preact/signals';
import { IMPORTS_ROUTE, type ImportReply, RECORDINGS_ROUTE, type RecordingEntry } from '../../shared/protocol.ts';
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

/** What the page shows after an import, until it is dismissed. */
export const imported = signal<(ImportReply & { readonly name: string }) | null>(null);

/** A recording is gzip, whatever it is called. Anything else may be another tool's layout. */
async function store({ connection }: Shell, file: File): Promise<string> {
  const [first] = new Uint8Array(await file.slice(0, 1).arrayBuffer());
  const post = { method: 'POST', body: file };
  if (first === 0x1f || file.name.endsWith(RECORDING_EXTENSION)) {
    const { id }: RecordingEntry = await (await connection.fetch(RECORDINGS_ROUTE, post)).json();
    return hashOf({ recording: id });
  }
  const reply: ImportReply = await (
    await connection.fetch(`${IMPORTS_ROUTE}/${encodeURIComponent(file.name)}`, post)
  ).json();
  if (reply.scenario === null) throw new Error(reply.file);
  imported.value = { ...reply, name: file.name };
  return hashOf({ scenario: reply.scenario });
}

/** Stores them all, and opens the last that could be stored. */
export async function openFiles(shell: Shell, files: readonly File[]): Promise<void> {
  const failures: string[] = [];
  let last: string | undefined;
  shell.message.value = { text: `Opening ${files.map(({ name }) => name).join(', ')}…` };
  for (const file of files) {
    try {
      last = await store(shell, file);
    } catch (error) {
      const why = (error as Error).message.replace(/^The file: /, '');
      failures.push(why.startsWith(file.name) ? why : `${file.name}: ${why}`);
    }
  }
  if (last) await shell.go(last);
  shell.message.value = failures.length > 0 ? { text: failures.join('\n'), failure: true } : null;
}
