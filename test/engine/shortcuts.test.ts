/** No shortcut of docs/architecture.md may change what a run gives. */
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { Calm } from '../../server/monitor/calm.ts';
import { fetchChecked, fetchHoldings } from '../../server/monitor/fetch-ahead.ts';
import { Still } from '../../server/monitor/still.ts';
import { Onboard } from '../../server/onboard/index.ts';
import { Lull } from '../../server/onboard/lull.ts';
import { Traffic } from '../../server/people/deadlock.ts';
import { DrivingOn } from '../../server/people/driving-on.ts';
import { Settled } from '../../server/people/settled.ts';
import { builtInFiles, loadScenario, parseScenario, Run } from '../../server/scenario/index.ts';
import { fetchReceivers, fetchUnits } from '../../server/simulation/fetch-ahead.ts';
import { Standstill } from '../../server/simulation/standstill.ts';
import { fetchForLooks, fetchForMessages, fetchForTimers } from '../../server/trackside/fetch-ahead.ts';
import { PlainRunning } from '../../server/world/plain-running.ts';
import { Latest } from '../../shared/remember.ts';
import { rowOf } from '../../shared/table.ts';
import { fedLine, filledLine, upTo } from '../bench/line.js';
import { randomRailway } from './random-railway.ts';

const LONGEST = 240_000;

const never = () => {};

function restingPlaceAnew(plan, end) {
  const places = this.atRest(this.plans, (each) => (each === plan ? end : each.committed));
  return places.find((place) => place.plan === plan)?.at ?? end;
}

const { speedometer } = Onboard.prototype;

function alwaysPrompting() {
  return { ...speedometer.call(this), prompts: true };
}

/** The method by which each shortcut begins, and what takes its place. */
const BEGINNINGS = [
  [PlainRunning, 'begin', never],
  [Lull, 'begin', never],
  [DrivingOn, 'begin', never],
  [Calm, 'begin', never],
  [Standstill, 'begin', never],
  [Still, 'begin', never],
  [Onboard, 'speedometer', alwaysPrompting],
  [Settled, 'settle', never],
  [Traffic, 'restingPlace', restingPlaceAnew],
  [Latest, 'of', (_, compute) => compute()],
];

afterEach(() => vi.restoreAllMocks());

/** Fails if the field has been renamed, where a plain assignment would quietly do nothing. */
function reset(owner, field, value) {
  if (!(field in owner)) throw new Error(`No field ${field}`);
  owner[field] = value;
}

/** Not by a spy, which would keep every call. */
function withoutBeginnings(run) {
  const methods = BEGINNINGS.map(([{ prototype }, name]) => prototype[name]);
  for (const [{ prototype }, name, instead] of BEGINNINGS) reset(prototype, name, instead);
  try {
    return run();
  } finally {
    for (const [i, [{ prototype }, name]] of BEGINNINGS.entries()) prototype[name] = methods[i];
  }
}

function keepNull(owner, field) {
  reset(owner, field, null);
  Object.defineProperty(owner, field, { get: () => null, set: never });
}

function takeNoShortcut({ trackside, monitor, world }) {
  trackside.wakeEveryone();
  reset(trackside, 'linesideRead', -1);
  keepNull(trackside.context.survey, 'train');
  for (const train of trackside.state.trains.values()) keepNull(train, 'agreedPath');
  reset(world.detection, 'bodies', []);
  for (const cab of monitor.cabs) {
    reset(cab.limits, 'route', null);
    const read = Object.getPrototypeOf(cab.holding).read;
    reset(cab.holding, 'revision', -1);
    cab.holding.read = () => read.call(cab.holding).slice(0, 0);
  }
  for (const unit of world.state.units.values()) reset(unit.noGroup, 'route', null);
  for (const envelopes of [monitor.authorities.envelopes, world.context.envelopes]) {
    reset(envelopes, 'mustHold', () => {});
    reset(envelopes, 'crowd', () => envelopes.items);
  }
}

function story(scenario, longest, beforeStep) {
  const run = new Run(scenario);
  const { parts } = run.simulation;
  const told = [];
  while (!run.done && run.simulation.time < longest) {
    beforeStep(parts);
    run.step();
    for (const { time, text } of run.log) told.push(`${time} ${text}`);
    const { discrepancies } = parts.monitor.state;
    if (discrepancies.length > 0) told.push(JSON.stringify(discrepancies));
    // To the last bit, and at times that fall anywhere between two reports.
    if (run.simulation.time % 3700 !== 0) continue;
    for (const { head, speed } of parts.world.state.bodies) told.push(`${head} ${speed}`);
    for (const { holding } of parts.monitor.cabs) told.push(JSON.stringify(holding.withdrawn));
    for (const { onboard } of parts.roll.present) told.push(JSON.stringify(onboard.display()));
  }
  const { trains, digest } = run.result();
  return { told, findings: run.simulation.findings, motion: run.simulation.motion(), trains, digest };
}

