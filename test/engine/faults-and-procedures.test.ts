import { describe, expect, test } from 'vitest';
import { alongside } from '../../shared/track/neighbourhood.ts';
import { line, play } from './play.ts';

const BORDERS = [
  { id: 'W', at: 'line.start' },
  { id: 'E', at: 'line.end' },
];
const said = (run, words) => run.log.some(({ text }) => text.includes(words));

describe('cold movement detection', () => {
  const restarted = (detector, distance) => {
    const run = play({ layout: line(), trains: [{ id: 'T1', length: 100, front: 'line@1000', ...detector }] });
    run.wait(15).do('end-mission', { train: 'T1' }).wait(5).do('power-off', { train: 'T1' }).wait(1);
    run.do('haul', { train: 'T1', distance }).wait(30).do('power-on', { train: 'T1' });
    return run.do('start-mission', { train: 'T1' }).wait(15).simulation.belief.beliefOf('T1').location !== null;
  };

  test.each([
    ['a sound detector, no movement', {}, 0, true],
    ['a sound detector, a movement', {}, 20, false],
    ['a miss', { cmdMisses: 1 }, 20, true],
    ['a false alarm', { cmdFalseAlarms: 1 }, 0, false],
  ])('%s', (_, detector, distance, located) => {
    expect(restarted(detector, distance)).toBe(located);
  });
});

test('failed brakes take a train past its Danger Point, and repaired ones do not', () => {
  const approach = () =>
    play({ layout: line(), trains: [{ id: 'T1', length: 100, front: 'line@300', to: 'line@2000' }] })
      .wait(30)
      .do('fail-brakes', { train: 'T1', share: 0.2 });
  expect(approach().wait(150).kinds()).toContain('passed-danger-point');
  expect(approach().do('repair-brakes', { train: 'T1' }).wait(150).kinds()).toEqual([]);
});

// ├─────── a ───────▶
// ◀─── b ───┤ or ├─── b ───▶
test.each([
  [false, 'b@50..100'],
  [true, 'b@400..450'],
])('the track alongside, when opposed is %s', (opposed, beside) => {
  const tracks = [
    { id: 'a', length: 2000 },
    { id: 'b', length: 500 },
  ];
  const run = play({ layout: { tracks, adjacent: [{ sides: ['a@1000..2000', 'b'], opposed }] } });
  expect(alongside(run.simulation.railway, run.extent('a@1100..1200'))).toEqual(run.extent(beside));
  expect(alongside(run.simulation.railway, run.extent(beside))).toEqual(run.extent('a@1100..1200'));
  expect(alongside(run.simulation.railway, run.extent('a@0..900'))).toEqual([]);
});

test('a safe length source is not overruled by what the driver types', () => {
  const typed = (lengthSource) =>
    play({ layout: line(), trains: [{ id: 'T1', length: 200, front: 'line@1000', lengthSource }] })
      .wait(15)
      .do('enter-train-data', { train: 'T1', length: 120 })
      .wait(10)
      .simulation.belief.view().trains[0].length;
  expect([typed('driver'), typed('safe')]).toEqual([120_000, 200_000]);
});

test('an inspection confirms a train that is whole, after the walk', () => {
  const train = { id: 'T1', length: 60, front: 'line@1000', tims: false, driver: { inspectsBeforeConfirming: true } };
  const run = play({ layout: line(), trackside: { acceptDriverIntegrity: true }, trains: [train] });
  const confirmed = () => run.simulation.belief.beliefOf('T1').location.rearConfirmed;
  run.wait(15).do('confirm-integrity', { train: 'T1' }).wait(70);
  expect(confirmed()).toBe(false);
  run.wait(15);
  expect(confirmed()).toBe(true);
});

test('a train that comes to a border takes the reservation that lies ready there', () => {
  const trains = [{ id: 'T1', length: 100, enter: { border: 'W', at: 20 }, to: 'E' }];
  const run = play({ layout: line({ borders: BORDERS }), trains });
  run.do('reserve-path', { from: 'line@0', to: 'line@1500' }).until(() => run.simulation.arrivedAt('T1'));
  expect(said(run, 'takes the reservation')).toBe(true);
});

test('a train that is let on sight through its own area is not tripped when that area is untied', () => {
  const trains = [
    { id: 'T1', length: 160, front: 'line@1800', driver: { updatesLengthAfterSplitting: false } },
    { id: 'T2', length: 160, coupledTo: 'T1' },
  ];
  const run = play({ layout: line({ borders: BORDERS }), dispatcher: { checksLength: true }, trains });
  run.wait(20).do('split', { train: 'T1', behind: 160 }).do('plan-length', { train: 'T1', length: 160 });
  run.wait(20).do('send', { train: 'T1', to: 'E' });
  run.until(() => run.simulation.arrivedAt('T1'));
  expect(said(run, 'leaves 160 m behind')).toBe(true);
  expect(run.log.filter(({ rule }) => rule === 'NID_EM')).toEqual([]);
});
