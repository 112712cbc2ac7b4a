/** The balise groups that linking has announced, and that are still to come. */

import type { LinkedBalise } from '../../shared/etcs/messages.ts';
import { NONE } from '../../shared/none.ts';
import type { BaliseId, Metres } from '../../shared/units.ts';
import { maxSafeFront, minSafeFront } from './position.ts';
import type { Linking, OnboardState } from './state.ts';

function isSurelyExpected({ groups, next, doubtful }: Linking, id: BaliseId): boolean {
  for (let i = next; i < groups.length; i++) {
    const group = groups[i] as LinkedBalise;
    if (group.NID_BG === id && !doubtful.includes(group)) return true;
  }
  return false;
}

export function linkingFrom(
  { position, linking: before }: OnboardState,
  given: readonly LinkedBalise[],
  origin: Metres,
): Linking {
  let groups = given;
  let next = 0;
  let doubtful: readonly LinkedBalise[] = NONE;
  for (const group of given) {
    const at = origin + group.at;
    const passed = at + group.Q_LOCACC < minSafeFront(position);
    if (passed && group === groups[next]) next++;
    else if (passed) groups = groups.toSpliced(groups.indexOf(group), 1);
    else if (at - group.Q_LOCACC <= maxSafeFront(position) && !(before && isSurelyExpected(before, group.NID_BG))) {
      doubtful = [...doubtful, group];
    }
  }
  return { origin, groups, next, doubtful };
}

/** By then, the min safe front end has certainly passed the next group. */
export function windowEnd({ origin, groups, next }: Linking): Metres {
  if (next >= groups.length) return Infinity;
  const { at, Q_LOCACC } = groups[next] as LinkedBalise;
  return origin + at + Q_LOCACC;
}

export function lastGroupUpTo(linking: Linking | null, place: Metres): { at: Metres; accuracy: Metres } | undefined {
  if (linking === null) return undefined;
  for (let i = linking.groups.length - 1; i >= linking.next; i--) {
    const { at, Q_LOCACC } = linking.groups[i] as LinkedBalise;
    if (linking.origin + at <= place) return { at: linking.origin + at, accuracy: Q_LOCACC };
  }
  return undefined;
}
