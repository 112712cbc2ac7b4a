/** Which Unknown track a train is let into. */
import type { Area } from '../../shared/belief.ts';
import type { Log } from '../../shared/log.ts';
import type { Tms, TmsView, TrainStatus } from '../../shared/tms.ts';
import { lengthOf, overlaps, union } from '../../shared/track/extent.ts';
import { formatExtent } from '../../shared/track/notation.ts';
import { type Railway, withFouling } from '../../shared/track/railway.ts';
import { slice } from '../../shared/track/route.ts';
import type { TrainId } from '../../shared/units.ts';
import { goalOf, type Plan } from './plan.ts';

const isLoose = ({ trains }: Area): boolean => trains.length === 0;

/** An area that is known to hold vehicles, and has room for them, is left until the dispatcher is told. */
export function sweepIfHarmless(tms: Tms, { areas }: TmsView, { id, hindrance }: TrainStatus, log: Log): void {
  const area = areas.find((each) => hindrance?.kind === 'area' && each.id === hindrance.area);
  if (!area || !isLoose(area) || !area.sweepable) return;
  if (area.recordedLength > 0 && lengthOf(area.over) >= area.recordedLength) return;
  tms.allowOnSight(id, area.over);
  log('notable', `${id} is to sweep ${formatExtent(area.over)}`, { train: id });
}

export function letSweep(railway: Railway, tms: Tms, train: TrainId, plan: Plan | undefined, log: Log): void {
  const way = plan ? withFouling(railway, slice(plan.route, plan.status.minSafeFront, goalOf(plan))) : [];
  const unknown = tms.view().areas.filter((area) => isLoose(area) && overlaps(area.over, way));
  const over = union(...unknown.map((area) => area.over));
  tms.allowOnSight(train, over);
  if (over.length > 0) log('notable', `${train} is to pass ${formatExtent(over)} on sight`, { train });
  else
    log('refusal', plan ? `No Unknown track is in the way of ${train}` : `${train} has no path`, {
      train,
      rule: 'REQ-MA-7',
    });
}
