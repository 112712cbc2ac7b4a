/** Taking back reserved track: only with the train's consent, if it holds an authority there. */
import { formatPosition } from '../../shared/track/notation.ts';
import { positionAt } from '../../shared/track/route.ts';
import { type Millimetres, type Milliseconds, toMillimetres } from '../../shared/units.ts';
import { authorityMessage, termsFor } from './authority-message.ts';
import { note, repeat, sendAwaited } from './records.ts';
import type { Context, LocatedTrain } from './state.ts';

function reduce(context: Context, train: LocatedTrain, to: Millimetres): void {
  const { location, reservation } = train;
  if (!reservation) return;
  reservation.to = Math.min(reservation.to, to);
  reservation.from = Math.min(reservation.from, reservation.to);
  const text = `The reservation of ${train.id} is cut back to ${formatPosition(positionAt(location.route, to))}`;
  note(context, train, 'notable', 'REQ-Reserved-9', text);
}

export function giveUpBeyond(context: Context, train: LocatedTrain, wanted: Millimetres): void {
  const { location, reservation, authority, heldTo, staffResponsibleTo } = train;
  const to = Math.max(wanted, location.front);
  if (!reservation || reservation.to <= to || train.shortening) return;
  if ((heldTo === null || (heldTo !== 'unknown' && heldTo <= to)) && (staffResponsibleTo ?? to) <= to) {
    reduce(context, train, to);
  } else if (authority) {
    const endOfAuthority = Math.max(to - toMillimetres(context.settings.overlap), location.estimatedFront);
    const terms = termsFor(
      context,
      train,
      Math.min(endOfAuthority, authority.endOfAuthority),
      Math.min(to, authority.dangerPoint),
    );
    const message = { NID_MESSAGE: 9, authority: authorityMessage(context, train, terms) } as const;
    train.shortening = { ...terms, pending: sendAwaited(context, train.id, message) };
    note(context, train, 'routine', 'REQ-Reserved-10', `${train.id} is asked to shorten its authority`);
  } else {
    train.shorteningRefusedAt = context.state.time;
    note(context, train, 'refusal', 'REQ-Reserved-10', `${train.id} may still run over that track`);
  }
}

export function takeShorteningAnswer(
  context: Context,
  train: LocatedTrain,
  granted: boolean,
  answers: Milliseconds,
): void {
  if (!train.shortening || answers < train.shortening.pending.stamp) return;
  const { pending: _, ...terms } = train.shortening;
  train.shortening = null;
  if (!granted) {
    train.shorteningRefusedAt = context.state.time;
    note(
      context,
      train,
      'refusal',
      'REQ-Reserved-10',
      `${train.id} is too near to stop there, and keeps its reservation`,
    );
    return;
  }
  train.authority = { ...terms, issuedAt: context.state.time, pending: null };
  train.heldTo = terms.dangerPoint;
  reduce(context, train, terms.dangerPoint);
}

export function repeatShortening(context: Context, train: LocatedTrain): void {
  const { shortening } = train;
  if (!shortening) return;
  repeat(context, train.id, shortening.pending, () => ({
    NID_MESSAGE: 9,
    authority: authorityMessage(context, train, shortening),
  }));
}

/** Null takes back all that lies ahead of the train. */
export function cancelPath(context: Context, train: LocatedTrain, beyond: Millimetres | null): void {
  const { path } = train;
  const to = beyond ?? train.location.front;
  const endOfAuthority = to - toMillimetres(context.settings.overlap);
  if (beyond === null) train.path = null;
  else if (path && to < path.dangerPoint) train.path = { ...path, endOfAuthority, dangerPoint: to };
  giveUpBeyond(context, train, to);
}
