/** A braking curve: arcs of constant deceleration, from the target backwards. */
import { must } from '../../shared/assert.ts';
import type { DecelerationStep } from '../../shared/etcs/brake-rating.ts';
import type { Acceleration, Metres, MetresPerSecond, Seconds } from '../../shared/units.ts';

/** Its fastest arc, which leads on to the others. */
export interface Curve {
  /** At the slow end. */
  readonly at: Metres;
  readonly speed: MetresPerSecond;
  readonly deceleration: Acceleration;
  readonly slower: Curve | null;
}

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
  let curve: Curve | null = null;
  let { at, speed } = target;
  let band = 0;
  let behind = gradients.length;
  do {
    while (band + 1 < brake.length && speed >= must(brake[band], 'deceleration').upTo) band++;
    while (behind > 0 && must(gradients[behind - 1], 'gradient').from >= at) behind--;
    const step = must(brake[band], 'deceleration');
    const gradient = behind > 0 ? gradients[behind - 1] : undefined;
    const deceleration = Math.max(step.deceleration + (gradient?.acceleration ?? 0), LEAST_DECELERATION);
    // V8 shares a layout among objects that begin alike, and elsewhere `at` is not a number.
    curve = { deceleration, at, speed, slower: curve };
    const stepEnds = at - (step.upTo ** 2 - speed ** 2) / (2 * deceleration);
    if (gradient && gradient.from > stepEnds) {
      speed = Math.sqrt(speed ** 2 + 2 * deceleration * (at - gradient.from));
      at = gradient.from;
    } else {
      at = stepEnds;
      speed = step.upTo;
    }
  } while (speed < topSpeed);
  return curve;
}

export function leastDeceleration(curve: Curve): Acceleration {
  let least = curve.deceleration;
  for (let arc = curve.slower; arc !== null; arc = arc.slower) least = Math.min(least, arc.deceleration);
  return least;
}

export function locationAt(curve: Curve, speed: MetresPerSecond): Metres {
  let arc = curve;
  while (arc.slower !== null && arc.speed > speed) arc = arc.slower;
  return arc.at - (speed ** 2 - arc.speed ** 2) / (2 * arc.deceleration);
}

/** The highest speed at which a train here can run on for that long before it meets the curve. */
export function speedWithLead(curve: Curve, here: Metres, lead: Seconds): MetresPerSecond {
  let arc = curve;
  while (arc.slower !== null && arc.at - arc.speed * lead < here) arc = arc.slower;
  return speedOnArc(arc.at, arc.speed, arc.deceleration, here, lead);
}

/** The same, once the arc is known on which it will. */
export function speedOnArc(
  at: Metres,
  speed: MetresPerSecond,
  deceleration: Acceleration,
  here: Metres,
  lead: Seconds,
): MetresPerSecond {
  const lost = deceleration * lead;
  const square = lost * lost + 2 * deceleration * (at - here) + speed * speed;
  return square > lost * lost ? Math.sqrt(square) - lost : 0;
}
