/** The probabilities that a user gives, in words of the command or in a table. */
import { CsvError, parse } from 'csv-parse/sync';
import { decimal } from '../../importers/index.ts';
import { InputError, readSource } from '../../scenario/index.ts';

interface Given {
  readonly place: string;
  readonly id: string;
  readonly probability: number;
}

export function probabilityOf(place: string, text: string): number {
  const value = decimal(text);
  if (value >= 0 && value <= 1) return value;
  throw new InputError(`${place}: expected a probability from 0 to 1, such as 1e-6, not "${text}"`);
}

export function givenInWord(word: string): Given {
  const place = `--probability ${word}`;
  const [, id, value] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
  if (id === undefined || value === undefined) throw new InputError(`${place}: expected ID=P, such as ODO-4=1e-6`);
  return { place, id: id.trim(), probability: probabilityOf(place, value) };
}

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

function rowsOf(file: string, text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  const keep = (cells: string[], { lines }: { lines: number }): null => {
    if (cells.join('') !== '' && !cells[0]?.startsWith('#')) rows.push({ line: lines, cells });
    return null;
  };
  try {
    parse(text, { delimiter, trim: true, relax_column_count: true, relax_quotes: true, on_record: keep });
  } catch (error) {
    throw error instanceof CsvError ? new InputError(`${file}:${error.lines}: ${error.message}`) : error;
  }
  return rows;
}

const isProbability = (cell: string): boolean => /^probability$/i.test(cell);

/** As spreadsheets write it. Under a heading "probability" there may be other columns, and above it a title. */
export function givenInTable(file: string): Given[] {
  const { text } = readSource(file);
  const sample =
    /^[^#\n]*\bprobability"? *[,;\t].*|^[^#\n]*[,;\t] *"?probability\b.*/im.exec(text)?.[0] ??
    text.replace(/^#.*/gm, '');
  const rows = rowsOf(file, text, /[;\t]/.exec(sample)?.[0] ?? ',');
  const start = rows.findIndex(({ cells }) => cells.some(isProbability) && cells.filter(Boolean).length > 1) + 1;
  const headings = rows[start - 1]?.cells ?? ['id', 'probability'];
  const named = headings.findIndex((cell) => /^(id|(bas(e|ic) )?event)$/i.test(cell));
  const idAt = named >= 0 ? named : headings.findIndex((cell) => cell !== '' && !isProbability(cell));
  if (rows.length === start) throw new InputError(`${file}: there is no row with an id and a probability`);
  const lines = new Map<string, number>();
  return rows.slice(start).map(({ line, cells }) => {
    const [place, id = '', value = ''] = [`${file}:${line}`, cells[idAt], cells[headings.findIndex(isProbability)]];
    // An unquoted 0,5 must not be taken for 0.
    if (cells.some((cell, i) => cell !== '' && !headings[i])) {
      throw new InputError(`${place}: expected only the columns ${headings.filter(Boolean).join(', ')}`);
    }
    if (id === '') throw new InputError(`${place}: the id is missing`);
    if (lines.has(id)) throw new InputError(`${place}: "${id}" is already on line ${lines.get(id)}`);
    lines.set(id, line);
    return { place, id, probability: probabilityOf(place, value.replace(/^(\d),/, '$1.')) };
  });
}
