import type { Notes } from './notes.ts';
import { endOf, keyOf, type Port, type Survey } from './survey.ts';

/** An end with nothing at it is a border. One that the file meant to join, and failed to, is not. */
export function openTheRest(survey: Survey, broken: readonly Port[], notes: Notes): void {
  const { strips, passages, openEnds, bufferStops } = survey;
  const marked = [...openEnds, ...bufferStops].map(({ port }) => port);
  const settled = new Set([...marked, ...broken, ...passages.flatMap(({ ports }) => ports)].map(keyOf));
  const rest = strips
    .flatMap((strip) => [endOf(strip, false), endOf(strip, true)])
    .filter((port) => !settled.has(keyOf(port)))
    .map((port) => ({ id: port.strip.id, line: port.strip.line, port }));
  for (const end of rest) openEnds.push(end);
  notes.assumeOf('an end that has no buffer stop and leads nowhere is a border', rest);
}
