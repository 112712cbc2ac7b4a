import { clamp } from '../../shared/units.ts';

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** When there is no room for all, the earlier here keep their place. */
export const RANKS = ['alarm', 'heading', 'train', 'area', 'limit', 'detail', 'scenery'] as const;

export interface Label {
  readonly rank: (typeof RANKS)[number];
  /** In bold and in colour. */
  readonly title?: string;
  /** After the title, in plain type. */
  readonly text?: string;
  readonly colour?: string;
  /** Of the type, in pixels at size 1. */
  readonly size: number;
  /** Puts it on a plate of this colour. */
  readonly plate?: string;
  readonly x: number;
  /** The heights at which it may stand, best first. */
  readonly rows: readonly number[];
  /** Tried only when it has no room in those, even over something faint. */
  readonly lastRows?: readonly number[];
  /** How far its middle may move aside. Without it, as far as still leaves it over x. */
  readonly slide?: number;
}

const AIR = 5;

export const collide = (a: Box, b: Box): boolean =>
  a.left < b.right + AIR && b.left < a.right + AIR && a.top < b.bottom && b.top < a.bottom;

/** The free place nearest to the one that a label asks for, if there is any. */
export function placeFor(
  { x, rows, slide }: Pick<Label, 'x' | 'rows' | 'slide'>,
  { width, height }: { readonly width: number; readonly height: number },
  taken: readonly Box[],
  canvasWidth: number,
): Box | null {
  const half = width / 2;
  const inside = (middle: number): number => clamp(middle, half + 2 * AIR, canvasWidth - half - 2 * AIR);
  const wanted = inside(x);
  const reach = (slide ?? half) + half + AIR + 1;
  const near = taken.filter(({ left, right }) => left <= wanted + reach && right >= wanted - reach);
  for (const y of rows) {
    const [top, bottom] = [y - height / 2, y + height / 2];
    const inRow = near.filter((box) => box.top < bottom && top < box.bottom);
    const boxAt = (middle: number): Box => ({ left: middle - half, right: middle + half, top, bottom });
    let best = Infinity;
    const consider = (middle: number): void => {
      const away = Math.abs(middle - wanted);
      if (away > (slide ?? half) || away >= Math.abs(best - wanted)) return;
      const box = boxAt(middle);
      if (!inRow.some((other) => collide(box, other))) best = middle;
    };
    consider(wanted);
    for (const { left, right } of inRow) {
      consider(inside(left - AIR - half - 1));
      consider(inside(right + AIR + half + 1));
    }
    if (best < Infinity) return boxAt(best);
  }
  return null;
}
