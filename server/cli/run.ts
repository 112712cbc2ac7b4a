import { closeSync, openSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileNamed, frameLine, InputError, loadScenario, Run, whyNot } from '../scenario/index.ts';
import type { Changes } from './arguments.ts';
import { ending, heading, storyLines } from './report.ts';
import { EXIT, type ExitStatus, type Terminal } from './terminal.ts';

export interface RunFlags {
  readonly variant?: string;
  readonly seed?: number;
  readonly set?: Changes;
  readonly json?: boolean;
  readonly frames?: string;
}

export async function run(name: string, flags: RunFlags, terminal: Terminal): Promise<ExitStatus> {
  const scenario = await loadScenario(await fileNamed(name));
  const running = new Run(scenario, flags);
  if (flags.frames !== undefined && path.resolve(flags.frames) === path.resolve(scenario.file)) {
    throw new InputError(`${flags.frames}: the frames would overwrite the scenario`);
  }
  const frames = flags.frames === undefined ? null : openForWriting(flags.frames);
  if (!flags.json) terminal.say(...heading(scenario, running.plan));
  try {
    for (; ; running.step()) {
      if (!flags.json) terminal.say(...storyLines(running.log));
      if (running.simulation.time % 1000 === 0) frames?.write(frameLine(running.simulation));
      if (running.done) break;
    }
  } finally {
    frames?.close();
  }
  const result = running.result();
  if (flags.json) terminal.json(result);
  else terminal.say(...ending(result));
  // A scenario may be run just to see what happens, so its gaps fail only a check.
  return result.expectations.every(({ passed }) => passed) ? EXIT.asExpected : EXIT.failed;
}

function openForWriting(file: string): { write(value: unknown): void; close(): void } {
  function attempt<Value>(act: () => Value): Value {
    try {
      return act();
    } catch (error) {
      throw new InputError(`cannot write ${file}: ${whyNot(error)}`);
    }
  }
  const descriptor = attempt(() => openSync(file, 'w'));
  return {
    write: (value) => attempt(() => writeFileSync(descriptor, `${JSON.stringify(value)}\n`)),
    close: () => closeSync(descriptor),
  };
}
