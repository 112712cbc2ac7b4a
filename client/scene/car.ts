import { COLOURS } from '../look/index.ts';
import type { Pen } from './pen.ts';
import { breadthOf, heightAt, type Path, type Point, startOf } from './view.ts';

export interface CarLook {
  readonly height: number;
  readonly colour: string;
  /** The end with the cab: 1 the right, -1 the left, 0 neither. */
  readonly nose: number;
  readonly brakes: 'off' | 'on' | 'failed';
}

/** Pairs of a distance from the car's back, in pixels, and a share of its height. */
type Outline = readonly (readonly [number, number])[];

/** Draws in a vehicle's own terms, so that it leans with its track and faces either way. */
export interface CarPen {
  readonly length: number;
  shape(outline: Outline): Pen;
  panel(from: number, to: number, low: number, high: number): Pen;
}

/** Draws the wheels and couplings that every vehicle has. */
export function underframe(pen: Pen, path: Path, { height, nose, brakes }: CarLook): CarPen {
  const length = Math.max(breadthOf(path), 4);
  const at = (along: number, up: number): Point => {
    const x = startOf(path).x + (nose < 0 ? length - along : along);
    return { x, y: heightAt(path, x) - 1 - up * (height - 1) };
  };
  const shape = (outline: Outline): Pen => pen.poly(outline.map(([along, up]) => at(along, up)));
  const panel = (from: number, to: number, low: number, high: number): Pen =>
    shape([
      [from, low],
      [to, low],
      [to, high],
      [from, high],
    ]);
  const wheel = height * 0.11;
  const axles = length > height * 2.2 ? [2.6, 5.2] : [2.4];
  const hubs = (length > height * 0.7 ? axles : [])
    .flatMap((inset) => [inset * wheel, length - inset * wheel])
    .map((along) => ({ x: at(along, 0).x, y: at(along, 0).y - wheel }));
  // A fill with no shape means the path before, so a car too short for wheels must not ask for one.
  if (hubs.length > 0) drawWheels(pen, hubs, wheel, brakes);
  panel(0, nose === 0 ? length : length / 2, 0.24, 0.34).fill(COLOURS.rail);
  return { length, shape, panel };
}

/** A brake that is on has a shoe at the rail, and one that has failed a hollow wheel, so neither rests on its colour. */
function drawWheels(pen: Pen, hubs: readonly Point[], radius: number, brakes: CarLook['brakes']): void {
  for (const { x, y } of hubs) {
    pen.circle(x, y, radius);
    if (brakes === 'on') pen.rect(x - 1.4 * radius, y + 0.4 * radius, 2.8 * radius, 0.9 * radius);
  }
  if (brakes === 'failed') pen.fill(COLOURS.reality).stroke({ color: COLOURS.occupied, width: 1.5 });
  else pen.fill(brakes === 'on' ? COLOURS.sight : COLOURS.rail);
}

/** One passenger vehicle from the side, standing on its piece of track. */
export function drawCar(pen: Pen, path: Path, look: CarLook): void {
  const { height, colour, nose } = look;
  const { length, shape, panel } = underframe(pen, path, look);
  const slope = nose === 0 ? 0 : Math.min(height * 0.9, length * 0.45);
  const back = 1;
  const front = nose === 0 ? length - 1 : length;
  const forehead: Outline =
    nose === 0
      ? [
          [front, 0.92],
          [front - 2, 1],
        ]
      : [
          [front, 0.42],
          [front - slope * 0.3, 0.72],
          [front - slope * 0.62, 0.93],
          [front - slope, 1],
        ];

  shape([[back, 0.2], [front, 0.2], ...forehead, [back + 2, 1], [back, 0.92]]).fill(colour);

  const glazed = front - slope - back - height * 0.3;
  const windows = Math.round(glazed / (height * 0.5));
  for (let i = 0; i < windows; i++) {
    const from = back + height * 0.2 + (glazed * i) / windows;
    panel(from, from + glazed / windows - height * 0.1, 0.58, 0.82);
  }
  if (nose !== 0) {
    shape([
      [front - slope * 0.85, 0.58],
      [front - slope * 0.28, 0.58],
      [front - slope * 0.58, 0.82],
      [front - slope * 0.85, 0.82],
    ]);
  }
  if (windows > 0 || nose !== 0) pen.fill(COLOURS.raised);
}
