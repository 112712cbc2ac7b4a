/** The lines of a recording, which is JSON Lines in gzip. Every later version must open what this one writes. */
import { z } from 'zod';
import { OUTCOMES } from './findings.ts';
import type { Frame } from './frame.ts';
import type { Batch, ExpectationStatus, Intervention, RunEnd, RunHeader } from './run.ts';
import { commandSchema } from './scenario/command.ts';
import { setupSchema } from './scenario/setup.ts';
import { type Milliseconds, STEP } from './units.ts';

export const RECORDING_FORMAT = 1;
export const RECORDING_EXTENSION = '.l3rec';
/** The id of the element in which an exported page holds its recording: the lines in one gzip member, in base 64. */
export const RECORDING_ELEMENT = 'recording';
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

const noteSchema = z.union([
  closingSchema,
  z.object({ intervention: z.object({ time: z.number(), command: commandSchema }) }),
  z.object({
    expectations: z.array(
      z.object({ text: z.string(), state: z.enum(['open', 'passed', 'failed']), decidedAt: z.number().nullable() }),
    ),
  }),
]);

function parsed(line: string): Record<string, unknown> | null {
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

/** Frames are too many to check in depth. */
function isFrame(value: object, index: number): value is Frame {
  const { time, motion, gauges, keyframe, patches = [], log = [] } = value as Partial<Frame>;
  const pictured = keyframe === undefined ? index > 0 : Array.isArray(keyframe?.bodies);
  return time === index * STEP && pictured && [motion, gauges, patches, log].every(Array.isArray);
}

/** Reads as far as the lines are whole. */
export function parseRecording(lines: Iterable<string>): Recording {
  let opening: Opening | undefined;
  let closing: Closing | undefined;
  let expectations: readonly ExpectationStatus[] = [];
  const frames: Frame[] = [];
  const interventions: Intervention[] = [];
  for (const line of lines) {
    if (!opening) {
      opening = parseOpening(line);
      continue;
    }
    const value = parsed(line);
    if (value && isFrame(value, frames.length)) {
      frames.push(value);
      continue;
    }
    const { data } = noteSchema.safeParse(value);
    if (data && 'expectations' in data) expectations = data.expectations;
    else if (data && 'intervention' in data) interventions.push(data.intervention);
    else {
      closing = data;
      break;
    }
  }
  if (!opening) throw new RecordingError('this is not an l3sim recording');
  if (frames.length === 0) throw new RecordingError('it was cut short before its first frame');
  const last = closing?.end ? { end: closing.end } : ({ unfinished: closing ? 'stopped' : 'cut-short' } as const);
  return { opening, batch: { frames, expectations, interventions, ...last } };
}

export function linesOf({ opening, batch }: Recording): Line[] {
  const { frames, expectations = [], interventions = [], end = null, unfinished } = batch;
  const closing = unfinished === 'cut-short' ? [] : [{ closedAt: frames.at(-1)?.time ?? 0, end }];
  return [opening, ...interventions.map((intervention) => ({ intervention })), ...frames, { expectations }, ...closing];
}
