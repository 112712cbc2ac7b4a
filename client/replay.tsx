/** The script of an exported page, which holds its recording and asks for nothing. */
import './styles/replay-font.css';
import './dress.ts';
import { render } from 'preact';
import { RECORDING_ELEMENT, type Recording } from '../shared/recording.ts';
import { RecordingReader } from '../shared/recording-reader.ts';
import { replayOf } from './panels/index.ts';

async function unpacked(): Promise<Recording> {
  const packed = atob(document.getElementById(RECORDING_ELEMENT)?.textContent ?? '');
  const bytes = new Uint8Array(packed.length).map((_, i) => packed.charCodeAt(i));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const pieces = stream.pipeThrough(new TextDecoderStream()).getReader();
  const reader = new RecordingReader();
  for (let next = await pieces.read(); !next.done && !reader.done; next = await pieces.read()) reader.add(next.value);
  return reader.finish();
}

const root = document.body.appendChild(document.createElement('div'));

unpacked()
  .then((recording) => render(replayOf(recording), root))
  .catch((error: Error) => render(<pre role="alert">This page cannot be replayed: {error.message}</pre>, root));
