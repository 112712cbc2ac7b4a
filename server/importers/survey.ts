/** What any format says of a railway, before it is made into a layout. */
import type { KilometresPerHour, Metres, Permille } from '../../shared/units.ts';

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

export interface Survey {
  readonly format: string;
  readonly strips: Strip[];
  readonly passages: Passage[];
  readonly crossings: (Origin & { readonly ports: readonly [Port, Port] })[];
  /** Any other end that leads nowhere is a buffer stop. */
  readonly openEnds: (Origin & { readonly port: Port })[];
}

export const emptySurvey = (format: string): Survey => ({
  format,
  strips: [],
  passages: [],
  crossings: [],
  openEnds: [],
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

const LONGEST: Metres = 10_000_000;
export const isLength = (value: number | undefined): value is Metres =>
  value !== undefined && value > 0 && value <= LONGEST;

/** Assumed: how far into a branch the speed of its switch holds. */
const TURNOUT: Metres = 50;

export function limitBranch({ strip, at, side }: Port, speed: KilometresPerHour | undefined): void {
  if (speed)
    strip.speeds.push(side === 'up' ? { from: at, to: at + TURNOUT, speed } : { from: at - TURNOUT, to: at, speed });
}
