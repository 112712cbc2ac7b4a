/** Bad input, and where it stands. */
import leven from 'leven';
import type { LocatedProblem } from '../../../shared/scenario/result.ts';

export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface Place {
  readonly source: Source;
  readonly offset: number;
}

export interface Problem {
  readonly place: Place;
  readonly message: string;
}

export type Report = (place: Place, message: string) => void;

/** The user's input is at fault. The message is complete, and is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    /** The same, one by one, where they have a place in a file. */
    readonly problems: readonly LocatedProblem[] = [],
  ) {
    super(message);
  }
}

const MOST_PROBLEMS = 20;
/** Checking ends here: a file can have millions, and each takes a search for what was meant. */
const MOST_GATHERED = 200;
const LONGEST_WORD = 200;
const MOST_CHOICES = 12;
/** Characters shown either side of the caret, since a JSON file may be one long line. */
const CONTEXT = 100;

export function locate({ source, offset }: Place): { file: string; line: number; column: number } {
  const lines = source.text.slice(0, offset).split('\n');
  return { file: source.name, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

const shortened = (message: string): string =>
  message.length > 8 * LONGEST_WORD ? `${message.slice(0, LONGEST_WORD)}…${message.slice(-LONGEST_WORD)}` : message;

function formatProblem({ place, message }: Problem): string {
  const { file, line, column } = locate(place);
  const whole = place.source.text.split('\n', line).at(-1) ?? '';
  const skipped = Math.max(0, column - 1 - CONTEXT);
  const shown = whole.slice(skipped, column + CONTEXT).replaceAll('\t', ' ');
  const caret = `${' '.repeat(String(line).length)} | ${' '.repeat(column - 1 - skipped)}^`;
  return `${file}:${line}:${column}: ${shortened(message)}\n  ${line} | ${shown}\n  ${caret}`;
}

export function errorOf(problems: readonly Problem[]): InputError {
  const sorted = problems.toSorted(
    (a, b) => a.place.source.name.localeCompare(b.place.source.name) || a.place.offset - b.place.offset,
  );
  const least = sorted.length >= MOST_GATHERED ? 'at least ' : '';
  const more = sorted.length > MOST_PROBLEMS ? [`… and ${least}${sorted.length - MOST_PROBLEMS} more problems.`] : [];
  return new InputError(
    [...sorted.slice(0, MOST_PROBLEMS).map(formatProblem), ...more].join('\n\n'),
    sorted.slice(0, MOST_PROBLEMS).map(({ place, message }) => ({ ...locate(place), message: shortened(message) })),
  );
}

/** Adds one to the list, and gives up when there are too many. */
export function gather(problems: Problem[], problem: Problem): void {
  if (problems.push(problem) >= MOST_GATHERED) throw errorOf(problems);
}

export const errorAt = (place: Place, message: string): InputError => errorOf([{ place, message }]);

/** The choice that was most likely meant, if any is near. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const typed = word.toLowerCase();
  const letters = (text: string): string => [...text].sort().join('');
  let best: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const choice of choices) {
    const known = choice.toLowerCase();
    if (Math.abs(known.length - typed.length) >= least) continue;
    const distance = leven(typed, known);
    // Two letters swapped are one slip, though they are two edits.
    const slips = distance === 2 && letters(typed) === letters(known) ? 1 : distance;
    if (slips < least) [best, least] = [choice, slips];
  }
  return best;
}

/** Such as `unknown train "T3". Did you mean "T1"?` */
export function unknown(what: string, word: string, choices: readonly string[]): string {
  const cause = `unknown ${what} "${word}"`;
  const meant = nearest(word, choices);
  if (meant !== undefined) return `${cause}. Did you mean "${meant}"?`;
  if (choices.length === 0) return `${cause}. There are none.`;
  const more = choices.length > MOST_CHOICES * 2;
  return `${cause}. Choose from: ${(more ? [...choices.slice(0, MOST_CHOICES), '…'] : choices).join(', ')}`;
}
