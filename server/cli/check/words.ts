/** A check as lines for the terminal. */
import type { RunResult } from '../../../shared/scenario/result.ts';
import type { CheckError, Checked } from '../../analysis/index.ts';
import { commandFor } from '../command-for.ts';
import { mark } from '../report.ts';
import { type Line, paint } from '../terminal.ts';
import { type Reason, reasonsOf, runLabel } from './failure.ts';
import type { Tally } from './tally.ts';

export const counted = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`;

export const ERROR_WORDS: Record<CheckError['kind'], string> = { 'bad-input': 'bad input', fault: 'a fault in l3sim' };

export const runLines = ({ runs }: Checked, seeded: boolean): Line[] =>
  runs.map((run) => [
    paint(run.passed ? 'green' : 'red', mark(run.passed)),
    ` ${runLabel(run, seeded)}: ${run.outcome}`,
    paint('dim', `  ${run.stats.wallMs} ms`),
  ]);

const reasonLines = ({ place, title, expected, actual, source }: Reason): Line[] => [
  ['  ', paint('cyan', place), title ? `: ${title}` : ''],
  ['    expected: ', paint('green', expected)],
  ['    instead:  ', paint('red', actual)],
  ...source.map((text) => [paint('dim', `    ${text}`)]),
  '',
];

const againLine = (run: RunResult | CheckError): Line => ['  To see it: ', paint('bold', commandFor(run))];

export const failureBody = (run: RunResult): Line[] => [...reasonsOf(run).flatMap(reasonLines), againLine(run)];

export const errorBody = (error: CheckError): Line[] =>
  error.kind === 'bad-input'
    ? [error.message]
    : [
        'This is a fault in l3sim, not in your input. Please report it with the scenario.',
        error.message,
        againLine(error),
      ];

export const failureLines = ({ failed, seeded }: Tally): Line[] =>
  failed.flatMap((run) => ['', [paint('red', 'FAIL '), paint('bold', runLabel(run, seeded))], ...failureBody(run)]);

export function errorLines({ errors, seeded }: Tally): Line[] {
  // A broken layout file is the same problem in each scenario that uses it.
  const distinct = errors.filter((error, i) => errors.findIndex(({ message }) => message === error.message) === i);
  return distinct.flatMap((error) => {
    const more = errors.filter(({ message }) => message === error.message).length - 1;
    const name = `${runLabel(error, seeded)}${more > 0 ? `, and ${more} more` : ''}`;
    return ['', [paint('red', 'ERROR '), paint('bold', name)], ...errorBody(error)];
  });
}

export function summaryLine({ files, runs, failed, errors, seconds }: Tally): Line {
  return [
    `${counted(runs.length, 'run')}: `,
    paint('green', `${runs.length - failed.length} passed`),
    ', ',
    failed.length > 0 ? paint('red', `${failed.length} failed`) : '0 failed',
    ...(errors.length > 0 ? [', and ', paint('red', counted(errors.length, 'error'))] : []),
    paint('dim', `  (${counted(files.length, 'file')}, ${seconds.toFixed(1)} s)`),
  ];
}
