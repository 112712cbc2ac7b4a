import type { Matrix } from 'pixi.js';
import type { Point } from './view.ts';

export interface Ink {
  readonly color: string;
  readonly alpha?: number;
}

export interface Line extends Ink {
  readonly width: number;
  readonly join?: 'round';
}

/** The part of Pixi's `Graphics` that the layers use. A stroke straight after a fill goes round the same shapes. */
export interface Pen {
  moveTo(x: number, y: number): Pen;
  lineTo(x: number, y: number): Pen;
  rect(x: number, y: number, width: number, height: number): Pen;
  roundRect(x: number, y: number, width: number, height: number, radius: number): Pen;
  circle(x: number, y: number, radius: number): Pen;
  poly(corners: Point[], close?: boolean): Pen;
  fill(ink: string | Ink): Pen;
  stroke(line: Line): Pen;
  save(): Pen;
  setTransform(matrix: Matrix): Pen;
  restore(): Pen;
}
