/** Only track behind the min safe front end is proven empty: something may still stand beyond it. */
import { must } from '../../shared/assert.ts';
import { intersection, overlaps, union } from '../../shared/track/extent.ts';
import type { FoulingPair } from '../../shared/track/railway.ts';
import { slice, spansOf } from '../../shared/track/route.ts';
import { canBeSwept, cutOut, isLoose } from './areas.ts';
import { note } from './records.ts';
import type { Before, Context, LocatedTrain } from './state.ts';

/** Once the front is through one leg, the driver has seen the other as far as its sweeping point. */
function sweepOtherLeg(
  context: Context,
  train: LocatedTrain,
  before: Before,
  legs: FoulingPair,
  name: string,
): boolean {
  const { route, minSafeFront } = train.location;
  const taken = legs.findIndex((leg) =>
    spansOf(route, leg).some(({ to }) => before.minSafeFront < to && to <= minSafeFront),
  );
  const other = legs[1 - taken];
  if (!other) return false;
  for (const area of context.state.areas.filter(canBeSwept)) {
    if (area.createdAt > before.reportedAt || !cutOut(context, area, other, 'REQ-PTS-4')) continue;
    note(context, train, 'routine', 'REQ-PTS-4', `${train.id} also sweeps the other leg of ${name}`);
  }
  return true;
}

export function sweep(context: Context, train: LocatedTrain, before: Before, onSight: boolean): void {
  const { railway, state, lookup } = context;
  const { route, minSafeFront, maxSafeFront } = train.location;
  if (lookup.looseAreas().length > 0) {
    const passed = slice(route, before.minSafeFront, minSafeFront);
    const certainlyUnder = slice(route, maxSafeFront - (train.length ?? 0), minSafeFront);
    for (const area of lookup.areasOver(union(passed, certainlyUnder)).filter(canBeSwept)) {
      const older = area.createdAt <= before.reportedAt && before.lrbg !== null;
      const rule = older ? 'REQ-TrackStatus-14' : 'REQ-TrackStatus-15';
      if (cutOut(context, area, older ? passed : certainlyUnder, rule)) {
        note(context, train, 'routine', rule, `${train.id} sweeps part of ${area.id}`);
      }
    }
  }
  if (onSight && before.lrbg) {
    for (const { id, fouling } of railway.crossings) sweepOtherLeg(context, train, before, fouling, id);
    for (const { id, sweeping } of railway.points.values()) {
      if (sweepOtherLeg(context, train, before, sweeping, id)) must(state.points[id], id).sweptAt = before.reportedAt;
    }
  }
  // Leave to pass lasts only as long as the area that it was given for.
  if (train.onSight.length > 0) {
    const left = state.areas.filter((area) => isLoose(area) && overlaps(area.over, train.onSight));
    train.onSight = intersection(train.onSight, union(...left.map(({ over }) => over)));
  }
}
