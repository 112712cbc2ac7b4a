/** Fetches ahead the units that are about to have a turn, or a message. */

import { fetchAhead } from '../../shared/fetch-ahead.ts';
import { placeOf, type Row } from '../../shared/table.ts';
import type { Onboard } from '../onboard/index.ts';
import type { Traffic } from '../radio/index.ts';
import type { Parts } from './parts.ts';

/** Those at these places in the list. */
export function fetchUnits({ onboards }: Parts, rows: readonly Row[], places: readonly number[]): void {
  fetchAhead(places, (i) => (onboards[placeOf(rows[i] as Row)] as Onboard).readAhead());
}

export function fetchReceivers({ onboards }: Parts, arrivals: Traffic['received']): void {
  fetchAhead(arrivals, (each) =>
    each.from === 'train' ? 0 : (onboards[each.place] as Onboard).readAhead(each.message),
  );
}
