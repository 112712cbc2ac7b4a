/** No shortcut of docs/architecture.md may change what a run gives. */
import path from 'node:path';
import { expect, test } from 'vitest';
import { builtInFiles, loadScenario, parseScenario, Run } from '../../server/scenario/index.ts';
import { filledLine } from '../bench/line.js';
import { randomRailway } from './random-railway.ts';

const LONGEST = 240_000;

function takeNoShortcut({ trackside, monitor, world, trains }) {
  trackside.wakeEveryone();
  for (const body of monitor.bodies) body.calm = null;
  for (const { onboard } of trains.values()) onboard.state.lullUntil = 0;
  trackside.linesideRead = -1;
  world.detection.bodies = [];
  for (const cab of monitor.cabs) {
    cab.limits.route = null;
    const read = Object.getPrototypeOf(cab.holding).read;
    cab.holding.read = () => read.call(cab.holding).slice(0, 0);
  }
  for (const unit of world.state.units.values()) unit.noGroup.route = null;
  for (const envelopes of [monitor.authorities.envelopes, world.context.envelopes]) {
    envelopes.mustHold = () => {};
    envelopes.crowd = () => envelopes.items;
  }
}

function story(scenario, beforeStep) {
  const run = new Run(scenario);
  const { parts } = run.simulation;
  const told = [];
  while (!run.done && run.simulation.time < LONGEST) {
    beforeStep(parts);
    run.step();
    for (const { time, text } of run.log) told.push(`${time} ${text}`);
    const { discrepancies } = parts.monitor.state;
    if (discrepancies.length > 0) told.push(JSON.stringify(discrepancies));
  }
  return { told, findings: run.simulation.findings, motion: run.simulation.motion() };
}

function expectTheSame(scenario) {
  const quick = story(scenario, () => {});
  expect(quick.told.length).toBeGreaterThan(10);
  expect(quick).toEqual(story(scenario, takeNoShortcut));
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
