import { readFileSync } from 'node:fs';
import path from 'node:path';
import { OUTCOMES } from '../../shared/findings.ts';
import { type Rate, rateOf } from '../../shared/rate.ts';
import { FORMAT } from '../../shared/scenario/scenario.ts';
import { CORES, type FaultLevel, type Found, groundOf, runCampaign, type Tally } from '../analysis/index.ts';
import { fileWords, freeFile } from '../recording/index.ts';
import { fileNamed, InputError } from '../scenario/index.ts';
import type { Changes } from './arguments.ts';
import { whyUnwritable, writeWhole } from './files.ts';
import { type PoolFlags, withPool } from './pool.ts';
import { table } from './table.ts';
import { EXIT, type ExitStatus, type Terminal } from './terminal.ts';

export interface ExploreFlags extends PoolFlags {
  readonly runs: number;
  readonly seed: number;
  readonly faults: FaultLevel;
  readonly variant?: string;
  readonly set?: Changes;
  readonly layoutOnly?: boolean;
  readonly out: string;
  readonly json?: boolean;
}

const CAVEAT =
  'These rates hold only for the traffic and the fault rates that explore assumes. They are no safety figures.';
/** Starting a thread takes as long as a few runs. */
const RUNS_PER_WORKER = 20;

/** Never over another file. The same failure again is the same file. */
function save(folder: string, { ground, seed, symptom, scenario }: Found): string {
  const name = fileWords(`${path.parse(ground).name} ${symptom.split(' ')[0]} ${seed}`);
  const first = path.join(folder, `${name}.yaml`);
  const file = freeFile(folder, name, '.yaml');
  if (file !== first && readFileSync(first, 'utf8') === scenario) return first;
  writeWhole(file, scenario);
  return file;
}

const percent = (share: number): string => `${Number((100 * share).toPrecision(3))} %`;

function summary(tally: Tally, rates: Readonly<Record<string, Rate>>): string[] {
  const counts: Record<string, number> = { ...tally.outcomes, stuck: tally.stuck };
  const rows = Object.entries(rates).map(([name, { share, low, high }]) => [
    name,
    `${counts[name]}`,
    percent(share),
    `${percent(low)} to ${percent(high)}`,
  ]);
  return [
    `${tally.runs} runs, ${(tally.seconds / 3600).toFixed(1)} simulated hours. ${tally.arrivals} of ${tally.trains} trains arrived.`,
    '',
    ...table([['', 'runs', 'rate', '95 % interval'], ...rows], 'right'),
    '',
    CAVEAT,
  ];
}

function failureLines({ what, faults, trains, shrunk }: Found, file: string): string[] {
  const takes = [`${trains} ${trains === 1 ? 'train' : 'trains'}`, ...faults].join(', ');
  return ['', `✗ ${what}`, `  ${shrunk ? 'It takes' : 'Not shrunk'}: ${takes}`, `  ${file}`];
}

export async function explore(names: readonly string[], flags: ExploreFlags, terminal: Terminal): Promise<ExitStatus> {
  const { runs, seed, faults, variant, set, layoutOnly } = flags;
  if (runs === 0) throw new InputError('--runs must be at least 1.');
  const grounds = await Promise.all(
    names.map(async (name) => ({ file: await fileNamed(name), variant, set, layoutOnly })),
  );
  const problem = whyUnwritable(flags.out);
  if (problem) throw new InputError(`${problem}. Give another folder with --out.`);
  return withPool(flags, terminal, {
    threads: flags.workers ?? Math.min(CORES, Math.ceil(runs / RUNS_PER_WORKER)),
    readFiles(read) {
      for (const ground of grounds) groundOf(ground, read);
    },
    async work(pool, signal) {
      const watcher = { signal, progress: terminal.progress.bind(terminal) };
      const tally = await runCampaign({ grounds, runs, seed, faults }, pool, watcher);
      if (signal.aborted) terminal.warn('', `Interrupted after ${tally.runs} of ${runs} runs.`);
      else if (tally.trains === 0) throw new InputError(`${names.join(', ')}: no train has room to run on this layout`);
      return report(tally, signal.aborted, flags, terminal);
    },
  });
}

function report(tally: Tally, interrupted: boolean, flags: ExploreFlags, terminal: Terminal): ExitStatus {
  const { seed, faults } = flags;
  const files = tally.failures.map((failure) => save(flags.out, failure));
  const rates = Object.fromEntries([
    ...OUTCOMES.map((outcome) => [outcome, rateOf(tally.outcomes[outcome], tally.runs)] as const),
    ['stuck', rateOf(tally.stuck, tally.runs)],
  ]);
  if (flags.json) {
    const failures = tally.failures.map(({ scenario: _, ...failure }, i) => ({ ...failure, file: files[i] }));
    terminal.json({ format: FORMAT, seed, faults, ...tally, failures, rates, interrupted, caveat: CAVEAT });
  } else {
    terminal.say(...summary(tally, rates), ...tally.failures.flatMap((each, i) => failureLines(each, files[i] ?? '')));
    if (files.length > 0) terminal.say('', `To watch them: l3sim serve ${flags.out}`);
  }
  const clean = tally.outcomes.safe === tally.runs && tally.stuck === 0;
  return clean || faults === 'all' ? EXIT.asExpected : EXIT.failed;
}
