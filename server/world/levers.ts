import { type Controls, PARKED } from '../../shared/cab.ts';
import type { Row, Table } from '../../shared/table.ts';
import type { Acceleration } from '../../shared/units.ts';
import { LEVERS } from '../../shared/wires.ts';

/** One cab's row of the wire. */
export class Levers implements Controls {
  constructor(
    private readonly table: Table,
    private readonly row: Row,
  ) {
    this.set(PARKED.reverser, PARKED.traction, PARKED.brake);
  }

  get reverser(): Controls['reverser'] {
    return ((this.table[this.row | LEVERS.reverser] as number) | 0) as Controls['reverser'];
  }

  get traction(): Acceleration {
    return this.table[this.row | LEVERS.traction] as Acceleration;
  }

  get brake(): number {
    return this.table[this.row | LEVERS.brake] as number;
  }

  set(reverser: Controls['reverser'], traction: Acceleration, brake: number): void {
    const { table, row } = this;
    table[row | LEVERS.reverser] = reverser;
    table[row | LEVERS.traction] = traction;
    table[row | LEVERS.brake] = brake;
  }

  toJSON(): Controls {
    return { reverser: this.reverser, traction: this.traction, brake: this.brake };
  }
}
