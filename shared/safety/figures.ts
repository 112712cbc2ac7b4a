/** A table of the safety case. The terminal, the page and the report each draw these in their own way. */
interface Marked {
  readonly text: string;
  /** An outcome or a risk category, for its colour. */
  readonly tone?: string | undefined;
  /** The built-in run that the cell leads to. */
  readonly run?: { readonly scenario: string; readonly variant: string } | undefined;
  readonly note?: string | undefined;
}

export type Cell = string | Marked;

export interface Figures {
  readonly title: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  readonly notes: readonly string[];
}

export const marked = (cell: Cell): Marked => (typeof cell === 'string' ? { text: cell } : cell);

/** To three digits, such as 1.24e-12. */
export const scientific = (value: number): string => value.toExponential(2).replace(/\.?0+e/, 'e');

export const rounded = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString('en-GB') : String(Number(value.toPrecision(4)));
