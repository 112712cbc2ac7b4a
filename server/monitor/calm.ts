/**
 * Nearly every step finds a train as it was in the last: one cab, facing forward under the same authority and mode,
 * well inside all that is held for it. That is quickly seen, and then none of the checks can find anything.
 */

import type { Claim } from '../../shared/cab.ts';
import { NO_ROW, placeOf } from '../../shared/table.ts';
import type { Metres, MetresPerSecond, Milliseconds } from '../../shared/units.ts';
import { DIAL, NOT_LIVE, RIDE } from '../../shared/wires.ts';
import type { CalmTables } from './calm-step.ts';
import { CALM } from './calm-step.ts';
import { isWithin } from './clear-track.ts';
import { markOf } from './observation.ts';
import { SAME_PLACE } from './train-checks.ts';
import type { BodyWatch, CabWatch } from './watch.ts';

export class Calm {
  /** That of its cab, if the last full look found the body so. */
  row = NO_ROW;
  leader: CabWatch | null = null;

  constructor(
    readonly watch: BodyWatch,
    private readonly tables: CalmTables,
  ) {}

  /** After a step in which every check was made on the body, none found anything, and it lay within its holding. */
  begin(leader: CabWatch, claim: Claim): void {
    const { calms, rides, estimates } = this.tables;
    const { cab, limits, onboard, dangerPoint } = leader;
    const { row } = cab;
    if (rides[row | RIDE.liveAt] === NOT_LIVE) return;
    const { body, cabs, now, before } = this.watch;
    const { authority } = claim;
    const markAt = markOf(cab, claim);
    if (authority === null || authority.restrictions.length > 0 || cabs.length > 1 || cab.cab !== 1) return;
    if (limits.route !== body.route || now.began !== onboard.mode) return;
    if (now.began !== before.began || now.withdrawn !== before.withdrawn) return;
    // A Danger Point that came too late is looked at again in every step.
    if (!(Math.abs(markAt + authority.dangerPoint - dangerPoint) <= SAME_PLACE)) return;
    this.row = row;
    this.leader = leader;

    calms[row | CALM.spell] = rides[row | RIDE.spell] as number;
    calms[row | CALM.estimated] = estimates[row | DIAL.revision] as number;

    calms[row | CALM.markAt] = markAt;
    calms[row | CALM.dangerPoint] = dangerPoint;
    calms[row | CALM.tolerated] = limits.tolerated;
    calms[row | CALM.speed] = now.speed;
    calms[row | CALM.maxSafeFront] = now.maxSafeFront;
    this.takeHolding();
  }

  /** It is calm, and its ride is live. */
  ranIn(time: Milliseconds): boolean {
    return this.row !== NO_ROW && this.tables.rides[this.row | RIDE.liveAt] === time;
  }

  /** True if the trackside has had the train in hand, and holds all of the body still. */
  takesNews(time: Milliseconds): boolean {
    const { row, tables, leader, watch } = this;
    if (leader === null || !this.ranIn(time)) return false;
    const { holding } = leader;
    if (tables.revisions[placeOf(row)] === tables.calms[row | CALM.revised]) return false;
    const within = isWithin(watch, holding.read());
    this.takeHolding();
    return within && holding.withdrawn === watch.lastWithdrawn;
  }

  private takeHolding(): void {
    const { row, tables, watch } = this;
    tables.calms[row | CALM.revised] = tables.revisions[placeOf(row)] as number;
    // Short of the end of its authority it is also inside its envelope.
    tables.calms[row | CALM.upTo] = Math.min(watch.coveredTo, watch.high);
  }

  /** Before the watch's moments are read. */
  catchUp(): void {
    const { row } = this;
    const { calms } = this.tables;
    if (row === NO_ROW || calms[row | CALM.stepped] === 0) return;
    const { now, before } = this.watch;
    before.speed = calms[row | CALM.speedBefore] as MetresPerSecond;
    before.maxSafeFront = calms[row | CALM.maxSafeFrontBefore] as Metres;
    before.authority = now.authority;
    before.lrbg = now.lrbg;
    now.speed = calms[row | CALM.speed] as MetresPerSecond;
    now.maxSafeFront = calms[row | CALM.maxSafeFront] as Metres;
    calms[row | CALM.stepped] = 0;
  }

  end(): void {
    this.catchUp();
    this.row = NO_ROW;
  }
}
