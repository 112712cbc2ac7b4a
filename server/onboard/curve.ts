/** A braking curve: arcs of constant deceleration, from the target backwards. */
import { must } from '../../shared/assert.ts';
import type { DecelerationStep } from '../../shared/etcs/brake-rating.ts';
import type { Acceleration, Metres, MetresPerSecond, Seconds } from '../../shared/units.ts';

/** Three numbers to an arc: the place and the speed at its slow end, and its deceleration. Flat, since every step reads it. */
export type Curve = readonly number[];

const ARC = 3;
const placeOf = (curve: Curve, arc: number): Metres => curve[arc] as Metres;
const speedOf = (curve: Curve, arc: number): MetresPerSecond => curve[arc + 1] as MetresPerSecond;
const decelerationOf = (curve: Curve, arc: number): Acceleration => curve[arc + 2] as Acceleration;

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
  let arcs: number[] | null = null;
  let { at, speed } = target;
  let band = 0;
  let behind = gradients.length;
  do {
    while (band + 1 < brake.length && speed >= must(brake[band], 'deceleration').upTo) band++;
    while (behind > 0 && must(gradients[behind - 1], 'gradient').from >= at) behind--;
    const step = must(brake[band], 'deceleration');
    const gradient = behind > 0 ? gradients[behind - 1] : undefined;
    const deceleration = Math.max(step.deceleration + (gradient?.acceleration ?? 0), LEAST_DECELERATION);
    // Most curves have one arc, for which a list that can grow is three times too large.
    if (arcs === null) arcs = [at, speed, deceleration];
    else arcs.push(at, speed, deceleration);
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
  let arc = curve.length - ARC;
  while (arc > 0 && speedOf(curve, arc) > speed) arc -= ARC;
  return placeOf(curve, arc) - (speed ** 2 - speedOf(curve, arc) ** 2) / (2 * decelerationOf(curve, arc));
}

/** The highest speed at which a train here can run on for that long before it meets the curve. */
export function speedWithLead(curve: Curve, here: Metres, lead: Seconds): MetresPerSecond {
  let arc = curve.length - ARC;
  while (arc > 0 && placeOf(curve, arc) - speedOf(curve, arc) * lead < here) arc -= ARC;
  const deceleration = decelerationOf(curve, arc);
  const speed = speedOf(curve, arc);
  const lost = deceleration * lead;
  const square = lost * lost + 2 * deceleration * (placeOf(curve, arc) - here) + speed * speed;
  return square > lost * lost ? Math.sqrt(square) - lost : 0;
}
