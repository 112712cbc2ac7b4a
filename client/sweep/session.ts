/** The latest sweep. It goes on, and is kept, while the presenter watches one of its runs. */
import { batch, signal } from '@preact/signals';
import { SWEEPS_ROUTE } from '../../shared/protocol.ts';
import { sweepOf } from '../../shared/sweep/grid.ts';
import type { SweepLine, SweepRequest } from '../../shared/sweep/request.ts';
import type { Sweep, SweepPlan, SweepRun } from '../../shared/sweep/result.ts';
import type { Milliseconds } from '../../shared/units.ts';
import type { LiveConnection } from '../player/index.ts';

export interface Swept {
  /** Its id. */
  readonly scenario: string;
  readonly sweep: Sweep;
}

const REDRAW: Milliseconds = 250;
const CUT_OFF = 'The connection to the server was lost. The runs so far are kept.';

export const swept = signal<Swept | null>(null);
export const failure = signal<string | null>(null);
/** To abort it cancels the sweep. Null when none is running. */
export const running = signal<AbortController | null>(null);
/** Null until the server has accepted every value. */
export const progress = signal<{ readonly done: number; readonly of: number } | null>(null);

async function* linesOf({ body }: Response): AsyncGenerator<SweepLine> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  while (reader) {
    const { done, value } = await reader.read().catch(() => Promise.reject(new Error(CUT_OFF)));
    if (done) return;
    const lines = (unfinished + value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line);
  }
}

/** A request that is refused leaves the sweep before it on the screen. */
export async function start(connection: LiveConnection, request: SweepRequest): Promise<void> {
  const controller = new AbortController();
  batch(() => {
    running.value = controller;
    failure.value = null;
    progress.value = null;
  });
  let plan: SweepPlan | undefined;
  const runs: SweepRun[] = [];
  const publish = (): void => {
    if (!plan || progress.value?.done === runs.length) return;
    swept.value = { scenario: request.scenario, sweep: sweepOf(plan, runs) };
    progress.value = { done: runs.length, of: plan.planned };
  };
  const redrawing = setInterval(publish, REDRAW);
  try {
    const init = { method: 'POST', body: JSON.stringify(request), signal: controller.signal };
    for await (const line of linesOf(await connection.fetch(SWEEPS_ROUTE, init))) {
      if ('error' in line) throw new Error(line.error);
      if ('plan' in line) plan = line.plan;
      else runs.push(line.run);
    }
  } catch (error) {
    if (!controller.signal.aborted) failure.value = (error as Error).message;
  } finally {
    clearInterval(redrawing);
    publish();
    running.value = null;
  }
}
