/**
 * A plain number fits any unit, so arithmetic needs no casts, but one unit never fits another.
 * Files and JSON output use metres, km/h and seconds; they are converted at the edges.
 */
type Quantity<Unit extends string> = number & { readonly unit?: Unit };
export type Id<Kind extends string> = string & { readonly kind?: Kind };

export type Millimetres = Quantity<'mm'>;
export type Metres = Quantity<'m'>;
export type Milliseconds = Quantity<'ms'>;
export type Seconds = Quantity<'s'>;
export type MetresPerSecond = Quantity<'m/s'>;
export type KilometresPerHour = Quantity<'km/h'>;
export type Acceleration = Quantity<'m/s²'>;
export type Permille = Quantity<'‰'>;

export type TrackId = Id<'track'>;
export type PointsId = Id<'points'>;
export type BaliseId = Id<'balise'>;
export type SectionId = Id<'section'>;
export type BorderId = Id<'border'>;
export type TrainId = Id<'train'>;
export type BodyId = Id<'body'>;
export type AreaId = Id<'area'>;
export type ZoneId = Id<'zone'>;

export const STEP: Milliseconds = 100;
/** Beyond the end of the longest run, and still one of V8's small integers. */
export const NEVER: Milliseconds = 2 ** 30 - 1;
export const STEP_SECONDS: Seconds = STEP / 1000;
export const GRAVITY: Acceleration = 9.81;

export const toMillimetres = (length: Metres): Millimetres => Math.round(length * 1000);
export const toMetres = (length: Millimetres): Metres => length / 1000;
export const toMilliseconds = (time: Seconds): Milliseconds => Math.round(time * 1000);
export const toSeconds = (time: Milliseconds): Seconds => time / 1000;
export const fromKmh = (speed: KilometresPerHour): MetresPerSecond => speed / 3.6;
export const toKmh = (speed: MetresPerSecond): KilometresPerHour => speed * 3.6;

/** For the code of every step: Math.min and Math.max take twice as long, since they look out for NaN and -0. */
// biome-ignore-start lint/complexity/useMathMinMax: see above
export const lesser = (a: number, b: number): number => (a < b ? a : b);
export const greater = (a: number, b: number): number => (a > b ? a : b);
// biome-ignore-end lint/complexity/useMathMinMax: see above

/** The first that is later than the time. */
export const nextMultiple = (time: Milliseconds, interval: Milliseconds): Milliseconds =>
  time - (time % interval) + interval;

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** For a field that will hold fractions. V8 would have to rebuild the object, and its code, if it began as 0. */
export const UNSET = Number.NaN;
