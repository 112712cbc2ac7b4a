/** What comes of each variant of a hazard, and what each mitigation costs. */
import { setImmediate } from 'node:timers/promises';
import { must } from '../../shared/assert.ts';
import type { FindingKind } from '../../shared/findings.ts';
import { arrange, type OutcomeTable } from '../../shared/outcome-table.ts';
import type { RunResult } from '../../shared/scenario/result.ts';
import { FORMAT } from '../../shared/scenario/scenario.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { Run, type Scenario } from '../scenario/index.ts';
import { costOf } from './cost.ts';

/** In wall time: the longest that it keeps the event loop from the runs that are being watched. */
const SLICE: Milliseconds = 5;

const FINDING_WORDS: Record<FindingKind, string> = {
  'vehicle-on-clear-track': 'a vehicle on Clear track',
  'authority-over-vehicle': 'an authority over a vehicle',
  'overlapping-authorities': 'overlapping authorities',
  'position-outside-interval': 'a train outside its confidence interval',
  'points-moved-under-vehicle': 'points moved under a vehicle',
  'passed-danger-point': 'a Danger Point passed',
  overspeed: 'overspeed',
  derailment: 'a derailment',
  collision: 'a collision',
};

export async function outcomeTable(scenario: Scenario): Promise<OutcomeTable> {
  const results = new Map<string | null, RunResult>();
  for (const { name } of scenario.variants) results.set(name, await inSlices(new Run(scenario, { variant: name })));
  const resultOf = (name: string | null): RunResult => must(results.get(name), `variant ${name}`);
  const variants = scenario.variants.map(({ tags, ...variant }) => ({ ...variant, summary: variant.summary ?? '' }));
  const rows = arrange(scenario.hazard, variants).map((variant) => {
    const result = resultOf(variant.name);
    const without = variant.kind === 'mitigation' ? resultOf(variant.extends) : null;
    // A run that an accident has cut short says nothing of what a mitigation costs.
    const cost = without && result.outcome !== 'collision' ? costOf(result, without) : null;
    return { ...variant, outcome: result.outcome, detail: detailOf(result, without), cost };
  });
  return { format: FORMAT, rows };
}

async function inSlices(run: Run): Promise<RunResult> {
  run.leaveOutRoutine();
  while (!run.done) {
    await setImmediate();
    const deadline = performance.now() + SLICE;
    do run.step();
    while (!run.done && performance.now() < deadline);
  }
  return run.result();
}

function detailOf({ outcome, findings }: RunResult, without: RunResult | null): string {
  const speed = findings.find(({ kind }) => kind === outcome)?.speed ?? null;
  if (speed === null) return [...new Set(findings.map(({ kind }) => FINDING_WORDS[kind]))].join(', ');
  const spared = outcome === 'derailment' && without?.outcome === 'collision';
  // A touch at walking pace must not read as 0 km/h.
  return `at ${speed < 3 ? speed.toFixed(1) : Math.round(speed)} km/h${spared ? ', but no collision' : ''}`;
}
