/** What a form must know of a field, read from its schema. So a new command or setting needs no form of its own. */
import * as z from 'zod';
import { length, type ReferenceKind, references, speed, time } from '../../shared/scenario/fields.ts';

export interface Field {
  readonly key: string;
  readonly schema: z.ZodType;
  readonly meaning: string | undefined;
  readonly required: boolean;
  /** The default, as it would be typed. */
  readonly fallback: string;
  /** What it names in the scenario. */
  readonly names: ReferenceKind | undefined;
  readonly choices: readonly string[];
  readonly flag: boolean;
  readonly number: z.ZodNumber | undefined;
  /** It takes false in place of a number. */
  readonly canBeOff: boolean;
  readonly unit: string | undefined;
}

/** Each kind of number has a bound of its own. */
const UNITS = new Map([
  [length.maxValue, 'm'],
  [speed.maxValue, 'km/h'],
  [time.maxValue, 's'],
]);

function alternativesOf(schema: z.core.$ZodType): z.core.$ZodType[] {
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(alternativesOf);
  const wraps = schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodArray;
  return wraps ? alternativesOf(schema.unwrap()) : [schema];
}

export function fieldOf(key: string, schema: z.ZodType): Field {
  const all = alternativesOf(schema);
  const absent = schema.safeParse(undefined);
  const number = all.find((each) => each instanceof z.ZodNumber);
  return {
    key,
    schema,
    meaning: [schema, ...all].map((each) => z.globalRegistry.get(each)?.description).find(Boolean),
    required: !absent.success,
    fallback: absent.data === undefined ? '' : String(absent.data),
    names: all.map((each) => references.get(each)?.kind).find(Boolean),
    choices: all.flatMap((each) => (each instanceof z.ZodEnum ? each.options.map(String) : [])),
    flag: all.some((each) => each instanceof z.ZodBoolean),
    number,
    canBeOff: all.some((each) => each instanceof z.ZodLiteral && each.values.has(false)),
    // Only distances have a sign.
    unit: number && ((number.minValue ?? 0) < 0 ? 'm' : UNITS.get(number.maxValue)),
  };
}

/** What was typed, as a file would hold it. */
export function valueTyped({ flag, number, names, canBeOff }: Field, typed: string): unknown {
  const text = typed.trim();
  if (text === '') return undefined;
  if (flag || (canBeOff && text === 'false')) return text === 'true';
  if (number && Number.isFinite(Number(text))) return Number(text);
  return names === 'range' && text.includes(',') ? text.split(',').map((each) => each.trim()) : text;
}

/** Null when there is nothing wrong. */
export function faultIn(field: Field, typed: string): string | null {
  const value = valueTyped(field, typed);
  if (value === undefined) return field.required ? 'This is needed.' : null;
  if (field.schema.safeParse(value).success) return null;
  const { number, names } = field;
  if (names === 'range') return 'Write a track or a range, such as main@100..300.';
  if (names === 'position' && typeof value === 'string') return 'Write a position, such as main@1200.';
  return number ? `Write a number from ${number.minValue} to ${number.maxValue}.` : 'That is not allowed here.';
}

/** `fail-ttd` as "Fail TTD". */
export function inWords(name: string): string {
  const words = name
    .replaceAll('-', ' ')
    .replace(/\b(ttd|tims)\b/g, (each) => each.toUpperCase())
    .replace('unknown', 'Unknown');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
