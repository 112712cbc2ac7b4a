import type { Extent } from '../../shared/track/extent.ts';
import { type BodyId, type MetresPerSecond, type Milliseconds, STEP, type TrainId } from '../../shared/units.ts';
import type { Reader, Timeline } from '../player/index.ts';
import { type Interval, joined, type Schematic } from '../schematic/index.ts';

export interface Sample {
  readonly time: Milliseconds;
  readonly occupied: readonly Interval[];
  readonly unknown: readonly Interval[];
  readonly wrong: readonly Interval[];
  readonly bodies: readonly (Interval & {
    readonly id: BodyId;
    readonly train: TrainId | null;
    readonly speed: MetresPerSecond;
  })[];
}

/** About one for each pixel across. */
const MOST_SAMPLES = 900;
/** Each divides the next, and from 10 s on every sample is a keyframe, which costs nothing to reach. */
const FINEST_SPACINGS: readonly Milliseconds[] = [2 * STEP, 10 * STEP, 20 * STEP, 100 * STEP];
/** In wall time: a long recording is boiled down in pieces, so that the page answers meanwhile. */
const BUDGET: Milliseconds = 8;

/** A run boiled down to what the charts show, and kept up as frames arrive. */
export class History {
  samples: Sample[] = [];
  private every: Milliseconds = 2 * STEP;

  private readonly reader: Reader;

  constructor(
    private readonly schematic: Schematic,
    private readonly timeline: Timeline,
  ) {
    this.reader = timeline.reader();
  }

  /** Does some of what there is to do, and says whether that was all. */
  catchUp(): boolean {
    const { edge } = this.timeline;
    while (edge / this.every > MOST_SAMPLES) {
      const every = FINEST_SPACINGS.find((each) => each > this.every) ?? 2 * this.every;
      this.samples = this.samples.filter(({ time }) => time % every === 0);
      this.every = every;
    }
    const until = performance.now() + BUDGET;
    for (let time = this.samples.length * this.every; time <= edge; time += this.every) {
      if (performance.now() > until) return false;
      this.samples.push(this.sample(time));
    }
    return true;
  }

  /** Those up to this time. */
  by(time: Milliseconds): readonly Sample[] {
    return this.samples.slice(0, Math.floor(time / this.every) + 1);
  }

  private sample(time: Milliseconds): Sample {
    const { schematic } = this;
    const { picture, bodies } = this.reader.at(time);
    const flattened = (items: readonly { readonly over: Extent }[]): Interval[] =>
      joined(items.flatMap(({ over }) => schematic.intervalsOf(over)));
    const areas = Object.values(picture.areas);
    return {
      time,
      occupied: flattened(areas.filter(({ status }) => status === 'occupied')),
      unknown: flattened(areas.filter(({ status }) => status === 'unknown')),
      wrong: flattened(picture.discrepancies),
      bodies: bodies.flatMap((body) => {
        const { id, train, speed } = body;
        return schematic.intervalsUnder(body).map((interval) => ({ ...interval, id, train, speed }));
      }),
    };
  }
}
