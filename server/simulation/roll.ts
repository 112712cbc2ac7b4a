/** Which trains a step concerns. Those that are not yet due, or have gone, cost nothing. */

import type { TrainSpec } from '../../shared/scenario/train.ts';
import { insertBy } from '../../shared/sorted.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { NEVER, toMilliseconds } from '../../shared/units.ts';

/** A train makes contact this long before it is due, as it would on its approach. */
const ANNOUNCED: Milliseconds = 12_000;

const announcedAt = ({ enter }: TrainSpec): Milliseconds => (enter ? toMilliseconds(enter.at) - ANNOUNCED : 0);

export class Roll<Train extends { readonly spec: TrainSpec; readonly gone: boolean }> {
  /** In the order of their coming. */
  present: Train[] = [];
  /** Those, and the trains that wait to come to a border, in the order of the scenario. */
  private active: Train[] = [];
  /** The next is last. */
  private readonly expected: Train[];
  private nextAt: Milliseconds = 0;
  private readonly places: ReadonlyMap<Train, number>;

  constructor(trains: readonly Train[]) {
    this.expected = trains.toSorted((a, b) => announcedAt(b.spec) - announcedAt(a.spec));
    this.places = new Map(trains.map((train, i) => [train, i]));
  }

  activeAt(time: Milliseconds): readonly Train[] {
    if (time < this.nextAt) return this.active;
    const { expected } = this;
    for (let next = expected.at(-1); next && announcedAt(next.spec) <= time; next = expected.at(-1)) {
      insertBy(this.active, next, (train) => this.places.get(train) ?? 0);
      expected.pop();
    }
    const next = expected.at(-1);
    this.nextAt = next ? announcedAt(next.spec) : NEVER;
    return this.active;
  }

  strikeOffGone(): void {
    this.present = this.present.filter(({ gone }) => !gone);
    this.active = this.active.filter(({ gone }) => !gone);
  }
}
