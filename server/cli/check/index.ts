/** `l3sim check`: one tally of the runs feeds the terminal, the JSON and both reports. */
import { FORMAT } from '../../../shared/scenario/scenario.ts';
import type { Checked } from '../../analysis/index.ts';
import { layoutsNamedIn } from '../../scenario/index.ts';
import { interruptible } from '../interruptible.ts';
import { EXIT, type ExitStatus, type Line, paint, type Terminal } from '../terminal.ts';
import type { CheckFlags } from './flags.ts';
import { openReports } from './reports.ts';
import { runRound } from './round.ts';
import { filesIn } from './select.ts';
import { statusOf, tallyOf } from './tally.ts';
import { errorLines, failureLines, runLines, summaryLine } from './words.ts';

type Found = Awaited<ReturnType<typeof filesIn>>;

interface Verdict {
  readonly status: ExitStatus;
  readonly checked: readonly Checked[];
  /** The command line itself names something that is not there. */
  readonly misused: boolean;
}

async function checkOnce(
  { files, missing }: Found,
  flags: CheckFlags,
  terminal: Terminal,
  round: { readonly kept?: ReadonlyMap<string, Checked>; readonly signal: AbortSignal },
): Promise<Verdict | null> {
  const tell = (lines: readonly Line[]): void => {
    for (const line of lines) terminal[flags.json ? 'warn' : 'say'](line);
  };
  const startedAt = new Date();
  const seeded = (flags.seeds ?? flags.seed) !== undefined;
  const writeReports = openReports(flags, files);
  const onProgress = (part: Checked): void => tell(runLines(part, seeded));
  const { checked, idle } = await runRound(files, flags, { ...round, onProgress });
  const tally = tallyOf([...missing, ...checked, ...idle], seeded, startedAt);
  const status = statusOf(tally);
  tell(failureLines(tally));
  for (const line of errorLines(tally).slice(tally.runs.length > 0 ? 0 : 1)) terminal.warn(line);
  if (round.signal.aborted) {
    // A report of some of the runs could be taken for a pass.
    terminal.warn('', 'Interrupted, so there is no verdict and no report. So far:', summaryLine(tally));
    return null;
  }
  await writeReports(tally);
  if (tally.runs.length > 0 || status !== EXIT.badInput) {
    tell(['', summaryLine(tally), ...[flags.junit, flags.html].flatMap((file) => (file ? [`Wrote ${file}`] : []))]);
    if (flags.json) terminal.json({ format: FORMAT, runs: tally.runs, errors: tally.errors });
  }
  return { status, checked: idle.length > 0 ? [] : checked, misused: missing.length + idle.length > 0 };
}

/** Checks again whatever a saved file may have changed, until it is interrupted. */
async function watch(
  paths: readonly string[],
  flags: CheckFlags,
  terminal: Terminal,
  signal: AbortSignal,
): Promise<ExitStatus> {
  const { Changes } = await import('./changes.ts');
  const changes = await Changes.in(paths, signal);
  let last: Verdict | null = null;
  let kept = new Map<string, Checked>();
  try {
    while (!signal.aborted) {
      const found = await filesIn(paths);
      const sources = new Map(found.files.map((file) => [file, [file, ...layoutsNamedIn(file)]]));
      await changes.include([...sources.values()].flat());
      const verdict = await checkOnce(found, flags, terminal, { kept, signal });
      if (!verdict) break;
      if (verdict.misused && !last) return verdict.status;
      last = verdict;
      terminal.say([paint('dim', 'Watching for changes. Press Ctrl-C to stop.')]);
      const saved = await changes.next();
      if (saved.length > 0) terminal.say('', [paint('cyan', `Changed: ${saved.join(', ')}`)]);
      const stands = ({ file }: Checked): boolean =>
        !sources.get(file)?.some((each) => saved.includes(changes.nameOf(each)));
      kept = new Map(verdict.checked.filter(stands).map((each) => [each.file, each]));
    }
    return last?.status ?? EXIT.failed;
  } finally {
    await changes.close();
  }
}

export async function check(paths: readonly string[], flags: CheckFlags, terminal: Terminal): Promise<ExitStatus> {
  if (flags.watch) return interruptible((signal) => watch(paths, flags, terminal, signal));
  const found = await filesIn(paths);
  const verdict = await interruptible((signal) => checkOnce(found, flags, terminal, { signal }));
  return verdict?.status ?? EXIT.interrupted;
}
