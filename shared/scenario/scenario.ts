/** A scenario file: a setup, what happens to it, what is expected of it, and its variants. */
import * as z from 'zod';
import { HAZARDS } from '../hazards.ts';
import { FASTEST, SLOWEST } from '../run.ts';
import { type Command, commandSchema } from './command.ts';
import { conditionSchema } from './condition.ts';
import { expectationSchema } from './expectation.ts';
import { id, period, time } from './fields.ts';
import { setupSchema } from './setup.ts';

/** Of scenario files, layout files and results. */
export const FORMAT = 1;
/** The variant that the file itself is. */
export const BASE = 'base';

const text = z.string().min(1);
const tags = z.array(z.string().regex(/^[^\s,]+$/, 'expected a tag, which holds no space or comma')).default([]);

/** These keys stand beside a command's own, so no command can use their names. */
export const cueSchema = z.strictObject({
  id: id.optional().describe('Lets a variant change or remove the event.'),
  at: time.optional(),
  when: conditionSchema.optional(),
  after: time.optional().describe('The delay after "when" first holds.'),
  say: text.optional().describe('A caption.'),
});

export type ScenarioEvent = z.output<typeof cueSchema> & (Command | { do?: undefined });

// The compiler cannot follow a union through `map`.
const eventSchema = z.discriminatedUnion('do', [
  cueSchema.extend({ do: z.undefined().optional() }),
  ...commandSchema.options.map((command: z.ZodObject) =>
    z.strictObject({ ...command.shape, ...cueSchema.shape }).describe(command.description ?? ''),
  ),
]) as z.ZodType as z.ZodType<ScenarioEvent>;

const variantSchema = z.strictObject({
  title: text.optional(),
  summary: text.optional(),
  tags: tags.describe('Added to the inherited ones.'),
  extends: text.default(BASE),
  set: z.record(z.string(), z.unknown()).default({}).describe('Paths and their new values. Null removes.'),
  events: z.array(eventSchema).default([]).describe('Added to the inherited ones.'),
  expect: z.array(expectationSchema).optional().describe('In place of the inherited ones.'),
});

export const scenarioSchema = z.strictObject({
  format: z.literal(FORMAT).default(FORMAT),
  title: text.optional(),
  hazard: z.enum(HAZARDS.map((hazard) => hazard.id)).optional(),
  summary: text.optional(),
  tags: tags.describe('Words by which "l3sim check --tag" chooses it.'),
  pace: z.number().min(SLOWEST).max(FASTEST).default(4).describe('The speed at which the page plays it.'),
  related: z
    .array(z.string().regex(/^(REQ|OPE|ENG)-\w+-\d+$/, 'expected a REQ, OPE or ENG id, such as REQ-EoM-2'))
    .default([]),
  assumed: z.array(text).default([]).describe('The values and behaviour that no source gives.'),
  duration: period.default(600),
  ...setupSchema.shape,
  events: z.array(eventSchema).default([]),
  expect: z.array(expectationSchema).default([]),
  variants: z.record(z.string(), variantSchema).default({}),
});

/** With its layout file read in. */
export type ScenarioData = z.output<typeof scenarioSchema>;
