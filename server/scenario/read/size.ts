/** The limits on a file's shape. They are applied before it is parsed, since parsing takes a hundred times its size. */
import { CST, Lexer } from 'yaml';
import { fitsInMemory, NO_MEMORY } from './memory.ts';
import { errorAt, type Source } from './problems.ts';

export const MAX_DEPTH = 64;
/** Counted with aliases written out, which is how a small file can be huge. */
export const MAX_VALUES = 500_000;
/** Punctuation, indentation, comments and line ends. */
const MAX_MARKS = 2_000_000;
const CHARACTERS_IN_A_VALUE = 16;
/** What parsing takes at worst, as measured. */
const BYTES = { value: 700, entry: 500, mark: 100 };
/** No shorter text can do harm, so ordinary files are read only once. */
const HARMLESS_LENGTH = 50_000;

export const TOO_DEEP = `this is nested deeper than the limit of ${MAX_DEPTH}`;
export const TOO_MANY = `the file holds more than the limit of ${MAX_VALUES} values`;

/** A long text costs as much memory as many short ones. */
export const valuesIn = (text: string): number => Math.ceil(text.length / CHARACTERS_IN_A_VALUE) || 1;

const NESTING: Partial<Record<CST.TokenType, number>> = {
  'flow-map-start': 1,
  'flow-seq-start': 1,
  'flow-map-end': -1,
  'flow-seq-end': -1,
};
const MARKS = new Set(['space', 'newline', 'comment', 'comma', 'map-value-ind', 'seq-item-ind']);
/** The lexer's own signs, which stand for no text. */
const SIGNS = new Set<string>([CST.SCALAR, CST.DOCUMENT, CST.FLOW_END]);

export function checkSize(source: Source, start: number): void {
  if (source.text.length - start <= HARMLESS_LENGTH) return;
  let [offset, values, marks, brackets, dashes] = [start, 0, 0, 0, 0];
  let entries = 0;
  let plain = false;
  for (const token of new Lexer().lex(source.text.slice(start))) {
    const type = plain ? null : CST.tokenType(token);
    plain = token === CST.SCALAR;
    if (SIGNS.has(token)) continue;
    const nesting = (type && NESTING[type]) ?? 0;
    brackets += nesting;
    if (nesting > 0 || type === 'comma' || type === 'map-value-ind' || type === 'seq-item-ind') entries++;
    if (type === 'newline') dashes = 0;
    else if (type === 'seq-item-ind' || type === 'explicit-key-ind') dashes++;
    if (MARKS.has(type ?? '') || (nesting < 0 && brackets >= 0)) marks++;
    else values += valuesIn(token);
    if (brackets + dashes > MAX_DEPTH) throw errorAt({ source, offset }, TOO_DEEP);
    if (values > MAX_VALUES) throw errorAt({ source, offset }, TOO_MANY);
    if (marks > MAX_MARKS) {
      throw errorAt(
        { source, offset },
        `the file holds more than the limit of ${MAX_MARKS} line ends, spaces and marks`,
      );
    }
    offset += token.length;
  }
  // A key or a dash with nothing after it still makes values.
  const bytes = Math.max(values, entries) * BYTES.value + entries * BYTES.entry + marks * BYTES.mark;
  if (!fitsInMemory(bytes)) throw errorAt({ source, offset: start }, `a file of this size ${NO_MEMORY}`);
}
