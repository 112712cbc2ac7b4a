/** Finds what lies on a piece of track at a cost that does not grow with the railway. */

import { must } from '../assert.ts';
import { insertBy } from '../sorted.ts';
import type { Millimetres, TrackId } from '../units.ts';
import type { Extent } from './extent.ts';
import { NOWHERE, overlaps } from './extent.ts';

const CELL: Millimetres = 2_000_000;

interface Entry<Item> {
  readonly item: Item;
  readonly serial: number;
  over: Extent;
}

const cellOf = (offset: Millimetres): number => Math.floor(offset / CELL);

function inSameCells(a: Extent, b: Extent): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    const [one, other] = [a[i], b[i]];
    if (!one || one.track !== other?.track) return false;
    if (cellOf(one.from) !== cellOf(other.from) || cellOf(one.to) !== cellOf(other.to)) return false;
  }
  return true;
}

export class TrackIndex<Item> {
  private readonly entries = new Map<Item, Entry<Item>>();
  private readonly tracks = new Map<TrackId, Entry<Item>[][]>();
  private serials = 0;

  set(item: Item, over: Extent): void {
    let entry = this.entries.get(item);
    if (!entry) {
      entry = { item, serial: this.serials++, over: NOWHERE };
      this.entries.set(item, entry);
    }
    if (!inSameCells(entry.over, over)) {
      for (const cell of this.cellsUnder(entry.over)) cell.splice(cell.indexOf(entry), 1);
      for (const cell of this.cellsUnder(over)) cell.push(entry);
    }
    entry.over = over;
  }

  delete(item: Item): void {
    this.set(item, NOWHERE);
    this.entries.delete(item);
  }

  /** In the order in which they were first set. */
  overlapping(extent: Extent): Item[] {
    const found: Entry<Item>[] = [];
    for (const { track, from, to } of extent) {
      const cells = this.tracks.get(track);
      for (let i = cellOf(from); cells && i <= cellOf(to) && i < cells.length; i++) {
        for (const entry of cells[i] ?? []) {
          if (overlaps(entry.over, extent) && !found.includes(entry)) insertBy(found, entry, serialOf);
        }
      }
    }
    return found.map(({ item }) => item);
  }

  private cellsUnder(extent: Extent): Entry<Item>[][] {
    const under: Entry<Item>[][] = [];
    for (const { track, from, to } of extent) {
      const cells = this.tracks.get(track) ?? [];
      this.tracks.set(track, cells);
      while (cells.length <= cellOf(to)) cells.push([]);
      for (let i = cellOf(from); i <= cellOf(to); i++) under.push(must(cells[i], 'cell'));
    }
    return under;
  }
}

const serialOf = ({ serial }: Entry<unknown>): number => serial;

/** Of things that never move. */
export function indexOver<Item>(items: Iterable<Item>, over: (item: Item) => Extent): TrackIndex<Item> {
  const index = new TrackIndex<Item>();
  for (const item of items) index.set(item, over(item));
  return index;
}
