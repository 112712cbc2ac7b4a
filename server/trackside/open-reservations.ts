/** Reservations made before there is a train to give them to. */
import type { Path } from '../../shared/tms.ts';
import { holds, type Position } from '../../shared/track/extent.ts';
import { formatExtent, formatPosition } from '../../shared/track/notation.ts';
import { extended, legAt, slice } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { note } from './records.ts';
import { reach, targetOf } from './reservations.ts';
import type { Context, LocatedTrain } from './state.ts';

/** It takes the points as they lie, and does not grow until a train has it. */
export function reserveAhead(context: Context, path: Path, from: Millimetres): void {
  const { state, log } = context;
  if (state.phase !== 'running') {
    log('refusal', 'No reservation before initialisation is complete', { rule: 'REQ-TrackInit-5' });
    return;
  }
  const target = targetOf(context, path);
  const obstacle = reach(context, null, { route: path.route, from, front: from, to: target });
  const to = obstacle?.at ?? target;
  if (to <= from) {
    log('refusal', 'The start of that path is not free', { rule: obstacle?.rule ?? 'REQ-Reserved-1' });
    return;
  }
  state.open.push({ path, from, to });
  log('notable', `${formatExtent(slice(path.route, from, to))} is reserved, for no train yet`, {
    rule: 'REQ-Reserved-1',
  });
}

export function releaseOpen({ state, log }: Context, at: Position): void {
  const open = state.open.find(({ path, from, to }) => holds(slice(path.route, from, to), at));
  state.open = state.open.filter((each) => each !== open);
  const text = `${open ? 'The' : 'No'} reservation without a train ${open ? 'is removed' : 'lies'} at ${formatPosition(at)}`;
  log(open ? 'notable' : 'refusal', text, { rule: 'REQ-Reserved-9' });
}

/** The track is handed over as a path, which the train's own reservation then takes before any other can. */
export function takeOpenReservation(context: Context, train: LocatedTrain): void {
  const { state } = context;
  const { location } = train;
  if (state.open.length === 0 || train.length === null || train.stage !== 'in-mission') return;
  let { route } = location;
  let reached = Math.max(train.reservation?.to ?? location.front, location.front);
  const outer = legAt(route, reached);
  // A train that comes to a border has only one way to go.
  if (outer.outside && outer.direction === -1) {
    reached = outer.end + 1;
    route = extended(context.railway, route, { from: reached, to: reached }, context.detectedLie);
  }
  const here = legAt(route, reached);
  for (const open of state.open) {
    const same = open.path.route.find((leg) => leg.track === here.track && leg.direction === here.direction);
    const shift = here.start - (same?.start ?? 0);
    if (!same || reached < open.from + shift || reached >= open.to + shift) continue;
    const onward = open.path.route
      .filter((leg) => leg.start >= same.end)
      .map((leg) => ({ ...leg, start: leg.start + shift, end: leg.end + shift }));
    const further = !train.path || train.path.dangerPoint < open.path.dangerPoint + shift;
    if (further)
      train.path = {
        route: [...route.filter((leg) => leg.end <= here.end), ...onward],
        endOfAuthority: open.path.endOfAuthority + shift,
        dangerPoint: open.path.dangerPoint + shift,
        join: null,
      };
    state.open = state.open.filter((each) => each !== open);
    note(context, train, 'notable', 'REQ-Reserved-4', `${train.id} takes the reservation that lay ready for it`);
    return;
  }
}
