/** What a campaign starts from: a layout, or a scenario with its own trains and events. */
import { type Extent, union } from '../../../shared/track/extent.ts';
import type { Railway } from '../../../shared/track/railway.ts';
import { type Millimetres, type TrainId, toMillimetres } from '../../../shared/units.ts';
import {
  layoutAsScenario,
  type Reader,
  Run,
  type RunOptions,
  readScenario,
  type Scenario,
} from '../../scenario/index.ts';
import { type Course, courseOf } from './course.ts';

export interface GroundRequest extends Pick<RunOptions, 'variant' | 'set'> {
  readonly file: string;
  /** Of a scenario, take nothing but the layout. */
  readonly layoutOnly?: boolean | undefined;
}

/** As a file would have it. */
export type Written = Readonly<Record<string, unknown>>;

export interface Mover {
  readonly id: TrainId;
  readonly written: Written;
  readonly course: Course;
  /** It is to arrive, unless something that stays is in its way. */
  readonly expected: boolean;
}

export interface Ground extends Pick<RunOptions, 'variant' | 'set'> {
  readonly scenario: Scenario;
  readonly title: string;
  readonly railway: Railway;
  /** The longest fixed virtual block, or 0. */
  readonly block: Millimetres;
  readonly trains: readonly Mover[];
  readonly events: readonly Written[];
  /** In seconds: by when the scenario's own events have happened. */
  readonly duration: number;
  /** What is not Clear when the scenario, as it is written, has ended. No train is added that would need it. */
  readonly blocked: Extent;
}

/** To another reader, the same path may be another file. */
const surveyed = new WeakMap<Reader, Map<string, Ground>>();

export function groundOf(request: GroundRequest, read: Reader): Ground {
  const grounds = surveyed.get(read) ?? new Map<string, Ground>();
  const key = JSON.stringify(request);
  const ground = grounds.get(key) ?? survey(request, read);
  surveyed.set(read, grounds.set(key, ground));
  return ground;
}

function survey({ file, layoutOnly = false, variant, set }: GroundRequest, read: Reader): Ground {
  const bare = layoutAsScenario(file, layoutOnly, read);
  return groundIn(bare ?? readScenario(file, read), { variant, set });
}

export function groundIn(scenario: Scenario, { variant, set }: Pick<RunOptions, 'variant' | 'set'> = {}): Ground {
  const run = new Run(scenario, { variant, set });
  const { simulation, plan } = run;
  const { railway } = simulation;
  const { trains = [], events = [] } = run.written() as { trains?: Written[]; events?: Written[] };
  const eventful = trains.length + events.length > 0;
  while (eventful && !run.done) run.step();
  const block = toMillimetres(plan.setup.trackside.fixedVirtualBlocks || 0);
  const { occupied, unknown } = simulation.statusOver(railway.area);
  return {
    scenario,
    variant,
    set,
    title: plan.title,
    railway,
    block,
    trains: plan.setup.trains.map((spec, i) => ({
      id: spec.id,
      written: trains[i] ?? {},
      course: courseOf(railway, spec, block),
      expected: simulation.arrivedAt(spec.id) !== null,
    })),
    events,
    duration: eventful ? plan.duration / 1000 : 0,
    blocked: union(occupied, unknown),
  };
}
