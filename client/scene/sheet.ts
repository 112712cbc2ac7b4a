import type { Graphics } from 'pixi.js';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { Moment } from '../player/index.ts';
import type { Box, Label } from './label-layout.ts';
import type { View } from './view.ts';

export const SELECTION_KINDS = ['body', 'area', 'section', 'points', 'balise', 'zone'] as const;

export interface Selection {
  readonly kind: (typeof SELECTION_KINDS)[number];
  readonly id: string;
}

/** What a layer draws from, and on. */
export interface Sheet {
  readonly view: View;
  readonly moment: Moment;
  readonly setup: Setup;
  readonly selection: Selection | null;
  readonly pen: Graphics;
  readonly labels: Label[];
  /** Labels keep off these, and a click on one selects its owner. A label that matters may cover a faint one. */
  readonly solids: (Box & { readonly owner?: Selection; readonly faint?: boolean })[];
}

export const isSelected = ({ selection }: Sheet, { kind, id }: Selection): boolean =>
  selection?.kind === kind && selection.id === id;
