/** The value that this share of them do not exceed. It is NaN of none, which meets no target. */
export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
