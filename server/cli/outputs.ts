/** The files that `l3sim run` can write as it goes. */
import type { Frame } from '../../shared/frame.ts';
import { openingOf } from '../../shared/recording.ts';
import type { Batch } from '../../shared/run.ts';
import { frameLine, type Run } from '../scenario/index.ts';
import { openForWriting, refuseOverwriting, refuseUnwritable, writeWhole } from './files.ts';

export interface OutputFlags {
  readonly frames?: string;
  readonly record?: string;
  readonly html?: string;
}

interface Outputs {
  /** Takes the run one step on. */
  step(): void;
  finish(): Promise<void>;
}

const FRAMES_PER_BATCH = 100;

async function replayOutputs(run: Run, { record, html }: OutputFlags): Promise<Outputs> {
  const { BatchMaker, headerOf, Recorder, replayPage } = await import('../recording/index.ts');
  const opening = openingOf(headerOf(run), run.asScenario(), new Date().toISOString());
  const fail = (error: Error): never => {
    throw error;
  };
  const recorder = record === undefined ? null : new Recorder(record, 'w', opening, fail);
  const batches = new BatchMaker(run);
  const frames: Frame[] = [];
  let notes: Batch = { frames };
  function keep(): void {
    const batch = batches.take();
    recorder?.append(batch);
    if (html !== undefined) frames.push(...batch.frames);
    notes = { ...notes, ...batch };
  }
  return {
    step() {
      if (batches.gathered >= FRAMES_PER_BATCH) keep();
      batches.step();
    },
    async finish() {
      keep();
      if (html !== undefined) writeWhole(html, await replayPage({ opening, batch: { ...notes, frames } }));
    },
  };
}

/** All of them, before the first is opened and so emptied. */
function checkOutputs(scenario: string, layouts: readonly string[], { frames, record, html }: OutputFlags): void {
  const outputs = { 'the frames': frames, 'the recording': record, 'the page': html };
  refuseOverwriting({ 'the scenario': scenario, ...outputs });
  for (const layout of layouts) refuseOverwriting({ 'the layout': layout, ...outputs });
  refuseUnwritable(frames, record, html);
}

export async function openOutputs(run: Run, layouts: readonly string[], flags: OutputFlags): Promise<Outputs> {
  const { frames, record, html } = flags;
  checkOutputs(run.scenario.file, layouts, flags);
  const lines = frames === undefined ? null : openForWriting(frames);
  const replay = (record ?? html) === undefined ? null : await replayOutputs(run, flags);
  if (!replay) run.leaveOutRoutine();
  const writeLine = (): void => lines?.write(`${JSON.stringify(frameLine(run.simulation))}\n`);
  writeLine();
  return {
    step() {
      (replay ?? run).step();
      if (run.simulation.time % 1000 === 0) writeLine();
    },
    async finish() {
      lines?.close();
      await replay?.finish();
    },
  };
}
