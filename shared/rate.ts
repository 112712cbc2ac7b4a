export interface Rate {
  readonly share: number;
  /** The 95 % confidence interval. */
  readonly low: number;
  readonly high: number;
}

const Z_95 = 1.959964;

/** With Wilson's score interval, which also holds where the count is 0. */
export function rateOf(count: number, runs: number): Rate {
  if (runs === 0) return { share: 0, low: 0, high: 1 };
  const share = count / runs;
  const weight = Z_95 ** 2 / runs;
  const centre = (share + weight / 2) / (1 + weight);
  const half = Math.sqrt(weight * (share * (1 - share) + weight / 4)) / (1 + weight);
  return { share, low: count === 0 ? 0 : centre - half, high: count === runs ? 1 : centre + half };
}
