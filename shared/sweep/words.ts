/** A sweep in words, for the terminal, the plot and the page alike. */
import { type Cell, differ, gridOf, kindsIn } from './grid.ts';
import type { Sweep } from './result.ts';

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

export const valuesText = (values: Readonly<Record<string, unknown>>): string =>
  Object.entries(values)
    .map(([path, value]) => `${path}=${typeof value === 'object' ? JSON.stringify(value) : value}`)
    .join(', ');

/** Such as `collision`, or `2 collision, 3 hazardous`. */
export function outcomesText({ outcomes }: Cell): string {
  if (outcomes.length < 2) return outcomes[0]?.outcome ?? 'not run';
  return outcomes.map(({ outcome, count }) => `${count} ${outcome}`).join(', ');
}

/** What was run, after the scenario's title. */
export function conditionsText({ hazard, variant, set, seeds, runs, planned, complete }: Sweep): string {
  const inOrder = seeds.length > 2 && seeds.every((seed, i) => seed - i === seeds[0]);
  const which = inOrder ? `${seeds[0]} to ${seeds.at(-1)}` : seeds.join(', ');
  return [
    hazard,
    `variant ${variant}`,
    valuesText(set),
    `${seeds.length === 1 ? 'seed' : 'seeds'} ${which}`,
    complete ? counted(planned, 'run') : `only ${runs.length} of ${planned} runs`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function stretchesText(path: string, row: readonly Cell[]): string {
  const stretches: { first: Cell; last: Cell }[] = [];
  for (const cell of row.filter(({ runs }) => runs.length > 0)) {
    const open = stretches.at(-1);
    if (open && !differ(open.last, cell)) open.last = cell;
    else stretches.push({ first: cell, last: cell });
  }
  const told = stretches.map(({ first, last }) => {
    const [from, to] = [first.values[path], last.values[path]];
    return `${kindsIn(first).join(' or ')} ${first === last ? `at ${from}` : `from ${from} to ${to}`}`;
  });
  return told.join('; ') || 'not run';
}

/** A heading, and the lines under it. */
export function changesText(sweep: Sweep): { readonly heading: string; readonly lines: readonly string[] } {
  const [first, second] = sweep.vary;
  const [cell] = gridOf(sweep).flat();
  if (!first || !cell || sweep.runs.length === 0) return { heading: 'Nothing has been run.', lines: [] };
  if (sweep.changes.length === 0) {
    const where = sweep.complete ? 'every value' : 'every value that was run';
    return { heading: `The outcome does not change: ${kindsIn(cell).join(' or ')} at ${where}.`, lines: [] };
  }
  if (!second) {
    const lines = sweep.changes.map(
      ({ from, to, before, after }) =>
        `between ${from} and ${to}, from ${before.join(' or ')} to ${after.join(' or ')}`,
    );
    return { heading: `The outcome changes with ${first.path}:`, lines };
  }
  const lines = gridOf(sweep).map((row, i) => `${second.values[i]}: ${stretchesText(first.path, row)}`);
  return { heading: `Where the outcome changes with ${first.path}, for each ${second.path}:`, lines };
}

/** Null if every run has the headway that was asked for. */
export function untimedText({ runs, headwayAt }: Sweep): string | null {
  const untimed = headwayAt === null ? 0 : runs.filter(({ headway }) => headway === null).length;
  return untimed > 0 ? `No headway in ${counted(untimed, 'run')}: fewer than two trains passed ${headwayAt}.` : null;
}
