import type { Outcome } from '../../findings.ts';
import type { Box, Shape } from '../../shapes.ts';
import type { Cell } from '../grid.ts';

/** The part of a plot below its heading. */
export interface Figure {
  readonly shapes: readonly Shape[];
  /** Where each value is drawn. */
  readonly places: readonly { readonly cell: Cell; readonly box: Box }[];
  readonly bottom: number;
}

export interface Inks extends Readonly<Record<Outcome, string>> {
  readonly paper: string;
  readonly text: string;
  readonly quiet: string;
  readonly rule: string;
  readonly measure: string;
}

export const WIDTH = 880;
export const MARGIN = 24;
