/** The system hazards of the Index 47 Justification Report: those of 5.4, and the four that the UK adds in 6.3. */
import { must } from '../assert.ts';
import { type Cell, type Figures, scientific } from './figures.ts';
import { defaultsOf } from './inputs.ts';
import { THR_INPUTS, type Thr, thrOf } from './thr.ts';

/** Per hour. Where the UK sets two, `thr` holds up to an overspeed of so many per cent. */
interface UkRate {
  readonly thr: number;
  readonly beyond?: { readonly overspeed: number; readonly thr: number };
}

/** A built-in run with a finding under the hazard, by its id on the page. */
interface Example {
  readonly scenario: string;
  readonly variant: string;
}

/** Names here are public. */
interface SystemHazard {
  readonly number: number;
  readonly title: string;
  /** Words where the UK sets no rate. */
  readonly uk: UkRate | string;
  readonly example: Example | null;
  /** Why the simulator cannot show it, or in what it falls short. */
  readonly limit: string | null;
}

type Showing = Pick<SystemHazard, 'example' | 'limit'>;

const by = (scenario: string, limit: string | null = null): Showing => ({
  example: { scenario, variant: 'base' },
  limit,
});
const not = (limit: string): Showing => ({ example: null, limit });
const graded = (overspeed: number): UkRate => ({ thr: 1e-7, beyond: { overspeed, thr: 1e-9 } });

const NA = 'not applicable';
const NO_CROSSINGS = not('no level crossings');
const NO_OVERHEAD_LINE = not('no overhead line');
const NO_WORKS = not('no track workers: a temporary restriction comes under 33');
const NO_SUITABILITY = not('no gauge, axle load or traction system');
const ON_SIGHT = by('system-hazards/on-sight-speed');
const SHUNTING = by('system-hazards/shunting-speed');
const REVERSING = by('system-hazards/reversing-speed');

const ROWS: readonly (readonly [title: string, uk: number | UkRate | string, Showing])[] = [
  ['Unauthorised setting back', 1e-9, by('hazards/H-Movements-001')],
  ['Passing the border of the shunting area', 1e-5, by('hazards/H-Movements-007')],
  ['Move inadmissibly authorised', 1e-9, by('hazards/H-Clearing-002')],
  ['Permission to proceed not withdrawn in time', 1e-4, by('hazards/H-Movements-005')],
  ['Route speed incorrectly shown', 1e-4, by('faults/eng-1b')],
  ['Route speed not enforced', graded(25), by('faults/kernel-9')],
  ['Level crossing speed incorrectly shown', 1e-4, NO_CROSSINGS],
  ['Level crossing speed not enforced', graded(25), NO_CROSSINGS],
  ['Overhead line speed incorrectly shown', NA, NO_OVERHEAD_LINE],
  ['Overhead line speed not enforced', NA, NO_OVERHEAD_LINE],
  ['Train speed incorrectly shown', 1e-4, by('faults/drv-3')],
  ['Train speed not enforced', graded(10), by('faults/drv-3')],
  ['On-sight speed incorrectly shown', NA, ON_SIGHT],
  ['On-sight speed not enforced', graded(25), ON_SIGHT],
  ['Shunting speed incorrectly shown', NA, SHUNTING],
  ['Shunting speed not enforced', 1e-4, SHUNTING],
  ['Reversing speed incorrectly shown', NA, REVERSING],
  ['Reversing speed not enforced', NA, REVERSING],
  ['Speed at track works incorrectly shown', NA, NO_WORKS],
  ['Speed at track works not enforced', 1e-7, NO_WORKS],
  ['Lowering of the pantograph incorrectly shown', NA, NO_OVERHEAD_LINE],
  ['Stopping where it is not permitted', 1e-4, not('no non-stopping areas in the cab')],
  ['Route unsuitability not advised', 1e-4, NO_SUITABILITY],
  ['Entering an unsuitable route', 1e-4, NO_SUITABILITY],
  ['Reversing out of danger not authorised', 'left blank', not('no fire or other danger to escape from')],
  ['Passing the end of authority without stopping', 1e-9, by('faults/kernel-19')],
  ['Stopping beyond the end of authority', 1e-9, by('faults/track-1')],
  ['Starting without a correct authority', 1e-9, by('faults/drv-2')],
  ['Brake not applied when parked', 1e-4, by('faults/kernel-12')],
  ['Voice radio unavailable to warn the driver', 'EIRENE availability', not('no voice radio that can fail')],
  [
    'Train detection fails on the wrong side',
    1e-7,
    by('hazards/H-TTDfailure-001', 'the failure, not its cause in EMC'),
  ],
  ['Authority to the rear of two trains in a section', 1e-9, by('system-hazards/rear-train')],
  ['Temporary speed restriction not enforced', graded(10), by('system-hazards/restricted-speed')],
];

