import { describe, expect, test } from 'vitest';
import { Run, runScenario } from '../../server/scenario/index.ts';
import type { RunResult } from '../../shared/scenario/result.ts';
import { JOURNEY, load } from './files.ts';

/** T2 stands by in the siding while T1, here 300 m long, makes its journey. */
const TWO_TRAINS = `${JOURNEY.replace('length: 100,', 'length: 300,')}  - { id: T2, length: 100, front: siding@300 }\n`;
/** Points that are forced over under T1 derail it. No override works until its reservation has left them. */
const FORCED =
  'events: [{ when: { train: T1, passes: main@260 }, do: move-points, points: P1, to: reverse, override: true }]';

const resultOf = async (lines: string): Promise<RunResult> => runScenario(await load(TWO_TRAINS + lines));

describe('a condition holds when it should, and only then', () => {
  test.each([
    ['{ train: T1, passes: main@100 }', '{ train: T1, passes: main@900 }', ''],
    ['{ train: T1, stopped: true }', '{ train: T2, stopped: true }', ''],
    ['{ train: T1, arrived: true }', '{ all: [{ train: T1, arrived: true }, { train: T1, stopped: false }] }', ''],
    ['{ train: T1, mode: FS }', '{ train: T1, mode: TR }', ''],
    ['{ track: siding@220..280, status: unknown }', '{ track: siding, status: unknown }', ''],
    ['{ track: [west, main@700..900], status: clear }', '{ track: [west, siding], status: clear }', ''],
    ['{ points: P1, position: normal }', '{ points: P1, position: reverse }', ''],
    ['{ points: P1, position: moving }', '{ finding: overspeed }', FORCED],
    ['{ finding: derailment, train: T1 }', '{ finding: derailment, train: T2 }', FORCED],
    ['{ any: [{ train: T1, mode: TR }, { train: T1, mode: FS }] }', '{ any: [{ train: T1, mode: TR }] }', ''],
    ['{ not: { train: T1, mode: TR } }', '{ not: { points: P1, position: normal } }', ''],
  ])('%s, and not %s', async (met, unmet, events) => {
    const { expectations } = await resultOf(`${events}\nexpect: [{ eventually: ${met} }, { eventually: ${unmet} }]`);
    expect(expectations.map(({ passed }) => passed)).toEqual([true, false]);
  });

  test('a rule, for the train that it acts on', async () => {
    const events = 'events: [{ when: { train: T1, arrived: true }, after: 10, do: end-mission, train: T1 }]\n';
    const ofMission = (await resultOf(events)).rules.find((rule) => rule.startsWith('REQ-EoM'));
    const each = ['', ', train: T1', ', train: T2'].map((train) => `{ eventually: { rule: ${ofMission}${train} } }`);
    const { expectations } = await resultOf(`${events}expect: [${each}]`);
    expect(expectations.map(({ passed }) => passed)).toEqual([true, true, false]);
  });

  test.each(['{ train: T1, passes: main@10 }', '{ finding: derailment }'])('%s lasts one step', async (once) => {
    const { expectations } = await resultOf(`${FORCED}\nexpect: [{ sequence: [${once}, ${once}] }]`);
    expect(expectations[0]?.actual).toContain('part 2');
  });
});

