/** Makes a failure as small as it can be, and writes it as a scenario. */
import { type Seconds, toSeconds } from '../../../shared/units.ts';
import { InputError } from '../../scenario/index.ts';
import type { Ground, Mover, Written } from './ground.ts';
import { type Draft, judge, runOf, symptomOf, type Verdict } from './trial.ts';

export interface Failure {
  readonly seed: number;
  /** In a line. */
  readonly what: string;
  /** The kinds of fault that it takes. */
  readonly faults: readonly string[];
  readonly trains: number;
  readonly scenario: string;
}

const AFTERMATH: Seconds = 10;
/** In seconds of watching. */
const WATCHING = 90;

const mentions = (thing: unknown, id: string): boolean => JSON.stringify(thing).includes(JSON.stringify(id));

function withoutTrain(draft: Draft, { id }: Mover): Draft {
  return {
    ...draft,
    trains: draft.trains.filter((train) => train.id !== id),
    events: draft.events.filter((event) => !mentions(event, id)),
    faults: draft.faults.filter((fault) => !mentions(fault, id)),
  };
}

function withoutKey(draft: Draft, train: Mover, key: string): Draft[] {
  if (!(key in train.written)) return [];
  const { [key]: _, ...written } = train.written;
  return [{ ...draft, trains: draft.trains.map((each) => (each === train ? { ...train, written } : each)) }];
}

/** Each is one thing less. What saves the most comes first. */
function smaller(draft: Draft): Draft[] {
  const { trains, events, faults } = draft;
  return [
    ...trains.map((train) => withoutTrain(draft, train)),
    ...faults.map((_, i) => ({ ...draft, faults: faults.toSpliced(i, 1) })),
    ...events.map((_, i) => ({ ...draft, events: events.toSpliced(i, 1) })),
    ...trains.flatMap((train) => ['stops', 'driver'].flatMap((key) => withoutKey(draft, train, key))),
  ];
}

/** Until no one train, fault, event or stop can be left out. */
export function shrink(ground: Ground, first: Draft): Draft {
  const symptom = symptomOf(judge(ground, first));
  const shows = (draft: Draft): boolean => {
    try {
      return symptomOf(judge(ground, draft)) === symptom;
    } catch (error) {
      // Something that is left refers to what was taken away.
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  let draft = first;
  for (let shrunk = true; shrunk; ) {
    shrunk = false;
    for (let i = 0, next = smaller(draft)[0]; next; next = smaller(draft)[i]) {
      if (shows(next)) [draft, shrunk] = [next, true];
      else i++;
    }
  }
  return draft;
}

function expectationsOf({ outcome, findings, stuck }: Verdict): Written[] {
  return [
    { outcome },
    ...findings.map(({ kind }) => ({ eventually: { finding: kind } })),
    ...stuck.map(({ train }) => ({ never: { train, arrived: true } })),
  ];
}

/** It expects the failure, so it passes a check for as long as the failure is there. */
export function failureOf(ground: Ground, draft: Draft): Failure {
  const verdict = judge(ground, draft);
  const last = verdict.findings.at(-1);
  const what = last?.text ?? verdict.stuck.map(({ train, why }) => `${train} ${why}`).join('; ');
  const faults = [...new Set(draft.faults.map(({ kind }) => kind))];
  const duration = last ? Math.min(Math.ceil(toSeconds(last.time)) + AFTERMATH, verdict.lasted) : verdict.lasted;
  const cause = faults.length > 0 ? faults.join(' and ') : 'no added fault';
  const run = runOf(ground, draft, {
    title: `${ground.title}: ${last ? verdict.outcome : 'stuck'}, with ${cause}`,
    summary: `Found by l3sim explore with seed ${draft.seed}. ${what}.`,
    duration,
    pace: Math.min(Math.max(Math.ceil(duration / WATCHING), 3), 100),
    expect: expectationsOf(verdict),
  });
  while (!run.done) run.step();
  return { seed: draft.seed, what, faults, trains: draft.trains.length, scenario: run.asScenario() };
}
