/** Findings about track: who stands on it, and who may run over it. */
import { must } from '../../shared/assert.ts';
import type { Claim } from '../../shared/cab.ts';
import {
  difference,
  type Extent,
  intersection,
  lengthOf,
  overlaps,
  type Position,
  union,
} from '../../shared/track/extent.ts';
import { formatExtent, formatLength } from '../../shared/track/notation.ts';
import { type Railway, withFouling } from '../../shared/track/railway.ts';
import { extended, slice } from '../../shared/track/route.ts';
import type { TrueBody, TrueCab, Truth } from '../../shared/truth.ts';
import { type Metres, toMillimetres } from '../../shared/units.ts';
import { nameOf, type Observation, type Published } from './observation.ts';

function startOf(extent: Extent): Position {
  const { track, from } = must(extent[0], 'range');
  return { track, offset: from };
}

const withObstructed = ({ obstructs }: TrueBody, over: Extent): Extent =>
  obstructs.length === 0 ? over : union(over, obstructs);

export function vehiclesOnClearTrack({ bodies }: Truth, { areas, reservations }: Published): Observation[] {
  const found: Observation[] = [];
  for (const body of bodies) {
    let over = withObstructed(body, body.over);
    for (const area of areas) over = difference(over, area.over);
    for (const { train, over: reserved } of reservations) {
      if (over.length > 0 && train !== null && (train === body.leader || train === body.partedFrom))
        over = difference(over, reserved);
    }
    if (over.length === 0) continue;
    const text = `${nameOf(body)} is on track that the trackside holds Clear, at ${formatExtent(over)}`;
    found.push({ kind: 'vehicle-on-clear-track', trains: [nameOf(body)], over, position: startOf(over), text });
  }
  return found;
}

/** The true front, measured from where the engineering data has the LRBG. Null if it never passed that group. */
export function trueDistance({ marks, run }: TrueCab, { lrbg }: Claim): Metres | null {
  for (let i = marks.length - 1; i >= 0; i--) {
    const mark = marks[i];
    if (mark?.id === lrbg) return run - mark.at;
  }
  return null;
}

/** A train that is further on than it thinks possible will also run that much further than it was meant to. */
export function fullSupervisionOf(railway: Railway, truth: Truth, cab: TrueCab, claim: Claim | null): Extent {
  if (!claim?.authority) return [];
  const front = Math.min(trueDistance(cab, claim) ?? claim.maxSafeFront, claim.maxSafeFront);
  const place = (distance: Metres): number => cab.front + toMillimetres(distance - front);
  // A millimetre less, for what rounding adds.
  const end = place(claim.authority.dangerPoint) - 1;
  if (end <= cab.front) return [];
  const route = extended(railway, cab.route, { from: cab.front, to: end }, truth.lieOf);
  let over = slice(route, cab.front, end);
  for (const { from, to } of claim.authority.onSight) over = difference(over, slice(route, place(from), place(to)));
  return over;
}

export function wrongAuthorities(railway: Railway, truth: Truth, claims: readonly (Claim | null)[]): Observation[] {
  if (truth.bodies.length < 2 && truth.cabs.length < 2) return [];
  const authorities = truth.cabs
    .map((cab, i) => ({ cab, over: fullSupervisionOf(railway, truth, cab, claims[i] ?? null) }))
    .filter(({ over }) => over.length > 0);
  if (authorities.length === 0) return [];
  const found: Observation[] = [];
  const bodies = truth.bodies.map((body) => ({ body, fouls: withObstructed(body, withFouling(railway, body.over)) }));
  authorities.forEach(({ cab, over: allowed }, i) => {
    for (const { body, fouls } of bodies) {
      if (body.id === cab.body || !overlaps(allowed, fouls)) continue;
      const over = intersection(allowed, fouls);
      const text = `${cab.train} has full supervision over track that ${nameOf(body)} stands on or fouls, at ${formatExtent(over)}`;
      found.push({
        kind: 'authority-over-vehicle',
        trains: [cab.train, nameOf(body)],
        over,
        position: startOf(over),
        text,
      });
    }
    const fouls = i + 1 < authorities.length ? withFouling(railway, allowed) : [];
    for (const other of authorities.slice(i + 1)) {
      if (!overlaps(fouls, other.over)) continue;
      const over = intersection(fouls, other.over);
      const text = `${cab.train} and ${other.cab.train} both hold authority over ${formatLength(lengthOf(over))} at ${formatExtent(over)}`;
      found.push({
        kind: 'overlapping-authorities',
        trains: [cab.train, other.cab.train],
        over,
        position: startOf(over),
        text,
      });
    }
  });
  return found;
}
