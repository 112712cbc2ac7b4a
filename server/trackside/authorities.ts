/** Movement Authorities: how far, and when one is worth sending. */
import type { RuleId } from '../../shared/rules.ts';
import type { Path } from '../../shared/tms.ts';
import { formatPosition } from '../../shared/track/notation.ts';
import { legAt, positionAt } from '../../shared/track/route.ts';
import { type Millimetres, type Milliseconds, toMillimetres, toMilliseconds } from '../../shared/units.ts';
import { authorityMessage, termsFor } from './authority-message.ts';
import { firstArea, type Obstacle } from './obstacles.ts';
import { isSilent, note, noteOnce, repeat, stampFor } from './records.ts';
import { offerReversing } from './reversing.ts';
import { authoriseWithinReservation } from './staff-responsible.ts';
import type { Context, LocatedTrain, Terms, TrainRecord } from './state.ts';
import { outsideExclusionAreas } from './zones.ts';

/** A driver who has overridden an authority is not pulled back into it for less than this. */
const WORTH_LEAVING_SR: Millimetres = 50_000;

const howFar = ({ location: { route } }: LocatedTrain, to: Millimetres): string =>
  legAt(route, to).outside ? 'beyond the border' : `to ${formatPosition(positionAt(route, to))}`;

export function issue(context: Context, train: LocatedTrain, terms: Terms, rule: RuleId = 'REQ-MA-2'): void {
  const before = train.authority;
  const authority = authorityMessage(context, train, terms);
  const pending = { stamp: stampFor(context, train), sentAt: context.state.time };
  train.channel.antenna.transmit({ NID_ENGINE: train.id, T_TRAIN: pending.stamp, NID_MESSAGE: 3, authority });
  const { endOfAuthority, dangerPoint, onSight, radioHoles, restrictions } = terms;
  train.authority = {
    endOfAuthority,
    dangerPoint,
    onSight,
    radioHoles,
    restrictions,
    issuedAt: context.state.time,
    pending,
  };
  train.heldTo = Math.max(typeof train.heldTo === 'number' ? train.heldTo : terms.dangerPoint, terms.dangerPoint);
  train.wantsAuthority = false;
  const level = before && rule === 'REQ-MA-2' ? 'routine' : 'notable';
  note(context, train, level, rule, () => `${train.id} is authorised ${howFar(train, endOfAuthority)}`);
  if (!before && authority.linking.length > 0) note(context, train, 'routine', 'REQ-MA-6', 'With linking information');
  if (terms.onSight.length > (before?.onSight.length ?? 0)) {
    note(context, train, 'notable', 'REQ-MA-3', `${train.id} is to run on sight where the track is not Clear`);
  }
}

export function acknowledgeAuthority(train: TrainRecord, answers: Milliseconds): void {
  if (!train.authority?.pending || answers < train.authority.pending.stamp) return;
  train.authority.pending = null;
  train.heldTo = train.authority.dangerPoint;
}

export function repeatAuthority(context: Context, train: LocatedTrain): void {
  const { authority } = train;
  if (!authority?.pending || train.stop || train.shortening) return;
  repeat(context, train.id, authority.pending, () => ({
    NID_MESSAGE: 3,
    authority: authorityMessage(context, train, authority),
  }));
}

