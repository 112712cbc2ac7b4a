/** The one place where a file's bytes become text. */
import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { reserveMemory } from './memory.ts';
import { errorAt, InputError, type Source } from './problems.ts';

const MAX_MEGABYTES = 8;
/** The bytes of memory that one of the file comes to while it is decoded: four copies, of two bytes a character. */
const EXPANSION = 8;
/** Replacing takes memory for every match, so a text is done in pieces. None ends within a line end. */
const PIECE = /.{1,50000}\n?/gs;

export const readSource = (file: string, megabytes = MAX_MEGABYTES): Source =>
  decodeSource(file, bytesOf(file, megabytes));

export function decodeSource(name: string, bytes: Uint8Array): Source {
  reserveMemory(name, EXPANSION * bytes.length);
  return sourceOf(name, decode(bytes, name));
}

export function sourceOf(name: string, written: string): Source {
  // Text that was copied from a web page has no-break spaces, which YAML takes for letters.
  const plain = (piece: string): string => piece.split(/\r\n?/).join('\n').split('\u00a0').join(' ');
  const text = (/[\r\u00a0]/.test(written) ? written.replace(PIECE, plain) : written).normalize();
  if (text.includes('\0')) throw new InputError(`${name}: this is not text in UTF-8, UTF-16 or Windows-1252`);
  return { name, text };
}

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

/** XML names its own code page. */
function declaredDecoder(start: string): InstanceType<typeof TextDecoder> | null {
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf)([\w.:-]+)/i.exec(start.slice(0, 500))?.[1];
  try {
    return label ? new TextDecoder(label) : null;
  } catch {
    return null;
  }
}

function decode(bytes: Uint8Array, file: string): string {
  const [first, second] = bytes;
  if ((first === 0x1f && second === 0x8b) || (first === 0x50 && second === 0x4b && bytes[2] === 3)) {
    const advice = /\.l3rec$/i.test(file) ? 'a recording. To replay it, drop it on the page' : 'compressed. Unpack it';
    throw new InputError(`${file}: this file is ${advice}`);
  }
  // Without a byte-order mark, UTF-16 shows by the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  const utf8 = new TextDecoder('utf-8').decode(bytes);
  if (isUtf8(bytes)) return utf8;
  const declared = declaredDecoder(utf8);
  if (declared) return declared.decode(bytes, { stream: true });
  // Unless it streams, Node 20 decodes this as Latin-1, and loses the dashes and quotation marks.
  const western = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  if (looksWestern(western, utf8)) return western;
  const place = { source: { name: file, text: utf8 }, offset: utf8.indexOf('\uFFFD') };
  throw errorAt(place, 'the encoding is mixed, or is a code page that cannot be told. Save the file as UTF-8');
}

/** Western text has few accents in a row. Where two bytes happen to be valid UTF-8, as in ß“, they make a rare letter. */
function looksWestern(western: string, utf8: string): boolean {
  function count(pattern: RegExp): number {
    let found = 0;
    while (pattern.test(utf8)) found++;
    return found;
  }
  const mixed = /[\u00a0-\u017f\u2000-\u20cf]/.test(utf8) || count(/[^\p{ASCII}\uFFFD]/gu) > 2 * count(/\uFFFD/g);
  return !mixed && !/[\u00c0-\u00ff]{4}/.test(western);
}
