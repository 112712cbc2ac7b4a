/** What the monitor keeps of each cab and each body from one step to the next. */

import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { NOWHERE } from '../../shared/track/extent.ts';
import type { Route } from '../../shared/track/route.ts';
import type { TrueBody, TrueCab } from '../../shared/truth.ts';
import type { Metres, MetresPerSecond, Millimetres } from '../../shared/units.ts';
import type { Published } from './observation.ts';

export interface CabWatch {
  readonly cab: TrueCab;
  readonly spec: TrainSpec;
  readonly onboard: ReturnType<Published['onboardOf']>;
  readonly holding: ReturnType<Published['holdingOf']>;
  /** The Danger Point that it is held to, in terms of its distance run. Infinite while it is held to none. */
  dangerPoint: Metres;
  /** How far ahead of the cab its authority ends in truth. Negative while it has none. */
  authorised: Millimetres;
  /** No speed up to this one is too fast anywhere on that route. */
  readonly safe: { route: Route | null; speed: MetresPerSecond };
}

export interface BodyWatch {
  readonly body: TrueBody;
  readonly cabs: CabWatch[];
  /** Where that holding lies on that route. */
  readonly covered: { holding: Extent; route: Route | null; from: Millimetres; to: Millimetres };
}

export function watchCab(cab: TrueCab, spec: TrainSpec, published: Published): CabWatch {
  return {
    cab,
    spec,
    onboard: published.onboardOf(cab.train),
    holding: published.holdingOf(cab.train),
    dangerPoint: Infinity,
    authorised: -1,
    safe: { route: null, speed: 0 },
  };
}

export const watchBody = (body: TrueBody): BodyWatch => ({
  body,
  cabs: [],
  covered: { holding: NOWHERE, route: null, from: 0, to: 0 },
});
