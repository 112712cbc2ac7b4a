import type { Metres, Milliseconds } from '../../shared/units.ts';
import type { Interval } from '../schematic/index.ts';
import type { Sample } from './history.ts';
import { Names, type Tip } from './names.ts';

export interface Axes {
  x(time: Milliseconds): number;
  y(place: Metres): number;
}

/** One unbroken path of a body, in pixels. */
export interface Run {
  last: Sample['bodies'][number];
  readonly ends: { readonly x: number; readonly left: number; readonly right: number }[];
}

/** The paths in one window, which grow with the samples. A path breaks where the body crosses a cut in the schematic. */
export class Runs {
  readonly all: Run[] = [];
  readonly names = new Names();
  /** The time of the last sample that has been taken in. */
  until: Milliseconds = -1;
  private open: Run[] = [];

  catchUp(samples: readonly Sample[], window: Interval, { x, y }: Axes): void {
    // Faster than any train, in metres over the time between two samples.
    const furthest = (samples[1]?.time ?? 0) * 0.2;
    const bounds = { left: x(0), top: y(window.right), bottom: y(window.left) };
    for (const { time, bodies } of samples.filter((sample) => sample.time > this.until)) {
      const near = bodies.filter(({ left, right }) => right > window.left - furthest && left < window.right + furthest);
      const before = this.open;
      this.open = near.map((body, i) => {
        const goesOn = ({ last }: Run): boolean =>
          last.id === body.id && last.train === body.train && Math.abs(last.left - body.left) < furthest;
        // Mostly they come in the same order as before.
        const likely = before[i];
        const run = (likely && goesOn(likely) ? likely : before.find(goesOn)) ?? { last: body, ends: [] };
        if (run.ends.length === 0) this.all.push(run);
        run.last = body;
        run.ends.push({ x: x(time), left: y(body.left), right: y(body.right) });
        return run;
      });
      const tipOf = (path: Run): Tip => {
        const { id, train, right } = path.last;
        return { path, train, text: train ?? id, y: y(right) };
      };
      this.names.offer(x(time), this.open.map(tipOf), bounds);
      this.until = time;
    }
  }
}
