/** Finds what lies on a piece of track at a cost that does not grow with the railway. */
import { NONE } from '../none.ts';
import { insertBy } from '../sorted.ts';
import type { Millimetres, TrackId } from '../units.ts';
import { type Extent, NOWHERE, type Range } from './extent.ts';

/** The length of a cell, as a power of two of millimetres: 2 km for what is fixed, and 17 km for trains, which are few. */
const FOR_EQUIPMENT = 21;
export const FOR_TRAINS = 24;

interface Entry<Item> {
  readonly item: Item;
  readonly serial: number;
  pieces: Piece<Item>[];
  /** The latest search that found it. */
  foundIn: number;
}

/** One range of an entry, which is listed in every cell that it touches. */
interface Piece<Item> {
  readonly entry: Entry<Item>;
  readonly track: TrackId;
  from: Millimetres;
  to: Millimetres;
}

const serialOf = ({ serial }: Entry<unknown>): number => serial;

export class TrackIndex<Item> {
  private readonly entries = new Map<Item, Entry<Item>>();
  private readonly tracks = new Map<TrackId, Piece<Item>[][]>();
  private serials = 0;
  private searches = 0;
  private readonly cellsPerMillimetre: number;

  constructor(cell: number = FOR_EQUIPMENT) {
    this.cellsPerMillimetre = 2 ** -cell;
  }

  private cellOf(offset: Millimetres): number {
    return (offset * this.cellsPerMillimetre) | 0;
  }

  set(item: Item, over: Extent): void {
    const entry = this.entries.get(item) ?? this.add(item);
    const { pieces } = entry;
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
        pieces[i] = this.list({ entry, track, from, to });
      }
    }
    while (pieces.length > over.length) this.unlist(pieces.pop() as Piece<Item>);
  }

  delete(item: Item): void {
    this.set(item, NOWHERE);
    this.entries.delete(item);
  }

  /** In the order in which they were first set. */
  overlapping(extent: Extent): readonly Item[] {
    const search = ++this.searches;
    const found: Entry<Item>[] = [];
    for (const { track, from, to } of extent) {
      const cells = this.tracks.get(track);
      for (let i = this.cellOf(from); cells && i <= this.cellOf(to) && i < cells.length; i++) {
        for (const piece of cells[i] as Piece<Item>[]) {
          if (piece.from >= to || piece.to <= from || piece.entry.foundIn === search) continue;
          piece.entry.foundIn = search;
          insertBy(found, piece.entry, serialOf);
        }
      }
    }
    return found.length === 0 ? NONE : found.map(({ item }) => item);
  }

  private add(item: Item): Entry<Item> {
    const entry = { item, serial: this.serials++, pieces: [], foundIn: 0 };
    this.entries.set(item, entry);
    return entry;
  }

  private list(piece: Piece<Item>): Piece<Item> {
    const cells = this.tracks.get(piece.track) ?? [];
    if (cells.length === 0) this.tracks.set(piece.track, cells);
    while (cells.length <= this.cellOf(piece.to)) cells.push([]);
    for (let i = this.cellOf(piece.from); i <= this.cellOf(piece.to); i++) cells[i]?.push(piece);
    return piece;
  }

  private unlist(piece: Piece<Item>): void {
    const cells = this.tracks.get(piece.track) ?? [];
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
  for (const item of items) index.set(item, over(item));
  return index;
}
