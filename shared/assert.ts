/** A modelled accident is a result; only a bug throws. */
export function must<T>(value: T | null | undefined, what: string, id = ''): T {
  if (value === null || value === undefined) throw new Error(`Missing ${what} ${id}`.trim());
  return value;
}
