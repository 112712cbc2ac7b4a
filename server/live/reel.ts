import type { Frame } from '../../shared/frame.ts';
import type { FramesMessage } from '../../shared/protocol.ts';
import type { Batch } from '../../shared/run.ts';
import { BLOCK, Packer } from './packer.ts';

/** Sends a batch, and calls back once it has been received. */
type Send = (delivery: Omit<FramesMessage, 'run'>, received: () => void) => void;

interface Watcher {
  send: Send;
  packed: boolean;
  next: number;
  /** The edition of the notes that it has. */
  notes: number;
  unacknowledged: number;
}

/** So a viewer who stops reading costs nothing, and one who starts again goes on from the very next frame. */
const MOST_UNACKNOWLEDGED = 8;

/** All frames of one run, and who has had how many. */
export class Reel {
  private readonly frames: Frame[] = [];
  private readonly packer = new Packer(this.frames);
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

  /** Asking again does not make up for what is unacknowledged. */
  watch(key: object, { from, packed }: { readonly from: number; readonly packed: boolean }, send: Send): void {
    const wish = { send, packed, next: Math.min(from, this.frames.length), notes: -1 };
    this.watchers.set(key, Object.assign(this.watchers.get(key) ?? { unacknowledged: 0 }, wish));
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
      const to = Math.min(from - (from % BLOCK) + BLOCK, this.frames.length);
      const frames = watcher.packed
        ? { frames: [], packed: this.packer.pack(from, to) }
        : { frames: this.frames.slice(from, to) };
      const notes = watcher.notes === this.edition ? {} : this.notes;
      watcher.next = to;
      watcher.notes = this.edition;
      watcher.unacknowledged++;
      watcher.send({ from, ...frames, ...notes, ...(to === this.frames.length && this.last) }, () => {
        watcher.unacknowledged--;
        this.feed(key);
      });
    }
  }
}
