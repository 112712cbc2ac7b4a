/** A train that has arrived still holds some track beyond its destination, which it needs no more. */
import type { TrainStatus } from '../../shared/tms.ts';
import { overlaps } from '../../shared/track/extent.ts';
import { slice } from '../../shared/track/route.ts';
import { denied } from './deadlock.ts';
import type { Office } from './dispatcher-state.ts';
import { isUnderWay } from './journey.ts';
import type { Plan } from './plan.ts';

const standsBeforeReserved = ({ speed, hindrance }: TrainStatus): boolean =>
  speed === 0 && (hindrance?.kind === 'points' || hindrance?.kind === 'reservation');

/** It is taken back once another train stands waiting for it. */
export function takeBackRunOns({ railway, state, tms }: Office, trains: readonly TrainStatus[]): void {
  const waiting = trains.filter(standsBeforeReserved).flatMap(({ id }) => state.plans.get(id) ?? []);
  if (waiting.length === 0) return;
  for (const { train, journey, status } of state.plans.values()) {
    if (journey.arrivedAt === null || status.speed > 0 || state.manual.has(train)) continue;
    const runOn = denied(railway, slice(status.route, status.front, status.reservedTo));
    const needsIt = (other: Plan): boolean =>
      isUnderWay(other.journey) && overlaps(runOn, slice(other.route, other.status.front, other.committed));
    if (!waiting.some(needsIt)) continue;
    state.plans.delete(train);
    tms.obey({ do: 'cancel-path', train });
  }
}
