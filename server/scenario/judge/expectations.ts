/** A judge is shown every step until it gives a verdict, which it must at the last. None passes without looking. */
import { OUTCOMES, type Outcome, outcomeOf } from '../../../shared/findings.ts';
import type { Expectation } from '../../../shared/scenario/expectation.ts';
import type { Railway } from '../../../shared/track/railway.ts';
import { type Milliseconds, type Seconds, STEP, toMilliseconds, toSeconds } from '../../../shared/units.ts';
import { probeOf } from './conditions.ts';
import type { Moment, Probe } from './probe.ts';

export interface Verdict {
  /** What happened instead; null when the expectation is met. */
  readonly actual: string | null;
  /** When it happened, if that was before it could be decided. */
  readonly moment?: Milliseconds | undefined;
}

export interface Judge {
  readonly expected: string;
  look(moment: Moment, last: boolean): Verdict | null;
}

const MET: Verdict = { actual: null };

export const formatTime = (time: Milliseconds): string => `${toSeconds(time)} s`;
const now = ({ simulation }: Moment): string => formatTime(simulation.time);

export function judgeOf(expectation: Expectation, railway: Railway): Judge {
  if ('outcome' in expectation) return outcome(expectation.outcome);
  if ('holds' in expectation) return holdsAt(probeOf(expectation.holds, railway), expectation.at);
  if ('eventually' in expectation) return eventually(probeOf(expectation.eventually, railway), expectation.by);
  if ('always' in expectation) return throughout(probeOf(expectation.always, railway), true, expectation);
  if ('never' in expectation) return throughout(probeOf(expectation.never, railway), false, expectation);
  return sequence(expectation.sequence.map((each) => probeOf(each, railway)));
}

function outcome(wanted: Outcome): Judge {
  return {
    expected: `the outcome is ${wanted}`,
    look({ simulation: { findings } }, last) {
      if (!last) return null;
      const reached = outcomeOf(findings);
      const cause = findings.find((finding) => outcomeOf([finding]) === reached);
      if (reached === wanted) return { ...MET, moment: cause?.time };
      const worse = OUTCOMES.indexOf(reached) > OUTCOMES.indexOf(wanted);
      const why = cause ? `at ${formatTime(cause.time)}, ${cause.text}` : 'the monitor found nothing';
      return { actual: `the outcome is ${worse || !cause ? '' : 'only '}${reached}: ${why}`, moment: cause?.time };
    },
  };
}

function holdsAt(probe: Probe, at: Seconds): Judge {
  return {
    expected: `at ${at} s, ${probe.text}`,
    look(moment, last) {
      if (moment.simulation.time < toMilliseconds(at)) {
        return last ? { actual: `the run ends at ${now(moment)}, before that time` } : null;
      }
      return probe.holds(moment) ? MET : { actual: `at ${now(moment)}, ${probe.observe(moment)}` };
    },
  };
}

function eventually(probe: Probe, by: Seconds | undefined): Judge {
  return {
    expected: `${by === undefined ? 'eventually' : `by ${by} s`}, ${probe.text}`,
    look(moment, last) {
      if (probe.holds(moment)) return MET;
      const timeLeft = !last && moment.simulation.time + STEP <= toMilliseconds(by ?? Infinity);
      return timeLeft ? null : { actual: `it has not happened by ${now(moment)}, when ${probe.observe(moment)}` };
    },
  };
}

interface Window {
  readonly from?: Seconds | undefined;
  readonly until?: Seconds | undefined;
}

function throughout(probe: Probe, wanted: boolean, { from = 0, until = Infinity }: Window): Judge {
  const window = `${from > 0 ? ` from ${from} s` : ''}${until < Infinity ? ` until ${until} s` : ''}`;
  const [opens, closes] = [toMilliseconds(from), toMilliseconds(until)];
  return {
    expected: `${wanted ? 'always' : 'never'}${window}, ${probe.text}`,
    look(moment, last) {
      const { time } = moment.simulation;
      const inside = time >= opens && time <= closes;
      if (inside && probe.holds(moment) !== wanted) return { actual: `at ${now(moment)}, ${probe.observe(moment)}` };
      if (!last && time + STEP <= closes) return null;
      if (inside) return MET;
      return { actual: last ? `the run ends at ${now(moment)}, before that window` : 'that window holds no step' };
    },
  };
}

function sequence(probes: readonly Probe[]): Judge {
  let reached = 0;
  let since = '';
  return {
    expected: probes.map(({ text }) => text).join(', then '),
    look(moment, last) {
      // One part a step, so that things which happen together do not count as cause and effect.
      if (probes[reached]?.holds(moment)) {
        reached++;
        since = ` after part ${reached} did at ${now(moment)}`;
      }
      const next = probes[reached];
      if (!next) return MET;
      if (!last) return null;
      const end = `At ${now(moment)}, ${next.observe(moment)}`;
      return { actual: `part ${reached + 1} (${next.text}) never held${since}. ${end}` };
    },
  };
}
