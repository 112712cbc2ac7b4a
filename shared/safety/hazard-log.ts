/** Each hazard's rating, with what came of it in the simulator: without mitigation, and with each one. */
import { csvText } from '../csv.ts';
import { NO_COST, type OutcomeRow, type OutcomeTable, rowTitle } from '../outcome-table.ts';
import type { Cell, Figures } from './figures.ts';
import { basisText, type Rating } from './matrix.ts';

/** An item of `hazards` in `l3sim risk matrix --json`. */
export interface LoggedHazard extends Rating {
  readonly runs: readonly OutcomeRow[];
}

/** A variation is left out, unless a mitigation is built on it. */
export function logged(rating: Rating, { rows }: OutcomeTable): LoggedHazard {
  const counts = ({ kind, name }: OutcomeRow): boolean =>
    kind !== 'variation' || rows.some((row) => row.extends === name && counts(row));
  return { ...rating, runs: rows.filter(counts) };
}

const costText = ({ cost }: OutcomeRow): string => (cost?.length === 0 ? NO_COST : (cost?.join('; ') ?? ''));

export const riskCell = (rating: Rating): Cell => ({
  text: rating.risk ?? 'not rated',
  tone: rating.risk ?? undefined,
  note: basisText(rating) || undefined,
});

export const RESIDUAL_RISK = 'An outcome is that of one staged run. It is no frequency, and so gives no residual risk.';

export function runFigures(hazard: LoggedHazard): Figures {
  const { id, title, severity, frequency, risk, runs } = hazard;
  const grounds = [[severity, frequency].filter(Boolean).join(' × '), basisText(hazard)].filter(Boolean);
  return {
    title: `${id} ${title}: ${risk ?? 'not rated'} (${grounds.join('; ')})`,
    head: ['Mitigation', 'Simulated outcome'],
    rows: runs.map((row) => [
      `${'  '.repeat(row.depth)}${rowTitle(row)}`,
      { text: row.outcome, tone: row.outcome, note: row.detail || undefined },
    ]),
    notes: [],
  };
}

/** The names of the columns are public. */
const COLUMNS: Readonly<Record<string, (hazard: LoggedHazard, run: OutcomeRow) => string | null>> = {
  hazard: ({ id }) => id,
  title: ({ title }) => title,
  severity: ({ severity }) => severity,
  frequency: ({ frequency }) => frequency,
  risk: ({ risk }) => risk,
  basis: ({ basis }) => basis,
  part6Risk: ({ part6Risk }) => part6Risk,
  variant: (_, { name }) => name,
  kind: (_, { kind }) => kind,
  extends: (_, run) => run.extends,
  mitigation: (_, run) => rowTitle(run),
  outcome: (_, { outcome }) => outcome,
  detail: (_, { detail }) => detail,
  cost: (_, run) => costText(run),
};

export const hazardLogCsv = (hazards: readonly LoggedHazard[]): string =>
  csvText([
    Object.keys(COLUMNS),
    ...hazards.flatMap((hazard) => hazard.runs.map((run) => Object.values(COLUMNS).map((read) => read(hazard, run)))),
  ]);
