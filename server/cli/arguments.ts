import { InvalidArgumentError } from 'commander';
import { InputError, parseQuantity, typedValue } from '../scenario/index.ts';

export type Changes = Readonly<Record<string, unknown>>;

export const wholeNumber =
  (most: number, least = 0) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };

export const addWord = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

/** Given with commas, or by repeating the option. */
export const addWords = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((word) => word.trim()),
];

/** The value is YAML, as it would be in the file. */
export function addChange(text: string, earlier: Changes = {}): Changes {
  const [, path, value] = /^\s*([^=]+?)\s*=\s*(\S.*)$/s.exec(text) ?? [];
  if (!path || !value) throw new InvalidArgumentError('Expected PATH=VALUE, such as trackside.l3Margin=0.');
  // Changes apply in order, so a path that is given again moves to the end.
  const { [path]: _replaced, ...others } = earlier;
  try {
    return { ...others, [path]: typedValue(path, value) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InvalidArgumentError(`In the value: ${error.problems[0]?.message ?? error.message}.`);
  }
}

const TOP_SPEED = 500;

export function speedList(text: string): number[] {
  const read = text.split(',').map((word) => parseQuantity(word.trim(), 'speed'));
  const speeds = read.map((each) => (each && 'value' in each ? each.value : Number.NaN));
  if (speeds.every((speed) => speed > 0 && speed <= TOP_SPEED)) return speeds;
  throw new InvalidArgumentError(`Expected speeds above 0 and up to ${TOP_SPEED} km/h, such as 60,80.`);
}
