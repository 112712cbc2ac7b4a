/** A file from the disk or a pipe, up to a limit. */
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { decodeSource } from './decode.ts';
import { InputError, type Source } from './problems.ts';

const MAX_MEGABYTES = 8;

export const readSource = (file: string, megabytes = MAX_MEGABYTES): Source =>
  decodeSource(file, bytesOf(file, megabytes));

function bytesOf(file: string, megabytes: number): Uint8Array {
  const most = megabytes * 2 ** 20;
  let cause: string;
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) cause = 'this is a folder, and a file is needed';
    else if (!stats.isFile() && !stats.isFIFO()) cause = 'this is not an ordinary file';
    else {
      const bytes = stats.size > most ? null : stats.isFile() ? readFileSync(file) : drained(file, most);
      if (bytes) return bytes;
      cause = `the file is larger than the limit of ${megabytes} MB`;
    }
  } catch (error) {
    cause = whyNot(error);
  }
  throw new InputError(`${file}: ${cause}`);
}

/** A pipe does not say how much will come. Null if it is too much. */
function drained(pipe: string, most: number): Uint8Array | null {
  const bytes = Buffer.allocUnsafe(most + 1);
  const handle = openSync(pipe, 'r');
  try {
    for (let size = 0; size <= most; ) {
      const more = readSync(handle, bytes, size, bytes.length - size, null);
      if (more === 0) return bytes.subarray(0, size);
      size += more;
    }
    return null;
  } finally {
    closeSync(handle);
  }
}

/** A failure of the file system, in a user's words. */
export function whyNot(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') return 'there is no such file or folder';
  if (code === 'EISDIR') return 'this is a folder, and a file is needed';
  if (code === 'ENOSPC' || code === 'EDQUOT') return 'the disk is full';
  if (code === 'EROFS') return 'the disk is read-only';
  return code === 'EACCES' || code === 'EPERM' ? 'permission is denied' : message;
}
