import type { LogEntry } from '../../shared/log.ts';
import type { Milliseconds } from '../../shared/units.ts';
import type { Player } from '../player/index.ts';

/** An entry, with its place in the whole log. */
export interface Numbered extends LogEntry {
  readonly serial: number;
}

const SIEVES = {
  /** The scenario's own words are left to the caption. */
  every: ({ source }) => source !== 'story',
  notable: ({ source, level }) => source !== 'story' && level !== 'routine',
  story: ({ source }) => source === 'story',
  findings: ({ level }) => level === 'finding',
  events: ({ level }) => level !== 'routine',
} satisfies Record<string, (entry: LogEntry) => boolean>;

type Digest = Record<keyof typeof SIEVES, Numbered[]> & { read: number };

const digests = new WeakMap<Player, Digest>();

/** A run's log, sorted into kinds. Each entry is read once, so that no panel's work grows with the run. */
export function digestOf(player: Player): Readonly<Record<keyof typeof SIEVES, readonly Numbered[]>> {
  const digest = digests.get(player) ?? { every: [], notable: [], story: [], findings: [], events: [], read: 0 };
  digests.set(player, digest);
  for (const entry of player.timeline.log.slice(digest.read, player.logLength.value)) {
    const numbered = { ...entry, serial: digest.read++ };
    for (const kind of Object.keys(SIEVES) as (keyof typeof SIEVES)[]) {
      if (SIEVES[kind](entry)) digest[kind].push(numbered);
    }
  }
  return digest;
}

export interface Timed {
  readonly time: Milliseconds;
}

/** How many have happened by then, by bisection. */
export function countBy(items: readonly Timed[], time: Milliseconds): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.time ?? 0) <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first of each crowd: no two that are returned lie within `apart` of each other. */
export function thinned<Item extends Timed>(items: readonly Item[], apart: Milliseconds): Item[] {
  const kept: Item[] = [];
  for (let item = items[0]; item; item = items[countBy(items, item.time + apart)]) kept.push(item);
  return kept;
}
