/** What a unit's odometer, balise reader, cold movement detector and TIMS tell its on-board. */
import type { Readings } from '../../shared/cab.ts';
import { draw } from '../../shared/random.ts';
import { trackOf } from '../../shared/track/railway.ts';
import { coordinateOn, opposite } from '../../shared/track/route.ts';
import { clamp, type Milliseconds, STEP, toMetres, toMilliseconds } from '../../shared/units.ts';
import { passEntryPoint } from './entry-point.ts';
import { type Body, type Context, frontOf, specOf, type Unit } from './state.ts';

/** Assumed: a healthy odometer stays well inside the 5 % that the on-board allows for. */
export const ODOMETRY_DRIFT = 0.02;
const DRIFT_INTERVAL: Milliseconds = 10_000;
const MARKS_KEPT = 16;
const NO_BALISES: Readings['balises'] = [];

/** The antenna is at the front. A misplaced group is read where it really is, but on its own track. */
function balisesPassed(context: Context, unit: Unit, body: Body): Readings['balises'] {
  const { railway, state } = context;
  const now = frontOf(unit, body);
  const from = Math.min(now, now - body.moved);
  const to = Math.max(now, now - body.moved);
  const passed: Readings['balises'][number][] = [];
  for (const leg of body.route) {
    if (leg.end < from || leg.start > to) continue;
    const track = trackOf(railway, leg.track);
    for (const { id, at } of track.balises) {
      const nominally = coordinateOn(leg, at.offset);
      if (nominally < from - state.worstBaliseError || nominally > to + state.worstBaliseError) continue;
      const real = coordinateOn(leg, clamp(at.offset + (state.baliseErrors[id] ?? 0), 0, track.length));
      if (real <= from || real > to || state.deadBalises.includes(id)) continue;
      const nominal = unit.run - toMetres(unit.cab * (now - nominally));
      unit.marks = [...unit.marks.slice(1 - MARKS_KEPT), { id, at: nominal }];
      const facing = unit.cab === 1 ? leg.direction : opposite(leg.direction);
      passed.push({ id, since: toMetres(unit.cab * (now - real)), facing });
    }
  }
  return passed.length < 2 ? passed : passed.sort((a, b) => Math.abs(b.since) - Math.abs(a.since));
}

function telegramOf(context: Context, unit: Unit, body: Body, passed: Readings['balises']): Readings['telegram'] {
  if (passEntryPoint(context, unit, body)) return 'level-3';
  const way = unit.cab * Math.sign(body.moved);
  const danger = passed.some(({ id, facing }) => context.railway.balises.get(id)?.dangerForShunting === facing * way);
  return danger ? 'danger-for-shunting' : null;
}

export function coldMovement(context: Context, unit: Unit): 'moved' | 'unmoved' | 'not-fitted' {
  const { cmd, cmdTolerance, cmdMisses, cmdFalseAlarms } = specOf(context, unit.train);
  if (!cmd) return 'not-fitted';
  const moved = Math.abs(unit.run - unit.runAtPowerOff) > cmdTolerance;
  const fails = draw(unit.cmdFaults) < (moved ? cmdMisses : cmdFalseAlarms);
  if (fails) {
    const fault = moved ? 'misses its movement' : 'reports a movement that was none';
    context.log('notable', `The cold movement detector of ${unit.train} ${fault}`, { train: unit.train });
  }
  return moved === fails ? 'unmoved' : 'moved';
}

function checkIntegrity(context: Context, unit: Unit): Readings['tims'] {
  const { tims, timsCycle } = specOf(context, unit.train);
  if (!tims || unit.tims.fault === 'nothing' || context.state.time % toMilliseconds(timsCycle) >= STEP) return null;
  return unit.tims.parted || unit.tims.fault === 'lost' ? 'lost' : 'confirmed';
}

export function measure(context: Context, unit: Unit, body: Body): Readings {
  if (context.state.time % DRIFT_INTERVAL === 0 && specOf(context, unit.train).odometryError === undefined) {
    const change = draw(unit.drift, -ODOMETRY_DRIFT, ODOMETRY_DRIFT) / 4;
    unit.odometryError = clamp(unit.odometryError + change, -ODOMETRY_DRIFT, ODOMETRY_DRIFT);
  }
  const moved = toMetres(unit.cab * body.moved);
  unit.run += moved;
  if (moved !== 0) unit.hasMoved = true;
  const balises = moved === 0 ? NO_BALISES : balisesPassed(context, unit, body);
  return {
    moved: moved * (1 + unit.odometryError),
    speed: unit.cab * body.speed * (1 + unit.odometryError) + 0,
    balises,
    telegram: moved === 0 ? null : telegramOf(context, unit, body, balises),
    tims: checkIntegrity(context, unit),
    sleeping: body.leader !== unit.train,
  };
}
