import { describe, expect, test } from 'vitest';
import { FINDING_KINDS } from '../../shared/findings.ts';
import { junction, line, play } from './play.ts';

const parked = { driver: { startsMission: false } };
const sparse = {
  balises: [
    { id: 'A', at: 'line@100' },
    { id: 'B', at: 'line@3900' },
  ],
};

/** T1 is moved 600 m while switched off, and its detector misses that. T2 comes the other way. */
const movedUnnoticed = () =>
  play({
    layout: line(sparse),
    trains: [
      { id: 'T1', length: 100, front: 'line@300', cmdTolerance: 1000, ...parked },
      { id: 'T2', length: 100, front: 'line@3700', facing: 'down', ...parked },
    ],
  })
    .do('power-off', { train: 'T1' })
    .do('haul', { train: 'T1', distance: 600 })
    .wait(440)
    .do('power-on', { train: 'T1' });

const pointsMovedUnderTrain = () =>
  play({ layout: junction(), trains: [{ id: 'T1', length: 200, front: 'main@100' }] })
    .wait(10)
    .do('move-points', { points: 'P1', to: 'reverse', override: true })
    .wait(10);

const weakBrakes = () =>
  play({
    layout: line(),
    trains: [{ id: 'T1', length: 100, front: 'line@200', to: 'line@2500', brakeEfficiency: 0.2 }],
  }).wait(200);

const TRIPS = {
  'vehicle-on-clear-track': () =>
    play({ layout: line(), trains: [{ id: 'T1', length: 100, front: 'line@300', ...parked }] })
      .do('power-off', { train: 'T1' })
      .do('haul', { train: 'T1', distance: 40 })
      .wait(40),
  'authority-over-vehicle': () =>
    movedUnnoticed().do('start-mission', { train: 'T2' }).do('send', { train: 'T2', to: 'line@600' }).wait(20),
  'overlapping-authorities': () =>
    movedUnnoticed()
      .do('start-mission', { train: 'T1' })
      .do('start-mission', { train: 'T2' })
      .do('send', { train: 'T1', to: 'line@1500' })
      .do('send', { train: 'T2', to: 'line@2200' })
      .wait(20),
  'position-outside-interval': () => movedUnnoticed().wait(1),
  'points-moved-under-vehicle': pointsMovedUnderTrain,
  'passed-danger-point': weakBrakes,
  overspeed: () =>
    play({
      layout: line({}, { speed: 80 }),
      trackside: { linking: false },
      trains: [{ id: 'T1', length: 100, front: 'line@200', to: 'line@3500', odometryError: -25 }],
    }).wait(90),
  derailment: () => pointsMovedUnderTrain().do('send', { train: 'T1', to: 'main@900' }).wait(30),
  collision: () =>
    play({
      layout: line(),
      trains: [{ id: 'T1', length: 100, front: 'line@200', to: 'line@3990', brakeEfficiency: 0.2 }],
    }).wait(250),
};

describe('the monitor', () => {
  test.each(FINDING_KINDS)('finds %s', (kind) => {
    const run = TRIPS[kind]();
    expect(run.kinds()).toContain(kind);
    expect(run.log).toContainEqual(expect.objectContaining({ finding: kind, time: run.finding(kind).time }));
  });

  test('finds nothing when the same train has its brakes', () => {
    const run = play({ layout: line(), trains: [{ id: 'T1', length: 100, front: 'line@200', to: 'line@3990' }] }).wait(
      300,
    );
    expect(run.simulation.arrivedAt('T1')).not.toBeNull();
    expect(run.kinds()).toEqual([]);
  });

  test('raises a lasting fault once, and keeps showing how much track is wrong', () => {
    const { simulation } = TRIPS['vehicle-on-clear-track']();
    // The area reached 12 + 5 + 5 % of 50 + 0.2 m beyond the front, and the train has moved 40 m.
    expect(simulation.findings).toHaveLength(1);
    expect(simulation.picture().discrepancies[0].over).toEqual([{ track: 'line', from: 319_700, to: 340_000 }]);
  });

  test('does not hold a train to a Danger Point that came too late', () => {
    const run = play({ layout: line(), trains: [{ id: 'T1', length: 100, front: 'line@200', to: 'line@3500' }] });
    run
      .until(() => run.front('T1') > 1500)
      .do('stop-train', { train: 'T1', position: 'line@1600' })
      .wait(60);
    expect(run.front('T1')).toBeGreaterThan(1700);
    expect(run.kinds()).toEqual([]);
  });
});
