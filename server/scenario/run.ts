import { must } from '../../shared/assert.ts';
import { outcomeOf } from '../../shared/findings.ts';
import type { LogEntry } from '../../shared/log.ts';
import { NONE } from '../../shared/none.ts';
import type { ExpectationStatus } from '../../shared/run.ts';
import type { Command } from '../../shared/scenario/command.ts';
import type { Gap, RunResult, SourceLine } from '../../shared/scenario/result.ts';
import { FORMAT } from '../../shared/scenario/scenario.ts';
import { type Milliseconds, STEP, toSeconds } from '../../shared/units.ts';
import { Simulation } from '../simulation/index.ts';
import { Digest } from './digest.ts';
import { Agenda } from './judge/events.ts';
import { type Judge, judgeOf, type Verdict } from './judge/expectations.ts';
import { History } from './judge/history.ts';
import type { Moment } from './judge/probe.ts';
import type { Scenario } from './load.ts';
import { type Plan, planOf, type RunOptions } from './plan.ts';
import { InputError } from './read/problems.ts';
import { findingResult, trainResult } from './results.ts';
import { Timekeeper } from './timekeeper.ts';
import { plain, scenarioText } from './write.ts';

interface Case {
  readonly judge: Judge;
  readonly title: string | null;
  readonly source: SourceLine;
  verdict: (Verdict & { readonly time: Milliseconds }) | null;
}

/** One variant of a scenario, a step at a time. Once made, it stands at time 0 with that moment's events fired. */
export class Run {
  plan: Plan;
  readonly simulation: Simulation;
  /** The entries of the latest step only. */
  log: readonly LogEntry[] = [];
  private readonly agenda: Agenda;
  private readonly history: History;
  private readonly timekeeper: Timekeeper;
  private readonly cases: readonly Case[];
  private readonly digest = new Digest();
  /** In seconds. `performance` takes milliseconds to load. */
  private readonly startedAt = process.uptime();
  private findingsSeen = 0;

  constructor(
    readonly scenario: Scenario,
    private options: RunOptions = {},
  ) {
    this.plan = planOf(scenario, options);
    this.simulation = new Simulation(this.plan.setup);
    const { railway } = this.simulation;
    this.agenda = new Agenda(this.plan.events, railway);
    this.history = new History(this.simulation, this.plan);
    this.timekeeper = new Timekeeper(this.simulation, this.plan.setup.trains);
    this.cases = this.plan.expect.map(({ expectation, source }) => ({
      judge: judgeOf(expectation, railway),
      title: expectation.title ?? null,
      source,
      verdict: null,
    }));
    this.settle();
  }

  get done(): boolean {
    return this.simulation.time >= this.plan.duration;
  }

  /** For a caller that does not read them in `log`. The result stays the same. */
  leaveOutRoutine(): void {
    this.simulation.journal.keepsRoutine = this.history.readsRoutine;
  }

  step(): void {
    if (this.done) throw new Error('The run has ended');
    this.simulation.step();
    this.timekeeper.look();
    this.settle();
  }

  /**
   * Gives a command in the next step, and returns that time. It becomes an event like any other, which is why a
   * scenario with that event in it runs the same. Throws an `InputError` if it names what is not there.
   */
  intervene(command: Command): Milliseconds {
    if (this.done) throw new InputError('The run has ended. Branch from an earlier moment.');
    const time = this.simulation.time + STEP;
    const options = { ...this.options, events: [...(this.options.events ?? []), { at: toSeconds(time), ...command }] };
    this.plan = planOf(this.scenario, options);
    this.options = options;
    this.agenda.add(must(this.plan.events.at(-1), 'event'));
    return time;
  }

  /** The variant as a file would have it, with no default filled in. */
  written(): unknown {
    return plain(this.plan.root);
  }

  /** A scenario that gives this very run. */
  asScenario(): string {
    const outcome = outcomeOf(this.simulation.findings);
    const { events = [], set = {} } = this.options;
    const altered = (events.length > 0 || Object.keys(set).length > 0) && !('expect' in set);
    return scenarioText(this.plan.root, {
      ...(altered && { expect: this.done ? [{ outcome }] : [] }),
      withoutEvents: this.done ? this.agenda.unfired() : [],
    });
  }

  expectations(): ExpectationStatus[] {
    return this.cases.map(({ judge, title, verdict }) => ({
      text: title ?? judge.expected,
      state: verdict ? (verdict.actual === null ? 'passed' : 'failed') : 'open',
      decidedAt: verdict?.time ?? null,
    }));
  }

  /** Before the end, an expectation that is still open has not passed. */
  result(): RunResult {
    const { simulation, plan } = this;
    const expectations = this.cases.map(({ judge, title, source, verdict }) => {
      const { actual, time } = verdict ?? { actual: 'the run has not ended', time: simulation.time };
      const times = { time: toSeconds(time), moment: toSeconds(verdict?.moment ?? time) };
      return { passed: actual === null, title, expected: judge.expected, actual, ...times, ...source };
    });
    const unjudged: Gap = { kind: 'no-expectation', text: 'nothing is expected of this run', ...plan.source };
    const gaps = [...(expectations.length === 0 ? [unjudged] : []), ...this.agenda.gaps()];
    return {
      format: FORMAT,
      file: this.scenario.file,
      title: plan.title,
      hazard: plan.hazard,
      variant: plan.variant,
      seed: plan.seed,
      outcome: outcomeOf(simulation.findings),
      passed: gaps.length === 0 && expectations.every(({ passed }) => passed),
      digest: this.digest.endingIn(`${simulation.journal.routine}${simulation.snapshot()}`),
      findings: simulation.findings.map(findingResult),
      expectations,
      gaps,
      rules: [...simulation.journal.rules].sort(),
      faults: simulation.injected.map((each) => ({ ...each, time: toSeconds(each.time) })),
      trains: plan.setup.trains.map(({ id }) => trainResult(simulation, id, this.timekeeper.lostBy(id))),
      stats: { trainSteps: simulation.trainSteps, wallMs: Math.round(1000 * (process.uptime() - this.startedAt)) },
    };
  }

  /** At a step boundary: events fire, and may set off others; then the expectations see it all. */
  private settle(): void {
    const { simulation, history } = this;
    const { findings } = simulation;
    let log: readonly LogEntry[] = NONE;
    let moment: Moment;
    do {
      log = log.length === 0 ? simulation.journal.take() : [...log, ...simulation.journal.take()];
      history.note(log);
      moment = {
        simulation,
        history,
        log,
        findings: findings.length > this.findingsSeen ? findings.slice(this.findingsSeen) : NONE,
      };
    } while (this.agenda.fire(moment));
    this.findingsSeen = findings.length;
    this.log = log;
    if (log.length > 0) this.digest.takeIn(log);
    this.judge(moment);
  }

  private judge(moment: Moment): void {
    const { done } = this;
    for (const each of this.cases) {
      const verdict = each.verdict ? null : each.judge.look(moment, done);
      if (verdict) each.verdict = { ...verdict, time: this.simulation.time };
    }
  }
}

/** Runs one variant to its end. Throws an `InputError` for an unknown variant, or a bad seed or `set`. */
export function runScenario(scenario: Scenario, options: RunOptions = {}): RunResult {
  const run = new Run(scenario, options);
  run.leaveOutRoutine();
  while (!run.done) run.step();
  return run.result();
}
