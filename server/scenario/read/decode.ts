/** The one place where a file's bytes become text. */
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { errorAt, InputError, type Source } from './problems.ts';

const MAX_MEGABYTES = 8;

export const readSource = (file: string, megabytes = MAX_MEGABYTES): Source =>
  decodeSource(file, bytesOf(file, megabytes));

export const decodeSource = (name: string, bytes: Uint8Array): Source => sourceOf(name, decode(bytes, name));

export function sourceOf(name: string, written: string): Source {
  // Text that was copied from a web page has no-break spaces, which YAML takes for letters.
  const text = written.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ').normalize();
  if (text.includes('\0')) throw new InputError(`${name}: this is not text in UTF-8, UTF-16 or Windows-1252`);
  return { name, text };
}

function bytesOf(file: string, megabytes: number): Uint8Array {
  let cause: string;
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) cause = 'this is a folder, and a file is needed';
    else if (stats.size > megabytes * 2 ** 20) cause = `the file is larger than the limit of ${megabytes} MB`;
    else if (stats.isFile() || stats.isFIFO()) return readFileSync(file);
    else cause = 'this is not an ordinary file';
  } catch (error) {
    cause = whyNot(error);
  }
  throw new InputError(`${file}: ${cause}`);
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
  // Western text has few accents in a row, and none that happen to be valid UTF-8.
  if (!/\P{ASCII}{4}/u.test(western) && !/[^\p{ASCII}\uFFFD]/u.test(utf8)) return western;
  const place = { source: { name: file, text: utf8 }, offset: utf8.indexOf('\uFFFD') };
  throw errorAt(place, 'the encoding is mixed, or is a code page that cannot be told. Save the file as UTF-8');
}
