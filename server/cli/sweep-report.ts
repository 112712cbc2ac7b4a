/** A sweep for the terminal: a line for each value, or a grid for two, and then where the outcome changes. */
import { type Cell, type Grid, gridOf, worstRunOf } from '../../shared/sweep/grid.ts';
import { ACCIDENT_SPEED, captionOf, figureOf, HEADWAY, measuresOf, WAITING } from '../../shared/sweep/measures.ts';
import type { Sweep } from '../../shared/sweep/result.ts';
import { changesText, conditionsText, outcomesText } from '../../shared/sweep/words.ts';
import { table } from './table.ts';

export function sweepLines(sweep: Sweep): string[] {
  const grid = gridOf(sweep);
  const { heading, lines } = changesText(sweep);
  const body = sweep.vary.length === 1 ? byValue(sweep, grid.flat()) : byTwoValues(sweep, grid);
  return [sweep.title, conditionsText(sweep), '', ...body, '', heading, ...lines.map((line) => `  ${line}`)];
}

function arrivals({ runs }: Cell): string {
  const counts = runs.map(({ arrived }) => arrived);
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  return runs[0] ? `${least}${most > least ? ` to ${most}` : ''} of ${runs[0].trains.length}` : '';
}

function firstFinding(cell: Cell): string {
  const finding = worstRunOf(cell)?.firstFinding;
  return finding ? `${finding.kind} at ${finding.time} s` : '';
}

function byValue({ vary: [axis] }: Sweep, cells: readonly Cell[]): string[] {
  const columns = [
    [axis?.path ?? '', ...(axis?.values ?? []).map(String)],
    ['outcome', ...cells.map(outcomesText)],
    ['first finding', ...cells.map(firstFinding)],
    ['accident km/h', ...cells.map((cell) => figureOf(cell, ACCIDENT_SPEED))],
    ['arrived', ...cells.map(arrivals)],
    ['waiting s', ...cells.map((cell) => figureOf(cell, WAITING))],
    ['headway s', ...cells.map((cell) => figureOf(cell, HEADWAY))],
  ].filter((column) => column.slice(1).some(Boolean));
  const rows = Array.from({ length: cells.length + 1 }, (_, i) => columns.map((column) => column[i] || '-'));
  return table(rows, 'left');
}

function initials({ outcomes }: Cell): string {
  const count = (seeds: number): string => (outcomes.length > 1 ? `${seeds}` : '');
  return outcomes.map((each) => `${count(each.count)}${each.outcome.charAt(0).toUpperCase()}`).join('+');
}

function byTwoValues(sweep: Sweep, grid: Grid): string[] {
  const [across, down] = sweep.vary;
  const gridLines = (text: (cell: Cell) => string): string[] => {
    const rows = grid.map((row, i) => [`${down?.values[i]}`, ...row.map((cell) => text(cell) || '-')]);
    return table([['', ...(across?.values ?? []).map(String)], ...rows], 'right');
  };
  const [measure] = measuresOf(sweep);
  return [
    `Across: ${across?.path}. Down: ${down?.path}.`,
    'S safe, H hazardous, D derailment, C collision. Where the seeds differ, a number counts them.',
    ...gridLines(initials),
    ...(measure ? ['', `The ${captionOf(measure)}:`, ...gridLines((cell) => figureOf(cell, measure))] : []),
  ];
}
