/**
 * The numbers that every step needs lie in tables, with a row for each train of the scenario. Fetching them from many
 * small objects would take far longer than all the arithmetic. A cell is `table[row | column]`, and begins as 0.
 * Columns are `const enum`s, which the build turns into plain numbers.
 */

import { UNSET } from './units.ts';

/** Not a typed array, for each of whose cells V8 would work out anew where the numbers lie. */
export type Table = number[];
export type ReadonlyTable = Readonly<Table>;
/** Where a train's cells begin, in every table alike. */
export type Row = number & { readonly row?: true };

const COLUMN_BITS = 4;
export const COLUMNS = 2 ** COLUMN_BITS;
export const NO_ROW: Row = -1;

export function tableFor(trains: number): Table {
  const table: Table = [UNSET];
  while (table.length < trains * COLUMNS) table.push(UNSET);
  return table.fill(0).slice(0, trains * COLUMNS);
}

export const rowOf = (place: number): Row => place << COLUMN_BITS;
/** The train's place in the scenario. */
export const placeOf = (row: Row): number => row >> COLUMN_BITS;
