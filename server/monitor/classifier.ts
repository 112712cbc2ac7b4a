/** Puts a finding under the system hazards of Index 47, by what its vehicles were doing when it began. */
import { must } from '../../shared/assert.ts';
import { type Mode, runsUnderAuthority } from '../../shared/etcs/modes.ts';
import type { Finding } from '../../shared/findings.ts';
import { SYSTEM_HAZARD as H } from '../../shared/safety/system-hazard-numbers.ts';
import { covers, type Extent, holds, NOWHERE, overlaps } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { allShuntingAreas, sectionsOver } from '../../shared/track/railway.ts';
import type { LieOf } from '../../shared/track/route.ts';
import { extended, positionAt, slice } from '../../shared/track/route.ts';
import type { Incident, TrueBody, Truth } from '../../shared/truth.ts';
import { extentOfBody, frontOf, nameOf } from '../../shared/truth.ts';
import type { Millimetres, TrainId } from '../../shared/units.ts';
import type { Authorities } from './authorities.ts';
import { type Observation, wayOf } from './observation.ts';
import { exceeded, type Limit, lineLimits } from './speed-checks.ts';
import type { BodyWatch, CabWatch, Moment } from './watch.ts';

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

/** One of the vehicles that a finding names. */
interface Party {
  readonly body: TrueBody;
  readonly before: Moment;
  readonly isNew: boolean;
  readonly leader: CabWatch | undefined;
  readonly mode: Mode | null;
}

function partyOf(name: TrainId, bodies: readonly BodyWatch[]): Party | null {
  const watch = bodies.find(({ body }) => nameOf(body) === name);
  if (!watch) return null;
  const { body, before, steps, cabs } = watch;
  const leader = cabs.find(({ cab }) => cab.train === body.leader);
  return { body, before, isNew: steps < 2, leader, mode: leader?.onboard.mode ?? null };
}

const underAuthority = ({ mode, before }: Party): boolean =>
  mode !== null && runsUnderAuthority(mode) && before.speed > 0;
const sorted = (hazards: readonly number[]): number[] => [...new Set(hazards)].sort((a, b) => a - b);

export class Classifier {
  constructor(
    private readonly railway: Railway,
    private readonly lieOf: LieOf,
    private readonly authorities: Authorities,
  ) {}

  ofObservation(
    { kind, trains, over, broken = [] }: Observation,
    truth: Truth,
    bodies: readonly BodyWatch[],
  ): number[] {
    const [first, second] = trains.map((name) => partyOf(name, bodies));
    if (kind === 'overlapping-authorities') return [H.wronglyAuthorised];
    if (!first) return [];
    switch (kind) {
      case 'vehicle-on-clear-track':
        return sorted([...this.ofMove(first), ...ofEntering(first, over), ...this.ofDetection(first, truth)]);
      case 'authority-over-vehicle':
        return second ? sorted(this.ofAuthority(first, second, over, truth)) : [];
      case 'passed-danger-point':
        return [ofOverrun(first)];
      case 'overspeed':
        return sorted(ofSpeed(first, broken));
      default:
        return [];
    }
  }

  /** An accident comes under the hazards that led to it: those of the findings that still hold, and of the moves. */
  ofIncident(
    { kind, trains }: Incident,
    leading: readonly Finding[],
    truth: Truth,
    bodies: readonly BodyWatch[],
  ): number[] {
    if (kind === 'points-moved-under-vehicle') return [];
    const parties = trains.flatMap((name) => partyOf(name, bodies) ?? []);
    const hazards = [
      ...leading.flatMap(({ systemHazards = [] }) => systemHazards),
      ...parties.flatMap((party) => this.ofMove(party)),
    ];
    const [party] = parties;
    if (kind === 'derailment' && party?.leader) {
      const { route, front } = wayOf(party.leader.cab);
      const to = front + JUST_AHEAD;
      const ahead = slice(extended(this.railway, route, { from: front, to }, this.lieOf), front, to);
      hazards.push(...ofSpeed(party, exceeded(lineLimits(this.railway, ahead), party.before.speed)));
      // An authority is given only over points that are set. So it was meant for another place, or they have moved.
      const misplaced = leading.some((finding) => finding.kind === 'position-outside-interval');
      if (hazards.length === 0 && underAuthority(party)) hazards.push(misplaced ? H.wronglyAuthorised : H.notWithdrawn);
    }
    return sorted([...hazards, ...parties.flatMap((each) => this.ofDetection(each, truth))]);
  }

  /** Of a move that should not be made at all. */
  private ofMove({ body, mode, before: { speed, began } }: Party): number[] {
    if (speed === 0) return [];
    if (mode === 'SH' || began === 'SH') {
      return covers(allShuntingAreas(this.railway), extentOfBody(body)) ? [] : [H.leftShuntingArea];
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
    const held = holder.leader ? this.authorities.fullSupervisionOf(holder.leader.cab, holder.before) : NOWHERE;
    // The authority was there first, and the danger came afterwards.
    const intrudes = other.before.speed !== 0 || other.isNew;
    if (intrudes && overlaps(held, over)) return [H.notWithdrawn, ...causes];
    const together = this.sectionsUnder(holder.body).some((id) => this.sectionsUnder(other.body).includes(id));
    return [H.wronglyAuthorised, ...(together ? [H.rearTrainAuthorised] : []), ...causes];
  }

  private sectionsUnder(body: TrueBody): string[] {
    return sectionsOver(this.railway, extentOfBody(body)).map(({ id }) => id);
  }
}

/** Of a train that is driven onto Clear track. A tail that is left there is an error of belief, and no move. */
function ofEntering(party: Party, over: Extent): number[] {
  const { body, leader, mode, before } = party;
  if (!leader || before.speed <= 0 || !holds(over, positionAt(body.route, frontOf(leader.cab)))) return [];
  if (underAuthority(party)) return [overlaps(before.withdrawn, over) ? H.notWithdrawn : H.wronglyAuthorised];
  return mode === 'SR' || mode === 'IS' || mode === 'UN' ? [H.startWithoutAuthority] : [];
}

/** As the UK reads them: 26 is no braking, and 27 too little or too late. */
function ofOverrun({ body, leader }: Party): number {
  const { toEndOfAuthority, doubt, intervention } = must(leader, 'cab').onboard.display();
  const braking = [body.service, body.emergency].some(({ effort, askedFor }) => effort > 0 || askedFor > 0);
  const tripToCome = intervention === null && toEndOfAuthority !== null && toEndOfAuthority + doubt > 0;
  return body.brakeShare > 0 && (braking || tripToCome) ? H.lateStop : H.noStop;
}

function ofSpeed({ leader }: Party, broken: readonly Limit[]): number[] {
  const ceiling = leader?.onboard.display().ceiling ?? 0;
  return broken.flatMap(({ of, speed }) => {
    const { shown, enforced } = SPEED_HAZARDS[of];
    return ceiling > speed ? [shown, ...enforced] : enforced;
  });
}