function expectTheSame(scenario, longest = LONGEST) {
  const quick = story(scenario, longest, () => {});
  expect(quick.told.length).toBeGreaterThan(10);
  expect(quick).toEqual(withoutBeginnings(() => story(scenario, longest, takeNoShortcut)));
  return quick;
}

const written = (scenario) => parseScenario(JSON.stringify(scenario), 'made.json', []);

const dramatic = (await builtInFiles()).filter((file) => /hazards$|faults$/.test(path.dirname(file)));

test.each(dramatic.map((file) => [path.basename(file), file]))('%s', async (_, file) => {
  expectTheSame(await loadScenario(file));
});

test.each([2, 4, 6, 8])('random railway %i, with faults', async (seed) => {
  expectTheSame(await written(randomRailway(seed, { faults: true }).scenario));
});

test.each([false, 400])('a crowded line, with fixed virtual blocks of %s', async (fixedVirtualBlocks) => {
  const line = filledLine({ tracks: 2, trains: 10, duration: 300 });
  expectTheSame(await written({ ...line, trackside: { fixedVirtualBlocks } }));
});

test('a crowded line with a siding at each joint, and train detection', async () => {
  const line = filledLine({ tracks: 3, trains: 12, duration: 300 });
  const { layout } = line;
  layout.ttd = layout.tracks.flatMap(({ id }) =>
    upTo(5).map((i) => ({ id: `${id}-${i}`, over: [`${id}@${i * 2000}..${(i + 1) * 2000}`] })),
  );
  layout.points = layout.links.map(([toe, normal], i) => ({ id: `P${i}`, toe, normal, reverse: `s${i}.start` }));
  layout.tracks.push(...layout.links.map((_, i) => ({ id: `s${i}`, length: 500 })));
  layout.links = [];
  expectTheSame(await written(line));
});

test('a crowded line whose radio loses, repeats and reorders messages', async () => {
  const radio = { loss: 0.25, duplication: 0.1, reordering: 0.1 };
  expectTheSame(await written({ ...filledLine({ tracks: 2, trains: 10, duration: 300 }), radio }));
});

function fetchEverything(parts) {
  const { onboards, trackside, monitor, radio } = parts;
  const { context } = trackside;
  fetchUnits(parts, upTo(onboards.length).map(rowOf), upTo(onboards.length));
  fetchReceivers(parts, radio.inFlight);
  const { trains, sessions } = context.rota;
  const allDue = { ...context, rota: { trains, sessions, wayAt: trains.map(() => 0), timersAt: trains.map(() => 0) } };
  fetchForTimers(allDue);
  fetchForLooks(allDue);
  fetchForMessages(
    allDue,
    onboards.map((_, place) => ({ place, message: { NID_MESSAGE: 136, report: { D_LRBG: 0 } } })),
  );
  const { calms, authorities, bodies } = monitor;
  fetchHoldings(calms, upTo(calms.length));
  fetchChecked(calms, authorities.envelopes.around(bodies), upTo(calms.length));
}

test('fetching ahead changes nothing, while trains start, come in, lose messages and leave', async () => {
  const line = filledLine({ tracks: 2, trains: 10, duration: 240 });
  line.trains.push({ id: 'late', length: 200, enter: { border: 'W', at: 90 }, to: 'E' });
  const scenario = await written({ ...line, radio: { loss: 0.25 } });
  const plain = story(scenario, Infinity, never);
  expect(plain.trains[0].arrived).toBeTruthy();
  expect(story(scenario, Infinity, fetchEverything)).toEqual(plain);
});

test.each([
  [199, false],
  [200, true],
])('with %i trains on the line, fetching ahead is %s', async (trains, fetches) => {
  const readAhead = vi.spyOn(Onboard.prototype, 'readAhead');
  const { motion } = expectTheSame(await written(filledLine({ tracks: 40, trains, duration: 15 })));
  expect(motion.filter((speed, i) => i % 2 === 1 && speed > 0)).toHaveLength(trains);
  expect(readAhead.mock.calls.length > 0).toBe(fetches);
});

const THREE_TRAINS = fedLine({ tracks: 2, trains: 3, duration: 1200 });

test('trains that come in, stop, and leave', async () => {
  const { trains } = expectTheSame(await written(THREE_TRAINS), Infinity);
  expect(trains.filter(({ arrived }) => arrived)).toHaveLength(3);
});

test('trains that queue behind one at a stop, and get there when it has gone', async () => {
  const line = filledLine({ tracks: 1, trains: 8, duration: 400 });
  for (const train of line.trains) train.stops = [{ at: 'e0@9700', dwell: 40 }];
  const { told } = expectTheSame(await written(line), Infinity);
  expect(told.join()).toContain('v3 stops at');
});

test.each([45, 45.4])(
  'a train that comes the other way at %s s unsettles those that only followed each other',
  async (at) => {
    const line = filledLine({ tracks: 1, trains: 6, duration: 120 });
    for (const train of line.trains) train.stops = train.id === 'v1' ? [{ at: 'e0@8500', dwell: 60 }] : [];
    line.trains.push({ id: 'opposed', length: 200, enter: { border: 'E', at }, to: 'W' });
    expectTheSame(await written(line));
  },
);

