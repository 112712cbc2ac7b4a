import { setFlagsFromString } from 'node:v8';
import { STEP } from '../../shared/units.ts';
import { fileNamed, loadScenario, Run } from '../scenario/index.ts';
import type { Changes } from './arguments.ts';
import { type OutputFlags, openOutputs } from './outputs.ts';
import { ending, heading, storyLines } from './report.ts';
import { EXIT, type ExitStatus, type Terminal } from './terminal.ts';

export interface RunFlags extends OutputFlags {
  readonly variant?: string;
  readonly seed?: number;
  readonly set?: Changes;
  readonly json?: boolean;
}

/** Train steps, beyond which optimised code pays. */
const LONG_RUN = 30_000;
/** V8 boxes each number that it passes to a function, and by default inlines too few for a step of plain running. */
const OPTIMISED = '--opt --max-inlined-bytecode-size-cumulative=1500';

export async function run(name: string, flags: RunFlags, terminal: Terminal): Promise<ExitStatus> {
  const scenario = await loadScenario(await fileNamed(name));
  const running = new Run(scenario, flags);
  const outputs = await openOutputs(running, flags);
  const { duration, setup } = running.plan;
  if ((duration / STEP) * setup.trains.length > LONG_RUN) setFlagsFromString(OPTIMISED);
  if (!flags.json) terminal.say(...heading(scenario, running.plan));
  for (; ; outputs.step()) {
    if (!flags.json) terminal.say(...storyLines(running.log));
    if (running.done) break;
  }
  await outputs.finish();
  const result = running.result();
  if (flags.json) terminal.json(result);
  else terminal.say(...ending(result));
  // A scenario may be run just to see what happens, so its gaps fail only a check.
  return result.expectations.every(({ passed }) => passed) ? EXIT.asExpected : EXIT.failed;
}
