/** Which trains a step concerns. Those that are not yet due, or have gone, cost nothing. */

import { changeable } from '../../shared/changeable.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { insertBy } from '../../shared/sorted.ts';
import { type Row, rowsOf } from '../../shared/table.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { NEVER, toMilliseconds } from '../../shared/units.ts';

/** A train makes contact this long before it is due, as it would on its approach. */
const ANNOUNCED: Milliseconds = 12_000;

const announcedAt = ({ enter }: TrainSpec): Milliseconds => (enter ? toMilliseconds(enter.at) - ANNOUNCED : 0);

export class Roll<Train extends { readonly spec: TrainSpec; readonly row: Row; readonly gone: boolean }> {
  /** In the order of their coming. */
  present: Train[] = [];
  /** Those, and the trains that wait to come to a border, in the order of the scenario. */
  private active: Train[] = [];
  /** Of those two lists, at hand for every step. */
  presentRows: Row[] = [];
  activeRows: Row[] = [];
  /** The next is last. */
  private readonly expected: Train[];
  private nextAt: Milliseconds = 0;

  constructor(trains: readonly Train[]) {
    this.expected = trains.toSorted((a, b) => announcedAt(b.spec) - announcedAt(a.spec));
    changeable(this);
  }

  activeAt(time: Milliseconds): readonly Train[] {
    if (time < this.nextAt) return this.active;
    const { expected } = this;
    for (let next = expected.at(-1); next && announcedAt(next.spec) <= time; next = expected.at(-1)) {
      insertBy(this.active, next, ({ row }) => row);
      expected.pop();
    }
    this.activeRows = rowsOf(this.active);
    const next = expected.at(-1);
    this.nextAt = next ? announcedAt(next.spec) : NEVER;
    return this.active;
  }

  admit(train: Train): void {
    this.present.push(train);
    this.presentRows.push(train.row);
  }

  strikeOffGone(): void {
    this.present = this.present.filter(({ gone }) => !gone);
    this.active = this.active.filter(({ gone }) => !gone);
    this.presentRows = rowsOf(this.present);
    this.activeRows = rowsOf(this.active);
  }
}
