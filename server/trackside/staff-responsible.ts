/** Authorisations to run in Staff Responsible, for a train that cannot have a Movement Authority. */
import type { RuleId } from '../../shared/rules.ts';
import { overlaps, union } from '../../shared/track/extent.ts';
import { balisesOn } from '../../shared/track/features.ts';
import { formatLength } from '../../shared/track/notation.ts';
import { extended, firstSpan } from '../../shared/track/route.ts';
import { type Millimetres, toMetres, toMillimetres } from '../../shared/units.ts';
import { firstArea, firstReservation, nearer } from './obstacles.ts';
import { firstWrongPoints, pointsNeeded } from './points.ts';
import { locatedTrains, note, reservedExtent, send, stands } from './records.ts';
import type { Context, LocatedTrain } from './state.ts';
import { coverRoute } from './train-location.ts';

/** Less than this is not worth a driver's while. */
const LEAST_DISTANCE: Millimetres = 20_000;

/** The distance counts from wherever the train is. One that cannot say is taken to have used all that it had. */
function grant(context: Context, train: LocatedTrain, to: Millimetres, rule: RuleId): boolean {
  const { location, staffResponsibleTo, report } = train;
  const from = !location.lrbg && report?.mode === 'SR' ? (staffResponsibleTo ?? location.front) : location.front;
  if (!train.wantsAuthority || !stands(train) || to - from < LEAST_DISTANCE) return false;
  coverRoute(context, train, to);
  train.staffResponsibleTo = to;
  train.wantsAuthority = false;
  const balises = balisesOn(context.railway, location.route, { from: location.rear, to }).map(
    ({ balise }) => balise.id,
  );
  send(context, train.id, { NID_MESSAGE: 2, D_SR: toMetres(to - from), balises });
  // A request that crossed the answer is answered again, and the train ignores the copy.
  if (to === staffResponsibleTo) return true;
  note(context, train, 'notable', rule, `${train.id} may run ${formatLength(to - from)} in Staff Responsible`);
  note(context, train, 'routine', 'REQ-MovSR-4', `It may pass ${balises.join(', ') || 'no balise group'}`);
  return true;
}

export function authoriseWithinReservation(context: Context, train: LocatedTrain, to: Millimetres): void {
  grant(context, train, to, 'REQ-MovSR-3');
}

export function authoriseOverUnknownArea(context: Context, train: LocatedTrain): void {
  const { railway, settings, state, detectedLie } = context;
  const { minSafeFront, front, rear } = train.location;
  if (!train.wantsAuthority || train.path || train.authority || train.stop || train.length === null) return;
  if (!state.areas.some(({ reasons }) => reasons.includes('tms'))) return;
  const horizon = { from: rear, to: front + toMillimetres(settings.maximumAuthority) };
  const route = extended(railway, train.location.route, horizon, detectedLie);
  for (const area of state.areas) {
    const unused =
      (area.usedBy ?? train.id) === train.id &&
      !locatedTrains(context).some((other) => other !== train && overlaps(reservedExtent(other), area.over));
    const span =
      area.reasons.includes('tms') && area.sweepable && unused && firstSpan(route, area.over, front, front + 1);
    if (!span) continue;
    const search = { route, from: minSafeFront, front, to: span.to };
    const obstacle = nearer(
      nearer(
        firstArea(context, { ...train, onSight: union(train.onSight, area.over) }, search),
        firstReservation(context, train, search),
      ),
      firstWrongPoints(context, pointsNeeded(context, route, minSafeFront, span.to)),
    );
    const to = obstacle ? obstacle.at - toMillimetres(settings.l3Margin) : span.to;
    if (grant(context, train, to, 'REQ-MovSR-1')) area.usedBy = train.id;
  }
}
