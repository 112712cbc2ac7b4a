/**
 * Tells which of many moving things are near enough to another to be worth an exact look. Each has an envelope with
 * room to move in, and costs next to nothing until it outgrows that. It may name too many, and never too few.
 */

import { carriedOver } from '../carried-over.ts';
import { NONE } from '../none.ts';
import type { Millimetres } from '../units.ts';
import type { Extent } from './extent.ts';
import { overlaps } from './extent.ts';
import { gridForTrains } from './grid.ts';
import type { Railway } from './railway.ts';
import { withFouling } from './railway.ts';
import type { LieOf, Route, Span } from './route.ts';
import { extended, slice } from './route.ts';
import { type Entry, NO_ENTRY, TrackIndex } from './track-index.ts';

export interface Reach extends Span {
  readonly route: Route;
}

export interface Envelope<Item> {
  readonly item: Item;
  route: Route | null;
  /** That route, as far as it has had to be extended. */
  onward: Route;
  from: Millimetres;
  to: Millimetres;
  crowded: boolean;
  laidIn: number;
  /** From its first laying. */
  entry: Entry;
}

function newEnvelope<Item>(item: Item): Envelope<Item> {
  return { item, route: null, onward: NONE, from: 0, to: 0, crowded: false, laidIn: -1, entry: NO_ENTRY };
}

/** Every so many rounds, a crowded envelope is laid anew in case the others have gone. */
const PATIENCE = 10;

export class Envelopes<Item> {
  private items: readonly Item[] = [];
  private envelopes: readonly Envelope<Item>[] = [];
  private readonly index: TrackIndex<Envelope<Item>>;
  private readonly outgrown: Envelope<Item>[] = [];
  private crowded = 0;
  /** Those that are crowded, until that changes. */
  private listed: readonly Item[] | null = null;
  private round = 0;

  constructor(
    private readonly railway: Railway,
    /** All that an item needs now, and what it is likely to need soon. */
    private readonly reachOf: (item: Item) => Reach,
    /** How an envelope goes on beyond the ends of its route. */
    private readonly lieOf: LieOf = () => null,
  ) {
    this.index = new TrackIndex(gridForTrains(railway.tracks));
  }

  /** One for each item, in order. A list that changes must be a new one. */
  around(items: readonly Item[]): readonly Envelope<Item>[] {
    if (items === this.items) return this.envelopes;
    const before = { keys: this.items, values: this.envelopes };
    this.items = items;
    this.listed = null;
    this.envelopes = carriedOver(items, before, newEnvelope);
    const stayed = carriedOver(before.keys, { keys: items, values: this.envelopes }, () => null);
    for (const [i, gone] of before.values.entries()) {
      if (stayed[i] !== null) continue;
      this.mark(gone, false);
      this.index.remove(gone.entry);
    }
    return this.envelopes;
  }

  /** To be said in every round, of every envelope that may have been outgrown. */
  mustHold(envelope: Envelope<Item>, route: Route, from: Millimetres, to: Millimetres): void {
    if (route !== envelope.route || from < envelope.from || to > envelope.to) this.outgrown.push(envelope);
  }

  /** For when points have moved. */
  forget(): void {
    for (const envelope of this.envelopes) envelope.route = null;
    this.outgrown.push(...this.envelopes);
  }

  /** Ends the round. */
  crowd(): readonly Item[] {
    this.round++;
    for (let next = this.outgrown.pop(); next; next = this.outgrown.pop()) this.lay(next);
    if (this.crowded === 0) return NONE;
    for (const each of this.envelopes) if (each.crowded && this.round - each.laidIn >= PATIENCE) this.lay(each);
    this.listed ??= this.envelopes.filter(({ crowded }) => crowded).map(({ item }) => item);
    return this.listed;
  }

  private lay(envelope: Envelope<Item>): void {
    if (envelope.laidIn !== this.round) this.meetOthers(envelope, this.fit(envelope));
  }

  /** Returns the track that it now holds. */
  private fit(envelope: Envelope<Item>): Extent {
    const { railway } = this;
    const reach = this.reachOf(envelope.item);
    envelope.onward = extended(
      railway,
      reach.route === envelope.route ? envelope.onward : reach.route,
      reach,
      this.lieOf,
    );
    const over = withFouling(railway, slice(envelope.onward, reach.from, reach.to));
    envelope.route = reach.route;
    envelope.from = reach.from;
    envelope.to = reach.to;
    envelope.laidIn = this.round;
    if (envelope.entry === NO_ENTRY) envelope.entry = this.index.add(envelope);
    this.index.move(envelope.entry, over);
    return over;
  }

  private meetOthers(envelope: Envelope<Item>, over: Extent): void {
    this.mark(envelope, false);
    for (const other of this.index.overlapping(over, envelope.entry)) {
      if (other.laidIn !== this.round) this.tighten(other, over);
      else {
        this.mark(envelope, true);
        this.mark(other, true);
      }
    }
  }

  /** An older envelope may hold track that its item has long left. If it only shrinks, it meets nothing new. */
  private tighten(envelope: Envelope<Item>, needed: Extent): void {
    const { route, from, to, crowded } = envelope;
    const over = this.fit(envelope);
    const shrinks = envelope.route === route && envelope.from >= from && envelope.to <= to;
    if (!shrinks || crowded || overlaps(over, needed)) this.meetOthers(envelope, over);
  }

  private mark(envelope: Envelope<Item>, crowded: boolean): void {
    if (crowded === envelope.crowded) return;
    this.crowded += crowded ? 1 : -1;
    this.listed = null;
    envelope.crowded = crowded;
  }
}
