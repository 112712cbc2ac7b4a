/**
 * Nearly every step finds a train as it was in the last: one cab, facing forward under the same authority and mode,
 * well inside all that is held for it. That is quickly seen, and then none of the checks can find anything.
 */

import { must } from '../../shared/assert.ts';
import type { Claim, Estimate } from '../../shared/cab.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import { NONE } from '../../shared/none.ts';
import type { Route } from '../../shared/track/route.ts';
import type { TrueBody, TrueCab } from '../../shared/truth.ts';
import type { Metres, MetresPerSecond, Millimetres } from '../../shared/units.ts';
import { isWithin } from './clear-track.ts';
import { markOf } from './observation.ts';
import { SAME_PLACE } from './train-checks.ts';
import type { BodyWatch, CabWatch } from './watch.ts';

const NO_ESTIMATE: Estimate = { revision: 0, front: 0, doubt: 0, origin: 0 };

export class Calm {
  // What is read in every step comes first, and so lies together in memory.
  /** Null unless the last full look found the body so. */
  private cab: TrueCab | null = null;
  private readonly body: TrueBody;
  private estimate = NO_ESTIMATE;
  private estimated = 0;
  private revision = { count: 0 } as { readonly count: number };
  private revised = 0;
  private route: Route = NONE;
  private marks: TrueCab['marks'] = NONE;
  /** The bounds that it must keep within. */
  private markAt: Metres = 0;
  private dangerPoint: Metres = 0;
  private head: Millimetres = 0;
  private upTo: Millimetres = 0;
  private tolerated: MetresPerSecond = 0;
  /** Of the watch's two moments, which are brought up to date only when they are needed. */
  private speed: MetresPerSecond = 0;
  private speedBefore: MetresPerSecond = 0;
  private maxSafeFront: Metres = 0;
  private maxSafeFrontBefore: Metres = 0;
  private stepped = false;
  private leader: CabWatch | null = null;
  private mode: Mode | null = null;

  constructor(readonly watch: BodyWatch) {
    this.body = watch.body;
  }

  /** After a step in which every check was made on the body, and none found anything. */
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
    this.route = body.route;
    this.marks = cab.marks;
    this.markAt = markAt;
    this.dangerPoint = dangerPoint;
    this.head = body.head;
    this.tolerated = limits.tolerated;
    this.speed = now.speed;
    this.maxSafeFront = now.maxSafeFront;
    if (this.isStillHeld()) this.cab = cab;
  }

  /** Once in every step. */
  lasts(): boolean {
    const { cab, body, estimate } = this;
    if (cab === null || body.route !== this.route || cab.marks !== this.marks) return false;
    if (estimate.revision !== this.estimated && !this.claimsTheSame()) return false;
    if (this.revision.count !== this.revised && !this.isStillHeld()) return false;
    const { head, speed } = body;
    if (head < this.head || head > this.upTo || speed < 0 || speed > this.tolerated) return false;
    const front = cab.run - this.markAt;
    const maxSafeFront = estimate.front + estimate.doubt - estimate.origin;
    if (front < estimate.front - estimate.doubt - estimate.origin || front > maxSafeFront) return false;
    if (cab.run > this.dangerPoint) return false;
    this.head = head;
    this.speedBefore = this.speed;
    this.speed = speed;
    this.maxSafeFrontBefore = this.maxSafeFront;
    this.maxSafeFront = maxSafeFront;
    this.stepped = true;
    return true;
  }

  private claimsTheSame(): boolean {
    const { onboard } = must(this.leader, 'leader');
    this.estimated = this.estimate.revision;
    return onboard.claim()?.authority === this.watch.now.authority && onboard.mode === this.mode;
  }

  private isStillHeld(): boolean {
    const { watch } = this;
    const { holding } = must(this.leader, 'leader');
    const within = isWithin(watch, holding.read());
    this.revised = this.revision.count;
    // Short of the end of its authority it is also inside its envelope.
    this.upTo = Math.min(watch.covered.to, watch.high);
    return within && holding.withdrawn === watch.lastWithdrawn;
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
    this.cab = null;
  }
}
