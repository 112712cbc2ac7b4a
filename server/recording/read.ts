/** Recordings from bytes, whole or not. */
import { constants, createGunzip, gunzipSync } from 'node:zlib';
import {
  type Closing,
  closingSchema,
  type Opening,
  parseOpening,
  parseRecording,
  type Recording,
  RecordingError,
} from '../../shared/recording.ts';
import { InputError } from '../scenario/index.ts';

const MOST_MEGABYTES = 400;
const GZIP_MEMBER = Buffer.from([0x1f, 0x8b, 0x08]);

/** As many whole lines as can be unpacked. */
async function linesIn(bytes: Uint8Array, most = Number.POSITIVE_INFINITY): Promise<string[]> {
  const gunzip = createGunzip({ finishFlush: constants.Z_SYNC_FLUSH }).setEncoding('utf8');
  const lines: string[] = [];
  let rest = '';
  let size = 0;
  await new Promise<void>((resolve, reject) => {
    gunzip.on('data', (piece: string) => {
      size += piece.length;
      const [first = '', ...more] = piece.split('\n');
      rest += first;
      for (const line of more) {
        lines.push(rest);
        rest = line;
      }
      if (size > MOST_MEGABYTES * 2 ** 20) reject(new RecordingError(`it unpacks to more than ${MOST_MEGABYTES} MB`));
      if (size > MOST_MEGABYTES * 2 ** 20 || lines.length >= most) gunzip.destroy();
    });
    // What came before the damage is kept.
    gunzip.on('error', () => resolve()).on('close', resolve);
    gunzip.end(bytes);
  });
  return lines;
}

async function naming<Value>(name: string, read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof RecordingError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

export const readRecording = (name: string, bytes: Uint8Array): Promise<Recording> =>
  naming(name, async () => parseRecording(await linesIn(bytes)));

export const readOpening = (name: string, head: Uint8Array): Promise<Opening> =>
  naming(name, async () => parseOpening((await linesIn(head, 1))[0] ?? ''));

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
