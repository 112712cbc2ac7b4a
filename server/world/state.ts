import { must } from '../../shared/assert.ts';
import type { FaultsOf } from '../../shared/base-events.ts';
import type { Log } from '../../shared/log.ts';
import type { Row } from '../../shared/table.ts';
import type { Envelopes } from '../../shared/track/envelopes.ts';
import type { Aspect, Balise, Lie, Railway } from '../../shared/track/railway.ts';
import type { LieOf } from '../../shared/track/route.ts';
import type { Incident } from '../../shared/truth.ts';
import type {
  BaliseId,
  BorderId,
  Millimetres,
  Milliseconds,
  PointsId,
  SectionId,
  TrackId,
  TrainId,
} from '../../shared/units.ts';
import { type Body, leadBy } from './body.ts';
import type { PlainTables } from './plain-step.ts';
import type { Unit } from './unit.ts';

/** The balise groups of a track, and where each really is, by rising offset. */
export interface RealGroups {
  readonly groups: readonly Balise[];
  readonly offsets: readonly Millimetres[];
}

interface SectionState {
  shows: boolean;
  /** Since when the vehicles have said otherwise. */
  changingSince: Milliseconds | null;
  stuck: boolean | null;
}

export interface WorldState {
  time: Milliseconds;
  /** A new list whenever it changes. */
  bodies: readonly Body[];
  readonly units: Map<TrainId, Unit>;
  readonly points: Record<PointsId, { lie: Lie; movingUntil: Milliseconds | null }>;
  pointsMoves: number;
  readonly sections: Record<SectionId, SectionState>;
  readonly signals: Record<BorderId, Aspect>;

  readonly deadBalises: BaliseId[];
  /** Of the latest step, and the commands before it. */
  incidents: Incident[];
  partsMade: number;
}

export interface Context {
  readonly railway: Railway;
  /** It has no gradient. */
  readonly level: boolean;
  readonly groupsOn: (track: TrackId) => RealGroups;
  /** The few that show Danger for Shunting. */
  readonly dangers: ReadonlyMap<BaliseId, Balise>;
  readonly envelopes: Envelopes<Body>;
  /** The body that was last found in the way at each border, among these bodies. */
  readonly inTheWay: Map<BorderId, { readonly body: Body; readonly among: readonly Body[] }>;
  readonly movingPoints: Set<PointsId>;
  readonly tables: PlainTables;
  readonly state: WorldState;
  readonly rowOf: (train: TrainId) => Row;
  readonly faultsOf: (train: TrainId) => FaultsOf<'vehicle'>;
  readonly log: Log;
}

export const trueLie =
  ({ state }: Context): LieOf =>
  ({ id }) => {
    const points = must(state.points[id], 'points', id);
    return points.movingUntil === null ? points.lie : null;
  };

/** After parting or coupling. */
export function regroup({ state }: Context, body: Body): void {
  body.units = [...state.units.values()].filter((unit) => unit.body === body);
  leadBy(body, body.leader);
}
