import type { Setup } from '../../shared/scenario/setup.ts';
import { positionAt } from '../../shared/track/route.ts';
import type { Moment } from '../player/index.ts';
import type { Box, Label } from './label-layout.ts';
import type { Pen } from './pen.ts';
import type { View } from './view.ts';

export interface Selection {
  readonly kind: 'body' | 'area' | 'section' | 'points' | 'balise' | 'zone';
  readonly id: string;
}

/** What a layer draws from, and on. */
export interface Sheet {
  readonly view: View;
  readonly moment: Moment;
  readonly setup: Setup;
  readonly selection: Selection | null;
  /** With too many trains in sight, or no room between the tracks, each has only its name. */
  readonly crowded: boolean;
  readonly pen: Pen;
  readonly labels: Label[];
  /** Labels keep off these, and a click on one selects its owner. A label that matters may cover a faint one. */
  readonly solids: (Box & { readonly owner?: Selection; readonly faint?: boolean })[];
}

/** In pixels at size 1: what a train needs to itself for its labels to be spelt out. */
const ELBOW_ROOM = 110;

export const isCrowded = (view: View, moment: Moment): boolean => view.tight || isThronged(view, moment);

/** There are more trains in sight than have room side by side. */
export function isThronged(view: View, moment: Moment): boolean {
  const most = Math.max(4, view.width / (ELBOW_ROOM * view.size));
  if (moment.bodies.length <= most) return false;
  const seen = moment.bodies.filter(({ route, head }) =>
    view.shows(view.px(view.schematic.xOf(positionAt(route, head)))),
  );
  return seen.length > most;
}

export const isSelected = ({ selection }: Sheet, { kind, id }: Selection): boolean =>
  selection?.kind === kind && selection.id === id;
