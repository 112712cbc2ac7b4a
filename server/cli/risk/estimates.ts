import { InvalidArgumentError } from 'commander';
import { HAZARDS } from '../../../shared/hazards.ts';
import { unknown } from '../../scenario/index.ts';

/** Reads HAZARD=LEVEL, and adds it to those given before. */
export const addEstimate =
  (levels: readonly string[]) =>
  (text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> => {
    const [, name = '', word = ''] = /^(.+?)=(.+)$/.exec(text) ?? [];
    const level = word.trim().toLowerCase().replace(' ', '-');
    if (!levels.includes(level)) {
      throw new InvalidArgumentError(`Expected HAZARD=LEVEL, with one of: ${levels.join(', ')}.`);
    }
    const ids = HAZARDS.map(({ id }) => id);
    const id = ids.find((each) => each.toLowerCase() === name.trim().toLowerCase());
    if (!id) throw new InvalidArgumentError(unknown('hazard', name, ids));
    return { ...earlier, [id]: level };
  };
