import { batch, computed, signal } from '@preact/signals';
import type { Lead } from '../../shared/protocol.ts';
import { FASTEST, SLOWEST } from '../../shared/run.ts';
import { clamp, type Milliseconds, STEP } from '../../shared/units.ts';
import type { Tape, TapeListener } from './tape.ts';

/** In wall time: how far the source may run ahead of the cursor. That lead is what evens out late batches. */
const LEAD: Milliseconds = 600;
/** In wall time: a viewer this far from the presenter jumps. One who is nearer goes a little faster or slower. */
const JUMP: Milliseconds = 700;
const EASE: Milliseconds = 1000;
/** A time this far beyond the edge is waited for. Drawing each batch on the way there would only hold it up. */
const FAR: Milliseconds = 120_000;

type Position = Omit<Lead, 'run'>;

/** The cursor of one run, or of two. A source runs only while the cursor is near its newest frame. */
export class Clock implements TapeListener {
  readonly tapes = signal<readonly Tape[]>([]);
  readonly cursor = signal<Milliseconds>(0);
  readonly playing = signal(true);
  readonly speed = signal(1);
  /** A time beyond the edge, to which the cursor goes as its frames arrive. */
  readonly sought = signal<Milliseconds | null>(null);
  /** Null unless there is a presenter to follow. */
  readonly following = signal<boolean | null>(null);
  readonly complete = computed(() => this.tapes.value.every(({ complete }) => complete.value));
  /** A run that has ended holds nobody up. */
  readonly edge = computed<Milliseconds>(() => {
    const open = this.tapes.value.filter(({ complete }) => !complete.value);
    if (open.length > 0) return Math.min(...open.map(({ edge }) => edge.value));
    return Math.max(-STEP, ...this.tapes.value.map(({ edge }) => edge.value));
  });
  readonly duration = computed(() => Math.max(0, ...this.tapes.value.map(({ header }) => header.value?.duration ?? 0)));
  readonly finished = computed(() => this.complete.value && this.cursor.value >= this.edge.value);
  /** Finished, and not merely broken off, as when the server stops. */
  readonly playedOut = computed(() => this.finished.value && this.tapes.value.every(({ end }) => end.value !== null));
  readonly nearEdge = computed(() => this.edge.value - this.cursor.value <= 2 * this.lead);
  /** The scenario's own pace no longer applies. */
  private speedChosen = false;
  private presenter: Position = { cursor: 0, playing: false, speed: 1 };

  /** With a time, it opens there, paused. */
  constructor(startAt: Milliseconds | null) {
    this.sought.value = startAt;
    this.playing.value = startAt === null;
  }

  get wanted(): Milliseconds {
    return this.sought.value ?? this.cursor.value;
  }

  ready(tape: Tape, first: boolean): void {
    const pace = tape.header.value?.pace ?? 1;
    if (first && tape === this.tapes.value[0] && !this.following.value && !this.speedChosen)
      this.speed.value = clamp(pace, SLOWEST, FASTEST);
    this.seek(this.wanted);
  }

  grown(): void {
    this.moveTo(this.wanted);
  }

  failed(): void {
    this.setPlaying(false);
  }

  /** Lets this much wall time pass. */
  tick(elapsed: Milliseconds): void {
    const passed = elapsed * this.speed.value;
    const { cursor, playing, speed } = this.presenter;
    if (playing) this.presenter = { cursor: cursor + elapsed * speed, playing, speed };
    if (!this.playing.value || this.sought.value !== null) return;
    const behind = this.following.value ? cursor - this.cursor.value : 0;
    const step = Math.max(0, passed + (behind * elapsed) / EASE);
    this.moveTo(Math.min(this.cursor.value + step, this.edge.value));
  }

  /** Where the presenter is. It moves the cursor only while following. */
  hear(position: Position): void {
    this.presenter = position;
    if (this.following.value) this.follow();
  }

  follow(): void {
    const { cursor, playing, speed } = this.presenter;
    batch(() => {
      const smooth = this.following.value && playing && Math.abs(cursor - this.cursor.value) < JUMP * speed;
      this.following.value = true;
      this.playing.value = playing;
      this.speed.value = speed;
      this.moveTo(smooth ? this.cursor.value : cursor);
    });
  }

  setPlaying(playing: boolean): void {
    this.playing.value = playing;
    this.paceSources();
  }

  setSpeed(speed: number): void {
    this.speedChosen = true;
    this.speed.value = clamp(speed, SLOWEST, FASTEST);
    this.paceSources();
  }

  seek(time: Milliseconds): void {
    const known = this.tapes.value.every(({ header }) => header.value);
    const to = clamp(Math.round(time / STEP) * STEP, 0, known ? this.duration.value : Number.POSITIVE_INFINITY);
    for (const tape of this.tapes.value) tape.runTo(to);
    this.moveTo(to);
  }

  moveTo(time: Milliseconds): void {
    batch(() => {
      this.sought.value = time > this.edge.value && !this.complete.value ? time : null;
      const far = this.sought.value !== null && time - this.edge.value > FAR;
      if (!far) this.cursor.value = Math.max(0, Math.min(time, this.edge.value));
      if (this.finished.value) this.playing.value = false;
    });
    this.paceSources();
  }

  private get lead(): Milliseconds {
    return LEAD * this.speed.value + 2 * STEP;
  }

  private paceSources(): void {
    for (const tape of this.tapes.value) {
      tape.pace(this.playing.value && tape.edge.value - this.cursor.value <= this.lead, this.speed.value);
    }
  }
}
