/** The arithmetic of Open-PSA. True is one and false is nought, and a random deviate stands for its mean. */

interface Operation {
  /** How many arguments it takes, or null for any number from one. */
  readonly takes: readonly number[] | null;
  /** NaN if an argument is out of its range. */
  value(values: readonly number[]): number;
}

const of = (takes: number | number[], value: (...values: number[]) => number): Operation => ({
  takes: [takes].flat(),
  value: (values) => value(...values),
});
const folding = (join: (a: number, b: number) => number): Operation => ({
  takes: null,
  value: (values) => values.reduce((a, b) => join(a, b)),
});
const comparing = (holds: (a: number, b: number) => boolean): Operation => of(2, (a, b) => Number(holds(a, b)));

/** For a law of failure, none of whose arguments may be negative. */
const law = (takes: number, value: (...values: number[]) => number): Operation =>
  of(takes, (...values) => (values.some((each) => each < 0) ? Number.NaN : value(...values)));

/** 1 − e^−x loses all its digits for the rates of signalling. */
const failedBy = (exposure: number): number => -Math.expm1(-exposure);

const UNARY = 'abs acos asin atan cos cosh exp log log10 sin sinh tan tanh sqrt ceil floor'.split(' ') as 'abs'[];
const sum = folding((a, b) => a + b);

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({
    ...Object.fromEntries(UNARY.map((name) => [name, of(1, Math[name])])),
    pi: of(0, () => Math.PI),
    neg: of(1, (a) => -a),
    add: sum,
    sub: folding((a, b) => a - b),
    mul: folding((a, b) => a * b),
    div: folding((a, b) => a / b),
    mod: of(2, (a, b) => Math.trunc(a) % Math.trunc(b)),
    pow: of(2, Math.pow),
    min: folding(Math.min),
    max: folding(Math.max),
    mean: { takes: null, value: (values: readonly number[]) => sum.value(values) / values.length },
    not: of(1, (a) => Number(!a)),
    and: folding((a, b) => Number(!!a && !!b)),
    or: folding((a, b) => Number(!!a || !!b)),
    eq: comparing((a, b) => a === b),
    df: comparing((a, b) => a !== b),
    lt: comparing((a, b) => a < b),
    gt: comparing((a, b) => a > b),
    leq: comparing((a, b) => a <= b),
    geq: comparing((a, b) => a >= b),
    exponential: law(2, (rate, time) => failedBy(rate * time)),
    GLM: law(4, (onDemand, rate, repair, time) => {
      const exposure = (rate + repair) * time;
      return onDemand * Math.exp(-exposure) + (rate && (rate / (rate + repair)) * failedBy(exposure));
    }),
    Weibull: law(4, (scale, shape, start, time) =>
      scale * shape > 0 ? failedBy((Math.max(time - start, 0) / scale) ** shape) : Number.NaN,
    ),
    'periodic-test': law(4, (rate, period, first, time) =>
      period > 0 ? failedBy(rate * (time <= first ? time : (time - first) % period || period)) : Number.NaN,
    ),
    'uniform-deviate': of(2, (least, most) => (least <= most ? (least + most) / 2 : Number.NaN)),
    'normal-deviate': of(2, (mean) => mean),
    // Its mean, error factor and level; or else the mean and deviation of its logarithm.
    'lognormal-deviate': of([2, 3], (a, b, level?: number) => (level === undefined ? Math.exp(a + b ** 2 / 2) : a)),
    'gamma-deviate': law(2, (shape, scale) => shape * scale),
    'beta-deviate': law(2, (alpha, beta) => alpha / (alpha + beta)),
  }),
);
