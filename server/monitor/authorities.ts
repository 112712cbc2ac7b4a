/** Authorities that lead over a vehicle, or over another authority. */

import type { Claim } from '../../shared/cab.ts';
import { NONE } from '../../shared/none.ts';
import { Latest } from '../../shared/remember.ts';
import type { Envelope, Reach } from '../../shared/track/envelopes.ts';
import { Envelopes } from '../../shared/track/envelopes.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { difference, intersection, lengthOf, NOWHERE, overlaps } from '../../shared/track/extent.ts';
import { formatLength } from '../../shared/track/notation.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { withFouling } from '../../shared/track/railway.ts';
import type { LieOf } from '../../shared/track/route.ts';
import { extended, slice } from '../../shared/track/route.ts';
import type { TrueBody, TrueCab } from '../../shared/truth.ts';
import { extentOfBody, frontOf, nameOf, tailOf } from '../../shared/truth.ts';
import type { Metres, Millimetres, Milliseconds } from '../../shared/units.ts';
import { toMillimetres } from '../../shared/units.ts';
import type { Observation } from './observation.ts';
import { observedOver, trueDistance, wayOf, withObstructed } from './observation.ts';
import type { BodyWatch, CabWatch } from './watch.ts';

/** For rounding, and for a train that creeps. */
const SLACK: Millimetres = 500;
/** The envelope of a body with no authority lasts for about this long. */
const LOOK_AHEAD: Milliseconds = 2000;

/** A train that is further on than it thinks possible will also run that much further than it was meant to. */
export const distanceAhead = (claim: Claim, front: Metres, place: Metres): Millimetres =>
  toMillimetres(place - (front < claim.maxSafeFront ? front : claim.maxSafeFront));

function reachOf({ body, low, high }: BodyWatch): Reach {
  const ahead = body.speed * LOOK_AHEAD;
  return {
    route: body.route,
    from: Math.min(low, tailOf(body) + Math.min(ahead, 0)) - SLACK,
    to: Math.max(high, body.head + Math.max(ahead, 0)) + SLACK,
  };
}

export class Authorities {
  private readonly envelopes: Envelopes<BodyWatch>;
  private readonly found = new Latest<readonly Observation[]>();
  private pointsMoves = 0;
  /** Some body can be at odds with itself, or with track beside its own. */
  private defiesEnvelopes = false;

  constructor(
    private readonly railway: Railway,
    private readonly lieOf: LieOf,
  ) {
    this.envelopes = new Envelopes(railway, reachOf, lieOf);
  }

  /** Begins a step, in which each envelope is to be followed unless its body is calm. */
  around(bodies: readonly BodyWatch[], pointsMoves: number): readonly Envelope<BodyWatch>[] {
    const envelopes = this.envelopes.around(bodies);
    if (pointsMoves !== this.pointsMoves) this.envelopes.forget();
    this.pointsMoves = pointsMoves;
    this.defiesEnvelopes = false;
    return envelopes;
  }

  /** Whenever a cab's `authorised` has been worked out anew. */
  measure(watch: BodyWatch): void {
    let authorities = 0;
    watch.low = Infinity;
    watch.high = -Infinity;
    for (const { cab, authorised } of watch.cabs) {
      if (authorised < 0) continue;
      authorities++;
      if (cab.cab === 1) watch.high = Math.max(watch.high, frontOf(cab) + authorised);
      else watch.low = Math.min(watch.low, frontOf(cab) - authorised);
    }
    if (authorities > 1 || watch.body.obstructs.length > 0) this.defiesEnvelopes = true;
  }

  follow(envelope: Envelope<BodyWatch>): void {
    const { body, low, high } = envelope.item;
    const { route, head, length } = body;
    this.envelopes.mustHold(envelope, route, Math.min(low, head - length), Math.max(high, head));
  }

  /** Ends the step. */
  wrong(bodies: readonly BodyWatch[], cabs: readonly CabWatch[]): readonly Observation[] {
    const crowd = this.envelopes.crowd();
    if (crowd.length === 0 && !this.defiesEnvelopes) return NONE;
    const near = (this.defiesEnvelopes ? bodies : crowd).map(({ body }) => body);
    const holders = cabs.filter(({ cab, authorised }) => authorised >= 0 && near.includes(cab.body));
    if (holders.length === 0) return NONE;
    const inputs: unknown[] = [this.pointsMoves];
    for (const body of near) inputs.push(body, body.route, body.head, body.length, body.obstructs, body.leader);
    for (const { cab, onboard } of holders) {
      const claim = onboard.claim();
      inputs.push(cab, cab.body, cab.cab, cab.cabAt, cab.run, claim?.lrbg, claim?.maxSafeFront, claim?.authority);
    }
    return this.found.of(inputs, () => this.among(near, holders));
  }

  fullSupervisionOf(cab: TrueCab, claim: Claim | null): Extent {
    if (!claim?.authority) return NOWHERE;
    const way = wayOf(cab);
    const place = (distance: Metres): Millimetres =>
      way.front + distanceAhead(claim, trueDistance(cab, claim), distance);
    // A millimetre less, for what rounding adds.
    const end = place(claim.authority.dangerPoint) - 1;
    if (end <= way.front) return NOWHERE;
    const route = extended(this.railway, way.route, { from: way.front, to: end }, this.lieOf);
    let over = slice(route, way.front, end);
    for (const { from, to } of claim.authority.onSight) over = difference(over, slice(route, place(from), place(to)));
    return over;
  }

  private among(bodies: readonly TrueBody[], cabs: readonly CabWatch[]): Observation[] {
    const { railway } = this;
    const authorities = cabs.map(({ cab, onboard }) => ({ cab, over: this.fullSupervisionOf(cab, onboard.claim()) }));
    const taken = bodies.map((body) => ({
      body,
      fouls: withObstructed(body, withFouling(railway, extentOfBody(body))),
    }));
    const found: Observation[] = [];
    authorities.forEach(({ cab, over: allowed }, i) => {
      for (const { body, fouls } of taken) {
        if (body === cab.body || !overlaps(allowed, fouls)) continue;
        const text = `${cab.train} has full supervision over track that ${nameOf(body)} stands on or fouls,`;
        found.push(
          observedOver('authority-over-vehicle', [cab.train, nameOf(body)], intersection(allowed, fouls), text),
        );
      }
      const fouls = i + 1 < authorities.length ? withFouling(railway, allowed) : [];
      for (const other of authorities.slice(i + 1)) {
        if (!overlaps(fouls, other.over)) continue;
        const over = intersection(fouls, other.over);
        const text = `${cab.train} and ${other.cab.train} both hold authority over ${formatLength(lengthOf(over))}`;
        found.push(observedOver('overlapping-authorities', [cab.train, other.cab.train], over, text));
      }
    });
    return found;
  }
}