export const SYSTEM_HAZARDS: readonly SystemHazard[] = ROWS.map(([title, uk, showing], i) => ({
  number: i + 1,
  title,
  uk: typeof uk === 'number' ? { thr: uk } : uk,
  ...showing,
}));

/** A recording from a later version may know more of them. */
export const systemHazardTitle = (number: number): string => SYSTEM_HAZARDS[number - 1]?.title ?? 'Unknown';

/** An item of `hazards` in `l3sim risk hazards --json`. */
interface RatedSystemHazard extends SystemHazard {
  /** Per hour, at 40 and at 200 km/h. */
  readonly db: { readonly at40: number; readonly at200: number | null } | null;
}

export const ratedSystemHazards = ({ rows }: Thr = thrOf(defaultsOf(THR_INPUTS))): RatedSystemHazard[] =>
  SYSTEM_HAZARDS.map((hazard) => {
    const row = rows.find(({ systemHazards }) => systemHazards.includes(hazard.number));
    return { ...hazard, db: row ? { at40: row.at40.thr, at200: row.at200?.thr ?? null } : null };
  });

const RATE_HEAD = ['No.', 'System hazard', 'DB, 40 km/h', 'DB, 200 km/h', 'UK'];
const RATE_NOTE = "DB's rates are derived, and the UK's are as it states them. 30 to 33 are its additions.";

function rateCells({ number, title, db, uk }: RatedSystemHazard): Cell[] {
  const rates = [db?.at40, db?.at200].map((thr) => (thr ? scientific(thr) : '–'));
  if (typeof uk === 'string') return [String(number), title, ...rates, uk];
  const note = uk.beyond && `${scientific(uk.beyond.thr)} if over ${uk.beyond.overspeed} % too fast`;
  return [String(number), title, ...rates, { text: scientific(uk.thr), note }];
}

export function catalogueFigures(hazards: readonly RatedSystemHazard[]): Figures[] {
  const shown = hazards.filter(({ example }) => example);
  const others = hazards.filter(({ example }) => !example);
  const exampleCell = ({ example, limit }: SystemHazard): Cell => {
    const run = must(example, 'example');
    return { text: run.scenario.replace(/.*\//, ''), run, note: limit ?? undefined };
  };
  return [
    {
      title: `${shown.length} system hazards that the simulator can show, with their tolerable rates per hour`,
      head: [...RATE_HEAD, 'Scenario'],
      rows: shown.map((hazard) => [...rateCells(hazard), exampleCell(hazard)]),
      notes: [],
    },
    {
      title: `${others.length} that it cannot`,
      head: [...RATE_HEAD, 'Because it has'],
      rows: others.map((hazard) => [...rateCells(hazard), hazard.limit ?? '']),
      notes: [RATE_NOTE],
    },
  ];
}

/** The hazards for which `found` has something to say, such as when or in how many runs. */
export function foundFigures(column: string, found: (number: number) => string | null): Figures {
  return {
    title: 'System hazards (Index 47) that the findings come under',
    head: [...RATE_HEAD, column],
    rows: ratedSystemHazards().flatMap((hazard) => {
      const text = found(hazard.number);
      return text === null ? [] : [[...rateCells(hazard), text]];
    }),
    notes: ['The rates are those that are tolerable, per hour. A run shows that a hazard can arise, not how often.'],
  };
}
