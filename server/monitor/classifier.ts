/** Puts a finding under the system hazards of Index 47, by what its vehicles were doing when it began. */
import { must } from '../../shared/assert.ts';
import type { Claim } from '../../shared/cab.ts';
import { isDead, type Mode, runsUnderAuthority } from '../../shared/etcs/modes.ts';
import type { Finding } from '../../shared/findings.ts';
import { SYSTEM_HAZARD as H } from '../../shared/safety/system-hazard-numbers.ts';
import { covers, type Extent, holds, NOWHERE, overlaps, union } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { extended, positionAt, slice } from '../../shared/track/route.ts';
import type { Incident, TrueBody, TrueCab, Truth } from '../../shared/truth.ts';
import type { MetresPerSecond, Millimetres, Milliseconds, TrainId } from '../../shared/units.ts';
import { nameOf, type Observation, type Published } from './observation.ts';
import { exceeded, type Limit, lineLimits } from './speed-checks.ts';
import { fullSupervisionOf } from './track-checks.ts';

/** No reservation is given and taken back in less. */
const LOOK_AT_RESERVATIONS: Milliseconds = 1000;
const JUST_AHEAD: Millimetres = 1000;

const SPEED_HAZARDS: Readonly<Record<Limit['of'], { readonly shown: number; readonly enforced: readonly number[] }>> = {
  line: { shown: H.lineSpeedShown, enforced: [H.lineSpeed] },
  // Section 5.3 counts a temporary restriction as a characteristic of the route.
  restriction: { shown: H.lineSpeedShown, enforced: [H.lineSpeed, H.restriction] },
  train: { shown: H.trainSpeedShown, enforced: [H.trainSpeed] },
  'on-sight': { shown: H.onSightSpeedShown, enforced: [H.onSightSpeed] },
  shunting: { shown: H.shuntingSpeedShown, enforced: [H.shuntingSpeed] },
  reversing: { shown: H.reversingSpeedShown, enforced: [H.reversingSpeed] },
};

/** A body as it was in the step before, since an accident has already stopped it. */
interface Before {
  /** Positive the way that its cab faces. */
  speed: MetresPerSecond;
  claim: Claim | null;
  /** How its present move began. Null for a part that broke off on the way, and a train that came in at speed. */
  began: 'parked' | 'hauled' | Mode | null;
  /** All that has been reserved for it since it was last without an authority. */
  reserved: Extent;
}

/** One of the vehicles that a finding names. */
interface Party {
  readonly body: TrueBody;
  readonly before: Before;
  readonly cab: TrueCab | undefined;
  readonly mode: Mode | null;
}

const newBody = ({ speed }: TrueBody): Before => ({
  speed: Math.abs(speed),
  claim: null,
  began: null,
  reserved: NOWHERE,
});
const isParked = (mode: Mode | null): boolean => mode === null || isDead(mode) || mode === 'SB' || mode === 'SL';
const underAuthority = ({ mode, before }: Party): boolean =>
  mode !== null && runsUnderAuthority(mode) && before.speed > 0;
const sorted = (hazards: readonly number[]): number[] => [...new Set(hazards)].sort((a, b) => a - b);

export class Classifier {
  private readonly before = new Map<string, Before>();

  constructor(private readonly railway: Railway) {}

  /** After the findings of a step. */
  remember(time: Milliseconds, truth: Truth, published: Published, claims: readonly (Claim | null)[]): void {
    for (const body of truth.bodies) {
      const i = truth.cabs.findIndex(({ train }) => train === body.leader);
      const before = this.before.get(nameOf(body)) ?? newBody(body);
      const mode = body.leader === null ? null : published.modeOf(body.leader);
      if (body.haul !== 0) before.began = 'hauled';
      else if (body.speed === 0) before.began = isParked(mode) ? 'parked' : mode;
      else if (before.began === 'parked' && !isParked(mode)) before.began = null;
      before.speed = truth.cabs[i]?.speed ?? Math.abs(body.speed);
      before.claim = claims[i] ?? null;
      if (!before.claim?.authority) before.reserved = NOWHERE;
      else if (time % LOOK_AT_RESERVATIONS === 0) {
        const own = published.reservations.find(({ train }) => train === body.leader);
        if (own) before.reserved = union(before.reserved, own.over);
      }
      this.before.set(nameOf(body), before);
    }
    if (this.before.size === truth.bodies.length) return;
    for (const name of this.before.keys())
      if (!truth.bodies.some((body) => nameOf(body) === name)) this.before.delete(name);
  }

  ofObservation({ kind, trains, over, broken = [] }: Observation, truth: Truth, published: Published): number[] {
    const [first, second] = trains.map((name) => this.partyOf(name, truth, published));
    if (kind === 'overlapping-authorities') return [H.wronglyAuthorised];
    if (!first) return [];
    switch (kind) {
      case 'vehicle-on-clear-track':
        return sorted([...this.ofMove(first), ...ofEntering(first, over), ...this.ofDetection(first, truth)]);
      case 'authority-over-vehicle':
        return second ? sorted(this.ofAuthority(first, second, over, truth)) : [];
      case 'passed-danger-point':
        return [ofOverrun(first, published)];
      case 'overspeed':
        return sorted(ofSpeed(first, broken, published));
      default:
        return [];
    }
  }

