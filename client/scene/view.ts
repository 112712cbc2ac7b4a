import type { Extent, Position, Range } from '../../shared/track/extent.ts';
import type { Metres, TrackId } from '../../shared/units.ts';
import { type Interval, type Schematic, widthOf } from '../schematic/index.ts';
import { proportionsOf } from './proportions.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** From left to right, in pixels. */
export type Path = readonly Point[];

/** Paths are cut off this far beyond the edges, so that a close zoom costs no more than a wide one. */
const BLEED = 40;
/** In pixels to the metre: below this, a station is hardly wider than its name. */
export const AFAR = 0.1;

/** Where everything goes on the canvas, for one position of the camera. */
export class View {
  /** Everything that is not to scale grows with this, so that a big screen reads from further away. */
  readonly size: number;
  /** The height of the overview strip, which a low canvas does without. */
  readonly strip: number;
  readonly reality: Pane;
  readonly belief: Pane;
  /** Pixels to the metre. */
  readonly scale: number;
  /** With so many tracks abreast, or so much on them, small detail waits for a closer look, and names keep close to what they name. */
  readonly dense: boolean;
  /** The levels are too close for a line of text and a train to fit between them. */
  readonly tight: boolean;
  /** In pixels: from a rail to the middle of small lettering right beside it. */
  readonly beside: number;

  constructor(
    readonly schematic: Schematic,
    readonly window: Interval,
    readonly width: number,
    readonly height: number,
    large = false,
  ) {
    const { size, strip, pitch, ...at } = proportionsOf(width, height, schematic.levelCount, large);
    this.size = size;
    this.strip = strip;
    this.scale = width / widthOf(window);
    const { sections, points } = schematic.railway;
    this.dense = schematic.levelCount > (this.scale < AFAR ? 3 : 4) || sections.size + points.size > 20;
    this.tight = this.dense && pitch < 40 * size;
    this.beside = Math.min(5 * size + 8, pitch / 2);
    this.reality = new Pane(this, 0, at.realityEnd, at.rail, pitch);
    this.belief = new Pane(this, at.beliefStart, at.beliefEnd, at.band, pitch);
  }

  px(x: Metres): number {
    return (x - this.window.left) * this.scale;
  }

  shows(px: number): boolean {
    return px >= 0 && px <= this.width;
  }
}

/** One of the two views of the line. */
export class Pane {
  private readonly lines = new Map<TrackId, Path>();

  constructor(
    private readonly view: View,
    readonly top: number,
    readonly bottom: number,
    private readonly firstLevel: number,
    /** From one level to the next. */
    readonly pitch: number,
  ) {}

  /** From the lowest level to the bottom. */
  get footroom(): number {
    return this.bottom - this.firstLevel - (this.view.schematic.levelCount - 1) * this.pitch;
  }

  point(position: Position): Point {
    const x = this.view.px(this.view.schematic.xOf(position));
    return { x, y: heightAt(this.line(position.track), x) };
  }

  /** Whether a point lies on a track that has another above it, or room for one. */
  isLow({ y }: Point): boolean {
    return y > this.firstLevel + this.pitch / 2;
  }

  /** Empty when it is out of sight. */
  path(range: Range): Path {
    const { left, right } = this.view.schematic.intervalOf(range);
    const from = Math.max(this.view.px(left), -BLEED);
    const to = Math.min(this.view.px(right), this.view.width + BLEED);
    if (from > to) return [];
    const line = this.line(range.track);
    const corners = line.filter(({ x }) => x > from && x < to);
    return [{ x: from, y: heightAt(line, from) }, ...corners, { x: to, y: heightAt(line, to) }];
  }

  /** The parts in sight, with those that run on from each other made one. */
  paths(ranges: Extent): Path[] {
    const parts = ranges.map((range) => this.path(range)).filter((path) => path.length > 0);
    if (parts.length < 2) return parts;
    const paths: Point[][] = [];
    for (const part of parts.sort((a, b) => startOf(a).x - startOf(b).x)) {
      const { x, y } = startOf(part);
      const before = paths.find((path) => Math.hypot(endOf(path).x - x, endOf(path).y - y) < 0.01);
      if (before) before.push(...part.slice(1));
      else paths.push([...part]);
    }
    return paths;
  }

  private line(track: TrackId): Path {
    const { view } = this;
    const line =
      this.lines.get(track) ??
      view.schematic
        .knotsOf(track, (0.6 * this.pitch) / view.scale)
        .map(({ x, level }) => ({ x: view.px(x), y: this.firstLevel + level * this.pitch }));
    this.lines.set(track, line);
    return line;
  }
}

const ORIGIN: Point = { x: 0, y: 0 };
export const startOf = (path: Path): Point => path[0] ?? ORIGIN;
export const endOf = (path: Path): Point => path.at(-1) ?? ORIGIN;
export const breadthOf = (path: Path): number => endOf(path).x - startOf(path).x;
export const longest = (paths: readonly Path[]): Path | undefined =>
  paths.toSorted((a, b) => breadthOf(b) - breadthOf(a))[0];
export const lowered = (path: Path, by: number): Path => path.map(({ x, y }) => ({ x, y: y + by }));

export function centreOf(path: Path): Point {
  const x = (startOf(path).x + endOf(path).x) / 2;
  return { x, y: heightAt(path, x) };
}

export function heightAt(path: Path, x: number): number {
  const next = path.findIndex((point) => point.x > x);
  const [from, to] = [path[next - 1], path[next]];
  if (!from || !to) return (to ?? endOf(path)).y;
  return from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);
}
