/** What any format says of a railway, before it is made into a layout. */
import { clamp, type KilometresPerHour, type Metres, type Permille } from '../../shared/units.ts';

export class ImportError extends Error {
  constructor(
    message: string,
    readonly line: number | null,
  ) {
    super(message);
  }

  in(file: string): string {
    return `${file}${this.line === null ? '' : `:${this.line}`}: ${this.message}`;
  }
}

/** Something of the file, as it can be found there again. */
export interface Origin {
  readonly id: string;
  readonly name?: string | undefined;
  readonly line: number | null;
}

export interface Stretch {
  readonly from: Metres;
  readonly to: Metres;
}

/** A length of track as the file has it. Points may lie along it. */
export interface Strip extends Origin {
  readonly length: Metres;
  /** Where they overlap, the lowest holds. */
  readonly speeds: (Stretch & { readonly speed: KilometresPerHour })[];
  readonly gradients: (Stretch & { readonly permille: Permille })[];
  readonly platforms: (Stretch & Origin)[];
  readonly balises: (Origin & { readonly at: Metres })[];
  readonly detectors: Metres[];
}

/** The track on one side of a place: towards rising offsets (up), or falling ones. */
export interface Port {
  readonly strip: Strip;
  readonly at: Metres;
  readonly side: 'up' | 'down';
}

/** A train can run from one port to the other. */
export interface Passage {
  readonly ports: readonly [Port, Port];
  /** The switch that it leads through. */
  readonly through?: Origin | undefined;
  readonly branching?: boolean;
}

export interface Spot {
  readonly strip: Strip;
  readonly at: Metres;
}

export interface End extends Origin {
  readonly port: Port;
  /** How far from the end of its track the file has it. */
  readonly short?: Metres;
}

export interface Survey {
  readonly format: string;
  readonly strips: Strip[];
  readonly passages: Passage[];
  readonly crossings: (Origin & { readonly ports: readonly [Port, Port] })[];
  /** Any other end that leads nowhere is a buffer stop. */
  readonly openEnds: End[];
  readonly bufferStops: End[];
  /** Each must become points, or be named in a note. */
  readonly switches: Origin[];
}

export const emptySurvey = (format: string): Survey => ({
  format,
  strips: [],
  passages: [],
  crossings: [],
  openEnds: [],
  bufferStops: [],
  switches: [],
});

export const stripOf = (origin: Origin, length: Metres): Strip => ({
  ...origin,
  length,
  speeds: [],
  gradients: [],
  platforms: [],
  balises: [],
  detectors: [],
});

export const endOf = (strip: Strip, atEnd: boolean): Port =>
  atEnd ? { strip, at: strip.length, side: 'down' } : { strip, at: 0, side: 'up' };

export const nearestEnd = ({ strip, at }: Spot): Port => endOf(strip, at > strip.length / 2);

export function endNear(origin: Origin, spot: Spot): End {
  const port = nearestEnd(spot);
  return { ...origin, port, short: Math.abs(port.at - spot.at) };
}

/** Equal for equal ports. */
export const keyOf = ({ strip, at, side }: Port): string => `${side} ${at} ${strip.line} ${strip.id}`;

/** Tools round lengths and positions apart, so a thing may lie this far off its track. */
const ROUNDING: Metres = 1;
export const onStrip = ({ length }: Strip, at: Metres | undefined): Metres | undefined =>
  at !== undefined && at >= -ROUNDING && at <= length + ROUNDING ? clamp(at, 0, length) : undefined;

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

const LONGEST: Metres = 10_000_000;
export const isLength = (value: number | undefined): value is Metres =>
  value !== undefined && value > 0 && value <= LONGEST;

/** Assumed: how far into a branch the speed of its switch holds. */
const TURNOUT: Metres = 50;

export function limitBranch({ strip, at, side }: Port, speed: KilometresPerHour | undefined): void {
  if (speed && speed > 0)
    strip.speeds.push(side === 'up' ? { from: at, to: at + TURNOUT, speed } : { from: at - TURNOUT, to: at, speed });
}
