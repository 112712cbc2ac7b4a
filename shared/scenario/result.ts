/** What `l3sim run --json` prints, in metres, km/h and seconds. Names here are public: add, and never change one. */
import type { BaseEventId } from '../base-events.ts';
import type { FindingKind, Outcome } from '../findings.ts';

export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

export interface LocatedProblem extends SourceLine {
  readonly column: number;
  readonly message: string;
}

export interface FindingResult {
  readonly time: number;
  readonly kind: FindingKind;
  readonly trains: readonly string[];
  /** Such as `main@1200.5`. */
  readonly position: string;
  readonly text: string;
  /** Of an accident: the closing speed, or the speed at which the train left the rails. */
  readonly speed: number | null;
  /** The system hazards of Index 47 that it comes under, by number. None for a mere cause, such as a wrong position. */
  readonly systemHazards: readonly number[];
}

export interface ExpectationResult extends SourceLine {
  readonly passed: boolean;
  readonly title: string | null;
  readonly expected: string;
  /** What happened instead; null when it passed. */
  readonly actual: string | null;
  /** When it was decided. */
  readonly time: number;
  /** When to look in a replay: that same time, or for an outcome that of the finding behind it. */
  readonly moment: number;
}

/** A reason why a run proves less than its file claims. */
export interface Gap extends SourceLine {
  readonly kind: 'no-expectation' | 'event-never-fired';
  readonly text: string;
}

export interface TrainResult {
  readonly id: string;
  readonly arrived: number | null;
  /** Why it has not arrived. */
  readonly held: string | null;
  /** How long it stood with somewhere to go, other than at its stops and while starting up. */
  readonly waited: number;
  /** How long it moved in On Sight or Staff Responsible. */
  readonly onSight: number;
  /** It was still waiting when the run ended. */
  readonly leftWaiting: boolean;
}

export interface RunResult {
  readonly format: 1;
  readonly file: string;
  readonly title: string;
  readonly hazard: string | null;
  readonly variant: string;
  readonly seed: number;
  readonly outcome: Outcome;
  /** Every expectation passed, and there is no gap. */
  readonly passed: boolean;
  /** Equal for equal runs. Captions and expectations have no part in it. */
  readonly digest: string;
  readonly findings: readonly FindingResult[];
  readonly expectations: readonly ExpectationResult[];
  readonly gaps: readonly Gap[];
  /** The rules that acted, sorted. */
  readonly rules: readonly string[];
  /** The base events of the fault tree that were injected. */
  readonly faults: readonly { readonly time: number; readonly train: string; readonly fault: BaseEventId }[];
  readonly trains: readonly TrainResult[];
  readonly stats: { readonly trainSteps: number; readonly wallMs: number };
}
