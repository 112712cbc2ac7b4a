/** A step of plain running, on the tables alone. It obeys the laws of forces.ts and sensors.ts. */

import { emptied } from '../../shared/none.ts';
import { asWhole, NO_ROW, type Row, type Table, tableFor } from '../../shared/table.ts';
import type { Acceleration, Metres, MetresPerSecond, Millimetres, Milliseconds, Seconds } from '../../shared/units.ts';
import { lesser, STEP, toMetres } from '../../shared/units.ts';
import { LEVERS, NOT_LIVE, ODOMETER, RIDE } from '../../shared/wires.ts';
import type { Cylinder } from './body.ts';
import { follow, mostTraction, resistanceAt, speedAfter } from './forces.ts';

export const enum PLAIN {
  /** It lasts while the head is short of here, and so not at all while this is -Infinity. */
  upTo = 0,
  /** Beyond here the body has outgrown its envelope, or may feel other forces. */
  unwatchedTo = 1,
  moved = 2,
  askedFor = 3,
  gravity = 4,
  acceleration = 5,
  power = 6,
  brakeEfficiency = 7,
  /** What the odometer makes of a metre. */
  scale = 8,
  timsCycle = 9,
  /** 1 if the TIMS confirms the train whenever it checks, 0 if it says nothing, and -1 if the train seems lost. */
  tims = 10,
  /** From here on a balise group may be heard. */
  groupAt = 11,
  /** The latest step that was added to the distance run, and what that was before. */
  ranAt = 12,
  runBefore = 13,
}

export interface PlainTables {
  readonly plains: Table;
  readonly rides: Table;
  readonly odometers: Table;
  readonly levers: Table;
  /** What the loop returns, filled anew each time. */
  readonly others: number[];
}

export function plainTablesFor(trains: number): PlainTables {
  return {
    plains: tableFor(trains),
    rides: tableFor(trains),
    odometers: tableFor(trains),
    levers: tableFor(trains),
    others: [],
  };
}

export const driftOf = (gravity: Acceleration, speed: MetresPerSecond): Acceleration =>
  speed > 0 ? gravity - resistanceAt(speed) : gravity;

/** Moves bodies and reads their sensors. Returns the places in the list of those that call for more. */
export function runPlainly(tables: PlainTables, rows: readonly Row[], now: Milliseconds): number[] {
  const { plains, rides, odometers, levers } = tables;
  const others = emptied(tables.others);
  const time = asWhole(now);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] as Row;
    if (row === NO_ROW || plains[row | PLAIN.upTo] === -Infinity) {
      others.push(i);
      continue;
    }
    const before = rides[row | RIDE.speed] as MetresPerSecond;
    const start = rides[row | RIDE.head] as Millimetres;
    const service: Cylinder = {
      effort: rides[row | RIDE.applied] as number,
      askedFor: plains[row | PLAIN.askedFor] as Seconds,
    };
    follow(service, levers[row | LEVERS.brake] as number, rides[row | RIDE.buildUp] as Seconds);
    const most = mostTraction(
      plains[row | PLAIN.acceleration] as Acceleration,
      plains[row | PLAIN.power] as number,
      before,
    );
    const gravity = plains[row | PLAIN.gravity] as Acceleration;
    const driving = gravity + lesser(levers[row | LEVERS.traction] as Acceleration, most);
    const braking = service.effort * (rides[row | RIDE.fullBrake] as Acceleration);
    const speed = speedAfter(before, driving, braking * (plains[row | PLAIN.brakeEfficiency] as number));
    const head = start + ((before + speed) / 2) * STEP;
    if (speed < 0 || head >= (plains[row | PLAIN.upTo] as Millimetres)) {
      others.push(i);
      continue;
    }

    rides[row | RIDE.liveAt] = time;
    rides[row | RIDE.speed] = speed;
    rides[row | RIDE.head] = head;
    rides[row | RIDE.applied] = service.effort;
    plains[row | PLAIN.askedFor] = service.askedFor;
    plains[row | PLAIN.moved] = head - start;
    rides[row | RIDE.drift] = driftOf(gravity, speed);

    const moved = toMetres(head - start);
    const run = rides[row | RIDE.run] as Metres;
    const scale = plains[row | PLAIN.scale] as number;
    const tims =
      time % ((plains[row | PLAIN.timsCycle] as Milliseconds) | 0) < STEP ? (plains[row | PLAIN.tims] as number) : 0;
    plains[row | PLAIN.ranAt] = time;
    plains[row | PLAIN.runBefore] = run;
    rides[row | RIDE.run] = run + moved;
    odometers[row | ODOMETER.liveAt] =
      tims < 0 || head >= (plains[row | PLAIN.groupAt] as Millimetres) ? NOT_LIVE : time;
    odometers[row | ODOMETER.moved] = moved * scale;
    odometers[row | ODOMETER.speed] = speed * scale;
    odometers[row | ODOMETER.confirmed] = tims;
    if (head > (plains[row | PLAIN.unwatchedTo] as Millimetres)) others.push(i);
  }
  return others;
}
