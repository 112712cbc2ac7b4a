import { type Brake, decelerationAt } from '../../shared/etcs/brake-rating.ts';
import { countBelow } from '../../shared/sorted.ts';
import type { Gradient } from '../../shared/track/railway.ts';
import { trackOf } from '../../shared/track/railway.ts';
import { offsetAt, spanOn } from '../../shared/track/route.ts';
import type { Millimetres, Seconds } from '../../shared/units.ts';
import { type Acceleration, GRAVITY, greater, lesser, type MetresPerSecond, STEP_SECONDS } from '../../shared/units.ts';
import type { Body, Cylinder } from './body.ts';
import type { Context } from './state.ts';

/** Assumed, in per cent, where a train does not give its own. */
const ROTATING_MASS = 6;
/** Nothing for a fifth of the build-up time, then a steady rise: it stops a train as full effort from that time would. */
const DEAD_SHARE = 0.2;
const RISE_SHARE = 1.6;
const RELEASE_SHARE = 0.5;

export function follow(cylinder: Cylinder, demand: number, buildUp: Seconds): void {
  if (demand === cylinder.effort && (demand > 0 || cylinder.askedFor === 0)) return;
  if (demand <= cylinder.effort) {
    cylinder.effort = greater(demand, cylinder.effort - STEP_SECONDS / (RELEASE_SHARE * buildUp));
    if (cylinder.effort === 0) cylinder.askedFor = 0;
    return;
  }
  cylinder.askedFor += STEP_SECONDS;
  if (cylinder.effort === 0 && cylinder.askedFor < DEAD_SHARE * buildUp) return;
  cylinder.effort = lesser(demand, cylinder.effort + STEP_SECONDS / (RISE_SHARE * buildUp));
}

const effectOf = ({ effort }: Cylinder, brake: Brake, speed: MetresPerSecond): Acceleration =>
  effort === 0 ? 0 : effort * decelerationAt(brake, speed);

/** Assumed: rolling resistance and drag. */
export const resistanceAt = (speed: MetresPerSecond): Acceleration => 0.012 + 0.00004 * (speed * speed);

const endOf = ({ to }: Gradient): Millimetres => to;

function gravityOnSlope(context: Context, body: Body): Acceleration {
  const { head, length } = body;
  const tail = head - length;
  let rise = 0;
  for (const leg of body.route) {
    const { gradients } = trackOf(context.railway, leg.track);
    const lowest = offsetAt(leg, leg.direction === 1 ? tail : head);
    for (let i = countBelow(gradients, lowest, endOf); i < gradients.length; i++) {
      const gradient = gradients[i] as Gradient;
      if (gradient.from > lowest + length) break;
      const { from, to } = spanOn(leg, gradient);
      rise += Math.max(Math.min(to, head) - Math.max(from, tail), 0) * gradient.permille * leg.direction;
    }
  }
  const rotatingMass = body.type.brakes.rotatingMass ?? ROTATING_MASS;
  return (-GRAVITY * rise) / length / (1000 + 10 * rotatingMass);
}

/** Along the route, from the mean gradient under the body. */
export const gravityOn = (context: Context, body: Body): Acceleration =>
  context.level ? 0 : gravityOnSlope(context, body);

export const mostTraction = (acceleration: Acceleration, power: number, pace: MetresPerSecond): Acceleration =>
  lesser(acceleration, power / greater(pace, 1));

/** After one step. Brakes and resistance oppose motion, and hold a standing train if they can. */
export function speedAfter(speed: MetresPerSecond, driving: Acceleration, braking: Acceleration): MetresPerSecond {
  const free = speed + driving * STEP_SECONDS;
  const held = (braking + resistanceAt(speed)) * STEP_SECONDS;
  if (free > held) return free - held;
  return free < -held ? free + held : 0;
}

/** Of a body that does not run plainly. */
export function nextSpeed(context: Context, body: Body): MetresPerSecond {
  const { type: spec, leadingUnit: unit, rating, motion } = body;
  const emergency = !unit || body.pipeOpen || unit.brake === 'emergency';
  const service = !unit || unit.brake === 'service' ? 1 : unit.controls.brake;
  follow(body.emergency, emergency ? 1 : 0, rating.emergency.buildUp);
  follow(motion.service, service, rating.service.buildUp);

  const traction = !emergency && unit.brake === 'none' ? unit.controls.traction : 0;
  let driving = gravityOn(context, body);
  if (motion.speed === 0 && traction === 0 && driving === 0) return 0;
  const pace = Math.abs(motion.speed);
  if (unit && traction !== 0) {
    const most = mostTraction(spec.acceleration, spec.power, pace);
    driving += unit.cab * unit.controls.reverser * Math.min(traction, most);
  }
  const braking = Math.max(
    effectOf(body.emergency, rating.emergency, pace),
    effectOf(motion.service, rating.service, pace),
  );
  return speedAfter(motion.speed, driving, braking * spec.brakeEfficiency * body.brakeShare);
}
