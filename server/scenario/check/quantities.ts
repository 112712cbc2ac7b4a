/** Numbers as people write them: 1.2 km, 80 km/h, 1:30, 12 ‰. */
import type { Dimension } from '../../../shared/scenario/fields.ts';

/** What each is worth in the unit of a scenario file, which comes first. */
const UNITS: Record<Dimension, Readonly<Record<string, number>>> = {
  length: { m: 1, km: 1000, cm: 0.01, mm: 0.001, ft: 0.3048, yd: 0.9144, mi: 1609.344 },
  speed: { 'km/h': 1, 'm/s': 3.6, mph: 1.609344 },
  time: { s: 1, ms: 0.001, min: 60, h: 3600 },
  gradient: { '‰': 1, 'mm/m': 1, '%': 10 },
  acceleration: { 'm/s²': 1 },
  percentage: { '%': 1 },
  share: { '%': 0.01 },
  power: { 'kW/t': 1 },
};

const SPELLINGS = Object.entries({
  m: /^met(re|er)s?$/,
  km: /^kilomet(re|er)s?$/,
  ft: /^f(oo|ee)t$/,
  yd: /^(yds|yards?)$/,
  mi: /^miles?$/,
  'km/h': /^(kmh|kph|km\/hr)$/,
  s: /^sec(ond)?s?$/,
  min: /^min(ute)?s?$/,
  h: /^(hr|hour)s?$/,
  '‰': /^(per ?mille|[o0]\/(oo|00))$/,
  '%': /^per ?cent$/,
  'm/s²': /^m\/s\^?2$/,
  'kW/t': /^kw\/t$/,
});

type Quantity = { readonly value: number } | { readonly problem: string };

const NUMBER =
  /^([-+−]?(?:(?:\d{1,3}(?:[ \u2009\u202f'’]\d{3})+|\d+)(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?)\s*([^\d\s.,:'’].*)?$/iu;
/** As in 1 min 30 s: the place before each further number. */
const NEXT_PART = /(?<=[a-z]) ?(?=\d+(?:\.\d+)? ?[a-z])/i;
/** 1.200 m is 1200 m in much of Europe, and nobody else would write that last zero. */
const POINT_FOR_THOUSANDS = /^[1-9]\.\d\d0 ?m?$/i;
export const COMMA = 'the comma could be a decimal sign or could mark thousands. Write a decimal point, and no comma';
const CLOCK = /^(?:(\d+):([0-5]\d)|(\d+)):([0-5]\d(?:\.\d+)?)$/;

/** For an editor, which can only say that it looks like one. */
export const QUANTITY_PATTERN = '^[-+−]?[.]?[0-9]';
const BEGINS_AS_NUMBER = new RegExp(QUANTITY_PATTERN);

const withArticle = (dimension: string): string => `${dimension === 'acceleration' ? 'an' : 'a'} ${dimension}`;

/** The problem completes `"key" has TEXT, …`. Null for what does not even begin as a number. */
export function parseQuantity(text: string, dimension: Dimension): Quantity | null {
  if (!BEGINS_AS_NUMBER.test(text)) return null;
  if (/\d,\d/.test(text)) return { problem: `where ${COMMA}` };
  if (dimension === 'length' && POINT_FOR_THOUSANDS.test(text)) {
    const metres = Number.parseFloat(text);
    return { problem: `where the point could mark thousands. Write ${Math.round(metres * 1000)} or ${metres}` };
  }
  const parts = dimension === 'time' ? text.split(NEXT_PART, 5) : [];
  if (parts.length > 1 && parts.length < 5) return sumOf(parts);
  const [clock, hours = 0, minutes = 0, alone = 0, seconds] = CLOCK.exec(text) ?? [];
  if (clock && dimension === 'time')
    return { value: 3600 * Number(hours) + 60 * (Number(minutes) + Number(alone)) + Number(seconds) };
  const units = UNITS[dimension];
  const advice = `Write ${withArticle(dimension)} in ${Object.keys(units).join(', ')}${dimension === 'time' ? ', or as M:SS or H:MM:SS' : ''}`;
  const [, digits, written] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return { problem: `which is not one number with one unit. ${advice}` };
  const typed = written?.toLowerCase();
  const unit = SPELLINGS.find(([, spelling]) => spelling.test(typed ?? ''))?.[0] ?? typed;
  const factor = unit === undefined ? 1 : Object.hasOwn(units, unit) ? units[unit] : undefined;
  // The rounding takes off what multiplying adds, so that 1.1 km is exactly 1100.
  if (factor)
    return { value: Number((Number(digits.replace('−', '-').replace(/[\s'’]/g, '')) * factor).toPrecision(14)) };
  if (unit === 'm' && dimension === 'time') return { problem: 'and m stands for metres. Write min for minutes' };
  const [other] = Object.entries(UNITS).find(([, each]) => Object.hasOwn(each, unit ?? '')) ?? [];
  return {
    problem: `${other ? `which is ${withArticle(other)}` : `and "${written}" is no unit that l3sim knows`}. ${advice}`,
  };
}

function sumOf(times: readonly string[]): Quantity | null {
  let value = 0;
  for (const time of times) {
    const part = parseQuantity(time, 'time');
    if (!part || 'problem' in part) return part;
    value += part.value;
  }
  return { value };
}

/** A position or a range with its offsets in bare metres, as far as they can be read. */
export function inMetres(place: string): { readonly value: string } | { readonly problem: string } {
  const [track = '', offsets, more] = place.split('@');
  if (offsets === undefined) return { value: place };
  const parts = offsets.split('..').map((part) => part.trim());
  // In 1..2 km, the unit is meant for both.
  const unit = /(?<![a-z])[a-z]+$/i.exec(parts.at(-1) ?? '')?.[0] ?? '';
  const metres: number[] = [];
  for (const part of parts) {
    const read = parseQuantity(/\d$/.test(part) ? part + unit : part, 'length');
    if (!read || more !== undefined) return { value: place };
    if ('problem' in read) return read;
    metres.push(read.value);
  }
  return { value: `${track.trim()}@${metres.join('..')}` };
}
