/** The kinds of value that files hold. Lengths are metres, speeds km/h and times seconds. */
import * as z from 'zod';
import { POSITION_PATTERN, RANGE_PATTERN, TRACK_END_PATTERN } from '../track/notation.ts';

export type IdKind = 'train' | 'points' | 'section' | 'border' | 'zone' | 'balise';
export type ReferenceKind = IdKind | 'position' | 'trackEnd' | 'range' | 'destination';

/** The fields that name something else in the scenario. The reader checks each one, in whatever schema it stands. */
export const references = z.registry<{ readonly kind: ReferenceKind }>();

const naming = (kind: ReferenceKind, field: z.ZodString): z.ZodString => field.clone().register(references, { kind });
const matching = (pattern: RegExp, expected: string): z.ZodString => z.string().regex(pattern, `expected ${expected}`);

/** Declares an id. To refer to one, use the fields below. */
export const id = matching(/^[^@.]+(?:\.\d[^@.]*)*$/, 'an id, which holds no "@", and "." only before a digit');
export const trainId = naming('train', id);
export const pointsId = naming('points', id);
export const sectionId = naming('section', id);
export const borderId = naming('border', id);
export const zoneId = naming('zone', id);
export const baliseId = naming('balise', id);
export const position = naming('position', matching(POSITION_PATTERN, 'a position, such as main@1200'));
export const trackEnd = naming('trackEnd', matching(TRACK_END_PATTERN, 'a track end, such as main.start or main.end'));
export const range = naming('range', matching(RANGE_PATTERN, 'a track or a range, such as main@100..300'));
export const ranges = z.union([range, z.array(range).min(1)]);
export const destination = naming('destination', z.string().min(1).describe('A position or a border.'));
export const facing = z.enum(['up', 'down']).default('up').describe('Up is towards rising offsets.');
export const lie = z.enum(['normal', 'reverse']);

export type Dimension = 'length' | 'speed' | 'time' | 'gradient' | 'acceleration' | 'percentage' | 'share' | 'power';

/** The numbers that may be written with a unit. One that is narrowed from them may be too. */
export const dimensions = z.registry<{ readonly dimension: Dimension }>();

export const quantity = (dimension: Dimension): z.ZodNumber => z.number().register(dimensions, { dimension });
export const distance = quantity('length').min(0).max(10_000_000);
export const length = quantity('length').min(1).max(10_000_000);
export const speedOrRest = quantity('speed').min(0).max(500);
export const speed = quantity('speed').min(5).max(500);
export const time = quantity('time').min(0).max(604_800);
export const probability = quantity('share').min(0).max(1);
export const period = time.min(0.1);
/** A timer or a limit that can be switched off. */
export const orOff = <Value extends z.ZodType>(value: Value): z.ZodUnion<[Value, z.ZodLiteral<false>]> =>
  z.union([value, z.literal(false)]);
export const flag = (byDefault: boolean, meaning: string): z.ZodDefault<z.ZodBoolean> =>
  z.boolean().default(byDefault).describe(meaning);

/** The lists that may hold only so many. */
export const limits = z.registry<{ readonly most: number; readonly message: string }>();

export function listOf<Item extends z.ZodType>(what: string, most: number, item: Item): z.ZodArray<Item> {
  const message = `there are more than the limit of ${most} ${what}`;
  const list = z.array(item).max(most, message);
  limits.add(list as z.ZodArray, { most, message });
  return list;
}
