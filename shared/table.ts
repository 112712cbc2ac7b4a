/**
 * The numbers that every step needs lie in tables, with a row for each train of the scenario. Fetching them from many
 * small objects would take far longer than all the arithmetic. A cell is `table[row | column]`, and begins as 0.
 * Columns are `const enum`s, which the build turns into plain numbers.
 */

export type Table = Float64Array;
export type ReadonlyTable = Readonly<Table>;
/** Where a train's cells begin, in every table alike. */
export type Row = number & { readonly row?: true };

const COLUMN_BITS = 4;
export const COLUMNS = 2 ** COLUMN_BITS;
export const NO_ROW: Row = -1;

export const tableFor = (trains: number): Table => new Float64Array(trains * COLUMNS);
export const rowOf = (place: number): Row => place << COLUMN_BITS;
/** The train's place in the scenario. */
export const placeOf = (row: Row): number => row >> COLUMN_BITS;
