/** What the page and the server say to each other about a sweep. Names here are public. */
import * as z from 'zod';
import type { SweepPlan, SweepRun, SweepValue } from './result.ts';
import { LAST_SEED, MOST_SEEDS, MOST_VALUES } from './values.ts';

/** Fewer than the command allows, since the page keeps and draws them all. */
export const MOST_RUNS_SERVED = 2000;

const name = z.string().max(1000);
const value = z.union([z.number(), z.boolean(), z.null(), name]);
const axis = z.strictObject({
  path: name.refine((path) => path !== 'layout', 'a sweep cannot name another layout'),
  values: z.array(value).min(1).max(MOST_VALUES),
});

export const sweepSubjectSchema = z.strictObject({ scenario: name, variant: name.optional() });

export const sweepRequestSchema = sweepSubjectSchema.extend({
  vary: z.array(axis).min(1).max(2),
  seeds: z
    .union([z.int().min(1).max(MOST_SEEDS), z.array(z.int().min(0).max(LAST_SEED)).min(1).max(MOST_SEEDS)])
    .optional(),
  headway: name.optional(),
});

export type SweepRequest = z.output<typeof sweepRequestSchema>;

/** The plan comes first. An error is the last line. */
export type SweepLine = { readonly plan: SweepPlan } | { readonly run: SweepRun } | { readonly error: string };

export interface SweepPaths {
  /** What can be varied, with the value that it has in the variant. */
  readonly paths: readonly { readonly path: string; readonly value: SweepValue }[];
  /** The middle of each track. */
  readonly positions: readonly string[];
}
