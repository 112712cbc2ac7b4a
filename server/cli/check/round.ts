/** One pass over the files: shared out among threads, and told in their order. */
import { type Case, type Checked, type CheckJob, CORES, Workers } from '../../analysis/index.ts';
import type { Scenario } from '../../scenario/index.ts';
import type { CheckFlags } from './flags.ts';
import { idleFilters, isFiltered, variantsChosen } from './select.ts';

/** Starting a thread takes as long as checking a few files. */
const FILES_PER_WORKER = 4;
/** Each job reads its file anew, which takes about as long as one run. */
const RUNS_PER_JOB = 40;

interface RoundOptions {
  readonly onProgress: (part: Checked) => void;
  /** Files whose verdicts still stand, and which are not run again. */
  readonly kept?: ReadonlyMap<string, Checked> | undefined;
  readonly signal?: AbortSignal | undefined;
}

interface Round {
  readonly checked: readonly Checked[];
  /** Filters that match nothing. With one of those, nothing has run. */
  readonly idle: readonly Checked[];
}

function jobsOf(scenario: Scenario, flags: CheckFlags): CheckJob[] {
  const seeds = flags.seeds ? Array.from({ length: flags.seeds }, (_, i) => i + 1) : [flags.seed];
  const cases = variantsChosen(scenario, flags).flatMap(({ name }) =>
    seeds.map((seed): Case => ({ variant: name, seed })),
  );
  return Array.from({ length: Math.ceil(cases.length / RUNS_PER_JOB) }, (_, i) => ({
    file: scenario.file,
    cases: cases.slice(i * RUNS_PER_JOB, (i + 1) * RUNS_PER_JOB),
  }));
}

export async function runRound(files: readonly string[], flags: CheckFlags, options: RoundOptions): Promise<Round> {
  const { onProgress, kept = new Map<string, Checked>(), signal } = options;
  const due = files.filter((file) => !kept.has(file));
  const workers = new Workers(
    flags.workers ?? Math.min(CORES, Math.ceil((due.length * (flags.seeds ?? 1)) / FILES_PER_WORKER)),
  );
  const checked = new Map(kept);
  function add(part: Checked): void {
    const { runs = [], errors = [] } = checked.get(part.file) ?? {};
    checked.set(part.file, { ...part, runs: [...runs, ...part.runs], errors: [...errors, ...part.errors] });
    onProgress(part);
  }
  const inOrder = (): Checked[] => files.flatMap((file) => checked.get(file) ?? []);
  try {
    let jobs = due.map((file): CheckJob => ({ file }));
    // A plain check reads each file only once. To choose among its variants, it must be read first.
    if (isFiltered(flags) || flags.seeds || flags.seed !== undefined) {
      const readings = due.map((file) => ({ file, cases: [] }));
      for await (const part of workers.each('check', readings, signal)) add(part);
      const scenarios = inOrder().flatMap(({ scenario }) => scenario ?? []);
      const idle = isFiltered(flags) && scenarios.length > 0 ? idleFilters(scenarios, flags) : [];
      if (idle.length > 0) return { checked: inOrder(), idle };
      jobs = scenarios.filter(({ file }) => !kept.has(file)).flatMap((scenario) => jobsOf(scenario, flags));
    }
    for await (const part of workers.each('check', jobs, signal)) add(part);
    return { checked: inOrder(), idle: [] };
  } finally {
    await workers.close();
  }
}
