/** What the unit holds to be true, for the monitor, which asks in every step. */

import type { Claim } from '../../shared/cab.ts';
import { isOutOfService } from '../../shared/etcs/modes.ts';
import { type BaliseId, type Metres, UNSET } from '../../shared/units.ts';
import { maxSafeFront, minSafeFront } from './position.ts';
import type { Authority, OnboardState, Reference } from './state.ts';
import { allShifted } from './stretches.ts';

function measuredFrom({ at }: Reference, { dangerPoint, onSight, restrictions }: Authority): Claim['authority'] {
  return {
    dangerPoint: dangerPoint - at,
    onSight: allShifted(onSight, -at),
    restrictions: allShifted(restrictions, -at),
  };
}

/** It is itself the claim that it gives, filled in anew each time. */
export class Claims implements Claim {
  lrbg: BaliseId = '';
  minSafeFront: Metres = UNSET;
  maxSafeFront: Metres = UNSET;
  authority: Claim['authority'] = null;
  private reference: Reference | null = null;
  private stored: Authority | null = null;

  /** Null while the unit does not say where it is. */
  of({ mode, position, authority }: OnboardState): Claim | null {
    const { lrbg } = position;
    if (!lrbg || position.status !== 'valid' || isOutOfService(mode)) return null;
    if (lrbg !== this.reference || authority !== this.stored) this.renew(lrbg, authority);
    this.minSafeFront = minSafeFront(position) - lrbg.at;
    this.maxSafeFront = maxSafeFront(position) - lrbg.at;
    return this;
  }

  private renew(lrbg: Reference, authority: Authority | null): void {
    this.reference = lrbg;
    this.stored = authority;
    this.lrbg = lrbg.id;
    this.authority = authority && measuredFrom(lrbg, authority);
  }
}
