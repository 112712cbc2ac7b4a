/** The kinds of value that files hold. Lengths are metres, speeds km/h and times seconds. */
import { z } from 'zod';
import { POSITION_PATTERN, RANGE_PATTERN, TRACK_END_PATTERN } from '../track/notation.ts';

export const id = z.string().regex(/^[^@.]+$/, 'an id is not empty and holds no "@" or "."');
export const position = z.string().regex(POSITION_PATTERN, 'expected a position, such as main@1200');
export const trackEnd = z.string().regex(TRACK_END_PATTERN, 'expected a track end, such as main.start or main.end');
export const range = z.string().regex(RANGE_PATTERN, 'expected a track or a range, such as main@100..300');
export const ranges = z.union([range, z.array(range).min(1)]);
export const destination = z.string().min(1).describe('A position or a border.');
export const lie = z.enum(['normal', 'reverse']);

export const distance = z.number().min(0).max(10_000_000);
export const length = z.number().min(1).max(10_000_000);
export const speed = z.number().min(5).max(500);
export const time = z.number().min(0).max(604_800);
export const period = time.min(0.1);
/** A timer or a limit that can be switched off. */
export const orOff = <Value extends z.ZodType>(value: Value): z.ZodUnion<[Value, z.ZodLiteral<false>]> =>
  z.union([value, z.literal(false)]);