test('slopes, a slower track, and brakes whose effect changes with the speed', async () => {
  const line = structuredClone(THREE_TRAINS);
  line.layout.tracks[0].gradients = [0, 14, -18, 3].map((permille, i) => ({ from: i * 2200, permille }));
  line.layout.tracks[1].speed = 70;
  for (const train of line.trains) train.brakes = { percentage: 110, position: 'passenger-p' };
  expectTheSame(await written(line), 700_000);
});

function expectTheSameScreens(scenario) {
  function screens() {
    const run = new Run(scenario);
    const shown = [];
    while (!run.done) {
      run.step();
      shown.push([run.simulation.parts.onboards[0].display(), run.simulation.motion()]);
    }
    return shown;
  }
  expect(screens()).toEqual(withoutBeginnings(screens));
}

test.each([2600, 3200])('a train that gains speed fast is shown its limits in time, on %i m', async (length) => {
  const layout = { tracks: [{ id: 'a', length, speed: 120 }] };
  const brakes = { cutOffInterface: false, tractionCutOff: 5 };
  const train = { id: 'T', length: 50, front: 'a@100', to: `a@${length - 50}`, acceleration: 3, power: 50, brakes };
  expectTheSameScreens(await written({ duration: 60, layout, trains: [train] }));
});

// A group narrows the confidence interval at once, which can take one of its ends off the slower track.
test.each([
  [60, 120, 'b@110'],
  [120, 60, 'a@1490'],
])('from %i to %i km/h, a balise group at %s changes the ceiling in the same step', async (before, after, at) => {
  const layout = {
    tracks: [
      { id: 'a', length: 1500, speed: before },
      { id: 'b', length: 1500, speed: after },
    ],
    links: [['a.end', 'b.start']],
    balises: ['a@50', at].map((place, i) => ({ id: `G${i}`, at: place, accuracy: 1 })),
  };
  const trains = [{ id: 'T', length: 100, front: 'a@200', to: 'b@1300' }];
  expectTheSameScreens(await written({ duration: 130, layout, trains }));
});

test('a lull goes on over a balise group', async () => {
  const line = filledLine({ tracks: 1, trains: 1, duration: 150 });
  const supervise = vi.spyOn(Onboard.prototype, 'supervise');
  const inFull = async (every) => {
    supervise.mockClear();
    const run = new Run(await written({ ...line, layout: { ...line.layout, balises: { every } } }));
    while (!run.done) run.step();
    return supervise.mock.calls.length;
  };
  // The train passes some 80 more.
  expect((await inFull(50)) - (await inFull(1000))).toBeLessThan(20);
});

test.each([
  ['ODO-4', 'position-outside-interval'],
  ['TRANS-OB/RADIO-1', 'authority-over-vehicle'],
])('%s, in the middle of plain running, gives %s at the same moment', async (fault, kind) => {
  const events = [{ at: 200.3, do: 'inject-fault', train: 'v1', fault }];
  const { findings } = expectTheSame(await written({ ...THREE_TRAINS, events }), 400_000);
  expect(findings.map((finding) => finding.kind)).toContain(kind);
});

test('a driver who is only driving on hears the dispatcher ring', async () => {
  const events = [{ at: 200.3, do: 'plan-length', train: 'v1', length: 300 }];
  const { told } = expectTheSame(
    await written({ ...THREE_TRAINS, dispatcher: { checksLength: true }, events }),
    500_000,
  );
  expect(told.join()).toContain('its driver is asked to check');
});

test.each([200, 201.3, 202.6, 203.9])(
  'a reservation that is lost at %s s is noted as far as it had been extended',
  async (at) => {
    const { told } = expectTheSame(
      await written({ ...THREE_TRAINS, events: [{ at, do: 'restart-trackside' }] }),
      220_000,
    );
    expect(told.some((each) => each.startsWith('[{"track"'))).toBe(true);
  },
);

test('on a plain line, nearly every step takes the shortcuts', async () => {
  const run = new Run(await written(filledLine({ tracks: 2, trains: 4, duration: 200 })));
  const { onboard, present } = run.simulation.parts.roll.present[0];
  const inFull = [
    vi.spyOn(Object.getPrototypeOf(present.vehicle), 'measure'),
    vi.spyOn(Object.getPrototypeOf(present.vehicle), 'drive'),
    vi.spyOn(Object.getPrototypeOf(present.driver), 'step'),
    vi.spyOn(Object.getPrototypeOf(onboard), 'supervise'),
    vi.spyOn(Object.getPrototypeOf(run.simulation.parts.monitor), 'observeBody'),
  ];
  const sift = vi.spyOn(Settled.prototype, 'sift');
  while (!run.done) run.step();
  const steps = run.simulation.trainSteps;
  for (const { mock } of inFull) expect(mock.calls.length).toBeLessThan(0.2 * steps);
  expect(sift.mock.results.flatMap(({ value }) => value).length).toBeLessThan((0.6 * steps) / 10);
});
