/** Cuts strips into the tracks of a layout: at each junction, and where the speed changes. */
import { must } from '../../shared/assert.ts';
import { clamp, type KilometresPerHour, type Metres } from '../../shared/units.ts';
import { limit, MOST_TRACKS } from './limits.ts';
import type { Names } from './names.ts';
import type { Port, Stretch, Strip, Survey } from './survey.ts';

export interface Piece extends Stretch {
  readonly id: string;
  readonly strip: Strip;
  /** Null where the file gives none. */
  readonly speed: KilometresPerHour | null;
}

/** Points foul only as far as their own tracks reach, so a change of speed never makes a track shorter than this. */
const SHORTEST_FOR_SPEED: Metres = 100;
const SHORTEST: Metres = 1;

export const rounded = (length: Metres): Metres => Math.round(length * 1000) / 1000 + 0;
export const lengthOfPiece = ({ from, to }: Stretch): Metres => Math.max(rounded(to - from), SHORTEST);

function speedOver({ speeds }: Strip, from: Metres, to: Metres): KilometresPerHour | null {
  const lowest = speeds.reduce(
    (low, each) => (each.from < to && from < each.to ? Math.min(low, each.speed) : low),
    Infinity,
  );
  return lowest === Infinity ? null : clamp(lowest, 5, 500);
}

function bySpeed(strip: Strip, from: Metres, to: Metres): Omit<Piece, 'id'>[] {
  const changes = strip.speeds.flatMap((each) => [each.from, each.to]).filter((at) => from < at && at < to);
  const cuts = [from];
  for (const change of changes.sort((a, b) => a - b)) {
    const last = cuts.at(-1) ?? from;
    const at = Math.min(Math.max(change, last + SHORTEST_FOR_SPEED), to - SHORTEST_FOR_SPEED);
    if (change > last && at >= last + SHORTEST_FOR_SPEED) cuts.push(at);
  }
  const pieces: Omit<Piece, 'id'>[] = [];
  for (const [i, at] of cuts.entries()) {
    const piece = { strip, from: at, to: cuts[i + 1] ?? to, speed: speedOver(strip, at, cuts[i + 1] ?? to) };
    const last = pieces.at(-1);
    if (last?.speed === piece.speed) pieces[pieces.length - 1] = { ...last, to: piece.to };
    else pieces.push(piece);
  }
  return pieces;
}

export class Pieces {
  readonly all: Piece[] = [];
  /** The track ends that meet only because the speed changes there. */
  readonly links: [string, string][] = [];
  private readonly ofStrip = new Map<Strip, Piece[]>();

  constructor({ strips, passages }: Survey, names: Names) {
    const cuts = new Map(strips.map((strip) => [strip, new Set([0, strip.length])]));
    for (const { strip, at } of passages.flatMap(({ ports }) => ports)) cuts.get(strip)?.add(at);
    for (const [strip, places] of cuts) {
      const sorted = [...places].sort((a, b) => a - b);
      const runs = sorted.slice(1).map((to, i) => bySpeed(strip, sorted[i] ?? 0, to));
      const [whole, own] = [runs.flat().length === 1, [] as Piece[]];
      for (const run of runs) {
        for (const [i, piece] of run.entries()) {
          const id = names.take(whole ? strip.id : `${strip.id}-${own.length + 1}`);
          if (i > 0) this.links.push([`${own.at(-1)?.id}.end`, `${id}.start`]);
          own.push({ ...piece, id });
        }
      }
      this.ofStrip.set(strip, own);
      limit(this.all.length + own.length, MOST_TRACKS, 'tracks, once they are cut at points and changes of speed');
      this.all.push(...own);
    }
  }

  of(strip: Strip): readonly Piece[] {
    return this.ofStrip.get(strip) ?? [];
  }

  /** On a border between two, the one on that side. */
  at({ strip, at, side }: Port): Piece {
    const own = this.of(strip);
    return must(
      (side === 'up' ? own.findLast(({ from }) => from <= at) : own.find(({ to }) => to >= at)) ?? own[0],
      'piece',
    );
  }

  /** As a layout names it. */
  endAt(port: Port): string {
    return `${this.at(port).id}.${port.side === 'up' ? 'start' : 'end'}`;
  }

  positionOf(port: Port): string {
    const piece = this.at(port);
    return `${piece.id}@${clamp(rounded(port.at - piece.from), 0, lengthOfPiece(piece))}`;
  }
}
