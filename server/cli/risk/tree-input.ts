/** A fault tree and its probabilities, from the files and words of the command. */
import { createRequire } from 'node:module';
import { decimal, MOST_MEGABYTES, ModelError, type ReadTree, readFaultTree } from '../../importers/index.ts';
import { InputError, readSource, reserveMemory, unknown } from '../../scenario/index.ts';
import { givenInTable, givenInWord, probabilityOf } from './tree-probabilities.ts';

export const ETCS_FAULT_TREE: string = createRequire(import.meta.url).resolve('l3sim/etcs-fault-tree.xml');

export interface TreeInput {
  readonly top?: string;
  /** Each is ID=P. */
  readonly probability?: readonly string[];
  readonly probabilities?: string;
  readonly defaultProbability?: string;
  readonly missionTime?: string;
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
