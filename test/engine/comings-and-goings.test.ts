/** What is kept up to date as trains come and go is compared with working it out anew. */
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Plans } from '../../server/people/plans.ts';
import { parseScenario, Run } from '../../server/scenario/index.ts';
import { carriedOver } from '../../shared/carried-over.ts';
import { filledLine } from '../bench/line.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });

test('values go with their keys, however the list changes', () => {
  const list = fc.uniqueArray(fc.nat(9));
  check(list, list, (keys, now) => {
    const kept = carriedOver(now, { keys, values: keys.map((key) => `old ${key}`) }, (key) => `new ${key}`);
    expect(kept).toEqual(now.map((key) => `${keys.includes(key) ? 'old' : 'new'} ${key}`));
  });
});

test('a plan only follows while all on its tracks run its way, and none has a junction to pass', () => {
  const leg = fc.record({ track: fc.constantFrom(...'abcdef'), direction: fc.constantFrom(1, 1, 1, -1) });
  const plan = fc.record({
    route: fc.array(leg, { minLength: 1, maxLength: 3 }),
    plainlyOut: fc.constantFrom(true, true, true, false),
  });
  check(fc.array(fc.tuple(fc.constantFrom('A', 'B', 'C'), fc.option(plan, { freq: 3 }))), (changes) => {
    const plans = new Plans();
    const ever = [];
    for (const [train, given] of changes) {
      if (given) plans.set(train, ever[ever.push({ ...given }) - 1]);
      else plans.delete(train);
      const all = [...plans.values()];
      const agrees = ({ track, direction }) =>
        all.every(({ route, plainlyOut }) =>
          route.every((leg) => leg.track !== track || (plainlyOut && leg.direction === direction)),
        );
      for (const each of ever) expect(plans.onlyFollows(each)).toBe(all.includes(each) && each.route.every(agrees));
    }
  });
});

test('a train that comes or goes makes the monitor and the dispatcher look at few others', async () => {
  const line = filledLine({ tracks: 10, trains: 40, duration: 240 });
  line.trains.push({ id: 'late', length: 200, enter: { border: 'W', at: 100 }, to: 'E' });
  const run = new Run(await parseScenario(JSON.stringify(line), 'made.json', []));
  const { monitor, dispatcher, roll } = run.simulation.parts;
  while (run.simulation.time < 60_000) run.step();
  const looks = [vi.spyOn(monitor, 'observeBody'), vi.spyOn(dispatcher.settled, 'leave')];
  const before = roll.present.map(({ spec }) => spec.id);
  while (!run.done) {
    for (const look of looks) look.mockClear();
    run.step();

    for (const { mock } of looks) expect(mock.calls.length).toBeLessThan(30);
  }
  expect(before).toContain('v1');
  expect(before).not.toContain('late');
  expect(run.simulation.mode('late')).toBe('FS');
  expect(run.simulation.mode('v1')).toBeNull();
});
