/** A braking curve: arcs of constant deceleration, from the target backwards. */
import { must } from '../../shared/assert.ts';
import type { DecelerationStep } from '../../shared/etcs/brake-rating.ts';
import type { Acceleration, Metres, MetresPerSecond, Seconds } from '../../shared/units.ts';

interface Arc {
  /** Its slow end. */
  readonly at: Metres;
  readonly speed: MetresPerSecond;
  readonly deceleration: Acceleration;
}

export type Curve = readonly Arc[];

/** What the gradient adds to the deceleration while the front is at or beyond `from`. In order. */
export interface GradientStep {
  readonly from: Metres;
  readonly acceleration: Acceleration;
}

/** Where the gradient outweighs the brakes, the curve all but stops rising. */
const LEAST_DECELERATION: Acceleration = 0.001;

export function buildCurve(
  target: { readonly at: Metres; readonly speed: MetresPerSecond },
  brake: readonly DecelerationStep[],
  gradients: readonly GradientStep[],
  topSpeed: MetresPerSecond,
): Curve {
  const arcs: Arc[] = [];
  let { at, speed } = target;
  let band = 0;
  let behind = gradients.length;
  do {
    while (band + 1 < brake.length && speed >= must(brake[band], 'deceleration').upTo) band++;
    while (behind > 0 && must(gradients[behind - 1], 'gradient').from >= at) behind--;
    const step = must(brake[band], 'deceleration');
    const gradient = behind > 0 ? gradients[behind - 1] : undefined;
    const deceleration = Math.max(step.deceleration + (gradient?.acceleration ?? 0), LEAST_DECELERATION);
    arcs.push({ at, speed, deceleration });
    const stepEnds = at - (step.upTo ** 2 - speed ** 2) / (2 * deceleration);
    if (gradient && gradient.from > stepEnds) {
      speed = Math.sqrt(speed ** 2 + 2 * deceleration * (at - gradient.from));
      at = gradient.from;
    } else {
      at = stepEnds;
      speed = step.upTo;
    }
  } while (speed < topSpeed);
  return arcs;
}

export function locationAt(curve: Curve, speed: MetresPerSecond): Metres {
  const arc = curve.findLast((each) => each.speed <= speed) ?? must(curve[0], 'arc');
  return arc.at - (speed ** 2 - arc.speed ** 2) / (2 * arc.deceleration);
}

/** The highest speed at which a train here can run on for that long before it meets the curve. */
export function speedWithLead(curve: Curve, here: Metres, lead: Seconds): MetresPerSecond {
  let arc = must(curve[0], 'arc');
  for (const each of curve) {
    if (each.at - each.speed * lead < here) break;
    arc = each;
  }
  const lost = arc.deceleration * lead;
  const square = lost ** 2 + 2 * arc.deceleration * (arc.at - here) + arc.speed ** 2;
  return square > lost ** 2 ? Math.sqrt(square) - lost : 0;
}
