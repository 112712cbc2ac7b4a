import { fileNamed, fromDisk, Run, readScenario } from '../scenario/index.ts';
import type { Changes } from './arguments.ts';
import { readyFor } from './long-run.ts';
import { type OutputFlags, openOutputs } from './outputs.ts';
import { ending, heading, storyLines } from './report.ts';
import { EXIT, type ExitStatus, type Terminal } from './terminal.ts';

export interface RunFlags extends OutputFlags {
  readonly variant?: string;
  readonly seed?: number;
  readonly set?: Changes;
  readonly json?: boolean;
}

export async function run(name: string, flags: RunFlags, terminal: Terminal): Promise<ExitStatus> {
  const layouts: string[] = [];
  const scenario = readScenario(await fileNamed(name), (file, namedIn) => {
    const source = fromDisk(file, namedIn);
    if (namedIn !== undefined) layouts.push(source.name);
    return source;
  });
  const running = new Run(scenario, flags);
  const outputs = await openOutputs(running, layouts, flags);
  readyFor(running);
  if (!flags.json) terminal.say(...heading(scenario, running.plan));
  for (; ; outputs.step()) {
    if (!flags.json && running.log.length > 0) terminal.say(...storyLines(running.log));
    if (running.done) break;
  }
  await outputs.finish();
  const result = running.result();
  if (flags.json) terminal.json(result);
  else terminal.say(...ending(result));
  // A scenario may be run just to see what happens, so its gaps fail only a check.
  return result.expectations.every(({ passed }) => passed) ? EXIT.asExpected : EXIT.failed;
}
