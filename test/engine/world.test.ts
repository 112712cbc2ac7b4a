import { describe, expect, test } from 'vitest';
import { junction, line, play } from './play.ts';

const parked = { driver: { startsMission: false } };
const gamma = { emergency: 1, service: 0.8, emergencyBuildUp: 4, serviceBuildUp: 4, rotatingMass: 0 };
const isolated = (run, train) => run.do('isolate', { train });

describe('forces', () => {
  test('a free train gathers speed as gravity less resistance says', () => {
    const layout = line({}, { gradients: [{ from: 0, permille: -20 }] });
    const run = play({ layout, trains: [{ id: 'T1', length: 100, front: 'line@200', brakes: gamma, ...parked }] });
    isolated(run, 'T1').do('release-brakes', { train: 'T1', distance: 3000 }).wait(10);
    const before = run.kmh('T1');
    expect((run.wait(10).kmh('T1') - before) / 3.6 / 10).toBeCloseTo(9.81 * 0.02 - 0.012, 2);
  });

  test.each([1, 0.5])(
    'an emergency stop takes the build-up time and then the rate, at efficiency %d',
    (brakeEfficiency) => {
      const train = {
        id: 'T1',
        length: 100,
        front: 'line@200',
        to: 'line@3900',
        maxSpeed: 75,
        brakes: gamma,
        brakeEfficiency,
      };
      const run = play({ layout: line(), trains: [train] });
      run.until(() => run.front('T1') > 1200);
      const [from, speed] = [run.front('T1'), run.kmh('T1') / 3.6];
      run.do('power-off', { train: 'T1' }).until(() => run.simulation.stopped('T1'));
      const expected = speed * 4 + speed ** 2 / (2 * (brakeEfficiency + 0.02));
      expect(Math.abs(run.front('T1') - from - expected)).toBeLessThan(0.03 * expected);
    },
  );

  test('brakes that are weaker than the gradient do not hold a train', () => {
    const layout = line({}, { gradients: [{ from: 0, permille: 30 }] });
    const train = (brakeEfficiency) => ({ id: 'T1', length: 100, front: 'line@2000', brakeEfficiency, ...parked });
    expect(
      play({ layout, trains: [train(1)] })
        .wait(20)
        .front('T1'),
    ).toBe(2000);
    expect(
      play({ layout, trains: [train(0.1)] })
        .wait(20)
        .front('T1'),
    ).toBeLessThan(1990);
  });
});

describe('contact', () => {
  const runaway = { id: 'T1', length: 10, brakeEfficiency: 0, ...parked };
  const slope = (layout) => ({
    ...layout,
    tracks: layout.tracks.map((track) => ({ ...track, gradients: [{ from: 0, permille: -100 }] })),
  });
  const crash = (run) => run.until(() => run.finding('collision')).finding('collision');

  test('a short vehicle at over 300 km/h does not pass through another', () => {
    const layout = slope(line({}, { length: 9000 }));
    const run = play({
      layout,
      trains: [
        { ...runaway, front: 'line@20' },
        { id: 'T2', length: 10, front: 'line@8000', ...parked },
      ],
    });
    const { speed, position, text } = crash(run);
    expect(speed * 3.6).toBeGreaterThan(300);
    expect(Math.abs(position.offset - 7_990_000)).toBeLessThan(1000);
    expect(text).toContain('at the rear');
  });

  test('two cabs meet head-on', () => {
    const trains = [
      { ...runaway, front: 'line@20' },
      { id: 'T2', length: 10, front: 'line@100', facing: 'down', ...parked },
    ];
    expect(crash(play({ layout: slope(line()), trains })).text).toContain('head-on');
  });

  test.each([
    [40, true],
    [60, false],
  ])('with a tail %d m along the other leg of points, a flank collision is %s', (tail, hits) => {
    const trains = [
      { id: 'T2', length: 100, front: `branch@${tail + 100}`, ...parked },
      { ...runaway, front: 'west@1400' },
    ];
    const run = play({ layout: slope(junction()), trains }).wait(30);
    expect(run.finding('collision')?.text.includes('flank') ?? false).toBe(hits);
  });

  test('a train that stands on a flat crossing is hit', () => {
    const layout = slope({
      tracks: [
        { id: 'a', length: 500 },
        { id: 'b', length: 500 },
      ],
      crossings: [{ id: 'X', at: ['a@250', 'b@250'] }],
    });
    const trains = [
      { ...runaway, front: 'a@100' },
      { id: 'T2', length: 100, front: 'b@300', ...parked },
    ];
    expect(crash(play({ layout, trains })).text).toContain('flank');
  });

  test('points derail a train that takes them too fast, or trails them lying the other way', () => {
    const fast = play({
      layout: slope(junction({ position: 'reverse' })),
      trains: [{ ...runaway, front: 'west@1300' }],
    });
    expect(fast.wait(40).finding('derailment').text).toContain('too fast for points P1');
    const trailing = play({
      layout: junction(),
      trains: [{ id: 'T1', length: 50, front: 'branch@70', facing: 'down', ...parked }],
    });
    trailing.do('power-off', { train: 'T1' }).do('haul', { train: 'T1', distance: 100 });
    expect(trailing.wait(80).finding('derailment').text).toContain('runs through points P1');
  });

  test('both parts of a parted train brake, and do not collide on a change of gradient', () => {
    const layout = line(
      {},
      {
        gradients: [
          { from: 0, permille: -10 },
          { from: 1500, permille: 15 },
        ],
      },
    );
    const run = play({ layout, trains: [{ id: 'T1', length: 400, front: 'line@500', to: 'line@3900', maxSpeed: 80 }] });
    run
      .until(() => run.front('T1') > 1500)
      .do('part-train', { train: 'T1', behind: 150 })
      .wait(90);
    expect(run.simulation.bodies().map(({ train, speed }) => [train, speed])).toEqual([
      ['T1', 0],
      [null, 0],
    ]);
    expect(run.kinds()).toEqual([]);
    expect(run.simulation.heldBecause('T1')).toContain('parted');
  });

  test('a wreck has not arrived, even at its destination', () => {
    const trains = [{ id: 'T1', length: 100, front: 'line@200', to: 'line@4000', brakeEfficiency: 0.2 }];
    const { simulation } = play({ layout: line(), trains }).wait(300);
    expect([simulation.arrivedAt('T1'), simulation.heldBecause('T1')]).toEqual([null, 'it has had an accident']);
  });
});

describe('the seed', () => {
  const errorAt = (seed, more = []) => {
    const run = play({
      seed,
      layout: line(),
      trains: [{ id: 'T1', length: 100, front: 'line@300', to: 'line@1200' }, ...more],
    });
    run.until(() => run.simulation.arrivedAt('T1')).wait(5);
    return run.simulation.belief.beliefOf('T1').location.estimatedFront.offset / 1000 - run.front('T1');
  };

  test('gives each run its own balise and odometry errors, within what the on-board allows for', () => {
    const errors = [1, 2, 3, 4, 5].map((seed) => errorAt(seed));
    expect(new Set(errors).size).toBe(5);
    for (const error of errors) expect(Math.abs(error)).toBeLessThan(2 + 0.02 * 450);
  });

  test("leaves one train's luck alone when another is added", () => {
    expect(errorAt(1, [{ id: 'T0', length: 100, front: 'line@3000', to: 'line@3500' }])).toBe(errorAt(1));
  });
});
