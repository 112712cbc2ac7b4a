/** A run as a player gets it, from a socket or from a recording. Names here are stored: add, and never change one. */
import type { Outcome } from './findings.ts';
import type { Frame } from './frame.ts';
import type { Command } from './scenario/command.ts';
import type { Setup } from './scenario/setup.ts';
import type { Milliseconds } from './units.ts';

/** Simulated time over wall time. */
export const SLOWEST = 0.25;
export const FASTEST = 100;

/** All that is known of a run before its first frame. */
export interface RunHeader {
  readonly title: string;
  readonly hazard: string | null;
  readonly summary: string;
  readonly assumed: readonly string[];
  readonly variant: string;
  /** For the base, the scenario's own. */
  readonly variantTitle: string;
  readonly variantSummary: string;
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

/** A command that somebody gave while the run was live. */
export interface Intervention {
  readonly time: Milliseconds;
  readonly command: Command;
}

export interface RunEnd {
  readonly outcome: Outcome;
  readonly passed: boolean;
  readonly digest: string;
}

/** Why a recording has no end: its run was left unfinished, or the file breaks off. */
export type Unfinished = 'stopped' | 'cut-short';

/** The frames that follow those of the batch before. */
export interface Batch {
  readonly frames: readonly Frame[];
  /** All of them, whenever one has changed. */
  readonly expectations?: readonly ExpectationStatus[];
  /** All of them, whenever there is a new one. */
  readonly interventions?: readonly Intervention[];
  /** One of these two comes with the last frame. */
  readonly end?: RunEnd;
  readonly unfinished?: Unfinished;
}
