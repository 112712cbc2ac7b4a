/** How a form borrows the pointer. There is one pointer, so these are shared by every scene on the page. */
import { signal } from '@preact/signals';
import type { Extent, Position } from '../../shared/track/extent.ts';

export type Picking =
  { readonly kind: 'position'; take(position: Position): void } | { readonly kind: 'extent'; take(over: Extent): void };

/** The places in a command that has not been given yet. */
export interface Marks {
  readonly over: Extent;
  readonly at: readonly Position[];
}

export const picking = signal<Picking | null>(null);
export const marks = signal<Marks | null>(null);
