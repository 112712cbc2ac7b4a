/**
 * On a large railway, a train's objects have left the processor's cache by the time of its next message, and the rules
 * would wait for them one after another. If one short loop first reads them for all trains in hand, the waits overlap.
 * JavaScript has no other way to ask for memory, so a reader adds up a number from each object. A reader must change
 * nothing, and its sum means nothing.
 */

import { lastOf } from './none.ts';
import type { Route } from './track/route.ts';

/** With fewer trains, too few are in hand at once, and the reading saves nothing. */
export const paysToFetch = (trains: number): boolean => trains >= 200;

/** Or the compiler would leave the reading out. */
const kept = new Float64Array(1);

export function fetchAhead<Item>(items: readonly Item[], read: (item: Item) => number): void {
  for (let i = 0; i < items.length; i++) kept[0] = read(items[i] as Item);
}

export const readRoute = (route: Route): number => (route[0]?.start ?? 0) + (lastOf(route)?.end ?? 0);
