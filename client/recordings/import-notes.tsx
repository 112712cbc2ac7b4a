import type { JSX } from 'preact';
import { Dialog } from '../panels/dialog.tsx';
import { imported } from './files.ts';

const MOST_SHOWN = 200;

export function ImportNotes(): JSX.Element | null {
  if (!imported.value) return null;
  const { name, file, warnings } = imported.value;
  const dismiss = (): void => {
    imported.value = null;
  };
  return (
    <Dialog title={`${name} is imported`} closed={dismiss}>
      {(close) => (
        <>
          <p>It is saved as {file}, with a few random trains and all of these notes.</p>
          <button type="button" class="primary" onClick={close}>
            Show the line
          </button>
          <ul>
            {warnings.slice(0, MOST_SHOWN).map((warning, i) => (
              <li key={i}>{warning}</li>
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}
