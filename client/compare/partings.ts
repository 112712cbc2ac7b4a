import { batch, computed, effect, signal } from '@preact/signals';
import { type Milliseconds, STEP } from '../../shared/units.ts';
import type { Player, Reader } from '../player/index.ts';
import { ASPECTS, type Aspect } from './differences.ts';

interface Parting {
  readonly aspect: Aspect;
  readonly time: Milliseconds;
  readonly text: string;
}

/** In wall time: the longest that the search keeps the page from drawing. */
const SLICE: Milliseconds = 6;
/** How far at a time the runs are made to go on, while nothing has been found. */
const STRIDE: Milliseconds = 5000;

/** Goes through two runs as their frames arrive, for the first moment at which they differ in each aspect. */
export class Partings {
  /** The earliest first. */
  readonly found = signal<readonly Parting[]>([]);
  /** The first time that has not been looked at. */
  readonly reached = signal<Milliseconds>(0);
  /** The runs are being made to go on until they part. */
  readonly hunting = signal(false);
  /** A run that has ended can differ no further. */
  readonly exhausted = computed(() =>
    this.players.some(({ tape }) => tape.complete.value && this.reached.value > tape.edge.value),
  );
  readonly stop: () => void;
  private readonly readers: readonly [Reader, Reader];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly players: readonly [Player, Player]) {
    this.readers = [players[0].timeline.reader(), players[1].timeline.reader()];
    const stop = effect(() => {
      if (this.open.length > 0 && this.reached.value <= this.edge) this.timer ??= setTimeout(() => this.search());
    });
    this.stop = () => {
      stop();
      clearTimeout(this.timer);
    };
  }

  hunt(): void {
    this.players[0].pause();
    this.hunting.value = true;
    this.goOn();
  }

  private get edge(): Milliseconds {
    return Math.min(...this.players.map(({ tape }) => tape.edge.value));
  }

  private get open(): Aspect[] {
    return (Object.keys(ASPECTS) as Aspect[]).filter((name) => !this.found.value.some(({ aspect }) => aspect === name));
  }

  private search(): void {
    this.timer = undefined;
    const deadline = performance.now() + SLICE;
    batch(() => {
      do {
        const time = this.reached.value;
        const [above, below] = [this.readers[0].at(time), this.readers[1].at(time)];
        for (const aspect of this.open) {
          const text = ASPECTS[aspect](above, below);
          if (text !== undefined) this.found.value = [...this.found.value, { aspect, time, text }];
        }
        this.reached.value += STEP;
      } while (this.reached.value <= this.edge && performance.now() < deadline);
    });
    if (this.hunting.value) this.goOn();
  }

  private goOn(): void {
    const [first] = this.found.value;
    this.hunting.value = !first && !this.exhausted.value;
    if (first) this.players[0].seek(first.time);
    else for (const { tape } of this.players) tape.runTo(this.reached.value + STRIDE);
  }
}
