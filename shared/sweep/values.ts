/** The values and seeds of a sweep, from the way people write them. The command and the page read the same words. */
import type { SweepValue } from './result.ts';

/** Says what was expected. Whoever asked knows which flag or field it is about. */
export class BadValues extends Error {}

export const MOST_VALUES = 1000;
export const MOST_SEEDS = 1000;
export const LAST_SEED = 0xffff_ffff;
const MOST_DECIMALS = 9;

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d+)?|\.\d+)`;
const PLAIN_NUMBER = new RegExp(`^${NUMBER}$`);
const MEASURE = String.raw`(${NUMBER})\s*([^\d\s.:]*|m/s2)`;
/** With a track before it, a series of positions. */
const SERIES = new RegExp(String.raw`^([^@]+@)?${MEASURE}\s*\.\.\s*${MEASURE}\s*:\s*${MEASURE}$`);
/** As in 1,000 or 1,200 m. But 0,100,200 m is a list. */
const THOUSANDS = /(?:^|,)[1-9]\d{0,2},0\d\d(?!\d)|^(?:[^@,]+@)?[1-9]\d?,\d{3} ?[a-z]+$/i;
const WORDS = new Map<string, SweepValue>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** `0..50:10`, `main@100..300:50`, `false,500,1000`, or a mixture. A value that comes twice counts once. */
export function parseValues(text: string): SweepValue[] {
  if (THOUSANDS.test(text.trim())) {
    throw new BadValues('A comma parts two values, and cannot mark thousands. In a list, put a space after it.');
  }
  const values = new Set<SweepValue>();
  for (const item of text.split(',')) {
    for (const value of valuesIn(item.trim())) values.add(value);
    if (values.size > MOST_VALUES) throw new BadValues(`That is more than ${MOST_VALUES} values.`);
  }
  return [...values];
}

function valuesIn(item: string): SweepValue[] {
  const [, track = '', from, fromUnit, to, toUnit, step, stepUnit] = SERIES.exec(item) ?? [];
  if (from && to && step) {
    const [unit = '', other] = new Set([fromUnit, toUnit, stepUnit].filter(Boolean));
    if (other) throw new BadValues(`Write all of a series in one unit, not in ${unit} and ${other}.`);
    return series(from, to, step).map((value) => (track || unit ? `${track}${value} ${unit}`.trim() : value));
  }
  // Ids that look like numbers: "1.10" in quotes, and 007 as it is.
  const [, , quoted] = /^(["'])(.+)\1$/.exec(item) ?? [];
  if (quoted || /^0\d+$/.test(item)) return [quoted ?? item];
  if (PLAIN_NUMBER.test(item)) return [Number(item) + 0];
  // Only a range of track, such as main@100..300, is a single value with two dots in it.
  if (item === '' || (item.includes('..') && !/^[^@]+@[^:]+$/.test(item))) {
    throw new BadValues(`Expected FROM..TO:STEP or a list, such as 0..50:10 or 5,20,80, but found "${item}".`);
  }
  const word = WORDS.get(item.toLowerCase());
  return [word === undefined ? item : word];
}

/** Counted in whole units of the last decimal, so that three steps of 0.1 are 0.3. */
function series(...texts: [from: string, to: string, step: string]): number[] {
  const decimals = Math.max(...texts.map((text) => text.split('.')[1]?.length ?? 0));
  const scale = 10 ** decimals;
  const [from = 0, to = 0, step = 0] = texts.map((text) => Math.round(Number(text) * scale));
  if (decimals > MOST_DECIMALS || ![from, to, step].every(Number.isSafeInteger)) {
    throw new BadValues('The numbers have too many digits.');
  }
  if (step === 0 || (step < 0 && to > from)) throw new BadValues('The step must be above 0.');
  const count = Math.floor(Math.abs((to - from) / step)) + 1;
  if (count > MOST_VALUES) throw new BadValues(`That is ${count} values, and the most is ${MOST_VALUES}.`);
  const stride = Math.abs(step) * (to < from ? -1 : 1);
  return Array.from({ length: count }, (_, i) => (from + i * stride) / scale + 0);
}

/** How many, counted up from the scenario's own; or which. */
export type Seeds = number | number[];

/** `5` is a count. `1..20`, `3,8` and `7..7` name the seeds. */
export function parseSeeds(text: string): Seeds {
  const wrong = new BadValues(`Expected a count from 1 to ${MOST_SEEDS}, or as many seeds, such as 11..20 or 3,8.`);
  if (/^\s*\d+\s*$/.test(text)) {
    if (Number(text) < 1 || Number(text) > MOST_SEEDS) throw wrong;
    return Number(text);
  }
  const seeds = new Set<number>();
  for (const item of text.split(',')) {
    const [, first, last = first] = /^\s*(\d+)(?:\.\.(\d+))?\s*$/.exec(item) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (!(from <= to && to <= LAST_SEED && seeds.size + to - from < MOST_SEEDS)) throw wrong;
    for (let seed = from; seed <= to; seed++) seeds.add(seed);
  }
  return [...seeds];
}

export const countOf = (seeds: Seeds): number => (typeof seeds === 'number' ? seeds : seeds.length);

export const seedsFrom = (own: number, seeds: Seeds): readonly number[] =>
  typeof seeds === 'number' ? Array.from({ length: seeds }, (_, i) => (own + i) % (LAST_SEED + 1)) : seeds;
