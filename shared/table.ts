/**
 * The numbers that every step needs lie in tables, with a row for each train of the scenario. Fetching them from many
 * small objects would take far longer than all the arithmetic. A cell is `table[row | column]`, and begins as 0.
 * Columns are `const enum`s, which the build turns into plain numbers.
 */

import { type Milliseconds, UNSET } from './units.ts';

/** Not a typed array, for each of whose cells V8 would work out anew where the numbers lie. */
export type Table = number[];
export type ReadonlyTable = Readonly<Table>;
/** Where a train's cells begin, in every table alike. */
export type Row = number & { readonly row?: true };

const COLUMN_BITS = 4;
export const COLUMNS = 2 ** COLUMN_BITS;
export const NO_ROW: Row = -1;

export function tableFor(trains: number): Table {
  // The first cell, which is cut off again, makes V8 lay the list out for fractions.
  const table: Table = [UNSET];
  for (let cell = 0; cell < trains * COLUMNS; cell++) table.push(0);
  return table.slice(1);
}

/** Before a loop, in which V8 would otherwise ask anew for each row what kind of number the time is. */
export const asWhole = (time: Milliseconds): Milliseconds => time | 0;

export const rowOf = (place: number): Row => place << COLUMN_BITS;
/** Always made alike, since V8 would compile the loops again for a list that is laid out in another way. */
export const rowsOf = (items: readonly { readonly row: Row }[]): Row[] => Array.from(items, ({ row }) => row);

/** The train's place in the scenario. */
export const placeOf = (row: Row): number => row >> COLUMN_BITS;
