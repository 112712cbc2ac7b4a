/** What `l3sim sweep --json` prints, in metres, km/h and seconds. Names here are public: add, and never change one. */
import type { Outcome } from '../findings.ts';
import type { FindingResult, TrainResult } from '../scenario/result.ts';

export type SweepValue = number | string | boolean | null;

/** By path, as in a variant's `set`. */
export type SweepValues = Readonly<Record<string, SweepValue>>;

export interface Axis {
  readonly path: string;
  readonly values: readonly SweepValue[];
}

/** A true front at the position where the headway is measured. */
export interface Passing {
  readonly train: string;
  readonly time: number;
  readonly speed: number;
}

export interface SweepRun {
  /** Of the first path. */
  readonly value: SweepValue;
  readonly values: SweepValues;
  readonly seed: number;
  readonly outcome: Outcome;
  readonly firstFinding: FindingResult | null;
  /** The highest, if there was more than one accident. */
  readonly accidentSpeed: number | null;
  /** How many trains. */
  readonly arrived: number;
  readonly lastArrival: number | null;
  /** By all trains together. */
  readonly waited: number;
  /** The mean time from one passing to the next. Null with fewer than two. */
  readonly headway: number | null;
  readonly passings: readonly Passing[];
  readonly trains: readonly TrainResult[];
  readonly digest: string;
}

/** All that is known before the first run. */
export interface SweepPlan {
  readonly format: 1;
  readonly title: string;
  readonly hazard: string | null;
  readonly variant: string;
  /** What is changed in every run. */
  readonly set: Readonly<Record<string, unknown>>;
  /** One or two. */
  readonly vary: readonly Axis[];
  readonly seeds: readonly number[];
  readonly headwayAt: string | null;
  /** How many runs. */
  readonly planned: number;
}

/** Two neighbouring values whose seeds do not give the same outcomes. */
export interface OutcomeChange {
  readonly path: string;
  readonly from: SweepValue;
  readonly to: SweepValue;
  /** The value of the other path, if there is one. */
  readonly where: SweepValues;
  /** The worst first. */
  readonly before: readonly Outcome[];
  readonly after: readonly Outcome[];
}

export interface Sweep extends SweepPlan {
  /** False if it was stopped before all the planned runs were made. */
  readonly complete: boolean;
  /** By the second value, then the first, then the seed. */
  readonly runs: readonly SweepRun[];
  readonly changes: readonly OutcomeChange[];
}
