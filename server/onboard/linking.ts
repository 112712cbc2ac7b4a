/** Balise groups, and what the unit expects of them. */

import { must } from '../../shared/assert.ts';
import type { Readings } from '../../shared/cab.ts';
import type { LinkedBalise } from '../../shared/etcs/messages.ts';
import { applyBrake } from './brakes.ts';
import { windowEnd } from './expected-groups.ts';
import { trip } from './modes.ts';
import { minSafeFront, relocate } from './position.ts';
import { report, send } from './reporting.ts';
import type { Context, Linking } from './state.ts';

function linkingError(context: Context, { NID_BG, Q_LINKREACTION }: LinkedBalise, what: string): void {
  if (context.faults['KERNEL-1']) return;
  const cause = `balise group ${NID_BG} ${what}`;
  send(context, { NID_MESSAGE: 136, M_ERROR: 'linking', report: report(context) });
  if (Q_LINKREACTION === 'trip') trip(context, cause, 'Q_LINKREACTION');
  else if (Q_LINKREACTION === 'service-brake') applyBrake(context, 'linking', 'service', cause, 'Q_LINKREACTION');
  else context.log('routine', `${context.spec.id} runs on although ${cause}`, { rule: 'Q_LINKREACTION' });
}

function readLinked(context: Context, linking: Linking, read: Readings['balises'][number]): boolean {
  const { position } = context.state;
  const { origin, groups, next, doubtful } = linking;
  const index = groups.findIndex(({ NID_BG }, i) => i >= next && NID_BG === read.id);
  const group = groups[index];
  if (!group || read.since < 0) return false;
  linking.next = index + 1;
  const at = origin + group.at;
  const missed = groups.find((each, i) => i >= next && i < index && !doubtful.includes(each));
  if (missed) linkingError(context, missed, 'was not found');
  const outsideWindow = Math.abs(position.front - read.since - at) > position.doubt + group.Q_LOCACC;
  if (outsideWindow && !context.faults['KERNEL-1']) {
    linkingError(context, group, 'came too early');
    return false;
  }
  relocate(position, read, at, group.Q_LOCACC);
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
  const { position, linking } = context.state;
  if (linking === null || minSafeFront(position) <= windowEnd(linking) || context.faults['KERNEL-1']) return;
  const group = must(linking.groups[linking.next++], 'balise group');
  if (!linking.doubtful.includes(group)) linkingError(context, group, 'was not found');
}
