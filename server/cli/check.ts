import path from 'node:path';
import type { RunResult } from '../../shared/scenario/result.ts';
import { FORMAT } from '../../shared/scenario/scenario.ts';
import { CORES, Workers } from '../analysis/index.ts';
import {
  BUILT_IN_SCENARIOS,
  builtInFiles,
  fileNamed,
  findScenarioFiles,
  InputError,
  loadScenario,
} from '../scenario/index.ts';
import { failures, mark } from './report.ts';
import { EXIT, type ExitStatus, type Terminal } from './terminal.ts';

export interface CheckFlags {
  readonly json?: boolean;
  readonly workers?: number;
  readonly seeds?: number;
}

/** Starting a thread takes as long as checking a few files. */
const FILES_PER_WORKER = 4;

export async function check(paths: readonly string[], flags: CheckFlags, terminal: Terminal): Promise<ExitStatus> {
  const { json } = flags;
  const builtIn = paths.length === 0;
  const files = builtIn ? await builtInFiles() : await findScenarioFiles(await Promise.all(paths.map(fileNamed)));
  const tell = (...lines: string[]): void => (json ? terminal.warn(...lines) : terminal.say(...lines));
  if (!builtIn) await readAll(files);
  const workers = new Workers(flags.workers ?? Math.min(CORES, Math.ceil(files.length / FILES_PER_WORKER)));
  const runs: RunResult[] = [];
  try {
    for (const results of files.map((file) => workers.run('check', { file, seeds: flags.seeds }))) {
      for (const result of await results) {
        const { file, variant, passed, outcome } = result;
        runs.push(result);
        tell(`${mark(passed)} ${builtIn ? path.relative(BUILT_IN_SCENARIOS, file) : file} › ${variant}: ${outcome}`);
        if (!passed)
          tell(
            ...failures(result),
            `  To see it: l3sim run ${quoted(file)} --variant ${quoted(variant)} --seed ${result.seed}`,
            '',
          );
      }
    }
  } finally {
    await workers.close();
  }
  const failed = runs.filter(({ passed }) => !passed).length;
  tell('', `${runs.length} ${runs.length === 1 ? 'run' : 'runs'}: ${runs.length - failed} passed, ${failed} failed`);
  if (json) terminal.json({ format: FORMAT, runs });
  return failed === 0 ? EXIT.asExpected : EXIT.failed;
}

/** Tells the problems of every file before anything runs. */
async function readAll(files: readonly string[]): Promise<void> {
  // A broken layout file is the same problem in each scenario that uses it.
  const problems = new Set<string>();
  for (const file of files) {
    try {
      await loadScenario(file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.add(error.message);
    }
  }
  if (problems.size > 0) throw new InputError([...problems].join('\n\n'));
}

const quoted = (word: string): string => (/^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);
