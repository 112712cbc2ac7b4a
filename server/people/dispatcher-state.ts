import { must } from '../../shared/assert.ts';
import type { Log } from '../../shared/log.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { Tms } from '../../shared/tms.ts';
import type { Extent, Position } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { type Milliseconds, type TrainId, toMillimetres } from '../../shared/units.ts';
import type { Journey } from './journey.ts';
import { type Plan, pathOf } from './plan.ts';
import type { Plans } from './plans.ts';

export interface DispatcherState {
  readonly plans: Plans;
  /** Trains that are routed by command, each with the End of Authority that is still to be asked for. */
  readonly manual: Map<TrainId, Position | null>;
  readonly withoutWay: Map<TrainId, string>;
  /** The traffic in which each train was last refused, so that the same question is not worked out again. */
  readonly refused: Map<TrainId, string>;
  /** Since when each thing has called for action. Null once that has been taken. */
  readonly noticed: Map<string, Milliseconds | null>;
  confirmsInitialisation: boolean;
  /** Unknown track that is to be swept although vehicles are recorded there. */
  forSweeping: Extent;
}

export interface Office {
  readonly railway: Railway;
  readonly setup: Setup;
  readonly journeys: ReadonlyMap<TrainId, Journey>;
  readonly state: DispatcherState;
  readonly tms: Tms;
  /** Asks a driver whether that track is in sight, and empty. */
  readonly seesEmpty: (train: TrainId, over: Extent) => boolean;
  /** Asks a driver whether the next stop or the destination lies just behind the cab, and has not been overrun. */
  readonly hasToGoRound: (train: TrainId) => boolean;
  /** Rings a driver. */
  readonly call: (train: TrainId, about: Journey['call']) => void;
  /** What staff find when they go along the line. */
  readonly standingVehicles: () => readonly Extent[];
  readonly log: Log;
}

export const journeyFor = ({ journeys }: Office, train: TrainId): Journey =>
  must(journeys.get(train), 'journey of', train);

export function requestPath(office: Office, plan: Plan, path = pathOf(plan, office.setup.trackside)): void {
  const { tms, setup } = office;
  const propelled = setup.dispatcher.allowsForPropelling ? journeyFor(office, plan.train).propelled : 0;
  plan.requested = true;
  const { route, endOfAuthority, dangerPoint, join } = path;
  tms.requestPath(plan.train, { route, endOfAuthority, dangerPoint, join, propelled: toMillimetres(propelled) });
}
