import type { Claim } from '../../shared/cab.ts';
import type { Discrepancy, Finding } from '../../shared/findings.ts';
import type { Extent } from '../../shared/track/extent.ts';
import type { TrueBody } from '../../shared/truth.ts';
import type { TrainId } from '../../shared/units.ts';

/** What the trackside and the on-board units say. */
export interface Published {
  readonly areas: readonly { readonly over: Extent }[];
  readonly reservations: readonly { readonly train: TrainId | null; readonly over: Extent }[];
  claimOf(train: TrainId): Claim | null;
}

/** Something that is wrong in this step. */
export type Observation = Discrepancy & Pick<Finding, 'position' | 'text'>;

export const nameOf = (body: TrueBody): string => body.leader ?? body.id;
