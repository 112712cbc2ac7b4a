/** The mean time between immobilising failures, by EIM's paper on the reliability of the ETCS on-board subsystem. */
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { streamOf } from '../random.ts';
import { rateOf } from '../rate.ts';
import { type Figures, rounded } from './figures.ts';
import type { Input, Values } from './inputs.ts';

export const MTBIF_INPUTS = {
  trains: { label: 'N: trains in the area', byDefault: 50, least: 2, most: 100_000, whole: true },
  ratio: { label: 'r: other immobilising failures to each one of ETCS', byDefault: 10, least: 0, most: 1e6 },
  peaks: { label: 'PE: peak periods a year', byDefault: 730, least: 0.001, most: 100_000 },
  peakHours: { label: 'Tpe: hours of a peak period', byDefault: 3, least: 0.001, most: 8784 },
  removalHours: { label: 'Tr: hours to remove a failed train', byDefault: 2, least: 0.001, most: 8784 },
  events: { label: 'HE: tolerable second failures a year', byDefault: 0.1, least: 1e-12, most: 100_000 },
  mtbif: { label: 'An MTBIF to find the events for, in hours', byDefault: 100_000, least: 1, most: 1e12 },
  periods: { label: 'Peak periods to simulate', byDefault: 10_000_000, least: 1, most: 100_000_000, whole: true },
  seed: { label: 'Seed of the simulation', byDefault: 1, least: 0, most: 0xffff_ffff, whole: true },
} satisfies Record<string, Input>;

export type MtbifValues = Values<keyof typeof MTBIF_INPUTS>;

/** How often a second train fails while the first is being removed. All but `count` and `mtbif` are events a year. */
interface SecondFailures {
  readonly mtbif: number;
  readonly approximate: number;
  readonly exact: number;
  readonly simulated: {
    readonly count: number;
    readonly events: number;
    /** The 95 % confidence interval. */
    readonly low: number;
    readonly high: number;
    /** The interval holds the exact value. */
    readonly agrees: boolean;
  };
}

/** What `l3sim risk mtbif --json` prints. Names here are public. */
interface Mtbif {
  readonly format: 1;
  readonly inputs: MtbifValues;
  readonly hours: number;
  readonly exactHours: number;
  /** At `hours`, and at the MTBIF of the inputs. */
  readonly derived: SecondFailures;
  readonly given: SecondFailures;
}

/** Why these values have no answer together, if they have none. */
export const conflictIn = ({ events, peaks }: MtbifValues): string | null =>
  events < peaks
    ? null
    : `The tolerable events (${events}) must be fewer than the peak periods (${peaks}), each of which has at most one.`;

/** The failures to expect in a peak period, and among the other trains during a removal. */
function expected(inputs: MtbifValues, mtbif: number): [first: number, second: number] {
  const rate = (1 + inputs.ratio) / mtbif;
  return [rate * inputs.trains * inputs.peakHours, rate * (inputs.trains - 1) * inputs.removalHours];
}

function approximateEvents(inputs: MtbifValues, mtbif: number): number {
  const [first, second] = expected(inputs, mtbif);
  return inputs.peaks * first * second;
}

function exactEvents(inputs: MtbifValues, mtbif: number): number {
  const [first, second] = expected(inputs, mtbif);
  return inputs.peaks * Math.expm1(-first) * Math.expm1(-second);
}

/** By bisection. The approximation overstates the events, so its MTBIF is an upper bound. */
function exactHoursBelow(inputs: MtbifValues, approximate: number): number {
  let [low, high] = [0, approximate];
  for (let middle = high / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (exactEvents(inputs, middle) > inputs.events) low = middle;
    else high = middle;
  }
  return high;
}

/** Draws times to failure, and uses neither formula. It leaps over the periods in which no train fails. */
function countSecondFailures(inputs: MtbifValues, mtbif: number): number {
  const { trains, ratio, peakHours, removalHours, periods, seed } = inputs;
  const generator = streamOf(seed, 'peak periods');
  const hoursToFailure = (among: number): number =>
    (-Math.log(1 - uniformFloat64(generator)) * mtbif) / (among * (1 + ratio));
  let count = 0;
  for (let period = 0; ; period++) {
    period += Math.floor(hoursToFailure(trains) / peakHours);
    if (period >= periods) return count;
    if (hoursToFailure(trains - 1) < removalHours) count++;
  }
}

function secondFailures(inputs: MtbifValues, mtbif: number): SecondFailures {
  const count = countSecondFailures(inputs, mtbif);
  const rate = rateOf(count, inputs.periods);
  const [low, high] = [rate.low * inputs.peaks, rate.high * inputs.peaks];
  const exact = exactEvents(inputs, mtbif);
  const simulated = { count, events: rate.share * inputs.peaks, low, high, agrees: low <= exact && exact <= high };
  return { mtbif, approximate: approximateEvents(inputs, mtbif), exact, simulated };
}

export function mtbifOf(inputs: MtbifValues): Mtbif {
  const hours = Math.sqrt(approximateEvents(inputs, 1) / inputs.events);
  return {
    format: 1,
    inputs,
    hours,
    exactHours: exactHoursBelow(inputs, hours),
    derived: secondFailures(inputs, hours),
    given: secondFailures(inputs, inputs.mtbif),
  };
}

export function mtbifFigures({ inputs, hours, exactHours, derived, given }: Mtbif): Figures[] {
  const row = (name: string, { mtbif, approximate, exact, simulated }: SecondFailures): string[] => [
    `${rounded(mtbif)} h (${name})`,
    ...[approximate, exact, simulated.events].map(rounded),
    `${rounded(simulated.low)} to ${rounded(simulated.high)}`,
    simulated.agrees ? 'yes' : 'no',
  ];
  return [
    {
      title: `Mean time between immobilising failures (MTBIF) for HE = ${inputs.events} a year`,
      head: ['Form', 'MTBIF', 'Solves, with λ = (1 + r) ÷ MTBIF'],
      rows: [
        ['Approximate', `${rounded(hours)} h`, 'HE = PE × λ N Tpe × λ (N − 1) Tr'],
        ['Exact', `${rounded(exactHours)} h`, 'HE = PE × (1 − exp(−λ N Tpe)) × (1 − exp(−λ (N − 1) Tr))'],
      ],
      notes: [],
    },
    {
      title: 'Second failures a year for an MTBIF',
      head: ['MTBIF', 'Approximate', 'Exact', 'Simulated', '95 % interval', 'Holds the exact value'],
      rows: [row('derived', derived), row('given', given)],
      notes: [
        `Simulated: ${rounded(inputs.periods)} peak periods with seed ${inputs.seed}, of which ${derived.simulated.count} and ${given.simulated.count} had a second failure. About one seed in twenty misses.`,
        "EIM's paper derives 113,950 h but requires 100,000 h, which with its own inputs exceeds its 0.1 events a year.",
      ],
    },
  ];
}
