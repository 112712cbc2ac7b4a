/** What conditions need to know of earlier steps. A condition is not asked in every step, so it cannot keep that itself. */
import type { LogEntry } from '../../../shared/log.ts';
import type { Condition } from '../../../shared/scenario/condition.ts';
import type { Expectation } from '../../../shared/scenario/expectation.ts';
import type { Position } from '../../../shared/track/extent.ts';
import { parsePosition } from '../../../shared/track/notation.ts';
import type { Milliseconds, TrainId } from '../../../shared/units.ts';
import type { Simulation } from '../../simulation/index.ts';
import type { Plan } from '../plan.ts';

export interface Passing {
  readonly train: TrainId;
  readonly time: Milliseconds;
}

export type Stage = 'sent' | 'received';

export interface Heard {
  readonly stage: Stage;
  readonly number: number;
  readonly train: TrainId;
  readonly time: Milliseconds;
}

const STAGES: readonly Stage[] = ['sent', 'received'];

function leavesOf(condition: Condition): Condition[] {
  if ('not' in condition) return leavesOf(condition.not);
  if ('all' in condition) return condition.all.flatMap(leavesOf);
  return 'any' in condition ? condition.any.flatMap(leavesOf) : [condition];
}

function conditionsOf(expectation: Expectation): readonly Condition[] {
  if ('outcome' in expectation) return [];
  if ('holds' in expectation) return [expectation.holds];
  if ('eventually' in expectation) return [expectation.eventually];
  if ('always' in expectation) return [expectation.always];
  return 'never' in expectation ? [expectation.never] : expectation.sequence;
}

/** It follows only the positions and messages that the plan asks about, so that other runs pay nothing. */
export class History {
  readonly latest: { alert?: LogEntry; refusal?: LogEntry } = {};
  /** The latest message of each number, train and stage. */
  readonly heard = new Map<string, Heard>();
  /** Some condition could hold for a routine entry of the log. */
  readonly readsRoutine: boolean;
  private readonly marks = new Map<string, { readonly position: Position; readonly passings: Passing[] }>();
  private readonly trains: readonly TrainId[];
  private readonly listens: boolean;

  constructor(
    private readonly simulation: Simulation,
    { setup, events, expect }: Plan,
  ) {
    const asked = [
      ...events.flatMap(({ event }) => event.when ?? []),
      ...expect.flatMap(({ expectation }) => conditionsOf(expectation)),
    ].flatMap(leavesOf);
    for (const each of asked) {
      if ('headway' in each) this.marks.set(each.at, { position: parsePosition(each.at), passings: [] });
    }
    this.readsRoutine = asked.some((each) => 'rule' in each || 'cabShows' in each);
    this.listens = asked.some((each) => 'message' in each);
    this.trains = setup.trains.map(({ id }) => id);
  }

  /** The fronts that have passed it, in order. */
  passingsAt(position: string): readonly Passing[] {
    return this.marks.get(position)?.passings ?? [];
  }

  /** May be called more than once in a step. */
  note(log: readonly LogEntry[]): void {
    for (const entry of log) if (entry.level === 'alert' || entry.level === 'refusal') this.latest[entry.level] = entry;
    if (this.marks.size > 0) this.notePassings();
    if (this.listens) this.noteMessages();
  }

  private notePassings(): void {
    const { simulation } = this;
    const { time } = simulation;
    for (const { position, passings } of this.marks.values()) {
      if (passings.at(-1)?.time === time) continue;
      // A train that sleeps in another's formation is no train that follows it.
      const train = this.trains.find(
        (id) => simulation.passes(id, position) && simulation.bodies().some((body) => body.train === id),
      );
      if (train !== undefined) passings.push({ train, time });
    }
  }

  private noteMessages(): void {
    const { time, traffic } = this.simulation;
    for (const stage of STAGES) {
      for (const { NID_MESSAGE: number, NID_ENGINE: train } of traffic[stage].map(({ message }) => message)) {
        this.heard.set(`${stage} ${number} ${train}`, { stage, number, train, time });
      }
    }
  }
}
