import fc from 'fast-check';
import { expect, test } from 'vitest';
import { brakingModel, gradientSteps, T_driver } from '../../server/onboard/braking-model.ts';
import { leastDeceleration } from '../../server/onboard/curve.ts';
import { I, indicationPoint, P, permits, speedGained, underReading } from '../../server/onboard/limits.ts';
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

/** The highest speed that `permits` vouches for, between I and 20 m/s above it. */
function vouchedFor(stop, motion) {
  const { T_traction, T_berem, T_bs, T_indication } = stop.times;
  const gained = speedGained(T_traction, T_berem, motion.dV0, motion.acceleration);
  const time = T_traction + T_berem + T_bs + T_driver + T_indication;
  const weakest = Math.min(leastDeceleration(stop.EBD), leastDeceleration(stop.SBD));
  const indication = I(stop, motion);
  const speeds = Array.from({ length: 400 }, (_, i) => indication + i / 20);
  return speeds.findLast((speed) => permits(speed, indication, gained, time, T_indication, weakest)) ?? 0;
}

test('P is never below a speed that is taken to be permitted from I alone', () => {
  let wellAbove = 0;
  const property = fc.property(stops, between(2, 55), share, between(-1, 3), (stop, speed, ofSpeed, acceleration) => {
    const motion = motionAt(indicationPoint(stop, speed, acceleration), speed * ofSpeed, acceleration);
    const vouched = vouchedFor(stop, motion);
    expect(P(stop, motion)).toBeGreaterThanOrEqual(vouched);
    if (vouched > I(stop, motion) + 1) wellAbove++;
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  expect(wellAbove).toBeGreaterThan(1000);
});
