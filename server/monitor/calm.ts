/**
 * Nearly every step finds a train as it was in the last: one cab, facing forward under the same authority and mode,
 * well inside all that is held for it. That is quickly seen, and then none of the checks can find anything.
 */

import { must } from '../../shared/assert.ts';
import type { Claim } from '../../shared/cab.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import type { TrueMotion } from '../../shared/truth.ts';
import type { Metres, MetresPerSecond, Millimetres, Milliseconds } from '../../shared/units.ts';
import type { Estimate } from '../../shared/wires.ts';
import { UNSET } from '../../shared/wires.ts';
import { isWithin } from './clear-track.ts';
import { markOf } from './observation.ts';
import { SAME_PLACE } from './train-checks.ts';
import type { BodyWatch, CabWatch } from './watch.ts';

export class Calm {
  /** Null unless the last full look found the body so. */
  private motion: TrueMotion | null = null;
  private estimate: Estimate | null = null;
  private revision: { readonly count: number } | null = null;
  /** What each of those three then counted. */
  private spell = 0;
  private estimated = 0;
  private revised = 0;
  /** The bounds that it must keep within. */
  private markAt: Metres = UNSET;
  private dangerPoint: Metres = UNSET;
  private upTo: Millimetres = UNSET;
  private tolerated: MetresPerSecond = UNSET;
  /** Of the watch's two moments, which are brought up to date only when they are needed. */
  private speed: MetresPerSecond = UNSET;
  private speedBefore: MetresPerSecond = UNSET;
  private maxSafeFront: Metres = UNSET;
  private maxSafeFrontBefore: Metres = UNSET;
  private stepped = false;
  private leader: CabWatch | null = null;
  private mode: Mode | null = null;

  constructor(readonly watch: BodyWatch) {}

  /** After a step in which every check was made on the body, none found anything, and it lay within its holding. */
  begin(leader: CabWatch, claim: Claim): void {
    const { body, cabs, now, before } = this.watch;
    const { cab, limits, onboard, holding, dangerPoint } = leader;
    const { authority } = claim;
    const markAt = markOf(cab, claim);
    if (authority === null || authority.restrictions.length > 0 || cabs.length > 1 || cab.cab !== 1) return;
    if (limits.route !== body.route || now.began !== onboard.mode) return;
    if (now.began !== before.began || now.withdrawn !== before.withdrawn) return;
    // A Danger Point that came too late is looked at again in every step.
    if (!(Math.abs(markAt + authority.dangerPoint - dangerPoint) <= SAME_PLACE)) return;
    this.leader = leader;
    this.mode = onboard.mode;
    this.estimate = onboard.estimate;
    this.estimated = onboard.estimate.revision;
    this.revision = holding.revision;
    this.spell = cab.plain.spell;
    this.markAt = markAt;
    this.dangerPoint = dangerPoint;
    this.tolerated = limits.tolerated;
    this.speed = now.speed;
    this.maxSafeFront = now.maxSafeFront;
    this.takeHolding(holding);
    this.motion = cab.plain;
  }

  /** Once in every step. In plain running the body only moves forward, so its tail needs no look. */
  lasts(time: Milliseconds): boolean {
    const { motion, estimate, revision } = this;
    if (motion === null || estimate === null || revision === null) return false;
    if (motion.liveAt !== time || motion.spell !== this.spell) return false;
    if (estimate.revision !== this.estimated && !this.claimsTheSame()) return false;
    if (revision.count !== this.revised && !this.isStillHeld()) return false;
    const { speed, run } = motion;
    if (motion.head > this.upTo || speed > this.tolerated || run > this.dangerPoint) return false;
    const front = run - this.markAt;
    const maxSafeFront = estimate.front + estimate.doubt - estimate.origin;
    if (front < estimate.front - estimate.doubt - estimate.origin || front > maxSafeFront) return false;
    this.speedBefore = this.speed;
    this.speed = speed;
    this.maxSafeFrontBefore = this.maxSafeFront;
    this.maxSafeFront = maxSafeFront;
    this.stepped = true;
    return true;
  }

  private claimsTheSame(): boolean {
    const { onboard } = must(this.leader, 'leader');
    this.estimated = onboard.estimate.revision;
    return onboard.claim()?.authority === this.watch.now.authority && onboard.mode === this.mode;
  }

  private isStillHeld(): boolean {
    const { watch } = this;
    const { holding } = must(this.leader, 'leader');
    const within = isWithin(watch, holding.read());
    this.takeHolding(holding);
    return within && holding.withdrawn === watch.lastWithdrawn;
  }

  private takeHolding({ revision }: CabWatch['holding']): void {
    const { covered, high } = this.watch;
    this.revised = revision.count;
    // Short of the end of its authority it is also inside its envelope.
    this.upTo = Math.min(covered.to, high);
  }

  /** Before the watch's moments are read. */
  catchUp(): void {
    if (!this.stepped) return;
    const { now, before } = this.watch;
    before.speed = this.speedBefore;
    before.maxSafeFront = this.maxSafeFrontBefore;
    before.authority = now.authority;
    before.lrbg = now.lrbg;
    now.speed = this.speed;
    now.maxSafeFront = this.maxSafeFront;
    this.stepped = false;
  }

  end(): void {
    this.catchUp();
    this.motion = null;
  }
}
