/** Tolerable hazard rates, by the DB example in section 6.2 of the Index 47 Justification Report. */
import { type Figures, scientific } from './figures.ts';
import type { Input, Values } from './inputs.ts';

const share = (label: string, byDefault: number): Input => ({ label, byDefault, least: 1e-12, most: 1 });

export const THR_INPUTS = {
  tirf: { label: 'TIRF of ETCS: victims per passenger and hour', byDefault: 0.23e-9, least: 1e-30, most: 1 },
  functionShare: share('Share of it for the functions in use', 0.7),
  randomShare: share('Share of that for random failures', 0.1),
  hazards: { label: 'Hazards that divide it equally', byDefault: 13, least: 1, most: 1000, whole: true },
  criticality: share('Criticality: accidents per hazard', 1),
  fatality40: share('Fatality at 40 km/h: victims per passenger and accident', 4e-4),
  fatality200: share('Fatality at 200 km/h', 1e-2),
  overheadFatality40: share('Fatality at 40 km/h, overhead line', 2.6e-5),
  overheadFatality200: share('Fatality at 200 km/h, overhead line', 6.4e-4),
  onSightFatality: share('Fatality on sight', 8.3e-4),
  worksFatality: share('Fatality at track works', 0.77),
} satisfies Record<string, Input>;

type Name = keyof typeof THR_INPUTS;
export type ThrValues = Values<Name>;

type Row = readonly [systemHazards: readonly number[], subject: string, at40?: Name, at200?: Name | null];

/** The rows of 6.2.5 that have values. By 6.2.2, a speed that is shown wrongly and one not enforced share a row. */
const ROWS: readonly Row[] = [
  [[1], 'Setting back'],
  [[3], 'Wrong authority'],
  [[4], 'Late withdrawal'],
  [[5, 6], 'Line speed'],
  [[9, 10], 'Overhead line speed', 'overheadFatality40', 'overheadFatality200'],
  [[11, 12], 'Train speed'],
  [[13, 14], 'On-sight speed', 'onSightFatality', null],
  [[19, 20], 'Speed at track works', 'worksFatality', 'worksFatality'],
  [[21], 'Pantograph', 'overheadFatality40', 'overheadFatality200'],
  [[26], 'No stop'],
  [[27], 'Late stop'],
  [[28], 'Start without authority'],
  [[29], 'Parked without brake'],
];

interface TolerableRate {
  readonly fatality: number;
  /** Hazards per hour. */
  readonly thr: number;
  readonly sil: string;
}

/** What `l3sim risk thr --json` prints. Names here are public. */
export interface Thr {
  readonly format: 1;
  readonly inputs: ThrValues;
  /** Both in victims per passenger and hour. */
  readonly randomFailures: number;
  readonly perHazard: number;
  readonly rows: readonly {
    readonly systemHazards: readonly number[];
    readonly subject: string;
    readonly at40: TolerableRate;
    readonly at200: TolerableRate | null;
  }[];
}

/** The bands of EN 50129, each with the rate per hour below which it lies. */
const BANDS = [
  [1e-9, 'beyond SIL 4'],
  [1e-8, 'SIL 4'],
  [1e-7, 'SIL 3'],
  [1e-6, 'SIL 2'],
  [1e-5, 'SIL 1'],
] as const;

/** Rounded first, so that a quotient which is on a border is not put below it. */
export const silOf = (thr: number): string =>
  BANDS.find(([below]) => Number(thr.toPrecision(12)) < below)?.[1] ?? 'no SIL';

const rateText = (thr: number): string => `${scientific(thr)} (${silOf(thr)})`;

export function thrOf(inputs: ThrValues): Thr {
  const randomFailures = inputs.tirf * inputs.functionShare * inputs.randomShare;
  const perHazard = randomFailures / inputs.hazards;
  const rate = (name: Name): TolerableRate => {
    const thr = perHazard / (inputs[name] * inputs.criticality);
    return { fatality: inputs[name], thr, sil: silOf(thr) };
  };
  const rows = ROWS.map(([systemHazards, subject, at40 = 'fatality40', at200 = 'fatality200']) => ({
    systemHazards,
    subject,
    at40: rate(at40),
    at200: at200 && rate(at200),
  }));
  return { format: 1, inputs, randomFailures, perHazard, rows };
}

export function thrFigures({ inputs, randomFailures, perHazard, rows }: Thr): Figures[] {
  const cells = (rate: TolerableRate | null): string[] =>
    rate ? [scientific(rate.fatality), rateText(rate.thr)] : ['–', '–'];
  return [
    {
      title: 'From the tolerable individual risk of fatality (TIRF) to one hazard',
      head: ['Step', 'Formula', 'Victims per passenger and hour'],
      rows: [
        ['ETCS', 'TIRF', scientific(inputs.tirf)],
        ['Random failures', `× ${inputs.functionShare} × ${inputs.randomShare}`, scientific(randomFailures)],
        ['Each hazard', `÷ ${inputs.hazards}`, scientific(perHazard)],
      ],
      notes: [],
    },
    {
      title: 'Tolerable hazard rates (THR), per hour',
      head: ['No.', 'Subject', 'Fatality, 40 km/h', 'THR, 40 km/h', 'Fatality, 200 km/h', 'THR, 200 km/h'],
      rows: rows.map((row) => [row.systemHazards.join(', '), row.subject, ...cells(row.at40), ...cells(row.at200)]),
      notes: [
        `THR = ${scientific(perHazard)} ÷ (fatality × criticality ${inputs.criticality}), as in 6.2.4 of the Index 47 Justification Report.`,
        'SIL 4 of EN 50129 runs from 1e-9 up to 1e-8. A lower rate needs independent functions or further measures.',
        'With its own inputs, the report prints 5e-8 for 4.76e-8 and 1.93e-9 for 1.94e-9 (hazards 9, 10 and 21).',
      ],
    },
  ];
}
