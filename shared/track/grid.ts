/** Cuts all track into cells of one length, and numbers them through. */

import { must } from '../assert.ts';
import { remembered } from '../remember.ts';
import type { Millimetres, TrackId } from '../units.ts';

export type Lengths = ReadonlyMap<TrackId, { readonly length: Millimetres }>;

/** The cells of one track. */
export interface Strip {
  readonly track: TrackId;
  readonly first: number;
  readonly last: number;
}

export class Grid {
  readonly cells: number = 0;
  private readonly strips = new Map<TrackId, Strip>();
  /** The next question is often about the same track. */
  private lastAsked: Strip = { track: '', first: 0, last: 0 };
  private readonly cellsPerMillimetre: number;

  constructor(tracks: Lengths, cellLength: Millimetres) {
    this.cellsPerMillimetre = 1 / cellLength;
    for (const [track, { length }] of tracks) {
      const first = this.cells;
      this.cells += Math.floor(length / cellLength) + 1;
      this.strips.set(track, { track, first, last: this.cells - 1 });
    }
  }

  stripOf(track: TrackId): Strip {
    if (track !== this.lastAsked.track) this.lastAsked = must(this.strips.get(track), 'track', track);
    return this.lastAsked;
  }

  cellAt({ first, last }: Strip, offset: Millimetres): number {
    return Math.min(first + ((offset * this.cellsPerMillimetre) | 0), last);
  }
}

/** Cells of 2 km for what is fixed, and of 17 km for trains, which are few. */
export const gridForEquipment: (tracks: Lengths) => Grid = remembered((tracks) => new Grid(tracks, 2 ** 21));
export const gridForTrains: (tracks: Lengths) => Grid = remembered((tracks) => new Grid(tracks, 2 ** 24));
