/** Risk from severity and frequency, as in section 5 of X2Rail-5 D4.1 Part 6. */
import { HAZARDS, type Hazard } from '../hazards.ts';
import type { Figures } from './figures.ts';

export const SEVERITIES = ['insignificant', 'marginal', 'critical', 'catastrophic'] as const;
export const FREQUENCIES = ['frequent', 'probable', 'occasional', 'rare', 'improbable', 'highly-improbable'] as const;
export type Severity = (typeof SEVERITIES)[number];
export type Frequency = (typeof FREQUENCIES)[number];
export type Risk = 'negligible' | 'tolerable' | 'undesirable' | 'intolerable';

/** Table 4, which is that of EN 50126, with a column for each severity. */
const TABLE_4: Readonly<Record<Frequency, readonly Risk[]>> = {
  frequent: ['undesirable', 'intolerable', 'intolerable', 'intolerable'],
  probable: ['tolerable', 'undesirable', 'intolerable', 'intolerable'],
  occasional: ['tolerable', 'undesirable', 'undesirable', 'intolerable'],
  rare: ['negligible', 'tolerable', 'undesirable', 'undesirable'],
  improbable: ['negligible', 'negligible', 'tolerable', 'undesirable'],
  'highly-improbable': ['negligible', 'negligible', 'negligible', 'tolerable'],
};

const riskOf = (severity: Severity, frequency: Frequency): Risk | null =>
  TABLE_4[frequency][SEVERITIES.indexOf(severity)] ?? null;

/** The user's own estimates, by hazard, in place of those of Table 5. */
export interface Estimates {
  readonly severity?: Readonly<Record<string, Severity | undefined>>;
  readonly frequency?: Readonly<Record<string, Frequency | undefined>>;
}

/** Names here are public. */
export interface Rating {
  readonly id: string;
  readonly title: string;
  readonly severity: Severity | null;
  readonly frequency: Frequency | null;
  /** Before mitigation. */
  readonly risk: Risk | null;
  readonly basis: 'table-4' | 'technical-failure' | 'not-rated';
  /** As Table 5 prints it. */
  readonly part6Risk: Risk | null;
}

export function ratingOf(hazard: Hazard, estimates: Estimates = {}): Rating {
  const { id, title, risk: part6Risk = null } = hazard;
  const severity = estimates.severity?.[id] ?? hazard.severity ?? null;
  const frequency = estimates.frequency?.[id] ?? hazard.frequency ?? null;
  const rating = (risk: Risk | null, basis: Rating['basis']): Rating => {
    return { id, title, severity, frequency, risk, basis, part6Risk };
  };
  if (severity && frequency) return rating(riskOf(severity, frequency), 'table-4');
  // Part 6 rates a technical failure without a frequency, and that holds only for its own severity.
  return severity === hazard.severity ? rating(part6Risk, 'technical-failure') : rating(null, 'not-rated');
}

export const ratingsOf = (estimates: Estimates = {}): Rating[] => HAZARDS.map((hazard) => ratingOf(hazard, estimates));

export function basisText({ basis, risk, part6Risk }: Rating): string {
  if (basis === 'technical-failure') return 'technical failure, as Part 6 rates it';
  if (basis === 'not-rated') return part6Risk ? 'needs a frequency' : 'Level 2 has it too';
  return part6Risk && part6Risk !== risk ? `Part 6 has ${part6Risk}` : '';
}

export function matrixFigures(ratings: readonly Rating[]): Figures {
  const idsOf = (fits: (rating: Rating) => boolean): string[] => ratings.filter(fits).map(({ id }) => id);
  const technical = idsOf(({ basis }) => basis === 'technical-failure');
  const cellsOf = (frequency: Frequency): Figures['rows'][number] =>
    SEVERITIES.map((severity) => {
      const risk = String(riskOf(severity, frequency));
      const count = idsOf((each) => each.severity === severity && each.frequency === frequency).length;
      return { text: risk, tone: risk, note: count === 0 ? undefined : `${count} hazard${count > 1 ? 's' : ''}` };
    });
  return {
    title: 'Risk matrix (Table 4 of X2Rail-5 Part 6), before mitigation',
    head: ['Frequency', ...SEVERITIES],
    rows: FREQUENCIES.map((frequency) => [frequency, ...cellsOf(frequency)]),
    notes: technical.length > 0 ? [`Technical failures, which have no frequency: ${technical.join(', ')}.`] : [],
  };
}
