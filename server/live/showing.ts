/** One run in a room: simulated as it is watched, or replayed from a recording. */
import { randomUUID } from 'node:crypto';
import type { Pace, RunInfo } from '../../shared/protocol.ts';
import { type Opening, openingOf, type Recording } from '../../shared/recording.ts';
import type { Batch, Intervention } from '../../shared/run.ts';
import type { Command } from '../../shared/scenario/command.ts';
import { type Milliseconds, STEP, toSeconds } from '../../shared/units.ts';
import { headerOf, type RecordingStore, type Started } from '../recording/index.ts';
import { InputError, parseScenario, Run } from '../scenario/index.ts';
import { Pacer } from './pacer.ts';
import { Reel } from './reel.ts';

/** Every frame is kept for those who join late, so a run cannot be watched for ever. */
const MOST_TRAIN_STEPS = 3_000_000;
const MOST_FRAMES = 6 * 36_000;
const MOST_INTERVENTIONS = 1000;

export interface Surroundings {
  readonly store: RecordingStore;
  changed(): void;
  failed(run: string, error: unknown): void;
}

type Origin = Pick<RunInfo, 'scenario' | 'branch'>;

export class Showing {
  readonly id = randomUUID();
  readonly reel = new Reel();
  private interventions: readonly Intervention[];
  private live: { readonly run: Run; readonly pacer: Pacer } | null = null;
  private recording: string | null = null;
  private recorder: Started['recorder'] | null = null;
  private recordingError: string | null = null;

  private constructor(
    private readonly around: Surroundings,
    readonly opening: Opening,
    private readonly origin: Origin,
    interventions: readonly Intervention[] = [],
  ) {
    this.interventions = interventions;
  }

  static of(around: Surroundings, run: Run, scenario: string): Showing {
    const opening = openingOf(headerOf(run), run.asScenario(), new Date().toISOString());
    return new Showing(around, opening, { scenario, branch: null }).simulating(run);
  }

  static replaying(around: Surroundings, id: string, { opening, batch }: Recording): Showing {
    const showing = new Showing(around, opening, { scenario: null, branch: null }, batch.interventions);
    showing.recording = id;
    showing.reel.add(batch);
    return showing;
  }

  get info(): RunInfo {
    const { id, origin, recording, recordingError } = this;
    const { title, variant } = this.opening.header;
    return { id, title, variant, ...origin, live: this.live !== null, recording, recordingError };
  }

  get improvised(): boolean {
    return this.interventions.length > 0;
  }

  get takesCommands(): boolean {
    return this.live?.run.done === false;
  }

  setPace(pace: Pace): void {
    this.live?.pacer.setPace(pace);
  }

  advanceTo(time: Milliseconds): void {
    this.live?.pacer.advanceTo(time);
  }

  command(command: Command): Milliseconds {
    if (!this.live) throw new InputError('This run is not live. Branch from it to try something else.');
    if (this.interventions.length >= MOST_INTERVENTIONS) {
      throw new InputError(`A run takes no more than ${MOST_INTERVENTIONS} commands.`);
    }
    const { run, pacer } = this.live;
    if (run.simulation.time < (this.origin.branch?.at ?? 0)) throw new InputError('The branch is still being made.');
    const time = run.intervene(command);
    this.interventions = [...this.interventions, { time, command }];
    this.show({ frames: [], interventions: this.interventions });
    pacer.advanceTo(time);
    return time;
  }

  /** Runs are deterministic, so the same commands lead to the same moment again. */
  branch(wanted: Milliseconds): Showing {
    const at = Math.min(Math.floor(wanted / STEP), Math.max(this.reel.length - 1, 0)) * STEP;
    const kept = this.interventions.filter(({ time }) => time <= at);
    const opening = { ...this.opening, recordedAt: new Date().toISOString() };
    const origin = { scenario: this.origin.scenario, branch: { of: this.id, at } };
    const showing = new Showing(this.around, opening, origin, kept).simulating(this.runWith(kept));
    showing.advanceTo(at);
    return showing;
  }

  asScenario(): string {
    return (this.live?.run ?? this.runWith(this.interventions)).asScenario();
  }

  /** Leaves it as a replay of what has been shown. */
  stop(): void {
    this.live?.pacer.close();
    this.recorder?.close();
    if (this.takesCommands) this.reel.add({ frames: [], interventions: this.interventions, unfinished: 'stopped' });
    this.live = null;
  }

  private runWith(interventions: readonly Intervention[]): Run {
    const events = interventions.map(({ time, command }) => ({ at: toSeconds(time), ...command }));
    return new Run(parseScenario(this.opening.scenario, 'the recorded scenario', []), { events });
  }

  private simulating(run: Run): this {
    const fail = (error: unknown): void => {
      this.stop();
      this.around.failed(this.id, error);
      this.around.changed();
    };
    const show = (batch: Batch): void => {
      this.show(batch);
      if (run.done || (run.simulation.trainSteps < MOST_TRAIN_STEPS && this.reel.length < MOST_FRAMES)) return;
      fail(new InputError('This run is too long to watch any further. "l3sim run" has no such limit.'));
    };
    this.live = { run, pacer: new Pacer(run, { show, fail }) };
    this.reel.add({ frames: [], interventions: this.interventions });
    return this;
  }

  private show(batch: Batch): void {
    this.reel.add(batch);
    if (this.recorder) this.recorder.append(batch);
    else if (this.reel.length > 1 && this.recordingError === null) this.startRecording();
  }

  /** A run that cannot be recorded can still be watched. */
  private startRecording(): void {
    const failed = ({ message }: Error): void => {
      this.recordingError = message;
      this.around.changed();
    };
    try {
      ({ id: this.recording, recorder: this.recorder } = this.around.store.start(this.opening, failed));
      this.recorder.append(this.reel.whole);
      this.around.changed();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failed(error);
    }
  }
}