function endsOf(
  context: Context,
  train: LocatedTrain,
  path: Path,
  reservedTo: Millimetres,
  obstacle: Obstacle | null,
): Pick<Terms, 'endOfAuthority' | 'dangerPoint'> | null {
  const { l3Margin, overlap } = context.settings;
  const { minSafeFront, front } = train.location;
  const margin = toMillimetres(l3Margin);
  const area = firstArea(context, train, { route: path.route, from: minSafeFront, front, to: reservedTo + margin });
  // Its own doubt already reaches into that area, and the authority must not creep in after it.
  if (area && area.at <= front) return train.authority;
  const dangerPoint = Math.min(reservedTo, area?.at ?? reservedTo);
  const atArea = obstacle?.hindrance.kind === 'area' || obstacle?.hindrance.kind === 'reversing';
  const short = dangerPoint - (atArea || dangerPoint < reservedTo ? margin : toMillimetres(overlap));
  const wanted = dangerPoint >= path.dangerPoint ? path.endOfAuthority : Math.min(short, path.endOfAuthority);
  const allowed = outsideExclusionAreas(context, train, area ? Math.min(wanted, area.at - margin) : wanted);
  if (allowed.hindrance?.kind === 'exclusion') train.hindrance = { ...allowed.hindrance, beyond: obstacle?.hindrance };
  const { propelled = 0 } = path;
  const furthest = allowed.hindrance ? allowed.endOfAuthority + toMillimetres(overlap) : dangerPoint;
  return {
    endOfAuthority: Math.max(allowed.endOfAuthority - propelled, train.authority?.endOfAuthority ?? -Infinity),
    dangerPoint: Math.min(dangerPoint, furthest) - propelled,
  };
}

const described = ({ onSight, radioHoles, restrictions }: Terms): string =>
  onSight.length + radioHoles.length + restrictions.length === 0
    ? ''
    : JSON.stringify([onSight.map(({ to }) => to), radioHoles, restrictions]);

function worthSending(context: Context, train: LocatedTrain, terms: Terms, last: boolean): boolean {
  const { settings, state } = context;
  const { authority, location } = train;
  if (!authority || train.wantsAuthority) {
    const least = train.wantsAuthority ? location.estimatedFront : location.front + WORTH_LEAVING_SR;
    const inside = legAt(location.route, terms.dangerPoint);
    const leadsOn = terms.endOfAuthority > least && terms.dangerPoint > location.front;
    return leadsOn && !(inside.outside && inside.direction === -1);
  }

  const sightStartsSooner = terms.onSight.some(({ from }, i) => from < (authority.onSight[i]?.from ?? Infinity));
  if (sightStartsSooner || described(terms) !== described(authority)) return true;
  const gain = Math.max(terms.endOfAuthority - authority.endOfAuthority, terms.dangerPoint - authority.dangerPoint);
  if (gain <= 0) return false;
  const due = authority.issuedAt + toMilliseconds(settings.extensionDelay);
  if (last || state.time >= due || gain >= toMillimetres(settings.minimumExtension)) return true;
  context.rota.lookAgain(train, due);
  noteOnce(context, train, 'routine', 'REQ-MA-4', `Small extensions for ${train.id} are held back`);
  return false;
}

function mayBeAuthorised(context: Context, train: LocatedTrain): boolean {
  const mode = train.report?.mode;
  if (train.stop || train.shortening || isSilent(train) || train.heldTo === 'unknown' || mode === 'TR') return false;
  if (train.authority) return true;
  if (!train.wantsAuthority && mode !== 'SR' && mode !== 'FS' && mode !== 'OS') return false;
  return train.integrity !== 'unconfirmed' || context.settings.authoriseWithoutIntegrity || !train.location.lrbg;
}

export function authorise(context: Context, train: LocatedTrain, obstacle: Obstacle | null): void {
  const { path, reservation, authority, location } = train;
  if (!mayBeAuthorised(context, train)) return;
  const ends = path && reservation && !train.held ? endsOf(context, train, path, reservation.to, obstacle) : authority;
  if (!ends) return;
  if (!location.lrbg) {
    authoriseWithinReservation(context, train, ends.endOfAuthority);
    return;
  }
  const dangerPoint = Math.max(ends.dangerPoint, authority?.dangerPoint ?? ends.dangerPoint);
  const terms = termsFor(context, train, ends.endOfAuthority, dangerPoint);
  const offered = train.reversing;
  offerReversing(context, train, terms.endOfAuthority);
  const last = dangerPoint >= (path?.dangerPoint ?? dangerPoint);
  if (!worthSending(context, train, terms, last) && !(authority && train.reversing !== offered)) return;
  if (!authority && train.integrity === 'unconfirmed') {
    note(context, train, 'notable', 'REQ-MA-9', `${train.id} gets an authority although no device has confirmed it`);
  }
  issue(context, train, terms);
}
