/** Balise groups, and what the unit expects of them. */
import type { Readings } from '../../shared/cab.ts';
import { applyBrake } from './brakes.ts';
import { trip } from './modes.ts';
import { minSafeFront, relocate } from './position.ts';
import { report, send } from './reporting.ts';
import type { Context, ExpectedBalise } from './state.ts';

function linkingError(context: Context, { NID_BG, Q_LINKREACTION }: ExpectedBalise, what: string): void {
  if (context.faults['KERNEL-1']) return;
  const cause = `balise group ${NID_BG} ${what}`;
  send(context, { NID_MESSAGE: 136, M_ERROR: 'linking', report: report(context) });
  if (Q_LINKREACTION === 'trip') trip(context, cause, 'Q_LINKREACTION');
  else if (Q_LINKREACTION === 'service-brake') applyBrake(context, 'linking', 'service', cause, 'Q_LINKREACTION');
  else context.log('routine', `${context.spec.id} runs on although ${cause}`, { rule: 'Q_LINKREACTION' });
}

function readLinked(context: Context, expected: ExpectedBalise[], read: Readings['balises'][number]): boolean {
  const { position } = context.state;
  const index = expected.findIndex(({ NID_BG }) => NID_BG === read.id);
  const group = expected[index];
  if (!group || read.since < 0) return false;
  const missed = expected.splice(0, index + 1).find((each) => each !== group && !each.doubtful);
  if (missed) linkingError(context, missed, 'was not found');
  const outsideWindow = Math.abs(position.front - read.since - group.at) > position.doubt + group.Q_LOCACC;
  if (outsideWindow && !context.faults['KERNEL-1']) {
    linkingError(context, group, 'came too early');
    return false;
  }
  relocate(position, read, group.at, group.Q_LOCACC);
  return true;
}

export function readBalises(context: Context, balises: Readings['balises']): void {
  const { state, national } = context;
  const { position, session } = state;
  for (const read of balises) {
    const known = position.status === 'valid';
    const allowed = state.staffResponsible?.balises;
    if (allowed && !allowed.includes(read.id)) trip(context, `balise group ${read.id} is not on its list`, 'D_SR');
    // Without linking, the only place for the group is where the odometer says that the train is.
    if (!state.linking) relocate(position, read, position.front - read.since, national.Q_NVLOCACC);
    else if (!readLinked(context, state.linking, read)) continue;
    if (session.M_LOC || !known) session.reportDue = true;
  }
}

export function watchLinking(context: Context): void {
  const { state } = context;
  const { position } = state;
  const next = state.linking?.[0];
  if (next && !context.faults['KERNEL-1'] && minSafeFront(position) > next.at + next.Q_LOCACC) {
    state.linking?.shift();
    if (!next.doubtful) linkingError(context, next, 'was not found');
  }
}
