import path from 'node:path';
import type { RunResult } from '../../shared/scenario/result.ts';
import { FORMAT } from '../../shared/scenario/scenario.ts';
import {
  BUILT_IN_SCENARIOS,
  fileNamed,
  findScenarioFiles,
  InputError,
  loadScenario,
  runScenario,
  type Scenario,
} from '../scenario/index.ts';
import { failures, mark } from './report.ts';
import { EXIT, type ExitStatus, type Terminal } from './terminal.ts';

export interface CheckFlags {
  readonly json?: boolean;
}

export async function check(paths: readonly string[], { json }: CheckFlags, terminal: Terminal): Promise<ExitStatus> {
  const builtIn = paths.length === 0;
  const places = builtIn ? [BUILT_IN_SCENARIOS] : await Promise.all(paths.map(fileNamed));
  const scenarios = await loadAll(await findScenarioFiles(places));
  const tell = (...lines: string[]): void => (json ? terminal.warn(...lines) : terminal.say(...lines));
  const runs: RunResult[] = [];
  for (const scenario of scenarios) {
    const shown = builtIn ? path.relative(BUILT_IN_SCENARIOS, scenario.file) : scenario.file;
    for (const { name: variant } of scenario.variants) {
      const result = runScenario(scenario, { variant });
      runs.push(result);
      tell(`${mark(result.passed)} ${shown} › ${variant}: ${result.outcome}`);
      if (result.passed) continue;
      tell(...failures(result), `  To see it: l3sim run ${quoted(scenario.file)} --variant ${quoted(variant)}`, '');
    }
  }
  const failed = runs.filter(({ passed }) => !passed).length;
  tell('', `${runs.length} ${runs.length === 1 ? 'run' : 'runs'}: ${runs.length - failed} passed, ${failed} failed`);
  if (json) terminal.json({ format: FORMAT, runs });
  return failed === 0 ? EXIT.asExpected : EXIT.failed;
}

/** Tells the problems of every file before anything runs. */
async function loadAll(files: readonly string[]): Promise<Scenario[]> {
  const scenarios: Scenario[] = [];
  // A broken layout file is the same problem in each scenario that uses it.
  const problems = new Set<string>();
  for (const file of files) {
    try {
      scenarios.push(await loadScenario(file));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.add(error.message);
    }
  }
  if (problems.size > 0) throw new InputError([...problems].join('\n\n'));
  return scenarios;
}

const quoted = (word: string): string => (/^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);
