import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { RECORDINGS_ROUTE, type RecordingEntry, type RecordingList } from '../../shared/protocol.ts';
import { RECORDING_EXTENSION } from '../../shared/recording.ts';
import { BASE } from '../../shared/scenario/scenario.ts';
import { clock, OUTCOME_WORDS } from '../look/index.ts';
import { hashOf } from '../panels/address.ts';
import { Dialog } from '../panels/dialog.tsx';
import type { Shell } from '../panels/shell.ts';
import { download, exportPage, openFiles, routeOf } from './files.ts';

const STATES = {
  complete: 'Complete',
  recording: 'Not finished yet',
  unreadable: 'Unreadable',
  stopped: 'Stopped',
  'cut-short': 'Cut short',
} as const;

const sizeOf = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
const dateOf = (iso: string): string =>
  Number.isNaN(Date.parse(iso)) ? '' : new Date(iso).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });

export function RecordingsPage({ shell }: { readonly shell: Shell }): JSX.Element {
  const { connection } = shell;
  const [list, setList] = useState<RecordingList | null>(null);
  const [doomed, setDoomed] = useState<RecordingEntry | null>(null);
  const picker = useRef<HTMLInputElement>(null);
  const refresh = (): Promise<void> =>
    shell.attempt(async () => setList(await (await connection.fetch(RECORDINGS_ROUTE)).json()));
  useEffect(() => {
    document.title = 'Recordings · l3sim';
    if (connection.state.value === 'connected') void refresh();
  }, [connection.state.value]);
  const remove = async ({ id }: RecordingEntry): Promise<void> => {
    await shell.attempt(() => connection.fetch(routeOf(id), { method: 'DELETE' }));
    await refresh();
  };
  const picked = ({ currentTarget: input }: { readonly currentTarget: HTMLInputElement }): void => {
    void openFiles(shell, [...(input.files ?? [])]);
    input.value = '';
  };
  return (
    <main class="front recordings">
      <h1>Recordings</h1>
      <p class="lead">Every run that you play is recorded. Drop a {RECORDING_EXTENSION} file anywhere to replay it.</p>
      <button type="button" onClick={() => picker.current?.click()}>
        Open a file…
      </button>
      <input type="file" hidden multiple accept={RECORDING_EXTENSION} ref={picker} onChange={picked} />
      {list?.recordings.length === 0 && <p class="absent">There are none yet.</p>}
      <ul>
        {list?.recordings.map((entry) => (
          <Row key={entry.id} shell={shell} entry={entry} remove={() => setDoomed(entry)} />
        ))}
      </ul>
      {list && <p class="small-print">They are kept in {list.folder} until you delete them.</p>}
      {doomed && (
        <Dialog title="Delete this recording?" closed={() => setDoomed(null)}>
          {(close) => (
            <>
              <p>
                <b>{doomed.title}</b>, in the file {doomed.id}. This cannot be undone.
              </p>
              <div class="row">
                <button type="button" onClick={close}>
                  Keep it
                </button>
                <button type="button" class="danger" onClick={() => remove(doomed).then(close)}>
                  Delete it
                </button>
              </div>
            </>
          )}
        </Dialog>
      )}
    </main>
  );
}

interface RowProps {
  readonly shell: Shell;
  readonly entry: RecordingEntry;
  readonly remove: () => void;
}

function Row({ shell, entry, remove }: RowProps): JSX.Element {
  const { id, title, variant, recordedAt, duration, bytes, state, outcome, error } = entry;
  const facts = [variant !== BASE && variant, dateOf(recordedAt), duration !== null && clock(duration), sizeOf(bytes)];
  const readable = state !== 'unreadable';
  return (
    <li aria-label={title}>
      <div>
        {readable ? <a href={hashOf({ recording: id })}>{title}</a> : <b>{title}</b>}
        <small>{error ?? facts.filter(Boolean).join(' · ')}</small>
      </div>
      <span class={outcome ?? 'absent'}>{outcome ? OUTCOME_WORDS[outcome] : STATES[state]}</span>
      <div class="row">
        <button type="button" onClick={() => download(shell, id)}>
          Download
        </button>
        <button type="button" disabled={!readable} onClick={() => exportPage(shell, id)}>
          Export as HTML
        </button>
        <button type="button" onClick={remove}>
          Delete
        </button>
      </div>
    </li>
  );
}
