import { COLOURS } from '../look/index.ts';
import { type CarLook, type CarPen, underframe } from './car.ts';
import type { Pen } from './pen.ts';
import type { Path } from './view.ts';

/** One vehicle of a freight train: the locomotive if it has a cab, and else a wagon with ribbed containers. */
export function drawWagon(pen: Pen, path: Path, look: CarLook): void {
  const car = underframe(pen, path, look);
  if (look.nose === 0) drawLoad(car, look);
  else drawLocomotive(car, look);
}

function drawLoad({ length, panel }: CarPen, { height, colour }: CarLook): void {
  panel(1.5, length - 1.5, 0.2, 0.34).fill(colour);
  const boxes = length > height * 2.2 ? 2 : 1;
  const each = (length - 4) / boxes;
  for (let box = 0; box < boxes; box++) {
    const [from, width] = [3 + box * each, each - 2];
    panel(from, from + width, 0.39, 0.92).fill({ color: colour, alpha: 0.8 });
    const ribs = Math.round(width / (height * 0.24));
    for (let rib = 1; rib < ribs; rib++) {
      const at = from + (width * rib) / ribs;
      panel(at - 0.5, at + 0.5, 0.45, 0.86).fill({ color: COLOURS.raised, alpha: 0.55 });
    }
  }
}

function drawLocomotive({ length, shape, panel }: CarPen, { height, colour }: CarLook): void {
  const cab = Math.min(height * 1.1, length * 0.55);
  shape([
    [1, 0.2],
    [length, 0.2],
    [length, 0.58],
    [length - cab * 0.3, 1],
    [length - cab, 1],
    [length - cab, 0.78],
    [1, 0.78],
  ]).fill(colour);
  panel(2, length - cab - 2, 0.54, 0.62);
  panel(length - cab * 0.82, length - cab * 0.34, 0.6, 0.86).fill(COLOURS.raised);
}
