type Value = string | number | boolean | null | undefined;

function field(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  // A spreadsheet would take such a text for a formula.
  const text = /^[\s=+\-@]/.test(value) ? `'${value}` : value;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Quoted as RFC 4180 has it. */
export const csvText = (rows: readonly (readonly Value[])[]): string =>
  rows.map((row) => `${row.map(field).join(',')}\n`).join('');
