/** Numbers as people write them: 1.2 km, 80 km/h, 1:30, 12 ‰. */
import type { Dimension } from '../../../shared/scenario/fields.ts';

/** What each is worth in the unit of a scenario file, which comes first. */
const UNITS: Record<Dimension, Readonly<Record<string, number>>> = {
  length: { m: 1, km: 1000, cm: 0.01, mm: 0.001, metres: 1, meters: 1, ft: 0.3048, yd: 0.9144, mi: 1609.344 },
  speed: { 'km/h': 1, kmh: 1, kph: 1, 'm/s': 3.6, mph: 1.609344 },
  time: { s: 1, sec: 1, seconds: 1, ms: 0.001, min: 60, minutes: 60, h: 3600, hours: 3600 },
  gradient: { '‰': 1, permille: 1, 'mm/m': 1, '%': 10 },
  acceleration: { 'm/s²': 1, 'm/s2': 1, 'm/s^2': 1 },
  percentage: { '%': 1 },
};

export type Quantity = { readonly value: number } | { readonly problem: string };

const NUMBER = /^([-+−]?(?:\d{1,3}(?:[ \u202f]\d{3})+|\d+)(?:\.\d+)?)[ \u202f]?([^\d\s.,:].*)?$/u;
const CLOCK = /^(?:(\d+):([0-5]\d)|(\d+)):([0-5]\d(?:\.\d+)?)$/;

/** For an editor, which can only say that it looks like one. */
export const QUANTITY_PATTERN = '^[-+−]?[0-9]';

const withArticle = (dimension: string): string => `${dimension === 'acceleration' ? 'an' : 'a'} ${dimension}`;

/** The problem completes `"key" has TEXT, …`. Null for what does not even begin as a number. */
export function parseQuantity(text: string, dimension: Dimension): Quantity | null {
  if (!new RegExp(QUANTITY_PATTERN).test(text)) return null;
  if (/\d,\d/.test(text))
    return {
      problem: 'where the comma could be a decimal sign or could mark thousands. Write a decimal point, and no comma',
    };
  const [clock, hours = 0, minutes = 0, alone = 0, seconds] = CLOCK.exec(text) ?? [];
  if (clock && dimension === 'time')
    return { value: 3600 * Number(hours) + 60 * (Number(minutes) + Number(alone)) + Number(seconds) };
  const units = UNITS[dimension];
  const advice = `Write ${withArticle(dimension)} in ${Object.keys(units).slice(0, 5).join(', ')}${dimension === 'time' ? ', or as M:SS or H:MM:SS' : ''}`;
  const [, digits, written] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return { problem: `which is not one number with one unit. ${advice}` };
  const unit = written?.toLowerCase();
  const factor = unit === undefined ? 1 : Object.hasOwn(units, unit) ? units[unit] : undefined;
  // The rounding takes off what multiplying adds, so that 1.1 km is exactly 1100.
  if (factor)
    return { value: Number((Number(digits.replace('−', '-').replace(/[ \u202f]/g, '')) * factor).toPrecision(14)) };
  if (unit === 'm' && dimension === 'time') return { problem: 'and m stands for metres. Write min for minutes' };
  const [other] = Object.entries(UNITS).find(([, each]) => Object.hasOwn(each, unit ?? '')) ?? [];
  return {
    problem: `${other ? `which is ${withArticle(other)}` : `and "${written}" is no unit that l3sim knows`}. ${advice}`,
  };
}

/** A position or a range with its offsets in bare metres, as far as they can be read. */
export function inMetres(place: string): string {
  const [track, offsets, more] = place.split('@');
  if (offsets === undefined || more !== undefined) return place;
  const parts = offsets.split('..').map((part) => part.trim());
  // In 1..2 km, the unit is meant for both.
  const unit = /[a-z]+$/i.exec(parts.at(-1) ?? '')?.[0] ?? '';
  const read = parts.map((part) => parseQuantity(/\d$/.test(part) ? part + unit : part, 'length'));
  const values = read.flatMap((each) => (each && 'value' in each ? [each.value] : []));
  return unit && values.length === parts.length ? `${track}@${values.join('..')}` : place;
}
