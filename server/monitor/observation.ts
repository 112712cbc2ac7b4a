import type { Claim, Display } from '../../shared/cab.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import type { Discrepancy, Finding } from '../../shared/findings.ts';
import type { Extent } from '../../shared/track/extent.ts';
import type { TrueBody } from '../../shared/truth.ts';
import type { TrainId } from '../../shared/units.ts';
import type { Limit } from './speed-checks.ts';

/** What the trackside and the on-board units say. */
export interface Published {
  readonly areas: readonly { readonly over: Extent }[];
  readonly reservations: readonly { readonly train: TrainId | null; readonly over: Extent }[];
  claimOf(train: TrainId): Claim | null;
  modeOf(train: TrainId): Mode;
  displayOf(train: TrainId): Pick<Display, 'ceiling' | 'toEndOfAuthority' | 'doubt' | 'intervention'>;
}

/** Something that is wrong in this step. */
export type Observation = Discrepancy & Pick<Finding, 'position' | 'text'> & { readonly broken?: readonly Limit[] };

export const nameOf = (body: TrueBody): string => body.leader ?? body.id;
