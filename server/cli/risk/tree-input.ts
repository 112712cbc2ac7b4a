/** A fault tree and its probabilities, from the files and words of the command. */
import { createRequire } from 'node:module';
import { decimal, MOST_MEGABYTES, ModelError, type ReadTree, readFaultTree } from '../../importers/index.ts';
import { InputError, readSource, reserveMemory, unknown } from '../../scenario/index.ts';

export const ETCS_FAULT_TREE: string = createRequire(import.meta.url).resolve('l3sim/etcs-fault-tree.xml');

export interface TreeInput {
  readonly top?: string;
  /** Each is ID=P. */
  readonly probability?: readonly string[];
  readonly probabilities?: string;
  readonly defaultProbability?: string;
  readonly missionTime?: string;
}

interface Given {
  readonly place: string;
  readonly id: string;
  readonly probability: number;
}

function probabilityOf(place: string, text: string): number {
  const value = decimal(text);
  if (value >= 0 && value <= 1) return value;
  throw new InputError(`${place}: expected a probability from 0 to 1, such as 1e-6, not "${text}"`);
}

function givenInWord(word: string): Given {
  const place = `--probability ${word}`;
  const [, id, value] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
  if (id === undefined || value === undefined) throw new InputError(`${place}: expected ID=P, such as ODO-4=1e-6`);
  return { place, id: id.trim(), probability: probabilityOf(place, value) };
}

/** As spreadsheets write it. After a semicolon or a tab, a comma is the decimal sign. */
function givenInTable(file: string): Given[] {
  const lines = new Map<string, number>();
  return readSource(file)
    .text.split('\n')
    .flatMap((row, i) => {
      const place = `${file}:${i + 1}`;
      const cells = row.split(/[;\t]/.test(row) ? /[;\t]/ : ',').map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
      const [id = '', value = '', ...more] = cells;
      if (cells.join('') === '' || id.startsWith('#') || (lines.size === 0 && /^probability$/i.test(value))) return [];
      if (more.join('') !== '') throw new InputError(`${place}: expected two columns, an id and a probability`);
      if (lines.has(id)) throw new InputError(`${place}: "${id}" is already on line ${lines.get(id)}`);
      lines.set(id, i + 1);
      return { place, id, probability: probabilityOf(place, value.replace(',', '.')) };
    });
}

function hoursOf(text: string): number {
  const hours = decimal(text);
  if (hours >= 0 && Number.isFinite(hours)) return hours;
  throw new InputError(`--mission-time: expected a number of hours, such as 8760, not "${text}"`);
}

export function loadFaultTree(files: readonly string[], input: TreeInput = {}): ReadTree {
  const { top, probability = [], probabilities, defaultProbability, missionTime } = input;
  const given = [...(probabilities === undefined ? [] : givenInTable(probabilities)), ...probability.map(givenInWord)];
  try {
    const read = readFaultTree(
      files.map((file) => ({ file, text: readSource(file, MOST_MEGABYTES).text })),
      {
        top,
        probabilities: new Map(given.map(({ id, probability }) => [id, probability])),
        defaultProbability:
          defaultProbability === undefined ? null : probabilityOf('--default-probability', defaultProbability),
        missionTime: missionTime === undefined ? undefined : hoursOf(missionTime),
        reserve: (bytes) => reserveMemory(files.join(', '), bytes),
      },
    );
    const known = new Set(read.basicEvents);
    const stray = given.find(({ id }) => !known.has(id));
    if (stray) throw new InputError(`${stray.place}: ${unknown('basic event', stray.id, read.basicEvents)}`);
    return read;
  } catch (error) {
    throw error instanceof ModelError ? new InputError(error.message) : error;
  }
}
