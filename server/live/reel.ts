import type { Frame } from '../../shared/frame.ts';
import type { Batch } from '../../shared/run.ts';

/** Sends a batch, and calls back once it has been received. */
export type Send = (batch: Batch, from: number, received: () => void) => void;

interface Watcher {
  readonly send: Send;
  next: number;
  /** The edition of the notes that it has. */
  notes: number;
  unacknowledged: number;
}

const FRAMES_PER_BATCH = 300;
/** So a viewer who stops reading costs nothing, and one who starts again goes on from the very next frame. */
const MOST_UNACKNOWLEDGED = 8;

/** All frames of one run, and who has had how many. */
export class Reel {
  private readonly frames: Frame[] = [];
  private notes: Pick<Batch, 'expectations' | 'interventions'> = {};
  private edition = 0;
  private last: Pick<Batch, 'end' | 'unfinished'> = {};
  private readonly watchers = new Map<object, Watcher>();

  get length(): number {
    return this.frames.length;
  }

  get whole(): Batch {
    return { frames: this.frames, ...this.notes, ...this.last };
  }

  add({ frames, expectations, interventions, end, unfinished }: Batch): void {
    for (const frame of frames) this.frames.push(frame);
    if (expectations || interventions) this.edition++;
    this.notes = { ...this.notes, ...(expectations && { expectations }), ...(interventions && { interventions }) };
    this.last = { ...(end && { end }), ...(unfinished && { unfinished }) };
    for (const key of this.watchers.keys()) this.feed(key);
  }

  watch(key: object, from: number, send: Send): void {
    this.watchers.set(key, { send, next: Math.min(from, this.frames.length), notes: -1, unacknowledged: 0 });
    this.feed(key);
  }

  forget(key: object): void {
    this.watchers.delete(key);
  }

  forgetAll(): void {
    this.watchers.clear();
  }

  private feed(key: object): void {
    const watcher = this.watchers.get(key);
    if (!watcher || this.frames.length === 0) return;
    const due = (): boolean => watcher.next < this.frames.length || watcher.notes !== this.edition;
    while (due() && watcher.unacknowledged < MOST_UNACKNOWLEDGED) {
      const from = watcher.next;
      const frames = this.frames.slice(from, from + FRAMES_PER_BATCH);
      const notes = watcher.notes === this.edition ? {} : this.notes;
      watcher.next += frames.length;
      watcher.notes = this.edition;
      watcher.unacknowledged++;
      watcher.send({ frames, ...notes, ...(watcher.next === this.frames.length && this.last) }, from, () => {
        watcher.unacknowledged--;
        this.feed(key);
      });
    }
  }
}
