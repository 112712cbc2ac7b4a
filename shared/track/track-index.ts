/** Finds what lies on a piece of track at a cost that does not grow with the railway. */

import type { Millimetres, TrackId } from '../units.ts';
import type { Extent, Range } from './extent.ts';

/** The length of a cell, as a power of two of millimetres: 2 km for what is fixed, and 17 km for trains, which are few. */
const FOR_EQUIPMENT = 21;
export const FOR_TRAINS = 24;

/** An item's place in an index. */
export interface Entry<Item> {
  readonly item: Item;
  readonly serial: number;
  readonly pieces: Piece<Item>[];
}

/** One range of an entry, which is listed in every cell that it touches. */
interface Piece<Item> {
  readonly item: Item;
  readonly serial: number;
  readonly track: TrackId;
  from: Millimetres;
  to: Millimetres;
}

export class TrackIndex<Item> {
  private readonly tracks = new Map<TrackId, Piece<Item>[][]>();
  /** The track last asked for, since the next question is often about the same. */
  private lastTrack: TrackId = '';
  private lastCells: Piece<Item>[][] = [];
  private serials = 0;
  /** What a search has found so far, kept from one to the next only to spare making it. */
  private readonly found: Piece<Item>[] = [];
  private readonly cellsPerMillimetre: number;

  constructor(cell: number = FOR_EQUIPMENT) {
    this.cellsPerMillimetre = 2 ** -cell;
  }

  private cellOf(offset: Millimetres): number {
    return (offset * this.cellsPerMillimetre) | 0;
  }

  private cellsOn(track: TrackId): Piece<Item>[][] {
    if (track === this.lastTrack) return this.lastCells;
    let cells = this.tracks.get(track);
    if (cells === undefined) {
      cells = [];
      this.tracks.set(track, cells);
    }
    this.lastTrack = track;
    this.lastCells = cells;
    return cells;
  }

  /** It lies nowhere as yet. */
  add(item: Item): Entry<Item> {
    return { item, serial: this.serials++, pieces: [] };
  }

  move({ item, serial, pieces }: Entry<Item>, over: Extent): void {
    for (let i = 0; i < over.length; i++) {
      const { track, from, to } = over[i] as Range;
      const piece = i < pieces.length ? pieces[i] : undefined;
      if (
        piece?.track === track &&
        this.cellOf(piece.from) === this.cellOf(from) &&
        this.cellOf(piece.to) === this.cellOf(to)
      ) {
        piece.from = from;
        piece.to = to;
      } else {
        if (piece) this.unlist(piece);
        pieces[i] = this.list({ item, serial, track, from, to });
      }
    }
    while (pieces.length > over.length) this.unlist(pieces.pop() as Piece<Item>);
  }

  /** In the order in which they were added. */
  overlapping(extent: Extent): readonly Item[] {
    let count = 0;
    for (let i = 0; i < extent.length; i++) {
      const { track, from, to } = extent[i] as Range;
      const cells = this.cellsOn(track);
      const last = Math.min(this.cellOf(to), cells.length - 1);
      for (let at = this.cellOf(from); at <= last; at++) {
        const cell = cells[at] as Piece<Item>[];
        for (let j = 0; j < cell.length; j++) {
          const piece = cell[j] as Piece<Item>;
          if (piece.from < to && from < piece.to) count = this.find(piece, count);
        }
      }
    }
    const items = new Array<Item>(count);
    for (let i = 0; i < count; i++) items[i] = (this.found[i] as Piece<Item>).item;
    return items;
  }

  /** Returns how many items have now been found. */
  private find(piece: Piece<Item>, count: number): number {
    const { found } = this;
    let at = count;
    while (at > 0 && (found[at - 1] as Piece<Item>).serial > piece.serial) at--;
    if (at > 0 && (found[at - 1] as Piece<Item>).serial === piece.serial) return count;
    for (let i = count; i > at; i--) found[i] = found[i - 1] as Piece<Item>;
    found[at] = piece;
    return count + 1;
  }

  private list(piece: Piece<Item>): Piece<Item> {
    const cells = this.cellsOn(piece.track);
    while (cells.length <= this.cellOf(piece.to)) cells.push([]);
    for (let i = this.cellOf(piece.from); i <= this.cellOf(piece.to); i++) cells[i]?.push(piece);
    return piece;
  }

  private unlist(piece: Piece<Item>): void {
    const cells = this.cellsOn(piece.track);
    for (let i = this.cellOf(piece.from); i <= this.cellOf(piece.to); i++) {
      const cell = cells[i] ?? [];
      const last = cell.pop();
      if (last && last !== piece) cell[cell.indexOf(piece)] = last;
    }
  }
}

/** Of things that never move. */
export function indexOver<Item>(items: Iterable<Item>, over: (item: Item) => Extent): TrackIndex<Item> {
  const index = new TrackIndex<Item>();
  for (const item of items) index.move(index.add(item), over(item));
  return index;
}
