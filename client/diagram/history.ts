import type { Extent } from '../../shared/track/extent.ts';
import { type BodyId, type Milliseconds, STEP, type TrainId } from '../../shared/units.ts';
import type { Timeline } from '../player/index.ts';
import { type Interval, joined, type Schematic } from '../schematic/index.ts';

export interface Sample {
  readonly time: Milliseconds;
  readonly occupied: readonly Interval[];
  readonly unknown: readonly Interval[];
  readonly wrong: readonly Interval[];
  readonly bodies: readonly (Interval & { readonly id: BodyId; readonly train: TrainId | null })[];
}

/** About one for each pixel across. */
const MOST_SAMPLES = 900;

/** A run boiled down to what the diagram shows, and kept up as frames arrive. */
export class History {
  private samples: Sample[] = [];
  private every: Milliseconds = 2 * STEP;

  constructor(private readonly schematic: Schematic) {}

  upTo(timeline: Timeline): readonly Sample[] {
    while (timeline.edge / this.every > MOST_SAMPLES) {
      this.every *= 2;
      this.samples = this.samples.filter((_, i) => i % 2 === 0);
    }
    for (let time = this.samples.length * this.every; time <= timeline.edge; time += this.every) {
      this.samples.push(this.sample(timeline, time));
    }
    return this.samples;
  }

  private sample(timeline: Timeline, time: Milliseconds): Sample {
    const { schematic } = this;
    const { picture, bodies } = timeline.at(time);
    const flattened = (items: readonly { readonly over: Extent }[]): Interval[] =>
      joined(items.flatMap(({ over }) => schematic.intervalsOf(over)));
    const areas = Object.values(picture.areas);
    return {
      time,
      occupied: flattened(areas.filter(({ status }) => status === 'occupied')),
      unknown: flattened(areas.filter(({ status }) => status === 'unknown')),
      wrong: flattened(picture.discrepancies),
      bodies: bodies.flatMap((body) =>
        schematic.intervalsUnder(body).map((interval) => ({ ...interval, id: body.id, train: body.train })),
      ),
    };
  }
}
