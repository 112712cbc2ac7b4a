/** What the monitor is told, and what it makes of that in one step. */

import { must } from '../../shared/assert.ts';
import type { Claim, Display } from '../../shared/cab.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import type { Discrepancy, Finding, FindingKind } from '../../shared/findings.ts';
import type { ReadonlyTable } from '../../shared/table.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { union } from '../../shared/track/extent.ts';
import { formatExtent } from '../../shared/track/notation.ts';
import type { Route } from '../../shared/track/route.ts';
import { reversed } from '../../shared/track/route.ts';
import type { TrueBody, TrueCab } from '../../shared/truth.ts';
import { frontOf } from '../../shared/truth.ts';
import type { Metres, Millimetres, TrainId } from '../../shared/units.ts';
import type { Limit } from './speed-checks.ts';

/** What the trackside and the on-board units say. */
export interface Published {
  readonly estimates: ReadonlyTable;
  /** By the trains' places in the scenario. While one stays the same, nothing is taken from that train's holding. */
  readonly revisions: readonly number[];
  /** While it stays the same, so do the answers of the next two. */
  edition(): number;
  areasOver(extent: Extent): readonly Extent[];
  reservationOf(train: TrainId): Extent;
  holdingOf(train: TrainId): {
    /** Its own area and reservation, perhaps less an extension: the same list while all of that is held. */
    read(): Extent;
    /** The latest reservation of which any was taken back, as far as has been read. */
    readonly withdrawn: Extent;
  };
  onboardOf(train: TrainId): {
    readonly mode: Mode;
    claim(): Claim | null;
    display(): Pick<Display, 'ceiling' | 'toEndOfAuthority' | 'doubt' | 'intervention'>;
  };
}

/** Something that is wrong in this step. */
export type Observation = Discrepancy &
  Pick<Finding, 'position'> & {
    /** Put into words only if it is a new finding. */
    readonly text: () => string;
    readonly broken?: readonly Limit[];
  };

/** The cab's route, laid out the way that it faces, and its front on that. */
export function wayOf(cab: TrueCab): { readonly route: Route; readonly front: Millimetres } {
  return { route: cab.cab === 1 ? cab.body.route : reversed(cab.body.route), front: cab.cab * frontOf(cab) };
}

/** Where the engineering data has the LRBG, in terms of the distance run. NaN if the cab never passed that group. */
export function markOf({ marks }: TrueCab, { lrbg }: Claim): Metres {
  for (let i = marks.length - 1; i >= 0; i--) {
    const mark = marks[i];
    if (mark?.id === lrbg) return mark.at;
  }
  return Number.NaN;
}

/** The true front, measured from there. */
export const trueDistance = (cab: TrueCab, claim: Claim): Metres => cab.run - markOf(cab, claim);

export function observedOver(kind: FindingKind, trains: readonly TrainId[], over: Extent, text: string): Observation {
  const { track, from } = must(over[0], 'range');
  return { kind, trains, over, position: { track, offset: from }, text: () => `${text} at ${formatExtent(over)}` };
}

export const withObstructed = ({ obstructs }: TrueBody, over: Extent): Extent =>
  obstructs.length === 0 ? over : union(over, obstructs);
