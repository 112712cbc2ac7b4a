import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS, loadScenario, runScenario } from '../../server/scenario/index.ts';
import { SYSTEM_HAZARD } from '../../shared/safety/system-hazard-numbers.ts';
import { SYSTEM_HAZARDS } from '../../shared/safety/system-hazards.ts';
import { l3sim } from '../cli/l3sim.ts';
import { line, play } from '../engine/play.ts';

async function hazardsIn(scenario: string, options = {}): Promise<number[]> {
  const { findings } = runScenario(await loadScenario(path.join(BUILT_IN_SCENARIOS, `${scenario}.yaml`)), options);
  return [...new Set(findings.flatMap(({ systemHazards }) => systemHazards))].sort((a, b) => a - b);
}

/** All that each example comes under, so that a hazard too many fails as well. */
const FOUND: Record<string, number[]> = {
  'hazards/H-Movements-001': [1, 4, 29],
  'hazards/H-Movements-007': [2, 4],
  'hazards/H-Clearing-002': [3],
  'hazards/H-Movements-005': [4],
  'faults/eng-1b': [5, 6],
  'faults/kernel-9': [6],
  'faults/drv-3': [11, 12],
  'system-hazards/on-sight-speed': [13, 14],
  'system-hazards/shunting-speed': [15, 16],
  'system-hazards/reversing-speed': [17, 18],
  'faults/kernel-19': [26],
  'faults/track-1': [27],
  'faults/drv-2': [28],
  'faults/kernel-12': [1, 29],
  'hazards/H-TTDfailure-001': [3, 31],
  'system-hazards/rear-train': [3, 32],
  'system-hazards/restricted-speed': [5, 6, 33],
};

describe('the catalogue', () => {
  test('has an example for just the hazards that a finding can come under, and a reason for each other one', () => {
    expect(SYSTEM_HAZARDS).toHaveLength(33);
    const shown = SYSTEM_HAZARDS.filter(({ example }) => example).map(({ number }) => number);
    expect(shown).toEqual(Object.values(SYSTEM_HAZARD));
    for (const { number, example, limit } of SYSTEM_HAZARDS) {
      if (example) expect(FOUND[example.scenario]).toContain(number);
      else expect(limit).toMatch(/^no /);
    }
  });

  test("has DB's rates, from the inputs, and the UK's", async () => {
    const { hazards } = JSON.parse((await l3sim('risk', 'hazards', '--json', '--tirf', '0.46e-9')).out);
    expect(hazards[5].db.at40 / 6.19e-9).toBeCloseTo(1, 2);
    expect(hazards[5].uk).toEqual({ thr: 1e-7, beyond: { overspeed: 25, thr: 1e-9 } });
    expect(hazards[1]).toMatchObject({ db: null, uk: { thr: 1e-5 } });
    const { out } = await l3sim('risk', 'hazards');
    expect(out).toMatch(/14 +On-sight speed not enforced +1\.49e-9 +– +1e-7 \(1e-9 if over 25 %.* on-sight-speed/);
  });
});

describe('findings', () => {
  test.each(Object.entries(FOUND))('of %s come under %j', async (scenario, hazards) => {
    expect(await hazardsIn(scenario)).toEqual(hazards);
  });

  test('go by what happens, and not by the scenario', async () => {
    const deaf = { at: 20, do: 'inject-fault', train: 'T1', fault: 'KERNEL-9', size: 50 };
    expect(await hazardsIn('system-hazards/restricted-speed', { set: { 'events.display': deaf } })).toEqual([6, 33]);
    expect(await hazardsIn('system-hazards/rear-train', { set: { 'layout.ttd': [] } })).toEqual([3]);
  });

  test('are told with their hazards and rates by run', async () => {
    const { out } = await l3sim('run', 'drv-3');
    expect(out).toMatch(/\[overspeed\] +system hazards 11, 12/);
    expect(out).toMatch(/12 +Train speed not enforced +3\.1e-9 +1\.24e-10 +1e-7.* s\n/);
  });

  test('are none for a train that brakes for a restriction that came without warning', () => {
    const run = play({ layout: line(), trains: [{ id: 'T1', length: 100, front: 'line@200', to: 'line@3500' }] });
    run.until(() => run.kmh('T1') > 90).do('restrict-speed', { over: ['line@0..4000'], speed: 30 });
    run.wait(90);
    expect(run.kmh('T1')).toBeLessThan(31);
    expect(run.kinds()).toEqual([]);
  });
});
