/** A check as JUnit XML: a suite for each file, and a case for each run. */
import type { RunResult } from '../../../shared/scenario/result.ts';
import type { CheckError, Checked } from '../../analysis/index.ts';
import { type Line, plain } from '../terminal.ts';
import { caseLabel, fileLabel, reasonsOf } from './failure.ts';
import type { Tally } from './tally.ts';
import { errorBody, failureBody } from './words.ts';

type Attributes = Readonly<Record<string, string | number>>;

/** XML 1.0 cannot hold most control characters at all, not even as references. */
const text = (words: string): string =>
  words
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');

function element(name: string, attributes: Attributes, content: string | readonly string[]): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${text(String(value)).replace(/["\n\t]/g, (each) => `&#${each.charCodeAt(0)};`)}"`,
  );
  if (content.length === 0) return `<${name}${written.join('')}/>`;
  return `<${name}${written.join('')}>${typeof content === 'string' ? text(content) : `\n${content.join('\n')}\n`}</${name}>`;
}

const secondsOf = (runs: readonly RunResult[]): string =>
  (runs.reduce((sum, { stats }) => sum + stats.wallMs, 0) / 1000).toFixed(3);
const joined = (lines: readonly Line[]): string => lines.map(plain).join('\n');

const counts = ({ runs, errors }: Pick<Checked, 'runs' | 'errors'>): Attributes => ({
  tests: runs.length + errors.length,
  failures: runs.filter(({ passed }) => !passed).length,
  errors: errors.length,
});

function runCase(run: RunResult, seeded: boolean): string {
  // Some readers allow one failure in a case, so that one holds every reason.
  const failure = reasonsOf(run)
    .slice(0, 1)
    .map(({ title, expected, actual, moment }) => {
      const message = `${title ? `${title}. ` : ''}Expected: ${expected}. Instead: ${actual}`;
      return element('failure', { type: moment === null ? 'gap' : 'expectation', message }, joined(failureBody(run)));
    });
  const names = { classname: fileLabel(run.file), name: caseLabel(run, seeded) };
  return element('testcase', { ...names, time: secondsOf([run]) }, failure);
}

function errorCase(error: CheckError, seeded: boolean): string {
  const [message = ''] = error.message.split('\n');
  const name = error.variant === null ? 'can be read' : caseLabel(error, seeded);
  return element('testcase', { classname: fileLabel(error.file), name, time: 0 }, [
    element('error', { type: error.kind, message }, joined(errorBody(error))),
  ]);
}

export function junitOf(tally: Tally): string {
  const timestamp = tally.startedAt.toISOString().slice(0, 19);
  const suites = tally.files.map((checked) => {
    const { file, runs, errors } = checked;
    return element(
      'testsuite',
      { name: fileLabel(file), ...counts(checked), skipped: 0, time: secondsOf(runs), timestamp },
      [...runs.map((run) => runCase(run, tally.seeded)), ...errors.map((error) => errorCase(error, tally.seeded))],
    );
  });
  const all = element('testsuites', { name: 'l3sim check', ...counts(tally), time: tally.seconds.toFixed(3) }, suites);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${all}\n`;
}
