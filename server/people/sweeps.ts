/** Which Unknown track a train is let into. */
import type { Area } from '../../shared/belief.ts';
import type { Log } from '../../shared/log.ts';
import type { Tms, TmsView, TrainStatus } from '../../shared/tms.ts';
import { lengthOf, overlaps, union } from '../../shared/track/extent.ts';
import { pointsOn } from '../../shared/track/features.ts';
import { formatExtent } from '../../shared/track/notation.ts';
import { type Railway, trackOf, withFouling } from '../../shared/track/railway.ts';
import { slice } from '../../shared/track/route.ts';
import type { PointsId, TrainId } from '../../shared/units.ts';
import type { Office } from './dispatcher-state.ts';
import { goalOf, type Plan } from './plan.ts';

const isLoose = ({ trains }: Area): boolean => trains.length === 0;

/** An area that is known to hold vehicles, and has room for them, is left until the dispatcher is told. */
const isHarmless = (area: Area): boolean =>
  isLoose(area) && area.sweepable && (area.recordedLength === 0 || lengthOf(area.over) < area.recordedLength);

/** Points under harmless Unknown track cannot be swept until they lie right, so the driver is asked to look at them. */
function freePoints(
  { railway, state, tms, seesEmpty }: Office,
  view: TmsView,
  { id, speed }: TrainStatus,
  pointsId: PointsId,
): void {
  const needed = pointsOn(railway, state.plans.get(id)?.route ?? []).find(({ points }) => points.id === pointsId);
  if (!needed || speed > 0 || needed.points.section !== null) return;
  const { lockingArea } = needed.points;
  const locks = view.areas.filter(({ over }) => overlaps(over, lockingArea));
  const reserved = view.trains.some(({ route, front, reservedTo }) =>
    overlaps(slice(route, front, reservedTo), lockingArea),
  );
  if (reserved || locks.length === 0 || !locks.every(isHarmless) || !seesEmpty(id, lockingArea)) return;
  tms.obey({ do: 'move-points', points: pointsId, to: needed.lie, override: true });
}

function isToBeSwept(office: Office, area: Area): boolean {
  const { railway, setup, state, journeys } = office;
  if (!isLoose(area) || !area.sweepable) return false;
  const { arrivedAt = null, destination } = journeys.get(area.leftBy ?? '') ?? {};
  const hasLeft = arrivedAt !== null && destination != null && trackOf(railway, destination.track).outside;
  return isHarmless(area) || overlaps(area.over, state.forSweeping) || (hasLeft && setup.dispatcher.sweepsAfterLeaving);
}

export function sweepIfHarmless(office: Office, view: TmsView, status: TrainStatus): void {
  const { id } = status;
  // A train that may not stop in a zone is really held by whatever leaves it no room beyond.
  const hindrance = status.hindrance?.kind === 'exclusion' ? status.hindrance.beyond : status.hindrance;
  if (hindrance?.kind === 'points') freePoints(office, view, status, hindrance.points);
  const area = hindrance?.kind === 'area' && view.looseAreas.find((each) => each.id === hindrance.area);
  if (!area || !isToBeSwept(office, area)) return;
  office.tms.allowOnSight(id, area.over);
  office.log('notable', `${id} is to sweep ${formatExtent(area.over)}`, { train: id });
}

export function letSweep(railway: Railway, tms: Tms, train: TrainId, plan: Plan | undefined, log: Log): void {
  const way = plan ? withFouling(railway, slice(plan.route, plan.status.minSafeFront, goalOf(plan))) : [];
  const unknown = tms.view().looseAreas.filter((area) => overlaps(area.over, way));
  const over = union(...unknown.map((area) => area.over));
  tms.allowOnSight(train, over);
  if (over.length > 0) log('notable', `${train} is to pass ${formatExtent(over)} on sight`, { train });
  else
    log('refusal', plan ? `No Unknown track is in the way of ${train}` : `${train} has no path`, {
      train,
      rule: 'REQ-MA-7',
    });
}
