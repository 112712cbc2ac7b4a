import type { Extent, Position } from './track/extent.ts';
import type { MetresPerSecond, Milliseconds, TrainId } from './units.ts';

export const FINDING_KINDS = [
  'vehicle-on-clear-track',
  'authority-over-vehicle',
  'overlapping-authorities',
  'position-outside-interval',
  'points-moved-under-vehicle',
  'passed-danger-point',
  'overspeed',
  'derailment',
  'collision',
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

/** From best to worst. */
export const OUTCOMES = ['safe', 'hazardous', 'derailment', 'collision'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Raised once, in the step in which it begins. */
export interface Finding {
  readonly time: Milliseconds;
  readonly kind: FindingKind;
  /** A part that has lost its train is named by its body's id. */
  readonly trains: readonly TrainId[];
  readonly position: Position;
  readonly text: string;
  /** Of an accident: the closing speed, or the speed at which the train left the rails. */
  readonly speed?: MetresPerSecond;
  /** Their numbers in Index 47. An old recording has none. */
  readonly systemHazards?: readonly number[];
}

/** A finding that still holds, with the track on which belief is wrong at this moment. */
export interface Discrepancy {
  readonly kind: FindingKind;
  readonly trains: readonly TrainId[];
  readonly over: Extent;
}

export function outcomeOf(findings: readonly Finding[]): Outcome {
  if (findings.some(({ kind }) => kind === 'collision')) return 'collision';
  if (findings.some(({ kind }) => kind === 'derailment')) return 'derailment';
  return findings.length > 0 ? 'hazardous' : 'safe';
}
