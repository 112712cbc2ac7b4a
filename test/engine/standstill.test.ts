/** The shortcuts for what stands leave all state as it would be, whatever falls due between two whole seconds. */
import { expect, test, vi } from 'vitest';
import { Monitor } from '../../server/monitor/index.ts';
import { Still } from '../../server/monitor/still.ts';
import { Onboard } from '../../server/onboard/index.ts';
import { Driver } from '../../server/people/index.ts';
import { parseScenario, Run } from '../../server/scenario/index.ts';
import { Standstill } from '../../server/simulation/standstill.ts';

const layout = { tracks: [{ id: 'a', length: 1500 }] };
const parked = { id: 'P', length: 100, front: 'a@400', driver: { startsMission: false } };
/** It has an authority and has never moved, so that it does not run plainly. */
const ready = { id: 'P', length: 100, front: 'a@400', to: 'a@1400' };
const held = { at: 0, do: 'brake', train: 'P' };
const behind = { id: 'B', length: 100, front: 'a@250' };
const on = (at, command, more = {}) => ({ at, do: command, train: 'P', ...more });

const STORIES = {
  'reports, requests and checks of integrity': {
    trackside: { reportCycle: 2.3 },
    trains: [{ ...parked, driver: { dataEntryTime: 3.3 }, timsCycle: 0.7 }],
    events: [on(31.25, 'cut-radio')],
  },
  'the end of radio contact': {
    nationalValues: { T_NVCONTACT: 7.6, M_NVCONTACT: 'trip' },
    trains: [ready],
    events: [held, on(25.2, 'cut-radio')],
  },
  'a driver who is slow to set off': {
    trains: [{ ...ready, driver: { reactionTime: 2.7 } }],
    events: [held, on(25.2, 'drive-on')],
  },
  'an End of Mission that goes unanswered': {
    trackside: { reportCycle: 2.3 },
    trains: [ready],
    events: [held, on(20, 'cut-radio'), on(21.3, 'end-mission')],
  },
  'a wait at the border': {
    layout: { ...layout, borders: [{ id: 'W', at: 'a.start' }] },
    trains: [parked, { id: 'E', length: 100, enter: { border: 'W', at: 30.6, speed: 20 }, to: 'a@200' }],
  },
  'a stop uphill, of two units': {
    duration: 90,
    layout: { tracks: [{ id: 'a', length: 1500, gradients: [{ from: 0, permille: 25 }] }] },
    trains: [
      { ...ready, stops: [{ at: 'a@430', dwell: 20.45 }] },
      { id: 'Q', length: 100, coupledTo: 'P' },
    ],
  },
  'a wait on sight, behind a train that is hauled away': {
    trains: [parked, { ...behind, front: 'a@290', to: 'a@1400', driver: { unreportedMoves: 'unannounced' } }],
    events: [on(1, 'power-off'), { at: 1, do: 'isolate', train: 'B' }, on(10.3, 'haul', { distance: 30 })],
  },
  'wagons that begin to roll': {
    layout: { tracks: [{ id: 'a', length: 1500, gradients: [{ from: 0, permille: 20 }] }] },
    trains: [parked],
    events: [on(5.3, 'part-train', { behind: 40, brakes: 'front' })],
  },
  'a walk along the train': {
    trains: [{ ...ready, length: 20, driver: { inspectsBeforeConfirming: true } }],
    events: [held, on(20.3, 'confirm-integrity'), on(21.2, 'drive-on')],
  },
  'a speed restriction that comes and goes': {
    trains: [ready],
    events: [
      held,
      { at: 22.2, do: 'restrict-speed', over: 'a@300..900', speed: 30 },
      { at: 33.6, do: 'lift-restriction', over: 'a@300..900' },
    ],
  },
  'a call from the dispatcher': {
    dispatcher: { checksLength: true, reactionTime: 2 },
    trains: [ready],
    events: [held, on(22.4, 'plan-length', { length: 300 })],
  },
  'a coupling from behind': {
    duration: 150,
    trains: [parked, behind],
    events: [
      { at: 1, do: 'join', train: 'B', with: 'P' },
      { at: 120.4, do: 'start-mission', train: 'P' },
    ],
  },
  'a collision, on track that is held Clear': {
    duration: 120,
    trains: [parked, { ...behind, to: 'a@1400' }],
    events: [{ at: 3.4, do: 'remove-unknown', over: 'a@280..450', override: true }],
  },
  'being hauled, and split': {
    trains: [parked],
    events: [on(2.2, 'power-off'), on(5.5, 'haul', { distance: 30 }), on(40.3, 'part-train', { behind: 40 })],
  },
  'a stop on a slope': {
    layout: { tracks: [{ id: 'a', length: 1500, gradients: [{ from: 0, permille: -20 }] }] },
    trains: [ready],
    events: [on(24.3, 'power-off'), on(38.8, 'power-on'), on(41.4, 'start-mission')],
  },
};

function statesOf(story) {
  const run = new Run(parseScenario(JSON.stringify({ duration: 60, layout, ...story }), 'made.json', []));
  const states = [];
  while (!run.done) {
    run.step();
    states.push(JSON.stringify([run.simulation.snapshot(), run.simulation.parts.monitor.bodies.map(moments)]));
  }
  return states;
}

const moments = ({ now, before }) => [now, before];

function during(spies, work) {
  try {
    return work();
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

test.each(Object.entries(STORIES))('%s', (_, story) => {
  const idle = vi.spyOn(Onboard.prototype, 'idle');
  const [quick, idled] = during([idle], () => [statesOf(story), idle.mock.calls.length]);
  const off = [Standstill, Still].map(({ prototype }) => vi.spyOn(prototype, 'begin').mockReturnValue(undefined));
  const full = during(off, () => statesOf(story));
  expect(idled).toBeGreaterThan(50);
  const first = quick.findIndex((state, step) => state !== full[step]);
  expect(quick[first]).toBe(full[first]);
});

test('a parked train has its full turns, and is checked, in few of its steps', () => {
  const spies = [vi.spyOn(Driver.prototype, 'step'), vi.spyOn(Monitor.prototype, 'observeBody')];
  const [steps, ...inFull] = during(spies, () => [
    statesOf({ trains: [parked] }).length,
    ...spies.map(({ mock }) => mock.calls.length),
  ]);
  for (const count of inFull) expect(count).toBeLessThan(0.2 * steps);
});
