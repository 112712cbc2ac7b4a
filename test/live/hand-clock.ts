import type { Clock } from '../../server/live/index.ts';

/** A wall clock that moves only when told to. */
export class HandClock implements Clock {
  private time = 0;
  private readonly timers = new Set<{ at: number; act: () => void }>();

  now(): number {
    return this.time;
  }

  after(delay: number, act: () => void): () => void {
    const timer = { at: this.time + delay, act };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  pass(duration: number): void {
    const until = this.time + duration;
    for (let next = this.dueBy(until); next; next = this.dueBy(until)) {
      this.timers.delete(next);
      this.time = next.at;
      next.act();
    }
    this.time = until;
  }

  private dueBy(time: number): { at: number; act: () => void } | undefined {
    return [...this.timers].filter(({ at }) => at <= time).sort((a, b) => a.at - b.at)[0];
  }
}
