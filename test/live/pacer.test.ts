import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Timeline } from '../../client/player/timeline.ts';
import { FramePublisher } from '../../server/recording/index.ts';
import { Run, runScenario } from '../../server/scenario/index.ts';
import { type Batch, FASTEST, SLOWEST } from '../../shared/run.ts';
import { STEP } from '../../shared/units.ts';
import { HandClock } from './hand-clock.ts';
import { builtIn, watch } from './watch.ts';

const scenario = await builtIn('hazards/H-Movements-004');
const asJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

describe('a paced run', () => {
  it('gives the digest of a headless run at any speed, with any pauses and steps', () => {
    const gesture = fc.record({
      playing: fc.boolean(),
      speed: fc.double({ min: SLOWEST, max: FASTEST, noNaN: true }),
      steps: fc.nat(30),
      wait: fc.nat(2000),
    });
    const property = fc.property(fc.nat(1000), fc.array(gesture, { minLength: 3, maxLength: 12 }), (seed, gestures) => {
      const clock = new HandClock();
      const run = new Run(scenario, { seed });
      const batches: Batch[] = [];
      const pacer = watch(run, clock, (batch) => batches.push(batch));
      for (const { playing, speed, steps, wait } of gestures) {
        pacer.setPace({ playing, speed });
        pacer.advanceTo(run.simulation.time + steps * STEP);
        clock.pass(wait);
      }
      pacer.setPace({ playing: true, speed: FASTEST });
      clock.pass(run.plan.duration);
      const times = batches.flatMap(({ frames }) => frames.map(({ time }) => time));
      expect(times).toEqual(Array.from({ length: run.plan.duration / STEP + 1 }, (_, i) => i * STEP));
      expect(batches.at(-1)?.end?.digest).toBe(runScenario(scenario, { seed }).digest);
    });
    fc.assert(property, { seed: 3, numRuns: 8 });
  });

  it.each([0.25, 1, 100])('keeps to %s times the wall clock, and stands still when paused', (speed) => {
    const clock = new HandClock();
    const run = new Run(scenario);
    const pacer = watch(run, clock, () => {});
    pacer.setPace({ playing: true, speed });
    clock.pass(800);
    expect(run.simulation.time).toBe(800 * speed);
    pacer.setPace({ playing: false, speed });
    clock.pass(5000);
    expect(run.simulation.time).toBe(800 * speed);
    pacer.advanceTo(800 * speed + STEP);
    clock.pass(5000);
    expect(run.simulation.time).toBe(800 * speed + STEP);
  });
});

describe('frames', () => {
  it.each(['hazards/H-Movements-004', 'operations/following'])(
    'rebuild every picture of %s, in any order',
    async (id) => {
      const run = new Run(await builtIn(id));
      const publisher = new FramePublisher();
      const timeline = new Timeline();
      const kept = new Map<number, unknown>();
      let keyframes = 0;
      for (; !run.done; run.step()) {
        const frame = asJson(publisher.frameOf(run));
        const picture = asJson(run.simulation.picture());
        timeline.append(frame);
        if (frame.keyframe) keyframes++;
        expect(timeline.at(frame.time).picture).toEqual(picture);
        if (frame.time % (37 * STEP) === 0) kept.set(frame.time, picture);
      }
      for (const [time, picture] of [...kept].reverse()) expect(timeline.at(time).picture).toEqual(picture);
      expect(keyframes).toBeLessThan(timeline.edge / STEP / 50);
    },
  );
});
