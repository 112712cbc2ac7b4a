import { computed } from '@preact/signals';
import type { ExpectationStatus } from '../../shared/run.ts';
import { type Milliseconds, STEP } from '../../shared/units.ts';
import { Clock } from './clock.ts';
import type { Moment } from './reader.ts';
import type { Source } from './source.ts';
import { Tape } from './tape.ts';

/** One run on a clock: all that the scene and the panels read, and the transport that they work. */
export class Player {
  readonly clock: Clock;
  readonly tape: Tape;
  readonly timeline: Tape['timeline'];
  readonly header: Tape['header'];
  readonly error: Tape['error'];
  readonly end: Tape['end'];
  readonly unfinished: Tape['unfinished'];
  readonly interventions: Tape['interventions'];
  readonly cursor: Clock['cursor'];
  readonly playing: Clock['playing'];
  readonly speed: Clock['speed'];
  /** The latest time that can be shown; negative while there is none. */
  readonly edge: Clock['edge'];
  /** No more frames will come. */
  readonly complete: Clock['complete'];
  readonly finished: Clock['finished'];
  readonly nearEdge: Clock['nearEdge'];
  /** Null unless there is a presenter to follow. */
  readonly following: Clock['following'];

  private readonly time = computed(() => Math.min(this.cursor.value, this.tape.edge.value));
  readonly moment = computed<Moment | null>(() => (this.time.value < 0 ? null : this.timeline.at(this.time.value)));
  /** The cursor in whole frames, for panels that need not be laid out again at every refresh of the screen. */
  readonly frameTime = computed<Milliseconds>(() => Math.floor(this.cursor.value / STEP) * STEP);
  private readonly shownFrame = computed(() => Math.min(this.frameTime.value, this.tape.edge.value));
  /** The moment of that frame. */
  readonly frame = computed<Moment | null>(() =>
    this.shownFrame.value < 0 ? null : this.timeline.at(this.shownFrame.value),
  );
  readonly seeking = computed(() => this.clock.sought.value !== null);
  /** There is no need to `goLive`: a viewer is with the presenter, and anybody else is at the newest moment. */
  readonly live = computed(() => this.following.value ?? (this.nearEdge.value && !this.complete.value));
  /** The length of the time axis: the plan's, until it is known when the run ended. */
  readonly span = computed<Milliseconds>(() =>
    Math.max(STEP, this.complete.value ? this.edge.value : this.clock.duration.value),
  );
  /** How many entries of the log lie at or before the cursor. */
  readonly logged = computed(() => (this.tape.edge.value < 0 ? 0 : this.timeline.loggedBy(this.cursor.value)));
  readonly logLength = computed(() => (this.tape.edge.value < 0 ? 0 : this.timeline.log.length));
  /** The scenario's last words by the cursor. */
  readonly story = computed(() => this.timeline.storyAt(this.time.value));
  /** As they stood at the cursor. */
  readonly expectations = computed<readonly ExpectationStatus[]>(() =>
    this.tape.verdicts.value.map((each) =>
      (each.decidedAt ?? 0) > this.cursor.value ? { ...each, state: 'open', decidedAt: null } : each,
    ),
  );

  /** With a time, it opens there, paused. With another player's clock, the two play as one. */
  constructor(source: Source, start: Milliseconds | Clock | null = null) {
    const clock = start instanceof Clock ? start : new Clock(start);
    const tape = new Tape(source, clock);
    this.clock = clock;
    this.tape = tape;
    this.timeline = tape.timeline;
    this.header = tape.header;
    this.error = tape.error;
    this.end = tape.end;
    this.unfinished = tape.unfinished;
    this.interventions = tape.interventions;
    this.cursor = clock.cursor;
    this.playing = clock.playing;
    this.speed = clock.speed;
    this.edge = clock.edge;
    this.complete = clock.complete;
    this.finished = clock.finished;
    this.nearEdge = clock.nearEdge;
    this.following = clock.following;
    clock.tapes.value = [...clock.tapes.value, tape];
    source.start(tape);
  }

  fail(error: string): void {
    this.tape.fail(error);
  }

  /** Lets this much wall time pass. */
  tick(elapsed: Milliseconds): void {
    this.clock.tick(elapsed);
  }

  play(): void {
    if (this.finished.value) this.taken().moveTo(0);
    this.taken().setPlaying(true);
  }

  pause(): void {
    this.taken().setPlaying(false);
  }

  toggle(): void {
    if (this.playing.value) this.pause();
    else this.play();
  }

  setSpeed(speed: number): void {
    this.taken().setSpeed(speed);
  }

  /** Pauses, and moves by whole frames. */
  step(frames: number): void {
    this.pause();
    this.seek((Math.floor(this.clock.wanted / STEP) + frames) * STEP);
  }

  seek(time: Milliseconds): void {
    // A viewer cannot make the run go on, and would wait for ever.
    this.taken().seek(this.following.value === null ? time : Math.min(time, this.edge.value));
  }

  goLive(): void {
    if (this.following.value !== null) this.clock.follow();
    else {
      this.clock.moveTo(this.edge.value);
      if (!this.finished.value) this.play();
    }
  }

  stop(): void {
    this.tape.source.stop();
  }

  /** A viewer who works the transport is on their own. */
  private taken(): Clock {
    this.following.value &&= false;
    return this.clock;
  }
}
