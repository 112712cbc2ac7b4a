function missing(what: string, id: string): never {
  throw new Error(`Missing ${what} ${id}`.trim());
}

/** A modelled accident is a result; only a bug throws. */
export const must = <T>(value: T | null | undefined, what: string, id = ''): T => value ?? missing(what, id);
