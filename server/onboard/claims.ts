/** What the unit holds to be true, for the monitor, which asks in every step. */

import type { Claim } from '../../shared/cab.ts';
import { isOutOfService } from '../../shared/etcs/modes.ts';
import type { Writable } from '../../shared/writable.ts';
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

export class Claims {
  private readonly claim: Writable<Claim> = { lrbg: '', minSafeFront: 0, maxSafeFront: 0, authority: null };
  private lrbg: Reference | null = null;
  private authority: Authority | null = null;

  /** Null while the unit does not say where it is. */
  of({ mode, position, authority }: OnboardState): Claim | null {
    const { lrbg } = position;
    if (!lrbg || position.status !== 'valid' || isOutOfService(mode)) return null;
    const { claim } = this;
    if (lrbg !== this.lrbg || authority !== this.authority) this.renew(lrbg, authority);
    claim.minSafeFront = minSafeFront(position) - lrbg.at;
    claim.maxSafeFront = maxSafeFront(position) - lrbg.at;
    return claim;
  }

  private renew(lrbg: Reference, authority: Authority | null): void {
    this.lrbg = lrbg;
    this.authority = authority;
    this.claim.lrbg = lrbg.id;
    this.claim.authority = authority && measuredFrom(lrbg, authority);
  }
}
