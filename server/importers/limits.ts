/** What is refused before it can use up time or memory. */
import { ImportError, type Survey } from './survey.ts';

export const MOST_MEGABYTES = 64;
const MOST_DEPTH = 64;
export const MOST_ELEMENTS = 500_000;
export const MOST_ATTRIBUTES = 2_000_000;
export const MOST_JSON_VALUES = 3_000_000;
/** A layout may hold no more. */
export const MOST_TRACKS = 20_000;
const MOST_KILOMETRES = 20_000;
const MOST_ON_ONE_TRACK = 5_000;

/** Throws if so many more bytes would not fit in memory. */
export type Reserve = (bytes: number) => void;
/** What each takes at worst on its way to a layout, as measured. */
export const BYTES = { element: 500, attribute: 200, jsonValue: 200 };

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let i = 0; i < offset; i++) if (text[i] === '\n') line++;
  return line;
}

export function limit(count: number, most: number, what: string, line: number | null = null): void {
  if (count > most) throw new ImportError(`the file holds more than the limit of ${most} ${what}`, line);
}

export function limitDepth(depth: number, line: number): void {
  if (depth > MOST_DEPTH) throw new ImportError(`this is nested deeper than the limit of ${MOST_DEPTH}`, line);
}

export function limitSurvey({ strips, passages, crossings }: Survey): void {
  limit(strips.length, MOST_TRACKS, 'tracks');
  limit(passages.length + crossings.length, 4 * MOST_TRACKS, 'ways from track to track');
  limit(strips.reduce((sum, { length }) => sum + length, 0) / 1000, MOST_KILOMETRES, 'km of track');
  for (const { speeds, gradients, platforms, balises, detectors, line } of strips) {
    for (const [what, { length }] of Object.entries({ speeds, gradients, platforms, balises, detectors }))
      limit(length, MOST_ON_ONE_TRACK, `${what} on one track`, line);
  }
}
