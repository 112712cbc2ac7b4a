import { z } from 'zod';
import { distance, id, length, lie, period, position, ranges, speed, trackEnd } from './fields.ts';

const fouling = length.default(50).describe('How far a vehicle on one track fouls the other.');
const accuracy = z.int().min(0).max(63).default(2).describe('Q_LOCACC: how far from its place the group may be.');

export const layoutSchema = z.strictObject({
  tracks: z
    .array(
      z.strictObject({
        id,
        length,
        speed: speed.default(120),
        gradients: z.array(z.strictObject({ from: distance, permille: z.number().min(-100).max(100) })).default([]),
      }),
    )
    .min(1),
  points: z
    .array(
      z.strictObject({
        id,
        toe: trackEnd,
        normal: trackEnd,
        reverse: trackEnd,
        position: lie.default('normal').describe('How they lie at the start, unless a train stands on the other leg.'),
        fouling,
        moveTime: period.default(5),
      }),
    )
    .default([]),
  links: z.array(z.tuple([trackEnd, trackEnd])).default([]),
  crossings: z.array(z.strictObject({ id, at: z.tuple([position, position]), fouling })).default([]),
  borders: z.array(z.strictObject({ id, at: trackEnd })).default([]),
  ttd: z.array(z.strictObject({ id, over: ranges })).default([]),
  balises: z
    .union([
      z.strictObject({ every: length.min(10).default(500), accuracy }),
      z
        .array(
          z.strictObject({
            id,
            at: position,
            accuracy,
            error: z
              .number()
              .optional()
              .describe('Pins where it really is, towards rising offsets. Else from the seed.'),
          }),
        )
        .min(1),
    ])
    .prefault({}),
});

export type Layout = z.output<typeof layoutSchema>;
