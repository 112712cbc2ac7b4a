/** What variants share is checked and parsed once, which must not show. */
import { expect, test } from 'vitest';
import { parseScenario, Run } from '../../server/scenario/index.ts';

const layout = { tracks: [{ id: 'a', length: 1500 }] };
const trains = [
  { id: 'A', length: 100, front: 'a@400' },
  { id: 'B', length: 100, front: 'a@900' },
];
const read = (more = {}) => parseScenario(JSON.stringify({ layout, trains, ...more }, null, 1), 'made.json', []);

test('a variant has its own changes, and the rest as the base has it', () => {
  const scenario = read({ variants: { other: { set: { 'trains.B.length': 150, 'trackside.reportCycle': 2 } } } });
  const [other, base] = ['other', 'base'].map((variant) => new Run(scenario, { variant }).plan.setup);
  expect([other, base].map((setup) => setup.trains.map(({ length }) => length))).toEqual([
    [100, 150],
    [100, 100],
  ]);
  expect(base.trackside.reportCycle).not.toBe(2);
  expect(other.trackside).toEqual({ ...base.trackside, reportCycle: 2 });
});

test('a shared event is held against the trains of each variant', () => {
  const events = [{ at: 1, do: 'brake', train: 'B' }];
  const variants = { alone: { set: { 'trains.B': null }, events: [{ at: 2, say: 'More' }] } };
  expect(() => read({ events, variants })).toThrow(/in variant alone: .*"B"/);
});

test('two files share no default', () => {
  const [one, other] = [read(), read()];
  expect(one.related).toEqual([]);
  expect(one.related).not.toBe(other.related);
});
