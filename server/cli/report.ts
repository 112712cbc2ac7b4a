/** A run in words. */
import type { LogEntry } from '../../shared/log.ts';
import { foundFigures } from '../../shared/safety/system-hazards.ts';
import type { ExpectationResult, RunResult, TrainResult } from '../../shared/scenario/result.ts';
import { BASE } from '../../shared/scenario/scenario.ts';
import { toSeconds } from '../../shared/units.ts';
import type { Plan, Scenario } from '../scenario/index.ts';
import { figureLines } from './risk/figures.ts';

export const mark = (passed: boolean): string => (passed ? '✓' : '✗');

export function heading({ variants }: Scenario, { title, hazard, variant, seed }: Plan): string[] {
  const own = variants.find(({ name }) => name === variant && name !== BASE)?.title;
  const gloss = own && own !== variant ? ` (${own})` : '';
  return [hazard ? `${hazard}: ${title}` : title, `Variant ${variant}${gloss}, seed ${seed}`, ''];
}

export function storyLines(log: readonly LogEntry[]): string[] {
  return log
    .filter(({ level }) => level !== 'routine')
    .map(({ time, source, level, text, rule, finding, systemHazards = [] }) => {
      const hazards =
        systemHazards.length > 0 && `  system hazard${systemHazards.length > 1 ? 's' : ''} ${systemHazards.join(', ')}`;
      const note = [level === 'refusal' && 'refused', finding, rule].filter(Boolean).join(', ');
      const speaker = source === 'story' ? '»' : source;
      return `${toSeconds(time).toFixed(1).padStart(7)} s  ${speaker.padEnd(10)}  ${text}${note && `  [${note}]`}${hazards || ''}`;
    });
}

function systemHazardLines({ findings }: RunResult): string[] {
  const figures = foundFigures('First at', (number) => {
    const first = findings.find(({ systemHazards }) => systemHazards.includes(number));
    return first ? `${first.time} s` : null;
  });
  return figures.rows.length > 0 ? ['', ...figureLines([figures])] : [];
}

export function ending(result: RunResult): string[] {
  const met = result.expectations.filter(({ passed }) => passed);
  return [
    ...systemHazardLines(result),
    '',
    `Outcome: ${result.outcome}`,
    ...result.trains.map(trainLine),
    '',
    ...met.map(({ title, expected }) => `  ${mark(true)} ${title ?? expected}`),
    ...failures(result),
  ];
}

function failures({ expectations, gaps }: RunResult): string[] {
  return [
    ...expectations.filter(({ passed }) => !passed).flatMap(failure),
    ...gaps.map(({ file, line, text }) => `  ! ${file}:${line}: ${text}`),
  ];
}

function failure({ file, line, title, expected, actual }: ExpectationResult): string[] {
  return [
    `  ${mark(false)} ${file}:${line}${title ? `: ${title}` : ''}`,
    `      expected: ${expected}`,
    `      instead:  ${actual}`,
  ];
}

function trainLine({ id, arrived, held }: TrainResult): string {
  return arrived === null ? `  ${id} has not arrived${held ? `: ${held}` : ''}` : `  ${id} arrived at ${arrived} s`;
}
