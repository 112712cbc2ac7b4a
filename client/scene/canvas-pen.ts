import type { Matrix } from 'pixi.js';
import type { Ink, Line, Pen } from './pen.ts';
import type { Point } from './view.ts';

/** Paints at once. `Graphics` keeps a dozen objects for each shape, and collecting those makes a slow machine miss frames. */
export class CanvasPen implements Pen {
  /** The path has been painted, so the next shape begins another. */
  private painted = true;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly resolution: number,
  ) {
    context.setTransform(resolution, 0, 0, resolution, 0, 0);
  }

  moveTo(x: number, y: number): this {
    this.path().moveTo(x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    this.path().lineTo(x, y);
    return this;
  }

  rect(x: number, y: number, width: number, height: number): this {
    this.path().rect(x, y, width, height);
    return this;
  }

  roundRect(x: number, y: number, width: number, height: number, radius: number): this {
    this.path().roundRect(x, y, width, height, radius);
    return this;
  }

  circle(x: number, y: number, radius: number): this {
    this.moveTo(x + radius, y).context.arc(x, y, radius, 0, 2 * Math.PI);
    return this;
  }

  poly(corners: Point[], close = false): this {
    const path = this.path();
    for (const [i, { x, y }] of corners.entries()) {
      if (i === 0) path.moveTo(x, y);
      else path.lineTo(x, y);
    }
    if (close) path.closePath();
    return this;
  }

  fill(ink: string | Ink): this {
    const { color, alpha = 1 } = typeof ink === 'string' ? { color: ink } : ink;
    this.context.fillStyle = color;
    this.context.globalAlpha = alpha;
    this.context.fill();
    this.painted = true;
    return this;
  }

  stroke({ color, alpha = 1, width, join }: Line): this {
    this.context.strokeStyle = color;
    this.context.globalAlpha = alpha;
    this.context.lineWidth = width;
    this.context.lineJoin = join ?? 'miter';
    this.context.stroke();
    this.painted = true;
    return this;
  }

  save(): this {
    this.context.save();
    return this;
  }

  setTransform(matrix: Matrix): this {
    const { a, b, c, d, tx, ty } = matrix.clone().scale(this.resolution, this.resolution);
    this.context.setTransform(a, b, c, d, tx, ty);
    return this;
  }

  restore(): this {
    this.context.restore();
    return this;
  }

  private path(): CanvasPath {
    if (this.painted) this.context.beginPath();
    this.painted = false;
    return this.context;
  }
}
