import * as z from 'zod';
import {
  distance,
  facing,
  flag,
  id,
  length,
  lie,
  listOf,
  period,
  position,
  quantity,
  range,
  ranges,
  speed,
  trackEnd,
} from './fields.ts';

const fouling = length.default(50).describe('How far a vehicle on one track fouls the other.');
const name = z.string().optional().describe('What people call it, if that is not its id.');
const accuracy = quantity('length')
  .int()
  .min(0)
  .max(63)
  .default(2)
  .describe('Q_LOCACC: how far from its place the group may be.');

const trackDrawing = z
  .strictObject({
    level: z.number().int().min(-50).max(50).optional().describe('Its row: 0 is the main line, 1 below it, -1 above.'),
    towards: z.enum(['left', 'right']).optional().describe('The side on which its end lies.'),
    x: distance.optional().describe('Where its start lies on the ruler.'),
  })
  .optional()
  .describe('Hints for the schematic. They have no part in a run.');
const pointsDrawing = z
  .strictObject({ straight: lie.optional().describe('The leg that is drawn in line with the toe.') })
  .optional()
  .describe('A hint for the schematic. It has no part in a run.');

export type TrackDrawing = z.output<typeof trackDrawing>;
export type PointsDrawing = z.output<typeof pointsDrawing>;

export const layoutSchema = z.strictObject({
  tracks: listOf(
    'tracks',
    20_000,
    z.strictObject({
      id,
      name,
      length,
      speed: speed.default(120),
      gradients: z
        .array(z.strictObject({ from: distance, permille: quantity('gradient').min(-100).max(100) }))
        .default([]),
      drawing: trackDrawing,
    }),
  ).min(1),
  points: z
    .array(
      z.strictObject({
        id,
        name,
        toe: trackEnd,
        normal: trackEnd,
        reverse: trackEnd,
        position: lie.default('normal').describe('How they lie at the start, unless a train stands on the other leg.'),
        fouling,
        sweeping: length.optional().describe('How far along each leg its sweeping point lies. At least "fouling".'),
        release: length.optional().describe('How far along each leg its release point lies. At least "sweeping".'),
        moveTime: period.default(5),
        drawing: pointsDrawing,
      }),
    )
    .default([]),
  links: z.array(z.tuple([trackEnd, trackEnd])).default([]),
  crossings: z.array(z.strictObject({ id, at: z.tuple([position, position]), fouling })).default([]),
  adjacent: z
    .array(
      z.strictObject({
        sides: z.tuple([range, range]).describe('A range on each track. They begin and end level with each other.'),
        opposed: flag(false, 'Their offsets rise in opposite directions.'),
      }),
    )
    .default([])
    .describe('Tracks that run side by side, so that a derailed vehicle on one obstructs the other.'),
  borders: z
    .array(
      z.strictObject({
        id,
        at: trackEnd,
        entrySignal: flag(false, 'A signal 300 m outside. It shows danger, or an aspect for ETCS trains.'),
        classB: flag(false, 'A national system at that place trips any train that is not under ETCS.'),
        stopBalise: flag(false, 'A telegram at that place orders Level 3, which trips a "level-0" train.'),
      }),
    )
    .default([]),
  platforms: z
    .array(z.strictObject({ id, name, over: ranges }))
    .default([])
    .describe('They are drawn, and have no part in a run.'),
  ttd: z.array(z.strictObject({ id, over: ranges })).default([]),
  zones: z
    .array(
      z.strictObject({
        id,
        kind: z.enum(['eoa-exclusion', 'radio-hole', 'shunting']),
        over: ranges,
        temporary: z.boolean().default(false).describe('A temporary zone is off until it is activated.'),
      }),
    )
    .default([]),
  reversingAreas: z
    .array(
      z.strictObject({
        id,
        over: range.describe('Where the front of a train may stand to begin reversing.'),
        facing,
        distance: length.describe('D_REVERSE: how far behind the far end of the area the front may go.'),
        speed: speed.default(30).describe('V_REVERSE.'),
        margin: distance.default(100).describe('Room to stop in, between the reversed train and the boundary.'),
      }),
    )
    .default([]),
  balises: z
    .union([
      z.strictObject({ every: length.min(10).default(500), accuracy }),
      z
        .array(
          z.strictObject({
            id,
            at: position,
            accuracy,
            error: quantity('length')
              .optional()
              .describe('Pins where it really is, towards rising offsets. Else from the seed.'),
            dangerForShunting: z
              .enum(['up', 'down'])
              .optional()
              .describe('Trips a train in SH whose cab passes it in that direction.'),
          }),
        )
        .min(1),
    ])
    .prefault({}),
});

export type Layout = z.output<typeof layoutSchema>;
