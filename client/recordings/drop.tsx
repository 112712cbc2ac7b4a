import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { RECORDING_EXTENSION } from '../../shared/recording.ts';
import type { Shell } from '../panels/shell.ts';
import { openFiles } from './files.ts';
import { ImportNotes } from './import-notes.tsx';

/** Makes the whole window a place to drop recordings and other tools' layouts on. */
export function Drop({ shell }: { readonly shell: Shell }): JSX.Element | null {
  // Each element that the pointer crosses is entered before the one before is left.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    const on = (name: 'dragenter' | 'dragleave' | 'dragover' | 'drop', act: (files: File[]) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        act([...event.dataTransfer.files]);
      };
      addEventListener(name, listener, stop);
    };
    on('dragenter', () => setDepth((before) => before + 1));
    on('dragleave', () => setDepth((before) => Math.max(0, before - 1)));
    on('dragover', () => {});
    on('drop', (files) => {
      setDepth(0);
      void openFiles(shell, files);
    });
    return () => stop.abort();
  }, [shell]);
  return depth > 0 ? (
    <div class="drop">Drop a {RECORDING_EXTENSION} file to replay it, or railML or RailJSON to import it</div>
  ) : (
    <ImportNotes />
  );
}
