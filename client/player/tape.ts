import { batch, computed, signal } from '@preact/signals';
import type { Pace } from '../../shared/protocol.ts';
import type { Batch, ExpectationStatus, Intervention, RunEnd, RunHeader, Unfinished } from '../../shared/run.ts';
import { type Milliseconds, STEP } from '../../shared/units.ts';
import type { Sink, Source } from './source.ts';
import { Timeline } from './timeline.ts';

export interface TapeListener {
  /** The source is ready, or is ready again, to be told what is wanted. */
  ready(tape: Tape, first: boolean): void;
  grown(): void;
  failed(): void;
}

/** What has arrived of one run. */
export class Tape implements Sink {
  readonly timeline = new Timeline();
  readonly header = signal<RunHeader | null>(null);
  readonly error = signal<string | null>(null);
  readonly end = signal<RunEnd | null>(null);
  readonly unfinished = signal<Unfinished | null>(null);
  readonly complete = computed(() => this.end.value !== null || this.unfinished.value !== null);
  readonly interventions = signal<readonly Intervention[]>([]);
  readonly verdicts = signal<readonly ExpectationStatus[]>([]);
  /** The time of the newest frame; negative while there is none. */
  readonly edge = signal<Milliseconds>(-STEP);
  private asked: Pace | null = null;

  constructor(
    readonly source: Source,
    private readonly listener: TapeListener,
  ) {}

  begin(header: RunHeader): void {
    batch(() => {
      this.header.value = header;
      this.asked = null;
      this.listener.ready(this, true);
    });
  }

  resume(): void {
    this.asked = null;
    this.listener.ready(this, false);
  }

  receive({ frames, expectations, interventions, end, unfinished }: Batch): void {
    for (const frame of frames) this.timeline.append(frame);
    batch(() => {
      this.edge.value = this.timeline.edge;
      if (expectations) this.verdicts.value = expectations;
      if (interventions) this.interventions.value = interventions;
      if (end) this.end.value = end;
      if (unfinished) this.unfinished.value = unfinished;
      this.listener.grown();
    });
  }

  fail(error: string): void {
    this.error.value = error;
    this.listener.failed();
  }

  runTo(time: Milliseconds): void {
    if (time > this.edge.value && !this.complete.value) this.source.advanceTo(time);
  }

  pace(playing: boolean, speed: number): void {
    if (this.complete.value || (this.asked?.playing === playing && this.asked.speed === speed)) return;
    this.asked = { playing, speed };
    this.source.setPace(this.asked);
  }
}
