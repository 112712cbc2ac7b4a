/** One random run: what is drawn for it, and what comes of it. */
import { type Finding, type FindingKind, type Outcome, outcomeOf } from '../../../shared/findings.ts';
import { type Extent, overlaps, union } from '../../../shared/track/extent.ts';
import { grown } from '../../../shared/track/neighbourhood.ts';
import { withFouling } from '../../../shared/track/railway.ts';
import { type Millimetres, type Milliseconds, type Seconds, type TrainId, toSeconds } from '../../../shared/units.ts';
import { Run, type Scenario } from '../../scenario/index.ts';
import { Dice } from './dice.ts';
import { drawFaults, type Fault, type FaultLevel } from './faults.ts';
import { type Ground, groundIn, type Mover, type Written } from './ground.ts';
import { drawTraffic } from './traffic.ts';

export interface Draft {
  readonly seed: number;
  readonly trains: readonly Mover[];
  /** The scenario's own. */
  readonly events: readonly Written[];
  readonly faults: readonly Fault[];
}

export interface Stuck {
  readonly train: TrainId;
  readonly why: string;
}

export interface Verdict {
  readonly outcome: Outcome;
  /** The first, and the worst. */
  readonly findings: readonly Pick<Finding, 'kind' | 'text' | 'time'>[];
  /** Looked for only in a run with no finding. */
  readonly stuck: readonly Stuck[];
  readonly arrivals: number;
  readonly lasted: Seconds;
}

const LONGEST: Seconds = 6 * 3600;
const LOOK_EVERY: Milliseconds = 5000;
/** Longer than any timer: a session is given up after five minutes. */
const STALLED: Milliseconds = 400_000;
/** How long a run is followed after its first finding, to see whether an accident comes of it. */
const AFTER_FINDING: Milliseconds = 600_000;
const SETTLED: Milliseconds = 60_000;
/** Assumed: what stands this near a train's way can hold it. */
const NEAR: Millimetres = 200_000;

export function drawDraft(ground: Ground, seed: number, level: FaultLevel): Draft {
  const trains = drawTraffic(new Dice(seed, 'traffic'), ground);
  return { seed, trains, events: ground.events, faults: drawFaults(seed, level, ground.railway, trains) };
}

export function runOf({ scenario, variant, set }: Ground, { seed, trains, events, faults }: Draft, more: Written): Run {
  const changes = {
    ...set,
    trains: trains.map(({ written }) => written),
    events: [...events, ...faults.flatMap((fault) => fault.events ?? [])],
    ...Object.fromEntries(faults.flatMap((fault) => Object.entries(fault.set ?? {}))),
    ...more,
  };
  return new Run(scenario, { variant, seed, set: changes });
}

/** The trains that have not arrived, although nothing that is there for good stands on their way. */
function overdue({ railway }: Ground, { trains, faults }: Draft, { simulation }: Run): Mover[] {
  const disabled = faults.flatMap(({ train, disables }) => (disables ? [train] : []));
  const underWay = trains.filter(({ id }) => simulation.heldBecause(id) !== null);
  let late = underWay.filter(({ id, expected }) => expected && !disabled.includes(id));
  const parked = simulation.bodies().filter(({ train }) => !late.some(({ id }) => id === train));
  const { areas } = simulation.belief.view();
  const held = (over: Extent): Extent[] => areas.flatMap((area) => (overlaps(area.over, over) ? [area.over] : []));
  const lost = parked.filter(
    ({ train }) => !trains.some(({ id }) => id === train && simulation.arrivedAt(id) !== null),
  );
  let barred = union(
    ...lost.flatMap(({ over }) => [grown(railway, over, NEAR), ...held(over)]),
    ...trains
      .filter((train) => disabled.includes(train.id) || (underWay.includes(train) && !late.includes(train)))
      .map(({ course }) => course.over),
  );
  // A train that cannot get through stays on its own way, and the dispatcher keeps that way for it.
  for (;;) {
    const excused = late.filter(({ course }) => overlaps(withFouling(railway, course.over), barred));
    if (excused.length === 0) return late;
    late = late.filter((train) => !excused.includes(train));
    barred = union(barred, ...excused.map(({ course }) => course.over));
  }
}

const isAccident = (findings: readonly Finding[]): boolean =>
  findings.some(({ kind }) => kind === 'collision' || kind === 'derailment');

/** Runs until an accident, or until the faults have healed and nothing moves any more. */
export function judge(ground: Ground, draft: Draft): Verdict {
  const run = runOf(ground, draft, { duration: LONGEST, expect: [] });
  const { simulation } = run;
  const { findings } = simulation;
  const due = draft.trains.map(({ written }) => Number((written.enter as Written | undefined)?.at ?? 0));
  const quietFrom = 1000 * Math.max(ground.duration, ...due, ...draft.faults.map(({ until = 0 }) => until));
  let movedAt = 0;
  let late: readonly Mover[] = [];
  run.leaveOutRoutine();
  while (!run.done) {
    run.step();
    if (simulation.time % LOOK_EVERY !== 0) continue;
    if (isAccident(findings) || simulation.time - (findings[0]?.time ?? Infinity) > AFTER_FINDING) break;
    if (simulation.bodies().some(({ train, speed }) => train !== null && speed > 0)) movedAt = simulation.time;
    if (draft.trains.every(({ id }) => simulation.arrivedAt(id) !== null) && simulation.time >= 1000 * ground.duration)
      break;
    const still = simulation.time - Math.max(movedAt, quietFrom);
    late = still < SETTLED || findings.length > 0 ? [] : overdue(ground, draft, run);
    if (still >= (late.length > 0 ? STALLED : SETTLED)) break;
  }
  if (run.done && findings.length === 0) late = overdue(ground, draft, run);
  const outcome = outcomeOf(findings);
  const telling = new Set([findings[0], findings.find((finding) => outcomeOf([finding]) === outcome)]);
  return {
    outcome,
    findings: [...telling].flatMap((each) => (each ? [{ kind: each.kind, text: each.text, time: each.time }] : [])),
    stuck: late
      .filter(({ id }) => simulation.arrivedAt(id) === null)
      .map(({ id }) => ({ train: id, why: `${simulation.describe(id)}: ${simulation.heldBecause(id)}` })),
    arrivals: draft.trains.filter(({ id }) => simulation.arrivedAt(id) !== null).length,
    lasted: toSeconds(simulation.time),
  };
}

export type Symptom = `${Outcome} after ${FindingKind}` | 'stuck';

/** What a smaller run must show to count as the same failure. Null for none. */
export function symptomOf({ outcome, findings: [first], stuck }: Verdict): Symptom | null {
  if (first) return `${outcome} after ${first.kind}`;
  return stuck.length > 0 ? 'stuck' : null;
}

/** The busiest of a few draws, for a layout that has no trains of its own yet. */
export function sampleTraffic(scenario: Scenario): Written[] {
  const ground = groundIn(scenario);
  const draws = [1, 2, 3, 4, 5].map((seed) => drawDraft(ground, seed, 'none').trains.map(({ written }) => written));
  return draws.reduce((best, each) => (each.length > best.length ? each : best));
}
