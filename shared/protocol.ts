/** What the server and the page say to each other. Names here are public: add to them, and never change one. */
import { z } from 'zod';
import type { Outcome } from './findings.ts';
import type { Frame } from './frame.ts';
import type { Setup } from './scenario/setup.ts';
import type { Milliseconds } from './units.ts';

/** GET gives a `Catalogue`. */
export const CATALOGUE_ROUTE = '/api/scenarios';
/** GET with a hazard's id after a slash gives its `OutcomeTable`. */
export const OUTCOMES_ROUTE = '/api/outcomes';

export interface VariantSummary {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** Null for the base. */
  readonly extends: string | null;
}

export interface CatalogueEntry {
  /** Such as `hazards/H-Movements-004`. A browser names a scenario by this alone. */
  readonly id: string;
  /** The id without its last part. */
  readonly folder: string;
  readonly builtIn: boolean;
  readonly title: string;
  readonly hazard: string | null;
  readonly summary: string;
  /** REQ, OPE and ENG ids. */
  readonly related: readonly string[];
  /** What the scenario takes for granted that its sources do not give. */
  readonly assumed: readonly string[];
  /** The base first; none when the file is broken. */
  readonly variants: readonly VariantSummary[];
  /** Why the file cannot be run. */
  readonly error: string | null;
}

export interface Catalogue {
  readonly format: 1;
  readonly scenarios: readonly CatalogueEntry[];
}

/** Simulated time over wall time. */
export const SLOWEST = 0.25;
export const FASTEST = 100;

export const openSchema = z.strictObject({
  scenario: z.string().max(1000),
  variant: z.string().max(200).optional(),
  seed: z.int().min(0).max(0xffff_ffff).optional(),
});
export const paceSchema = z.strictObject({ playing: z.boolean(), speed: z.number().min(SLOWEST).max(FASTEST) });
export const advanceSchema = z.strictObject({ to: z.int().min(0) });
export const leaveSchema = z.strictObject({});

export type OpenRequest = z.output<typeof openSchema>;
export type Pace = z.output<typeof paceSchema>;

/** All that is known of a run before its first frame. */
export interface RunHeader {
  readonly title: string;
  readonly variant: string;
  readonly seed: number;
  readonly duration: Milliseconds;
  /** The speed at which the scenario is best watched. */
  readonly pace: number;
  readonly setup: Setup;
}

export interface ExpectationStatus {
  readonly text: string;
  readonly state: 'open' | 'passed' | 'failed';
  readonly decidedAt: Milliseconds | null;
}

export interface RunEnd {
  readonly outcome: Outcome;
  readonly passed: boolean;
  readonly digest: string;
}

/** The frames that follow those of the batch before. */
export interface Batch {
  readonly frames: readonly Frame[];
  /** All of them, whenever one has changed. */
  readonly expectations?: readonly ExpectationStatus[];
  /** With the last frame. */
  readonly end?: RunEnd;
}

export type Reply<Value extends object = object> =
  ({ readonly ok: true } & Value) | { readonly ok: false; readonly error: string };

type Request<Message, Value extends object = object> = (
  message: Message,
  reply?: (reply: Reply<Value>) => void,
) => void;

export interface ClientMessages {
  /** Opens a room with a run paused at its first frame, in place of the one that this socket had. */
  'room:open': Request<OpenRequest, { readonly room: string; readonly header: RunHeader }>;
  'room:pace': Request<Pace>;
  /** Runs on to a time as fast as it can, whether playing or not. One step is the least of these. */
  'room:advance': Request<z.output<typeof advanceSchema>>;
  'room:leave': Request<z.output<typeof leaveSchema>>;
}

export interface ServerMessages {
  'room:frames': (message: Batch & { readonly room: string }) => void;
  /** A fault in the program has stopped the run. */
  'room:failed': (message: { readonly room: string; readonly error: string }) => void;
}
