/**
 * Finds what lies on a piece of track at a cost that does not grow with the railway. It keeps numbers in a few long
 * lists, since the many small objects of a large railway would not stay in the processor's cache.
 */

import { NONE } from '../none.ts';
import type { Millimetres } from '../units.ts';
import type { Extent, Range } from './extent.ts';
import { NOWHERE } from './extent.ts';
import { type Grid, gridForEquipment, type Lengths } from './grid.ts';

/** An item's place in an index. It goes to another once the item has been removed. */
export type Entry = number & { readonly entry?: true };
export const NO_ENTRY: Entry = -1;

/** One range of an entry, as listed in one cell. */
const enum PIECE {
  from = 0,
  to = 1,
  entry = 2,
  /** Where the entry's next piece is listed. */
  nextCell = 3,
  width = 4,
}
const END = -1;

export class TrackIndex<Item> {
  /** By entry. */
  private readonly items: (Item | null)[] = [];
  private readonly serials: number[] = [];
  private readonly firstCells: number[] = [];
  /** Those of a cell lie side by side, from its start to its end, with room for more up to its limit. */
  private readonly pieces: number[] = [];
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly limits: Int32Array;
  private readonly spareEntries: Entry[] = [];
  private added = 0;
  /** What a search has found so far, kept from one to the next only to spare making it. */
  private readonly found: Entry[] = [];

  constructor(private readonly grid: Grid) {
    this.starts = new Int32Array(grid.cells);
    this.ends = new Int32Array(grid.cells);
    this.limits = new Int32Array(grid.cells);
  }

  /** It lies nowhere as yet. */
  add(item: Item): Entry {
    const entry = this.spareEntries.pop() ?? this.items.length;
    this.items[entry] = item;
    this.serials[entry] = this.added++;
    this.firstCells[entry] = END;
    return entry;
  }

  remove(entry: Entry): void {
    if (entry === NO_ENTRY) return;
    this.move(entry, NOWHERE);
    this.items[entry] = null;
    this.spareEntries.push(entry);
  }

  move(entry: Entry, over: Extent): void {
    if (this.movesWithinCells(entry, over)) return;
    const { grid, firstCells } = this;
    while (firstCells[entry] !== END) this.unlistFirst(entry);
    for (const range of over.toReversed()) {
      const strip = grid.stripOf(range.track);
      for (let cell = grid.cellAt(strip, range.to); cell >= grid.cellAt(strip, range.from); cell--)
        this.listFirst(entry, cell, range);
    }
  }

  /** As most do. */
  private movesWithinCells(entry: Entry, over: Extent): boolean {
    const { grid, pieces } = this;
    let listedIn = this.firstCells[entry] as number;
    let previous = END;
    for (let i = 0; i < over.length; i++) {
      const { track, from, to } = over[i] as Range;
      const strip = grid.stripOf(track);
      for (let cell = grid.cellAt(strip, from), last = grid.cellAt(strip, to); cell <= last; cell++) {
        if (cell !== listedIn || cell === previous) return false;
        const piece = this.pieceOf(entry, cell);
        pieces[piece + PIECE.from] = from;
        pieces[piece + PIECE.to] = to;
        listedIn = pieces[piece + PIECE.nextCell] as number;
        previous = cell;
      }
    }
    return listedIn === END;
  }

  /** In the order in which they were added. */
  overlapping(extent: Extent, except: Entry = NO_ENTRY): readonly Item[] {
    const { grid, pieces, starts, ends } = this;
    let count = 0;
    for (let i = 0; i < extent.length; i++) {
      const { track, from, to } = extent[i] as Range;
      const strip = grid.stripOf(track);
      for (let cell = grid.cellAt(strip, from), last = grid.cellAt(strip, to); cell <= last; cell++) {
        for (let at = starts[cell] as number, end = ends[cell] as number; at < end; at += PIECE.width) {
          if ((pieces[at + PIECE.from] as Millimetres) >= to || from >= (pieces[at + PIECE.to] as Millimetres))
            continue;
          const entry = pieces[at + PIECE.entry] as Entry;
          if (entry !== except) count = this.find(entry, count);
        }
      }
    }
    if (count === 0) return NONE;
    const items = new Array<Item>(count);
    for (let i = 0; i < count; i++) items[i] = this.items[this.found[i] as Entry] as Item;
    return items;
  }

  /** Returns how many have now been found. */
  private find(entry: Entry, count: number): number {
    const { found, serials } = this;
    let at = count;
    while (at > 0 && (serials[found[at - 1] as Entry] as number) > (serials[entry] as number)) at--;
    if (at > 0 && found[at - 1] === entry) return count;
    for (let i = count; i > at; i--) found[i] = found[i - 1] as Entry;
    found[at] = entry;
    return count + 1;
  }

  /** The last that was listed there. */
  private pieceOf(entry: Entry, cell: number): number {
    let piece = (this.ends[cell] as number) - PIECE.width;
    while (this.pieces[piece + PIECE.entry] !== entry) piece -= PIECE.width;
    return piece;
  }

  private listFirst(entry: Entry, cell: number, { from, to }: Range): void {
    const { pieces, firstCells, ends } = this;
    if (ends[cell] === this.limits[cell]) this.makeRoom(cell);
    const piece = ends[cell] as number;
    pieces[piece + PIECE.from] = from;
    pieces[piece + PIECE.to] = to;
    pieces[piece + PIECE.entry] = entry;
    pieces[piece + PIECE.nextCell] = firstCells[entry] as number;
    firstCells[entry] = cell;
    ends[cell] = piece + PIECE.width;
  }

  private unlistFirst(entry: Entry): void {
    const { pieces, firstCells, ends } = this;
    const cell = firstCells[entry] as number;
    const piece = this.pieceOf(entry, cell);
    const end = (ends[cell] as number) - PIECE.width;
    firstCells[entry] = pieces[piece + PIECE.nextCell] as number;
    for (let at = piece; at < end; at++) pieces[at] = pieces[at + PIECE.width] as number;
    ends[cell] = end;
  }

  /** It doubles, so what is left behind stays less than what is in use. */
  private makeRoom(cell: number): void {
    const { pieces, starts, ends, limits } = this;
    const listed = pieces.slice(starts[cell], ends[cell]);
    starts[cell] = pieces.length;
    for (const value of listed) pieces.push(value);
    ends[cell] = pieces.length;
    for (let i = Math.max(listed.length, PIECE.width); i > 0; i--) pieces.push(0);
    limits[cell] = pieces.length;
  }
}

/** Of things that never move. */
export function indexOver<Item>(
  tracks: Lengths,
  items: Iterable<Item>,
  over: (item: Item) => Extent,
): TrackIndex<Item> {
  const index = new TrackIndex<Item>(gridForEquipment(tracks));
  for (const item of items) index.move(index.add(item), over(item));
  return index;
}
