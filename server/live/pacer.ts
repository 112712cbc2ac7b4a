import type { Pace } from '../../shared/protocol.ts';
import type { Batch } from '../../shared/run.ts';
import { type Milliseconds, STEP } from '../../shared/units.ts';
import { BatchMaker } from '../recording/index.ts';
import type { Run } from '../scenario/index.ts';

export interface Clock {
  now(): Milliseconds;
  /** Returns the way to cancel it. */
  after(delay: Milliseconds, act: () => void): () => void;
}

export interface Viewer {
  show(batch: Batch): void;
  fail(error: unknown): void;
}

const WALL_CLOCK: Clock = {
  now: () => performance.now(),
  after(delay, act) {
    const timer = setTimeout(act, delay);
    return () => clearTimeout(timer);
  },
};

/** Wall time between batches. */
const BEAT: Milliseconds = 40;
/** The longest that a run keeps the event loop from the others. */
const SLICE: Milliseconds = 10;
/** A run that falls further behind the wall clock goes slower, rather than catching up in a rush. */
const LONGEST_DEBT: Milliseconds = 500;

/** Paces one run against the wall clock. It starts paused, and sends its first frame unasked. */
export class Pacer {
  private readonly batches: BatchMaker;
  private pace: Pace = { playing: false, speed: 1 };
  /** The simulated time that the run should have reached. */
  private due: Milliseconds = 0;
  /** The time that the viewer asked to have at once. */
  private wanted: Milliseconds = 0;
  private countedAt: Milliseconds;
  private shownAt: Milliseconds = Number.NEGATIVE_INFINITY;
  private cancel: (() => void) | null = null;
  private closed = false;

  constructor(
    private readonly run: Run,
    private readonly viewer: Viewer,
    private readonly clock: Clock = WALL_CLOCK,
  ) {
    this.batches = new BatchMaker(run);
    this.countedAt = clock.now();
    this.wake(0);
  }

  setPace(pace: Pace): void {
    this.countTime();
    this.pace = pace;
    this.wake(0);
  }

  advanceTo(time: Milliseconds): void {
    this.wanted = Math.max(this.wanted, time);
    this.wake(0);
  }

  close(): void {
    this.closed = true;
    this.cancel?.();
  }

  private wake(delay: Milliseconds): void {
    if (this.closed || this.cancel) return;
    this.cancel = this.clock.after(delay, () => {
      this.cancel = null;
      try {
        this.beat();
      } catch (error) {
        this.close();
        this.viewer.fail(error);
      }
    });
  }

  private countTime(): void {
    const now = this.clock.now();
    const { time } = this.run.simulation;
    const { playing, speed } = this.pace;
    const earned = playing ? (now - this.countedAt) * speed : 0;
    this.due = Math.min(Math.max(this.due, time) + earned, time + STEP + LONGEST_DEBT * speed);
    this.countedAt = now;
  }

  private get behind(): boolean {
    const target = this.pace.playing ? Math.max(this.due, this.wanted) : this.wanted;
    return !this.run.done && this.run.simulation.time + STEP <= target;
  }

  private beat(): void {
    this.countTime();
    const deadline = this.clock.now() + SLICE;
    while (this.behind) {
      this.batches.step();
      if (this.clock.now() >= deadline) break;
    }
    // A batch costs something for each viewer, so a run that is behind sends no more of them than one that keeps up.
    if (this.batches.gathered > 0 && (!this.behind || this.clock.now() - this.shownAt >= BEAT)) {
      this.viewer.show(this.batches.take());
      this.shownAt = this.clock.now();
    }
    if (this.run.done) this.close();
    else if (this.behind) this.wake(0);
    else if (this.pace.playing) this.wake(BEAT);
  }
}
