/** The lines of a recording, which is JSON Lines in gzip. Every later version must open what this one writes. */
import * as z from 'zod';
import { OUTCOMES } from './findings.ts';
import type { Frame } from './frame.ts';
import type { Batch, ExpectationStatus, Intervention, RunEnd, RunHeader } from './run.ts';
import { commandSchema } from './scenario/command.ts';
import { setupSchema } from './scenario/setup.ts';
import type { Milliseconds } from './units.ts';

const RECORDING_FORMAT = 1;
export const RECORDING_EXTENSION = '.l3rec';
/** The id of the element in which an exported page holds its recording: the lines in one gzip member, in base 64. */
export const RECORDING_ELEMENT = 'recording';
const MAX_DEPTH = 64;
const KIND = 'l3sim-recording';

export interface Opening {
  readonly kind: typeof KIND;
  readonly format: typeof RECORDING_FORMAT;
  /** ISO 8601. */
  readonly recordedAt: string;
  readonly header: RunHeader;
  /** YAML that gives this run, but for the interventions. */
  readonly scenario: string;
}

/** A run that was left unfinished has no end. */
export interface Closing {
  readonly closedAt: Milliseconds;
  readonly end: RunEnd | null;
}

export type Line =
  | Opening
  | Frame
  | { readonly expectations: readonly ExpectationStatus[] }
  | { readonly intervention: Intervention }
  | Closing;

export interface Recording {
  readonly opening: Opening;
  /** The whole run in one. */
  readonly batch: Batch;
}

/** The message completes "FILE: …". */
export class RecordingError extends Error {}

export const openingOf = (header: RunHeader, scenario: string, recordedAt: string): Opening => ({
  kind: KIND,
  format: RECORDING_FORMAT,
  recordedAt,
  header,
  scenario,
});

const openingSchema = z.object({
  kind: z.literal(KIND),
  format: z.literal(RECORDING_FORMAT),
  recordedAt: z.string(),
  scenario: z.string(),
  header: z.object({
    title: z.string(),
    hazard: z.string().nullable(),
    summary: z.string(),
    assumed: z.array(z.string()),
    variant: z.string(),
    variantTitle: z.string(),
    variantSummary: z.string(),
    seed: z.number(),
    duration: z.number().positive(),
    pace: z.number().positive(),
    setup: setupSchema,
  }),
});

export const closingSchema: z.ZodType<Closing> = z.object({
  closedAt: z.number(),
  end: z.object({ outcome: z.enum(OUTCOMES), passed: z.boolean(), digest: z.string() }).nullable(),
});

export const noteSchema = z.union([
  closingSchema,
  z.object({ intervention: z.object({ time: z.number(), command: commandSchema }) }),
  z.object({
    expectations: z.array(
      z.object({ text: z.string(), state: z.enum(['open', 'passed', 'failed']), decidedAt: z.number().nullable() }),
    ),
  }),
]);

/** Whatever writes a value out again recurses. */
function isTooDeep(line: string): boolean {
  let depth = 0;
  let quoted = false;
  for (let i = 0; line.length > 2 * MAX_DEPTH && i < line.length && depth <= MAX_DEPTH; i++) {
    const character = line[i];
    if (character === '\\') i++;
    else if (character === '"') quoted = !quoted;
    else if (!quoted && (character === '[' || character === '{')) depth++;
    else if (!quoted && (character === ']' || character === '}')) depth--;
  }
  return depth > MAX_DEPTH;
}

export function parsed(line: string): Record<string, unknown> | null {
  if (isTooDeep(line)) return null;
  try {
    const value: unknown = JSON.parse(line);
    return typeof value === 'object' ? (value as Record<string, unknown> | null) : null;
  } catch {
    return null;
  }
}

export function parseOpening(line: string): Opening {
  const value = parsed(line);
  if (value?.kind !== KIND) throw new RecordingError('this is not an l3sim recording');
  if (typeof value.format === 'number' && value.format > RECORDING_FORMAT) {
    throw new RecordingError(`format ${value.format} is newer than this l3sim, which reads format ${RECORDING_FORMAT}`);
  }
  const { data, error } = openingSchema.safeParse(value);
  if (data) return data;
  const [issue] = error.issues;
  throw new RecordingError(`its first line is damaged, at ${issue?.path.join('.')}: ${issue?.message}`);
}

export function linesOf({ opening, batch }: Recording): Line[] {
  const { frames, expectations = [], interventions = [], end = null, unfinished } = batch;
  const closing = unfinished === 'cut-short' ? [] : [{ closedAt: frames.at(-1)?.time ?? 0, end }];
  return [opening, ...interventions.map((intervention) => ({ intervention })), ...frames, { expectations }, ...closing];
}
