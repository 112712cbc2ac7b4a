/** Recordings of the runs that failed, made by running them again. */
import { openingOf } from '../../../shared/recording.ts';
import type { RunResult } from '../../../shared/scenario/result.ts';
import { STEP, toMilliseconds } from '../../../shared/units.ts';
import { BatchMaker, headerOf, packedRecording } from '../../recording/index.ts';
import { InputError, loadScenario, Run } from '../../scenario/index.ts';
import type { Tally } from './tally.ts';

/** A browser must hold the whole report, and then all the frames of one replay. */
const MOST_BYTES = 25e6;
const LONGEST = toMilliseconds(2 * 3600);

/** A recording in base 64, or why there is none. */
export type Replay = { readonly packed: string; readonly seconds: number } | { readonly lacking: string };

async function replayOf({ file, variant, seed, digest }: RunResult, recordedAt: Date): Promise<Replay> {
  const changed = { lacking: 'the file has changed since it was checked' };
  try {
    const run = new Run(await loadScenario(file), { variant, seed });
    const opening = openingOf(headerOf(run), run.asScenario(), recordedAt.toISOString());
    const batches = new BatchMaker(run);
    while (!run.done && batches.gathered * STEP <= LONGEST) batches.step();
    const batch = batches.take();
    if (batch.end && batch.end.digest !== digest) return changed;
    const packed = packedRecording({ opening, batch: batch.end ? batch : { ...batch, unfinished: 'stopped' } });
    return { packed, seconds: run.simulation.time / 1000 };
  } catch (error) {
    if (error instanceof InputError) return changed;
    throw error;
  }
}

export async function replaysOf({ failed, startedAt }: Tally): Promise<Map<RunResult, Replay>> {
  // Each variant gets one before any gets a second, for another seed.
  const firsts = new Set(new Map(failed.toReversed().map((run) => [`${run.file}\n${run.variant}`, run])).values());
  const replays = new Map<RunResult, Replay>();
  let bytes = 0;
  for (const run of failed.toSorted((a, b) => Number(firsts.has(b)) - Number(firsts.has(a)))) {
    const replay = bytes < MOST_BYTES ? await replayOf(run, startedAt) : { lacking: 'the report is full' };
    if ('packed' in replay) bytes += replay.packed.length;
    replays.set(run, replay);
  }
  return replays;
}
