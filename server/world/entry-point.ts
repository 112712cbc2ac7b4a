/** What stands outside a border, for trains that are not under ETCS: a signal, a Class B trip and a stop balise. */

import { ENTRY_POINT_OFFSET } from '../../shared/track/build-railway.ts';
import type { Aspect, Border } from '../../shared/track/railway.ts';
import { legAt } from '../../shared/track/route.ts';
import { frontOf } from '../../shared/truth.ts';
import { type Metres, type Millimetres, toMetres } from '../../shared/units.ts';
import type { Context } from './state.ts';
import type { Unit } from './unit.ts';

/** The distance is negative once the entry point has been passed. */
function approach({ railway }: Context, unit: Unit): { border: Border; ahead: Millimetres } | null {
  const front = frontOf(unit);
  const leg = legAt(unit.body.route, front);
  if (!leg.outside || leg.direction !== -1 || unit.cab !== 1) return null;
  const border = [...railway.borders.values()].find(({ outside }) => outside === leg.track);
  return border ? { border, ahead: leg.end - ENTRY_POINT_OFFSET - front } : null;
}

export function entrySignal(context: Context, unit: Unit): { distance: Metres; aspect: Aspect } | null {
  const near = approach(context, unit);
  const aspect = near && near.ahead >= 0 ? context.state.signals[near.border.id] : undefined;
  return near && aspect ? { distance: toMetres(near.ahead), aspect } : null;
}

/** Trips a train that has just passed a Class B system. True if it has just passed a stop balise. */
export function passEntryPoint(context: Context, unit: Unit): boolean {
  if (!unit.heedsEntry) return false;
  const { body } = unit;
  const near = approach(context, unit);
  if (!near || near.ahead >= 0 || near.ahead + body.moved < 0) return false;
  if (near.border.classB) {
    body.pipeOpen = body.tripped = true;
    context.log('notable', `The Class B system at ${near.border.id} trips ${unit.train}`, { train: unit.train });
  }
  return near.border.stopBalise;
}
