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

/** One range of an entry, as listed in one cell. It is chained to the next of that cell, and the next of that entry. */
const enum PIECE {
  from = 0,
  to = 1,
  entry = 2,
  nextInCell = 3,
  cell = 4,
  nextOfEntry = 5,
}
const END = -1;

export class TrackIndex<Item> {
  /** By entry. */
  private readonly items: (Item | null)[] = [];
  private readonly serials: number[] = [];
  private readonly firstOfEntry: number[] = [];
  private readonly firstInCell: number[];
  private readonly pieces: number[] = [];
  private readonly spareEntries: Entry[] = [];
  private readonly sparePieces: number[] = [];
  private added = 0;
  /** What a search has found so far, kept from one to the next only to spare making it. */
  private readonly found: Entry[] = [];

  constructor(private readonly grid: Grid) {
    this.firstInCell = Array.from({ length: grid.cells }, () => END);
  }

  /** It lies nowhere as yet. */
  add(item: Item): Entry {
    const entry = this.spareEntries.pop() ?? this.items.length;
    this.items[entry] = item;
    this.serials[entry] = this.added++;
    this.firstOfEntry[entry] = END;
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
    const { grid, pieces, firstOfEntry } = this;
    for (let piece = firstOfEntry[entry] as number; piece !== END; piece = pieces[piece + PIECE.nextOfEntry] as number)
      this.unlist(piece);
    firstOfEntry[entry] = END;
    for (const range of over.toReversed()) {
      const strip = grid.stripOf(range.track);
      for (let cell = grid.cellAt(strip, range.to); cell >= grid.cellAt(strip, range.from); cell--)
        this.list(entry, cell, range);
    }
  }

  /** As most do. */
  private movesWithinCells(entry: Entry, over: Extent): boolean {
    const { grid, pieces } = this;
    let piece = this.firstOfEntry[entry] as number;
    for (let i = 0; i < over.length; i++) {
      const { track, from, to } = over[i] as Range;
      const strip = grid.stripOf(track);
      for (let cell = grid.cellAt(strip, from), last = grid.cellAt(strip, to); cell <= last; cell++) {
        if (piece === END || pieces[piece + PIECE.cell] !== cell) return false;
        pieces[piece + PIECE.from] = from;
        pieces[piece + PIECE.to] = to;
        piece = pieces[piece + PIECE.nextOfEntry] as number;
      }
    }
    return piece === END;
  }

  /** In the order in which they were added. */
  overlapping(extent: Extent): readonly Item[] {
    const { grid, pieces, firstInCell } = this;
    let count = 0;
    for (let i = 0; i < extent.length; i++) {
      const { track, from, to } = extent[i] as Range;
      const strip = grid.stripOf(track);
      for (let cell = grid.cellAt(strip, from), last = grid.cellAt(strip, to); cell <= last; cell++) {
        for (let at = firstInCell[cell] as number; at !== END; at = pieces[at + PIECE.nextInCell] as number) {
          if ((pieces[at + PIECE.from] as Millimetres) < to && from < (pieces[at + PIECE.to] as Millimetres))
            count = this.find(pieces[at + PIECE.entry] as Entry, count);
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

  /** At the head of both its chains. */
  private list(entry: Entry, cell: number, { from, to }: Range): void {
    const { pieces, firstInCell, firstOfEntry } = this;
    const piece = this.sparePieces.pop() ?? pieces.length;
    pieces[piece + PIECE.from] = from;
    pieces[piece + PIECE.to] = to;
    pieces[piece + PIECE.entry] = entry;
    pieces[piece + PIECE.nextInCell] = firstInCell[cell] as number;
    pieces[piece + PIECE.cell] = cell;
    pieces[piece + PIECE.nextOfEntry] = firstOfEntry[entry] as number;
    firstInCell[cell] = piece;
    firstOfEntry[entry] = piece;
  }

  private unlist(piece: number): void {
    const { pieces, firstInCell } = this;
    const cell = pieces[piece + PIECE.cell] as number;
    const next = pieces[piece + PIECE.nextInCell] as number;
    if (firstInCell[cell] === piece) firstInCell[cell] = next;
    else {
      let before = firstInCell[cell] as number;
      while (pieces[before + PIECE.nextInCell] !== piece) before = pieces[before + PIECE.nextInCell] as number;
      pieces[before + PIECE.nextInCell] = next;
    }
    this.sparePieces.push(piece);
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
