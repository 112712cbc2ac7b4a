/** Vehicles on track that the trackside holds Clear. */

import type { Extent } from '../../shared/track/extent.ts';
import { difference } from '../../shared/track/extent.ts';
import { firstLeg, firstSpan, lastLeg } from '../../shared/track/route.ts';
import type { TrueBody } from '../../shared/truth.ts';
import { extentOfBody, nameOf, tailOf } from '../../shared/truth.ts';
import type { Observation, Published } from './observation.ts';
import { observedOver, withObstructed } from './observation.ts';
import type { BodyWatch } from './watch.ts';

function layOnRoute(watch: BodyWatch, holding: Extent): void {
  const { body } = watch;
  const { route, head } = body;
  const first = firstLeg(route);
  const last = lastLeg(route);
  // Beyond a border no track is Clear.
  const outside = route.length === 1 && first.outside;
  const span = outside ? { from: first.start, to: first.end } : firstSpan(route, holding, tailOf(body), head);
  watch.holding = holding;
  watch.laidOn = route;
  watch.coveredFrom = first.outside && span?.from === first.end ? first.start : (span?.from ?? 0);
  watch.coveredTo = last.outside && span?.to === last.start ? last.end : (span?.to ?? 0);
}

/** As nearly every train is, nearly always. */
export function isWithin(watch: BodyWatch, holding: Extent): boolean {
  const { body } = watch;
  const { head } = body;
  if (holding !== watch.holding || body.route !== watch.laidOn) layOnRoute(watch, holding);
  return watch.coveredFrom <= head - body.length && head <= watch.coveredTo && body.obstructs.length === 0;
}

export function vehicleOnClearTrack({ body, onClearTrack }: BodyWatch, published: Published): Observation | null {
  const { route, head, length, obstructs, leader, partedFrom } = body;
  const inputs = [published.edition(), route, head, length, obstructs, leader, partedFrom];
  return onClearTrack.of(inputs, () => beyondAllAreas(body, published));
}

function beyondAllAreas(body: TrueBody, published: Published): Observation | null {
  let over = withObstructed(body, extentOfBody(body));
  for (const area of published.areasOver(over)) over = difference(over, area);
  for (const train of [body.leader, body.partedFrom]) {
    if (over.length > 0 && train !== null) over = difference(over, published.reservationOf(train));
  }
  if (over.length === 0) return null;
  const name = nameOf(body);
  return observedOver('vehicle-on-clear-track', [name], over, `${name} is on track that the trackside holds Clear,`);
}
