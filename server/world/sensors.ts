/** What a unit's odometer, balise reader, cold movement detector and TIMS tell its on-board. */

import { tooLow } from '../../shared/base-events.ts';
import type { Readings } from '../../shared/cab.ts';
import { NONE } from '../../shared/none.ts';
import { draw } from '../../shared/random.ts';
import { clamp, fromKmh, type Milliseconds, STEP, toMetres, toMilliseconds, UNSET } from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import { balisesPassed } from './balise-reader.ts';
import { passEntryPoint } from './entry-point.ts';
import type { Context } from './state.ts';
import type { Unit } from './unit.ts';

/** Assumed: a healthy odometer stays well inside the 5 % that the on-board allows for. */
export const ODOMETRY_DRIFT = 0.02;
export const DRIFT_INTERVAL: Milliseconds = 10_000;

function telegramOf(context: Context, unit: Unit, passed: Readings['balises']): Readings['telegram'] {
  if (passEntryPoint(context, unit)) return 'level-3';

  const way = unit.cab * Math.sign(unit.body.moved);
  const danger = passed.some(({ id, facing }) => context.dangers.get(id)?.dangerForShunting === facing * way);
  return danger ? 'danger-for-shunting' : null;
}

export function coldMovement(context: Context, unit: Unit): 'moved' | 'unmoved' | 'not-fitted' {
  const { cmd, cmdTolerance, cmdMisses, cmdFalseAlarms } = unit.spec;
  if (!cmd) return 'not-fitted';
  const moved = Math.abs(unit.run - unit.runAtPowerOff) > cmdTolerance;
  const fails = draw(unit.cmdFaults) < (moved ? cmdMisses : cmdFalseAlarms);
  if (fails) {
    const fault = moved ? 'misses its movement' : 'reports a movement that was none';
    context.log('notable', `The cold movement detector of ${unit.train} ${fault}`, { train: unit.train });
  }
  return moved === fails ? 'unmoved' : 'moved';
}

export function checkIntegrity({ spec, tims }: Unit): Readings['tims'] {
  if (!spec.tims || tims.fault === 'nothing') return null;
  return tims.parted || tims.fault === 'lost' ? 'lost' : 'confirmed';
}

export function driftOdometer(unit: Unit): void {
  if (unit.spec.odometryError !== undefined) return;
  const change = draw(unit.drift, -ODOMETRY_DRIFT, ODOMETRY_DRIFT) / 4;
  unit.odometryError = clamp(unit.odometryError + change, -ODOMETRY_DRIFT, ODOMETRY_DRIFT);
  unit.plain.takeOdometryError();
}

const readings: Writable<Readings> = {
  moved: UNSET,
  speed: UNSET,
  balises: NONE,
  telegram: null,
  tims: null,
  sleeping: false,
};

export function measure(context: Context, unit: Unit): Readings {
  const { body, faults } = unit;
  const { time } = context.state;
  unit.plain.takeBack(time);
  const moved = toMetres(unit.cab * body.moved);
  if (moved !== 0) {
    unit.run += moved;
    unit.hasMoved = true;
  }
  const balises = moved === 0 ? NONE : balisesPassed(context, unit);
  body.plain?.awaitGroup();
  const scale = (1 + unit.odometryError) * (faults['ODO-3'] ? -1 : 1);
  const seemsToStand = faults['ODO-1'] && Math.abs(body.speed) < fromKmh(faults['ODO-1']);
  const mayBeTold = moved !== 0 && (balises.length > 0 || unit.heedsEntry);
  readings.moved = moved * scale * tooLow(faults['ODO-4']);
  readings.speed = seemsToStand ? 0 : unit.cab * body.speed * scale * tooLow(faults['ODO-2']) + 0;
  readings.balises = balises;
  readings.telegram = mayBeTold ? telegramOf(context, unit, balises) : null;
  readings.tims = time % toMilliseconds(unit.spec.timsCycle) < STEP ? checkIntegrity(unit) : null;
  readings.sleeping = body.leader !== unit.train || faults['TI-3'] !== undefined;
  return readings;
}