describe('an expectation', () => {
  const NORMAL = '{ points: P1, position: normal }';
  const ARRIVED = '{ train: T1, arrived: true }';
  const [EARLY, LATE] = ['{ train: T1, passes: west@600 }', '{ train: T1, passes: main@100 }'];

  test.each([
    '{ outcome: safe }',
    `{ at: 200, holds: ${ARRIVED} }`,
    `{ eventually: ${NORMAL}, by: 0 }`,
    `{ always: ${ARRIVED}, from: 190 }`,
    `{ never: ${ARRIVED}, until: 10 }`,
    `{ always: ${NORMAL}, from: 5, until: 5 }`,
    `{ sequence: [${EARLY}, ${LATE}, ${ARRIVED}] }`,
  ])('passes: %s', async (expectation) => {
    expect(await resultOf(`expect: [${expectation}]`)).toMatchObject({
      expectations: [{ actual: null }],
      passed: true,
    });
  });

  test.each([
    ['{ outcome: collision }', 200, 'the outcome is safe'],
    [`{ at: 3, holds: ${ARRIVED} }`, 3, 'at 3 s, T1 '],
    ['{ at: 0, holds: { track: siding, status: clear } }', 0, 'is unknown'],
    [`{ eventually: ${ARRIVED}, by: 10 }`, 10, 'it has not happened by 10 s'],
    [`{ always: ${ARRIVED}, from: 7 }`, 7, 'at 7 s, T1 '],
    [`{ never: ${NORMAL} }`, 0, 'at 0 s, points P1 are normal'],
    [`{ sequence: [${LATE}, ${EARLY}] }`, 200, 'part 2 (T1 passes west@600) never held after part 1'],
    [`{ at: 201, holds: ${NORMAL} }`, 200, 'the run ends at 200 s'],
    [`{ always: ${NORMAL}, from: 300 }`, 200, 'the run ends at 200 s'],
    [`{ never: ${ARRIVED}, from: 20, until: 10 }`, 10, 'that window holds no step'],
    [`{ never: ${ARRIVED}, from: 1.01, until: 1.02 }`, 1, 'that window holds no step'],
  ])('fails: %s', async (expectation, time, actual) => {
    expect(await resultOf(`expect: [${expectation}]`)).toMatchObject({
      passed: false,
      expectations: [{ passed: false, line: 12, time, actual: expect.stringContaining(actual) }],
    });
  });

  test('is open until it is decided', async () => {
    const run = new Run(await load(`${JOURNEY}expect: [{ at: 0.1, holds: ${NORMAL}, title: Set for the main line }]`));
    expect(run.expectations()).toEqual([{ text: 'Set for the main line', state: 'open', decidedAt: null }]);
    expect(run.result().passed).toBe(false);
    run.step();
    expect(run.expectations()).toMatchObject([{ state: 'passed', decidedAt: 100 }]);
  });
});

test('an accident is given with its place, trains and speed', async () => {
  const { outcome, findings, trains, expectations } = await resultOf(`${FORCED}\nexpect: [{ outcome: safe }]`);
  expect(outcome).toBe('derailment');
  const accident = findings.find(({ kind }) => kind === 'derailment');
  expect(accident).toMatchObject({ trains: ['T1'], position: expect.stringMatching(/^\w+@[\d.]+$/) });
  expect(accident?.speed).toBeGreaterThan(30);
  expect(expectations[0]?.actual).toContain(`the outcome is derailment: at ${accident?.time} s`);
  expect(trains[0]).toMatchObject({ id: 'T1', arrived: null, held: expect.any(String), leftWaiting: false });
});

test('an event fires once, at its time or after its condition first holds', async () => {
  const events = `events:
  - { at: 2.05, say: timed }
  - { when: { points: P1, position: normal }, say: at once }
  - { when: { points: P1, position: normal }, after: 1, say: delayed }`;
  const run = new Run(await load(JOURNEY + events));
  const log = [...run.log];
  while (!run.done) {
    run.step();
    log.push(...run.log);
  }
  const said = log.filter(({ source }) => source === 'story').map(({ time, text }) => `${time} ${text}`);
  expect(said).toEqual(['0 at once', '1000 delayed', '2100 timed']);
});

test('a run that expects nothing does not pass', async () => {
  expect(await resultOf('')).toMatchObject({ passed: false, gaps: [{ kind: 'no-expectation' }] });
});

test.each(['at: 500', 'when: { finding: collision }'])(
  'an event that never fires fails only its own variant: %s',
  async (cue) => {
    const scenario = await load(
      `${JOURNEY}events: [{ ${cue}, say: x }]\nexpect: [{ outcome: safe }]\nvariants: { heir: {} }`,
    );
    expect(runScenario(scenario)).toMatchObject({ passed: false, gaps: [{ kind: 'event-never-fired', line: 11 }] });
    expect(runScenario(scenario, { variant: 'heir' })).toMatchObject({ passed: true, gaps: [] });
  },
);
