/** Recordings from bytes, whole or not. */
import { constants, createGunzip, gunzipSync } from 'node:zlib';
import {
  type Closing,
  closingSchema,
  type Opening,
  parseOpening,
  type Recording,
  RecordingError,
} from '../../shared/recording.ts';
import { MOST_MEGABYTES, RecordingReader, tooLarge } from '../../shared/recording-reader.ts';
import { fitsInMemory, InputError, NO_MEMORY } from '../scenario/index.ts';
import { inspector } from './inspector.ts';

const GZIP_MEMBER = Buffer.from([0x1f, 0x8b, 0x08]);
/** The most bytes of memory that one character of JSON comes to, parsed and checked. */
const EXPANSION = 40;

/** Hands over as much as can be unpacked, for as long as `take` wants more. */
function unpack(bytes: Uint8Array, take: (piece: string) => boolean): Promise<void> {
  const gunzip = createGunzip({ finishFlush: constants.Z_SYNC_FLUSH }).setEncoding('utf8');
  return new Promise((resolve, reject) => {
    gunzip.on('data', (piece: string) => {
      try {
        if (!gunzip.destroyed && !take(piece)) gunzip.destroy();
      } catch (error) {
        reject(error);
        gunzip.destroy();
      }
    });
    // What came before the damage is kept.
    gunzip.on('error', () => resolve()).on('close', resolve);
    gunzip.end(bytes);
  });
}

function checkMemory(characters: number): void {
  if (!fitsInMemory(EXPANSION * characters)) throw new RecordingError(`it ${NO_MEMORY}`);
}

async function recordingIn(bytes: Uint8Array): Promise<Recording> {
  // Measuring is much quicker than reading, so it comes first.
  let size = 0;
  await unpack(bytes, (piece) => {
    size += piece.length;
    if (size > MOST_MEGABYTES * 2 ** 20) throw tooLarge();
    return true;
  });
  const reader = new RecordingReader(inspector);
  await unpack(bytes, (piece) => {
    if (piece.includes('\n')) checkMemory(reader.pending + piece.length);
    reader.add(piece);
    return !reader.done;
  });
  return reader.finish();
}

async function openingIn(head: Uint8Array): Promise<Opening> {
  let line = '';
  await unpack(head, (piece) => {
    const [first = '', next] = piece.split('\n', 2);
    line += first;
    checkMemory(line.length);
    return next === undefined;
  });
  return parseOpening(line);
}

async function naming<Value>(name: string, read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof RecordingError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

export const readRecording = (name: string, bytes: Uint8Array): Promise<Recording> =>
  naming(name, () => recordingIn(bytes));

export const readOpening = (name: string, head: Uint8Array): Promise<Opening> => naming(name, () => openingIn(head));

/** From the last bytes of a file. Null if it was never closed. */
export function readClosing(tail: Buffer): Closing | null {
  for (let at = tail.indexOf(GZIP_MEMBER); at >= 0; at = tail.indexOf(GZIP_MEMBER, at + 1)) {
    try {
      return closingSchema.parse(JSON.parse(gunzipSync(tail.subarray(at)).toString()));
    } catch {
      // An earlier member, or the same bytes by chance.
    }
  }
  return null;
}
