import { must } from '../../shared/assert.ts';
import type { Frame } from '../../shared/frame.ts';
import type { Batch, RunHeader } from '../../shared/run.ts';
import type { Run } from '../scenario/index.ts';
import { FramePublisher } from './publisher.ts';

export function headerOf({ plan, scenario }: Run): RunHeader {
  const { title, hazard, summary, assumed, variant, seed, duration, pace, setup } = plan;
  const own = must(
    scenario.variants.find(({ name }) => name === variant),
    'variant',
  );
  const words = { variantTitle: own.title, variantSummary: own.summary ?? '' };
  return { title, hazard, summary, assumed, variant, ...words, seed, duration, pace, setup };
}

/** Steps a run, and gathers its frames from the first on. */
export class BatchMaker {
  private readonly publisher = new FramePublisher();
  private frames: Frame[];
  private sentStates: string | null = null;

  constructor(readonly run: Run) {
    this.frames = [this.publisher.frameOf(run)];
  }

  get gathered(): number {
    return this.frames.length;
  }

  step(): void {
    this.run.step();
    this.frames.push(this.publisher.frameOf(this.run));
  }

  take(): Batch {
    const { frames, run } = this;
    this.frames = [];
    const expectations = run.expectations();
    const states = expectations.map(({ state }) => state).join();
    const news = states === this.sentStates ? {} : { expectations };
    this.sentStates = states;
    if (!run.done) return { frames, ...news };
    const { outcome, passed, digest } = run.result();
    return { frames, ...news, end: { outcome, passed, digest } };
  }
}