  /** An accident comes under the hazards that led to it: those of the findings that still hold, and of the moves. */
  ofIncident({ kind, trains }: Incident, leading: readonly Finding[], truth: Truth, published: Published): number[] {
    if (kind === 'points-moved-under-vehicle') return [];
    const parties = trains.flatMap((name) => this.partyOf(name, truth, published) ?? []);
    const hazards = [
      ...leading.flatMap(({ systemHazards = [] }) => systemHazards),
      ...parties.flatMap((party) => this.ofMove(party)),
    ];
    const [party] = parties;
    if (kind === 'derailment' && party?.cab) {
      const { route, front } = party.cab;
      const to = front + JUST_AHEAD;
      const ahead = slice(extended(this.railway, route, { from: front, to }, truth.lieOf), front, to);
      hazards.push(...ofSpeed(party, exceeded(lineLimits(this.railway, ahead), party.before.speed), published));
      // An authority is given only over points that are set. So it was meant for another place, or they have moved.
      const misplaced = leading.some((finding) => finding.kind === 'position-outside-interval');
      if (hazards.length === 0 && underAuthority(party)) hazards.push(misplaced ? H.wronglyAuthorised : H.notWithdrawn);
    }
    return sorted([...hazards, ...parties.flatMap((each) => this.ofDetection(each, truth))]);
  }

  private partyOf(name: TrainId, truth: Truth, published: Published): Party | null {
    const body = truth.bodies.find((each) => nameOf(each) === name);
    if (!body) return null;
    const before = this.before.get(name) ?? newBody(body);
    const cab = truth.cabs.find(({ train }) => train === body.leader);
    return { body, before, cab, mode: cab ? published.modeOf(cab.train) : null };
  }

  /** Of a move that should not be made at all. */
  private ofMove({ body, mode, before: { speed, began } }: Party): number[] {
    if (speed === 0) return [];
    if (mode === 'SH' || began === 'SH') {
      const areas = [...this.railway.zones.values()].flatMap(({ kind, over }) => (kind === 'shunting' ? [over] : []));
      return covers(union(...areas), body.over) ? [] : [H.leftShuntingArea];
    }
    const backwards = speed < 0 && mode !== 'RV' && mode !== 'PT' ? [H.settingBack] : [];
    if (began === 'parked') return [...backwards, H.parkedWithoutBrake];
    return began === 'hauled' ? [...backwards, H.startWithoutAuthority] : backwards;
  }

  private ofDetection({ body }: Party, { sections }: Truth): number[] {
    const missed = this.sectionsUnder(body).some((id) => sections[id]?.stuck === false);
    return missed ? [H.detectionFailure] : [];
  }

  private ofAuthority(holder: Party, other: Party, over: Extent, truth: Truth): number[] {
    const causes = [...this.ofMove(other), ...this.ofDetection(other, truth)];
    const held = fullSupervisionOf(this.railway, truth, must(holder.cab, 'cab'), holder.before.claim);
    // The authority was there first, and the danger came afterwards.
    const intrudes = other.before.speed !== 0 || !this.before.has(nameOf(other.body));
    if (intrudes && overlaps(held, over)) return [H.notWithdrawn, ...causes];
    const together = this.sectionsUnder(holder.body).some((id) => this.sectionsUnder(other.body).includes(id));
    return [H.wronglyAuthorised, ...(together ? [H.rearTrainAuthorised] : []), ...causes];
  }

  private sectionsUnder(body: TrueBody): string[] {
    return [...this.railway.sections.values()].flatMap(({ id, over }) => (overlaps(over, body.over) ? id : []));
  }
}

/** Of a train that is driven onto Clear track. A tail that is left there is an error of belief, and no move. */
function ofEntering(party: Party, over: Extent): number[] {
  const { cab, mode, before } = party;
  if (!cab || before.speed <= 0 || !holds(over, positionAt(cab.route, cab.front))) return [];
  if (underAuthority(party)) return [overlaps(before.reserved, over) ? H.notWithdrawn : H.wronglyAuthorised];
  return mode === 'SR' || mode === 'IS' || mode === 'UN' ? [H.startWithoutAuthority] : [];
}

/** As the UK reads them: 26 is no braking, and 27 too little or too late. */
function ofOverrun({ body, cab }: Party, published: Published): number {
  const { toEndOfAuthority, doubt, intervention } = published.displayOf(must(cab, 'cab').train);
  const braking = [body.service, body.emergency].some(({ effort, askedFor }) => effort > 0 || askedFor > 0);
  const tripToCome = intervention === null && toEndOfAuthority !== null && toEndOfAuthority + doubt > 0;
  return body.brakeShare > 0 && (braking || tripToCome) ? H.lateStop : H.noStop;
}

function ofSpeed({ cab }: Party, broken: readonly Limit[], published: Published): number[] {
  const ceiling = cab ? published.displayOf(cab.train).ceiling : 0;
  return broken.flatMap(({ of, speed }) => {
    const { shown, enforced } = SPEED_HAZARDS[of];
    return ceiling > speed ? [shown, ...enforced] : enforced;
  });
}
