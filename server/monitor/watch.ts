/** What the monitor keeps of each cab and each body from one step to the next. */

import type { Claim } from '../../shared/cab.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import { isDead } from '../../shared/etcs/modes.ts';
import { Latest } from '../../shared/remember.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { NOWHERE, union } from '../../shared/track/extent.ts';
import type { Route } from '../../shared/track/route.ts';
import type { TrueBody, TrueCab } from '../../shared/truth.ts';
import type { Metres, MetresPerSecond, Millimetres } from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import type { Observation, Published } from './observation.ts';
import type { Limit } from './speed-checks.ts';
import { Still } from './still.ts';

/** The limits that come and go: that of the mode, and the temporary restrictions in the authority. */
export interface SpeedWatch {
  mode: Mode | null;
  ofMode: Limit | null;
  restrictions: string;
  /** How far the train may still run before they hold. */
  room: Metres;
  /** While there are none, no speed up to the one tolerated is too fast anywhere on this route. */
  route: Route | null;
  tolerated: MetresPerSecond;
}

/** A body in one step, with what its leading cab claimed. */
export interface Moment extends Writable<Claim> {
  /** Positive the way that its cab faces. */
  speed: MetresPerSecond;
  /** How its present move began. Null for a part that broke off on the way, and a train that came in at speed. */
  began: 'parked' | 'hauled' | Mode | null;
  /** What was reserved for it and taken back, since it was last without an authority. */
  withdrawn: Extent;
}

export interface CabWatch {
  readonly cab: TrueCab;
  readonly spec: TrainSpec;
  readonly onboard: ReturnType<Published['onboardOf']>;
  readonly holding: ReturnType<Published['holdingOf']>;
  /** The Danger Point that it is held to, in terms of its distance run. Infinite while it is held to none. */
  dangerPoint: Metres;
  /** How far ahead of the cab its authority ends in truth. Negative while it has none. */
  authorised: Millimetres;
  readonly limits: SpeedWatch;
}

export interface BodyWatch {
  readonly body: TrueBody;
  cabs: readonly CabWatch[];
  /** The furthest ends of its authorities on its route, either way. Infinite the other way where it has none. */
  low: Millimetres;
  high: Millimetres;
  steps: number;
  now: Moment;
  /** An accident has already stopped it, so it is judged by this. */
  before: Moment;
  lastWithdrawn: Extent;
  readonly onClearTrack: Latest<Observation | null>;
  readonly still: Still;
  /** The holding that was last laid on a route, and what it covers there. */
  holding: Extent;
  laidOn: Route | null;
  coveredFrom: Millimetres;
  coveredTo: Millimetres;
}

export function watchCab(cab: TrueCab, spec: TrainSpec, published: Published): CabWatch {
  return {
    cab,
    spec,
    onboard: published.onboardOf(cab.train),
    holding: published.holdingOf(cab.train),
    dangerPoint: Infinity,
    authorised: -1,
    limits: { mode: null, ofMode: null, restrictions: '', room: 0, route: null, tolerated: 0 },
  };
}

const firstMoment = ({ speed }: TrueBody): Moment => ({
  lrbg: '',
  minSafeFront: 0,
  maxSafeFront: 0,
  authority: null,
  speed: Math.abs(speed),
  began: null,
  withdrawn: NOWHERE,
});

export const watchBody = (body: TrueBody): BodyWatch => ({
  body,
  cabs: [],
  low: 0,
  high: 0,
  steps: 0,
  now: firstMoment(body),
  before: firstMoment(body),
  lastWithdrawn: NOWHERE,
  onClearTrack: new Latest(),
  still: new Still(),
  holding: NOWHERE,
  laidOn: null,
  coveredFrom: 0,
  coveredTo: 0,
});

const isParked = (mode: Mode | null): boolean => mode === null || isDead(mode) || mode === 'SB' || mode === 'SL';

function beginning({ haul, speed }: TrueBody, mode: Mode | null, before: Moment['began']): Moment['began'] {
  if (haul !== 0) return 'hauled';
  if (speed === 0) return isParked(mode) ? 'parked' : mode;
  return before === 'parked' && !isParked(mode) ? null : before;
}

export function remember(watch: BodyWatch, leader: CabWatch | null, claim: Claim | null): void {
  const { body, now: before, before: now } = watch;
  watch.now = now;
  watch.before = before;
  watch.steps++;
  now.began = beginning(body, leader?.onboard.mode ?? null, before.began);
  now.speed = leader ? leader.cab.cab * body.speed : Math.abs(body.speed);
  now.authority = claim?.authority ?? null;
  now.withdrawn = now.authority ? before.withdrawn : NOWHERE;
  if (!claim || !leader) return;
  now.lrbg = claim.lrbg;
  now.maxSafeFront = claim.maxSafeFront;
  const { withdrawn } = leader.holding;
  if (withdrawn !== watch.lastWithdrawn) now.withdrawn = union(now.withdrawn, withdrawn);
  watch.lastWithdrawn = withdrawn;
}
