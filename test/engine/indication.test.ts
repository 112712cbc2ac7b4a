import fc from 'fast-check';
import { expect, test } from 'vitest';
import { brakingModel, gradientSteps } from '../../server/onboard/braking-model.ts';
import { I, indicationPoint, underReading } from '../../server/onboard/limits.ts';
import { stopTarget } from '../../server/onboard/targets.ts';
import { setupSchema } from '../../shared/scenario/setup.ts';

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((each) => each / 100);
const share = fc.oneof(fc.constant(1), between(0, 1));

const stops = fc
  .record({
    brakes: fc.constantFrom(
      { emergency: 1.1, service: 0.9 },
      { emergency: 0.6, service: 0.6, serviceBrakeInterface: false },
      { percentage: 110, position: 'passenger-p' },
      { percentage: 60, position: 'freight-g' },
    ),
    slopes: fc.array(between(-25, 25), { minLength: 1, maxLength: 5 }),
    overlap: between(0, 300),
  })
  .map(({ brakes, slopes, overlap }) => {
    const layout = { tracks: [{ id: 'a', length: 1000 }] };
    const setup = setupSchema.parse({ layout, trains: [{ id: 'T', length: 200, front: 'a@500', brakes }] });
    const model = brakingModel(setup.trains[0].brakes, 200, setup.nationalValues);
    const profile = slopes.map((permille, i) => ({ from: 1000 * i - 4000, to: 1000 * i - 3000, permille }));
    return stopTarget({ model, gradients: gradientSteps(profile, 200, model), topSpeed: 60 }, 0, overlap);
  });

const motionAt = (front, speed, acceleration) => ({
  estimatedFront: front,
  maxSafeFront: front,
  dV0: underReading(speed),
  acceleration,
});

test('short of the indication point, I is above the speed for any train that is no faster and gains no more', () => {
  const property = fc.property(stops, between(2, 55), share, share, (stop, speed, ofSpeed, ofAcceleration) => {
    const front = indicationPoint(stop, speed, 1);
    expect(I(stop, motionAt(front, speed * ofSpeed, ofAcceleration))).toBeGreaterThan(speed);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('two metres beyond it, I is below the speed for the fastest of them', () => {
  const property = fc.property(stops, between(2, 55), (stop, speed) => {
    expect(I(stop, motionAt(indicationPoint(stop, speed, 1) + 2, speed, 1))).toBeLessThan(speed);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
