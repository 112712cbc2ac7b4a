import { batch, computed, signal } from '@preact/signals';
import type { Pace } from '../../shared/protocol.ts';
import {
  type Batch,
  type ExpectationStatus,
  FASTEST,
  type Intervention,
  type RunEnd,
  type RunHeader,
  SLOWEST,
  type Unfinished,
} from '../../shared/run.ts';
import { clamp, type Milliseconds, STEP } from '../../shared/units.ts';
import type { Sink, Source } from './source.ts';
import { type Moment, Timeline } from './timeline.ts';

/** In wall time: how far the source may run ahead of the cursor. That lead is what evens out late batches. */
const LEAD: Milliseconds = 600;

/** Keeps the cursor. The source runs only while the cursor is near the newest frame, so nothing passes unseen. */
export class Player implements Sink {
  readonly timeline = new Timeline();
  readonly header = signal<RunHeader | null>(null);
  readonly error = signal<string | null>(null);
  readonly end = signal<RunEnd | null>(null);
  readonly unfinished = signal<Unfinished | null>(null);
  /** No more frames will come. */
  readonly complete = computed(() => this.end.value !== null || this.unfinished.value !== null);
  readonly interventions = signal<readonly Intervention[]>([]);
  readonly cursor = signal<Milliseconds>(0);
  /** The time of the newest frame; negative while there is none. */
  readonly edge = signal<Milliseconds>(-STEP);
  readonly playing = signal(true);
  readonly speed = signal(1);
  private readonly verdicts = signal<readonly ExpectationStatus[]>([]);
  /** A time beyond the edge, to which the cursor goes as its frames arrive. */
  private readonly sought = signal<Milliseconds | null>(null);
  private asked: Pace | null = null;

  private readonly started = computed(() => this.edge.value >= 0);
  readonly moment = computed<Moment | null>(() => (this.started.value ? this.timeline.at(this.cursor.value) : null));
  readonly seeking = computed(() => this.sought.value !== null);
  readonly finished = computed(() => this.complete.value && this.cursor.value >= this.edge.value);
  readonly nearEdge = computed(() => this.edge.value - this.cursor.value <= 2 * this.lead);
  /** The length of the time axis: the plan's, until it is known when the run ended. */
  readonly span = computed<Milliseconds>(() =>
    Math.max(STEP, this.complete.value ? this.edge.value : (this.header.value?.duration ?? 0)),
  );
  /** How many entries of the log lie at or before the cursor. */
  readonly logged = computed(() => (this.edge.value < 0 ? 0 : this.timeline.loggedBy(this.cursor.value)));
  readonly logLength = computed(() => (this.edge.value < 0 ? 0 : this.timeline.log.length));
  /** As they stood at the cursor. */
  readonly expectations = computed<readonly ExpectationStatus[]>(() =>
    this.verdicts.value.map((each) =>
      (each.decidedAt ?? 0) > this.cursor.value ? { ...each, state: 'open', decidedAt: null } : each,
    ),
  );

  /** With a time, it opens there, paused. */
  constructor(
    private readonly source: Source,
    startAt: Milliseconds | null = null,
  ) {
    this.sought.value = startAt;
    this.playing.value = startAt === null;
    source.start(this);
  }

  begin(header: RunHeader): void {
    batch(() => {
      this.speed.value = clamp(header.pace, SLOWEST, FASTEST);
      this.header.value = header;
      this.resume();
    });
  }

  resume(): void {
    this.asked = null;
    this.seek(this.sought.value ?? this.cursor.value);
  }

  receive({ frames, expectations, interventions, end, unfinished }: Batch): void {
    for (const frame of frames) this.timeline.append(frame);
    batch(() => {
      this.edge.value = this.timeline.edge;
      if (expectations) this.verdicts.value = expectations;
      if (interventions) this.interventions.value = interventions;
      if (end) this.end.value = end;
      if (unfinished) this.unfinished.value = unfinished;
      this.moveTo(this.sought.value ?? this.cursor.value);
    });
  }

  fail(error: string): void {
    this.error.value = error;
    this.pause();
  }

  /** Lets this much wall time pass. */
  tick(elapsed: Milliseconds): void {
    if (!this.playing.value || this.seeking.value) return;
    this.moveTo(Math.min(this.cursor.value + elapsed * this.speed.value, this.edge.value));
  }

  play(): void {
    if (this.finished.value) this.moveTo(0);
    this.playing.value = true;
    this.paceSource();
  }

  pause(): void {
    this.playing.value = false;
    this.paceSource();
  }

  toggle(): void {
    if (this.playing.value) this.pause();
    else this.play();
  }

  setSpeed(speed: number): void {
    this.speed.value = clamp(speed, SLOWEST, FASTEST);
    this.paceSource();
  }

  /** Pauses, and moves by whole frames. */
  step(frames: number): void {
    this.pause();
    this.seek((Math.floor((this.sought.value ?? this.cursor.value) / STEP) + frames) * STEP);
  }

  seek(time: Milliseconds): void {
    const to = clamp(Math.round(time / STEP) * STEP, 0, this.header.value?.duration ?? Number.POSITIVE_INFINITY);
    if (to > this.edge.value && !this.complete.value) this.source.advanceTo(to);
    this.moveTo(to);
  }

  goLive(): void {
    this.moveTo(this.edge.value);
    if (!this.finished.value) this.play();
  }

  stop(): void {
    this.source.stop();
  }

  private get lead(): Milliseconds {
    return LEAD * this.speed.value + 2 * STEP;
  }

  private moveTo(time: Milliseconds): void {
    batch(() => {
      this.sought.value = time > this.edge.value && !this.complete.value ? time : null;
      this.cursor.value = Math.max(0, Math.min(time, this.edge.value));
      if (this.finished.value) this.playing.value = false;
    });
    this.paceSource();
  }

  private paceSource(): void {
    const playing = this.playing.value && this.edge.value - this.cursor.value <= this.lead;
    const speed = this.speed.value;
    if (this.complete.value || (this.asked?.playing === playing && this.asked.speed === speed)) return;
    this.asked = { playing, speed };
    this.source.setPace(this.asked);
  }
}
