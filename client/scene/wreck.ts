import { Matrix } from 'pixi.js';
import type { Pen } from './pen.ts';
import { breadthOf, centreOf, type Path } from './view.ts';

/** A car that has left the rails, slewed between its own track and the one that it obstructs. They lie in a zigzag. */
export function drawSlewed(pen: Pen, own: Path, otherRail: number, index: number, draw: (path: Path) => void): void {
  const { x, y } = centreOf(own);
  const across = (otherRail - y) * 0.75;
  const half = Math.hypot(breadthOf(own), across) / 2;
  const angle = Math.atan2(index % 2 === 0 ? across : -across, breadthOf(own));
  pen.save().setTransform(new Matrix().rotate(angle).translate(x, (y + otherRail) / 2));
  draw([
    { x: -half, y: 0 },
    { x: half, y: 0 },
  ]);
  pen.restore();
}
