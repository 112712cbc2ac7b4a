/** Where the names of the paths stand. All in pixels. */
import { countUpTo } from '../../shared/sorted.ts';

/** The upper edge of a path, at its newest sample. */
export interface Tip {
  readonly path: object;
  readonly text: string;
  readonly train: string | null;
  readonly y: number;
}

export interface Name extends Tip {
  /** Its middle. */
  readonly x: number;
  readonly width: number;
}

interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly bottom: number;
}

const NAME_HEIGHT = 13;
const LETTER = 8;
const GAP = 16;
/** Over more paths than these, nobody could tell whose name it is. */
const MOST_COVERED = 2;

/** Each name stands over the first part of its path that has room for it, and stays there. */
export class Names {
  readonly all: Name[] = [];
  private readonly named = new Set<object>();

  offer(x: number, tips: readonly Tip[], { left, top, bottom }: Bounds): void {
    const waiting = tips.filter(({ path, y }) => !this.named.has(path) && y > top + NAME_HEIGHT && y < bottom - 4);
    if (waiting.length === 0) return;
    const heights = tips.map(({ y }) => y).sort((a, b) => a - b);
    for (const tip of waiting) {
      const name = { ...tip, x, width: LETTER * tip.text.length };
      const covered = countUpTo(heights, tip.y) - 1 - countUpTo(heights, tip.y - NAME_HEIGHT);
      if (covered > MOST_COVERED || x - name.width / 2 < left + 4) continue;
      if (this.all.some((other) => touch(name, other))) continue;
      this.all.push(name);
      this.named.add(tip.path);
    }
  }
}

function touch(one: Name, other: Name): boolean {
  return Math.abs(one.x - other.x) < (one.width + other.width) / 2 + GAP && Math.abs(one.y - other.y) <= NAME_HEIGHT;
}
