/** TTD sections: the track between detectors. */
import type { Metres } from '../../shared/units.ts';
import type { Notes } from './notes.ts';
import { rounded } from './pieces.ts';
import { append } from './survey.ts';

interface Detected {
  readonly id: string;
  readonly length: Metres;
  readonly detectors: readonly Metres[];
}

interface Graph {
  /** For each track end, those that meet it. */
  readonly nodes: ReadonlyMap<string, readonly string[]>;
  /** Pairs of positions that are one place. */
  readonly crossings: readonly (readonly string[])[];
  readonly borders: readonly string[];
}

interface Part {
  readonly range: string;
  readonly from: Metres;
  readonly to: Metres;
  bounded: boolean;
}

/** Track that runs on over a border without a detector is in no section, since nothing would count a train in. */
export function buildSections(
  tracks: readonly Detected[],
  { nodes, crossings, borders }: Graph,
  notes: Notes,
): { id: string; over: string[] }[] {
  const parts = new Map<string, Part[]>();
  /** The part that reaches each track end, unless a detector stands there. */
  const atEnd = new Map<string, Part>();
  for (const { id, length, detectors } of tracks) {
    const marks = new Set(detectors.map(rounded));
    const cuts = [...new Set([0, ...marks, length])].sort((a, b) => a - b);
    for (const [i, to] of cuts.slice(1).entries()) {
      const from = cuts[i] ?? 0;
      const range = from === 0 && to === length ? id : `${id}@${from}..${to}`;
      const part = { range, from, to, bounded: marks.has(from) || marks.has(to) };
      append(parts, id, part);
      if (from === 0 && !marks.has(0)) atEnd.set(`${id}.start`, part);
      if (to === length && !marks.has(length)) atEnd.set(`${id}.end`, part);
    }
  }
  const neighbours = new Map<Part, Part[]>();
  function join(group: readonly (Part | undefined)[]): void {
    const present = group.flatMap((part) => part ?? []);
    for (const part of present) {
      neighbours.set(part, [...(neighbours.get(part) ?? []), ...present]);
      // The detector stands at the very end of the next track.
      part.bounded ||= present.length < group.length;
    }
  }
  for (const ends of new Set(nodes.values())) join(ends.map((end) => atEnd.get(end)));
  const partAt = (position: string): Part | undefined => {
    const [id = '', offset] = position.split('@');
    return parts.get(id)?.find(({ from, to }) => from <= Number(offset) && Number(offset) <= to);
  };
  for (const positions of crossings) join(positions.map(partAt));

  const open = new Set(borders.map((end) => atEnd.get(end)));
  const seen = new Set<Part>();
  const sections: { id: string; over: string[] }[] = [];
  let unclosed = 0;
  for (const first of [...parts.values()].flat()) {
    if (seen.has(first)) continue;
    const group = new Set([first]);
    for (const part of group) for (const next of neighbours.get(part) ?? []) group.add(next);
    for (const part of group) seen.add(part);
    if (![...group].some(({ bounded }) => bounded)) continue;
    if ([...group].some((part) => open.has(part))) unclosed++;
    else sections.push({ id: `TTD${sections.length + 1}`, over: [...group].map(({ range }) => range) });
  }
  if (unclosed > 0)
    notes.assume(`track between the last detector and a border has no train detection (${unclosed} places)`);
  return sections;
}
