/** The one place where a file's bytes become text. */
import { isUtf8 } from 'node:buffer';
import { reserveMemory } from './memory.ts';
import { errorAt, InputError, type Source } from './problems.ts';

/** The bytes of memory that one of the file comes to while it is decoded: four copies, of two bytes a character. */
const EXPANSION = 8;
/** Replacing takes memory for every match, so a text is done in pieces. None ends within a line end. */
const PIECE = /.{1,50000}\n?/gs;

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
