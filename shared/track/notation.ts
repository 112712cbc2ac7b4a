/** How people write places: `main.end`, `main@100` and `main@100..300`, in metres. */
import { must } from '../assert.ts';
import { interned } from '../interned.ts';
import { type Millimetres, type TrackId, toMetres, toMillimetres } from '../units.ts';
import { type Extent, extentOf, type Position, type Range } from './extent.ts';

export type End = 'start' | 'end';

export interface TrackEnd {
  readonly track: TrackId;
  readonly end: End;
}

const NUMBER = String.raw`\d+(?:\.\d+)?`;
export const TRACK_END_PATTERN = /^([^@]+)\.(start|end)$/;
export const POSITION_PATTERN = new RegExp(`^([^@]+)@(${NUMBER})$`);
/** A track's id alone is the whole of it. */
export const RANGE_PATTERN = new RegExp(String.raw`^([^@]+)(?:@(${NUMBER})\.\.(${NUMBER}))?$`);

export function parseTrackEnd(text: string): TrackEnd {
  const [, track = '', end] = must(TRACK_END_PATTERN.exec(text), `track end in "${text}"`);
  return { track: interned(track), end: end === 'start' ? 'start' : 'end' };
}

export function parsePosition(text: string): Position {
  const [, track = '', offset] = must(POSITION_PATTERN.exec(text), `position in "${text}"`);
  return { track: interned(track), offset: toMillimetres(Number(offset)) };
}

export function parseRange(text: string, lengthOf: (track: TrackId) => Millimetres): Range {
  const [, name = '', one, other] = must(RANGE_PATTERN.exec(text), `range in "${text}"`);
  const track = interned(name);
  if (one === undefined) return { track, from: 0, to: lengthOf(track) };
  const ends = [toMillimetres(Number(one)), toMillimetres(Number(other))];
  return { track, from: Math.min(...ends), to: Math.max(...ends) };
}

export function parseExtent(texts: string | readonly string[], lengthOf: (track: TrackId) => Millimetres): Extent {
  return extentOf([texts].flat().map((text) => parseRange(text, lengthOf)));
}

const whole = (length: Millimetres): number => Math.round(toMetres(length));

export const formatLength = (length: Millimetres): string =>
  length < 950 ? `${toMetres(length).toFixed(1)} m` : `${whole(length)} m`;

export const formatPosition = ({ track, offset }: Position): string => `${track}@${whole(offset)}`;

export const formatExtent = (extent: Extent): string =>
  extent.map(({ track, from, to }) => `${track}@${Math.floor(toMetres(from))}..${Math.ceil(toMetres(to))}`).join(', ');
