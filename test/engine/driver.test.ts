import { describe, expect, test } from 'vitest';
import { line, play } from './play.ts';

const BRAKES = {
  passenger: { length: 200 },
  'multiple unit': { length: 80, brakes: { emergency: 1.2, service: 0.9 } },
  'slow freight': { length: 600, acceleration: 0.4, brakes: { percentage: 80, position: 'freight-g' } },
};

describe.each(Object.keys(BRAKES))('the driver of a %s train', (kind) => {
  test.each([-20, 0, 20])('stops at the marker on %d ‰, and stays there, with no help from ETCS', (permille) => {
    const layout = line({}, { speed: 80, gradients: [{ from: 0, permille }] });
    const run = play({ layout, trains: [{ id: 'T1', front: 'line@700', to: 'line@3000', ...BRAKES[kind] }] });
    run.until(() => run.simulation.arrivedAt('T1')).wait(30);
    expect(Math.abs(run.front('T1') - 3000)).toBeLessThan(6);
    expect(run.log.filter(({ text }) => text.startsWith('ETCS applies'))).toEqual([]);
  });
});

test('a train that gets its authority far from its destination has not arrived', () => {
  const run = play({ layout: line(), trains: [{ id: 'T1', length: 100, front: 'line@300', to: 'line@3000' }] });
  run.wait(20).do('cut-radio', { train: 'T1' }).wait(100).do('restore-radio', { train: 'T1' });
  run.until(() => run.simulation.arrivedAt('T1'));
  expect(run.front('T1')).toBeGreaterThan(2990);
});

test('a relocation at a balise group is not taken for rolling back', () => {
  const run = play({
    layout: line(),
    trains: [{ id: 'T1', length: 100, front: 'line@300', to: 'line@3000', odometryError: 4 }],
  });
  run.until(() => run.simulation.arrivedAt('T1'));
  expect(run.log.filter(({ rule }) => rule === 'D_NVROLL')).toEqual([]);
});

test('a refusal by the cab names its rule, and what is simply impossible names none', () => {
  const run = play({ layout: line(), trains: [{ id: 'T1', length: 100, front: 'line@300', tims: false }] });
  run.do('power-on', { train: 'T1' }).do('isolate-tims', { train: 'T1' });
  expect(run.log.filter(({ level }) => level === 'refusal').map(({ rule }) => rule)).toEqual(['M_MODE', undefined]);
});
