/** Many random runs, and the distinct failures among them. Nothing in the result depends on the number of workers. */
import { must } from '../../../shared/assert.ts';
import type { Outcome } from '../../../shared/findings.ts';
import type { Pool } from '../pool.ts';
import type { FaultLevel } from './faults.ts';
import { type GroundRequest, groundOf } from './ground.ts';
import { explain, type Trial, type Tried } from './jobs.ts';
import type { Failure } from './shrink.ts';
import { type Symptom, symptomOf } from './trial.ts';

interface Campaign {
  /** A run's seed decides which of them it is on. */
  readonly grounds: readonly GroundRequest[];
  readonly runs: number;
  /** Of the first run. Each run has the next. */
  readonly seed: number;
  readonly faults: FaultLevel;
}

export interface Found extends Failure {
  readonly symptom: Symptom;
  readonly ground: string;
  readonly shrunk: boolean;
}

export interface Tally {
  runs: number;
  readonly outcomes: Record<Outcome, number>;
  /** Runs in which a train is stuck. */
  stuck: number;
  trains: number;
  arrivals: number;
  /** Simulated. */
  seconds: number;
  readonly failures: Found[];
}

interface Watcher {
  readonly signal: AbortSignal;
  progress(done: number, total: number, what: string): void;
}

/** Shrinking takes dozens of runs, so only so many that look alike are shrunk. */
const MOST_PER_SYMPTOM = 8;

function* trialsOf({ grounds, runs, seed: first, faults }: Campaign): Generator<Trial> {
  for (let i = 0; i < runs; i++) {
    const seed = (first + i) % 2 ** 32;
    yield { ground: must(grounds[seed % grounds.length], 'ground'), seed, faults };
  }
}

/** Of each symptom, those with the fewest kinds of fault, and no two on one ground with the same kinds. */
function choose(suspects: readonly Tried[], tried: Tried): Tried[] {
  const alike = ({ trial, kinds }: Tried): string => `${trial.ground.file} ${kinds}`;
  if (suspects.some((each) => alike(each) === alike(tried))) return [...suspects];
  return [...suspects, tried].sort((a, b) => a.kinds.length - b.kinds.length).slice(0, MOST_PER_SYMPTOM);
}

export async function runCampaign(campaign: Campaign, workers: Pool, { signal, progress }: Watcher): Promise<Tally> {
  for (const ground of campaign.grounds) groundOf(ground, workers.read);
  const outcomes = { safe: 0, hazardous: 0, derailment: 0, collision: 0 };
  const tally: Tally = { runs: 0, outcomes, stuck: 0, trains: 0, arrivals: 0, seconds: 0, failures: [] };
  const suspects = new Map<Symptom, Tried[]>();
  for await (const tried of workers.each('explore', trialsOf(campaign), signal)) {
    outcomes[tried.outcome]++;
    tally.stuck += Number(tried.stuck.length > 0);
    tally.trains += tried.trains;
    tally.arrivals += tried.arrivals;
    tally.seconds += tried.lasted;
    const symptom = symptomOf(tried);
    // Nobody promises that trains get through after a wrong-side failure.
    const failed = symptom !== null && !(symptom === 'stuck' && campaign.faults === 'all');
    if (failed) suspects.set(symptom, choose(suspects.get(symptom) ?? [], tried));
    progress(++tally.runs, campaign.runs, 'runs');
  }

  const chosen = [...suspects].flatMap(([symptom, each]) => each.map(({ trial }) => ({ symptom, trial })));
  const keep = ({ symptom, trial }: (typeof chosen)[number], failure: Failure, shrunk: boolean): void => {
    const found = { ...failure, symptom, ground: trial.ground.file, shrunk };
    const same = (other: Found): boolean =>
      other.symptom === symptom && other.ground === found.ground && `${other.faults}` === `${found.faults}`;
    if (!tally.failures.some(same)) tally.failures.push(found);
  };
  let done = 0;
  const jobs = chosen.map(({ trial }) => ({ ...trial, shrunk: true }));
  for await (const failure of workers.each('explain', jobs, signal)) {
    keep(must(chosen[done], 'failure'), failure, true);
    progress(++done, chosen.length, 'failures shrunk');
  }
  // After Ctrl-C, one of each symptom is still kept, as it is.
  for (const each of chosen.slice(done)) {
    if (tally.failures.some(({ symptom }) => symptom === each.symptom)) continue;
    keep(each, await explain({ ...each.trial, shrunk: false }, workers.read), false);
  }
  return tally;
}
