/** The two things that a campaign asks of a worker. */
import type { Reader } from '../../scenario/index.ts';
import type { FaultLevel } from './faults.ts';
import { type GroundRequest, groundOf } from './ground.ts';
import { type Failure, failureOf, shrink } from './shrink.ts';
import { drawDraft, judge, type Verdict } from './trial.ts';

export interface Trial {
  readonly ground: GroundRequest;
  readonly seed: number;
  readonly faults: FaultLevel;
}

export type Tried = Verdict & { readonly trial: Trial; readonly trains: number; readonly kinds: readonly string[] };

export async function explore(trial: Trial, read: Reader): Promise<Tried> {
  const ground = groundOf(trial.ground, read);
  const draft = drawDraft(ground, trial.seed, trial.faults);
  const kinds = [...new Set(draft.faults.map(({ kind }) => kind))];
  return { ...judge(ground, draft), trial, trains: draft.trains.length, kinds };
}

export async function explain(trial: Trial & { readonly shrunk: boolean }, read: Reader): Promise<Failure> {
  const ground = groundOf(trial.ground, read);
  const draft = drawDraft(ground, trial.seed, trial.faults);
  return failureOf(ground, trial.shrunk ? shrink(ground, draft) : draft);
}
