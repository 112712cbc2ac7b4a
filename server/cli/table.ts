/** Rows as lines, with each column as wide as its widest cell. */
export function table(rows: readonly (readonly string[])[], align: 'left' | 'right'): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string => cell[align === 'left' ? 'padEnd' : 'padStart'](widthOf(column));
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
