import * as z from 'zod';
import { listOf } from './fields.ts';
import { layoutSchema } from './layout.ts';
import { dispatcherSchema, nationalValuesSchema, radioSchema, tracksideSchema } from './settings.ts';
import { trainSchema } from './train.ts';

/** The part of a scenario that the engine is given. It holds no hazard, variant, event or expectation. */
export const setupSchema = z.strictObject({
  seed: z.int().min(0).max(0xffff_ffff).default(1),
  layout: layoutSchema,
  nationalValues: nationalValuesSchema.prefault({}),
  trackside: tracksideSchema.prefault({}),
  dispatcher: dispatcherSchema.prefault({}),
  radio: radioSchema.prefault({}),
  trains: listOf('trains', 2000, trainSchema).default([]),
});

export type Setup = z.output<typeof setupSchema>;
