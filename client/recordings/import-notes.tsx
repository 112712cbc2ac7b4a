import type { JSX } from 'preact';
import type { ImportNote } from '../../shared/protocol.ts';
import { Dialog } from '../panels/dialog.tsx';
import { imported } from './files.ts';

const MOST_SHOWN = 100;
const HEADINGS = [
  ['fault', 'Faults in the file'],
  ['assumed', 'Assumed'],
  ['left-out', 'Left out'],
] as const;

function Group({
  heading,
  notes,
}: {
  readonly heading: string;
  readonly notes: readonly ImportNote[];
}): JSX.Element | null {
  if (notes.length === 0) return null;
  return (
    <>
      <h3>
        {heading} ({notes.length})
      </h3>
      <ul>
        {notes.slice(0, MOST_SHOWN).map(({ kind, text, id, line }, i) => (
          <li key={i} class={kind}>
            {id !== null && <b>{line === null ? `${id}: ` : `Line ${line}, ${id}: `}</b>}
            {text}
          </li>
        ))}
        {notes.length > MOST_SHOWN && <li>{notes.length - MOST_SHOWN} more are in the saved file.</li>}
      </ul>
    </>
  );
}

export function ImportNotes(): JSX.Element | null {
  if (!imported.value) return null;
  const { name, file, notes } = imported.value;
  const dismiss = (): void => {
    imported.value = null;
  };
  return (
    <Dialog title={`${name} is imported`} closed={dismiss}>
      {(close) => (
        <>
          <p>It is saved with a few random trains and these notes as {file}</p>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
          <section class="import-notes" aria-label="Notes" tabIndex={0}>
            {HEADINGS.map(([kind, heading]) => (
              <Group key={kind} heading={heading} notes={notes.filter((note) => note.kind === kind)} />
            ))}
          </section>
          <div class="row">
            <button type="button" class="chief" autofocus onClick={close}>
              Show the line
            </button>
          </div>
        </>
      )}
    </Dialog>
  );
}
