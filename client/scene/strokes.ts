/** Ways to draw along a path. Thickness is measured straight down, so that ends stay true to the scale. */

import type { Box } from './label-layout.ts';
import type { Pen } from './pen.ts';
import { endOf, heightAt, lowered, type Path, type Point, startOf } from './view.ts';

export function trace(pen: Pen, path: Path): Pen {
  pen.moveTo(startOf(path).x, startOf(path).y);
  for (const { x, y } of path.slice(1)) pen.lineTo(x, y);
  return pen;
}

export function band(pen: Pen, path: Path, half: number): Pen {
  return pen.poly([...lowered(path, -half), ...lowered(path, half).toReversed()], true);
}

/** Keeps a band in sight where it is steep, and so has next to no breadth. */
export function spine(pen: Pen, path: Path, width: number, color: string): void {
  if (startOf(path).y !== endOf(path).y || path.length > 2) trace(pen, path).stroke({ color, width, join: 'round' });
}

export function upright(pen: Pen, { x, y }: Point, half: number): Pen {
  return pen.moveTo(x, y - half).lineTo(x, y + half);
}

export function dashes(pen: Pen, path: Path, dash: number): Pen {
  const end = endOf(path).x;
  for (let from = startOf(path).x; from <= end; from += dash * 1.8) {
    const to = Math.min(from + dash, end);
    pen.moveTo(from, heightAt(path, from)).lineTo(to, heightAt(path, to));
  }
  return pen;
}

/** Slanting lines across a band: rising to the right for a slant of 1, and falling for -1. */
export function hatch(pen: Pen, path: Path, half: number, slant: 1 | -1): Pen {
  const [left, right] = [startOf(path).x, endOf(path).x];
  for (let middle = left - half / 2; middle < right + half; middle += half * 1.1) {
    const at = (x: number): Point => ({ x, y: heightAt(path, x) - slant * (x - middle) });
    trace(pen, [at(Math.max(middle - half, left)), at(Math.min(middle + half, right))]);
  }
  return pen;
}

/** A triangle with its tip at the point, pointing along a unit vector. */
export function arrowhead(pen: Pen, { x, y }: Point, along: Point, length: number): Pen {
  const [dx, dy] = [along.x * length, along.y * length];
  return pen.poly([{ x, y }, ...[0.6, -0.6].map((side) => ({ x: x - dx - dy * side, y: y - dy + dx * side }))]);
}

/** One box for each straight piece. */
export function boxesAlong(path: Path, above: number, below: number): Box[] {
  return path.slice(1).map((to, i) => {
    const from = path[i] ?? to;
    return { left: from.x, right: to.x, top: Math.min(from.y, to.y) - above, bottom: Math.max(from.y, to.y) + below };
  });
}
