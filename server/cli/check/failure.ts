/** What every reporter says of a run: its name, and why it failed. */
import { statSync } from 'node:fs';
import type { RunResult, SourceLine } from '../../../shared/scenario/result.ts';
import type { CheckError } from '../../analysis/index.ts';
import { builtInName, InputError, readSource } from '../../scenario/index.ts';

type Named = Pick<CheckError, 'file' | 'variant' | 'seed'>;

export interface Reason {
  readonly place: string;
  readonly title: string | null;
  readonly expected: string;
  readonly actual: string;
  /** In seconds. A gap has none. */
  readonly moment: number | null;
  /** The lines of the file, with their numbers. */
  readonly source: readonly string[];
}

const MOST_LINES = 6;
const WIDEST_LINE = 160;

export const fileLabel = (file: string): string => builtInName(file) ?? file;

export const caseLabel = ({ variant, seed }: Named, seeded: boolean): string =>
  `${variant}${seeded && seed !== null ? ` › seed ${seed}` : ''}`;

export const runLabel = (run: Named, seeded: boolean): string =>
  run.variant === null ? fileLabel(run.file) : `${fileLabel(run.file)} › ${caseLabel(run, seeded)}`;

/** An item of a list goes on for as long as its lines are indented further. */
function excerptAt({ file, line }: SourceLine): string[] {
  let lines: string[];
  try {
    // A pipe cannot be read twice.
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return [];
    lines = readSource(file)
      .text.split('\n')
      .slice(line - 1, line - 1 + MOST_LINES);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
  const depth = (text = ''): number => text.search(/\S/);
  const end = lines.findIndex((text, i) => i > 0 && depth(text) <= depth(lines[0]));
  const own = end < 0 ? lines : lines.slice(0, end);
  return own.map((text, i) => {
    const number = String(line + i).padStart(String(line + own.length - 1).length);
    return `${number} | ${text.length > WIDEST_LINE ? `${text.slice(0, WIDEST_LINE)}…` : text}`;
  });
}

export function reasonsOf({ expectations, gaps }: RunResult): Reason[] {
  const at = (source: SourceLine): Pick<Reason, 'place' | 'source'> => ({
    place: `${source.file}:${source.line}`,
    source: excerptAt(source),
  });
  return [
    ...expectations.flatMap(({ title, expected, actual, moment, ...source }) =>
      actual === null ? [] : [{ title, expected, actual, moment, ...at(source) }],
    ),
    ...gaps.map(({ kind, text, ...source }) => ({
      title: null,
      expected: kind === 'no-expectation' ? 'the run has an expectation' : 'the event fires',
      actual: text,
      moment: null,
      ...at(source),
    })),
  ];
}
