import { must } from '../../../shared/assert.ts';
import { draw, type Stream, streamOf } from '../../../shared/random.ts';

export class Dice {
  private readonly stream: Stream;

  constructor(seed: number, purpose: string) {
    this.stream = streamOf(seed, `explore ${purpose}`);
  }

  /** A whole number, either end included. */
  between(from: number, to: number): number {
    return Math.floor(draw(this.stream, from, to + 1));
  }

  chance(share: number): boolean {
    return draw(this.stream) < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    return must(items[this.between(0, items.length - 1)], 'item');
  }

  /** How many times something happens that does so this often on average. */
  poisson(mean: number): number {
    let count = 0;
    for (let left = draw(this.stream); left > Math.exp(-mean); left *= draw(this.stream)) count++;
    return count;
  }
}
