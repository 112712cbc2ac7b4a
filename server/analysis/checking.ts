/** The jobs of `l3sim check`. What goes wrong in one is a result too, so that the others go on. */
import type { RunResult } from '../../shared/scenario/result.ts';
import { InputError, loadScenario, runScenario, type Scenario } from '../scenario/index.ts';

/** Why there is no verdict. An item of `errors` in `l3sim check --json`, so names here are public. */
export interface CheckError {
  readonly kind: 'bad-input' | 'fault';
  readonly file: string;
  /** Null when it concerns the whole file. */
  readonly variant: string | null;
  readonly seed: number | null;
  readonly message: string;
}

export interface Checked {
  readonly file: string;
  /** For its words only. Null when the file cannot be read. */
  readonly scenario: Scenario | null;
  readonly runs: readonly RunResult[];
  readonly errors: readonly CheckError[];
}

export interface Case {
  readonly variant: string;
  readonly seed?: number | undefined;
}

export interface CheckJob {
  readonly file: string;
  /** If left out, every variant with its own seed. */
  readonly cases?: readonly Case[];
}

export function errorIn(file: string, cause: unknown, { variant, seed }: Partial<Case> = {}): CheckError {
  const place = { file, variant: variant ?? null, seed: seed ?? null };
  if (cause instanceof InputError) return { kind: 'bad-input', ...place, message: cause.message };
  return { kind: 'fault', ...place, message: (cause instanceof Error && cause.stack) || String(cause) };
}

export async function check({ file, cases }: CheckJob): Promise<Checked> {
  let scenario: Scenario;
  try {
    scenario = await loadScenario(file);
  } catch (cause) {
    return { file, scenario: null, runs: [], errors: [errorIn(file, cause)] };
  }
  const runs: RunResult[] = [];
  const errors: CheckError[] = [];
  for (const each of cases ?? scenario.variants.map(({ name }) => ({ variant: name }))) {
    try {
      runs.push(runScenario(scenario, each));
    } catch (cause) {
      errors.push(errorIn(file, cause, each));
    }
  }
  return { file, scenario, runs, errors };
}
