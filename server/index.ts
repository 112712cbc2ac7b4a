/** The library. Every name here is a promise to users' scripts: add to it, and never change one. */
export type { FindingKind, Outcome } from '../shared/findings.ts';
export type { ExpectationResult, FindingResult, Gap, RunResult, TrainResult } from '../shared/scenario/result.ts';
export {
  failuresOf,
  InputError,
  loadScenario,
  type RunOptions,
  runScenario,
  type Scenario,
  type Variant,
} from './scenario/index.ts';
