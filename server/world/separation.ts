/** True distances between vehicles, for whoever judges a run. */

import { type Direction, type Leg, lastLeg, legBeyond, reversed, spanOn } from '../../shared/track/route.ts';
import { extentOfBody, nameOf, tailOf } from '../../shared/truth.ts';
import type { Millimetres, TrainId } from '../../shared/units.ts';
import type { Body } from './body.ts';
import { type Context, trueLie } from './state.ts';
import type { Unit } from './unit.ts';

export interface Separation {
  readonly distance: Millimetres;
  /** The train or the lost part at the other end. */
  readonly from: string;
}

const nearest = (found: readonly (Separation | null)[]): Separation | null =>
  found.reduce((best, each) => (each && (!best || each.distance < best.distance) ? each : best), null);

/** From the body's end, along its route (1) or against it (-1), and on as the points lie. */
function along(context: Context, body: Body, way: Direction, others: readonly Body[]): Separation | null {
  const route = way === 1 ? body.route : reversed(body.route);
  const end = way === 1 ? body.head : -tailOf(body);
  const on = (leg: Leg): Separation[] =>
    others.flatMap((other) =>
      extentOfBody(other)
        .flatMap((range) => (range.track === leg.track ? spanOn(leg, range) : []))
        .filter((span) => span.to > end)
        .map((span) => ({ distance: Math.max(0, Math.round(span.from - end)), from: nameOf(other) })),
    );
  let found = nearest(route.flatMap(on));
  let leg: Leg | null = lastLeg(route);
  // No way is longer than each track in each direction, unless it goes round a ring again.
  for (let left = 2 * context.railway.tracks.size; leg && !found && left > 0; left--) {
    leg = legBeyond(context.railway, leg, 1, trueLie(context));
    found = leg && nearest(on(leg));
  }
  return found;
}

/** To the next vehicle ahead of the cab, or to one train either way. Null if the track inside the borders leads to none. */
export function separationOf(context: Context, unit: Unit, from?: TrainId): Separation | null {
  const body = unit.body;
  if (extentOfBody(body).length === 0) return null;
  const others = context.state.bodies.filter((other) => other !== body);
  if (from === undefined) return along(context, body, unit.cab, others);
  const its = context.state.units.get(from)?.body;
  if (its === body) return { distance: 0, from };
  const named = others.filter((other) => other === its);
  return named.length === 0 ? null : nearest([along(context, body, 1, named), along(context, body, -1, named)]);
}
