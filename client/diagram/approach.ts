/** One train's speed against the distance to where it must stop. */
import { type Curves, NO_TARGET } from '../../shared/frame.ts';
import { type KilometresPerHour, type Metres, toKmh, toSeconds } from '../../shared/units.ts';
import type { BodyState, Moment } from '../player/index.ts';
import type { Sample } from './history.ts';

export interface Spot {
  /** Before the End of Authority, or without one, behind the train. */
  readonly distance: Metres;
  readonly speed: KilometresPerHour;
}

export interface Approach {
  readonly now: Spot;
  readonly hasTarget: boolean;
  readonly permitted: KilometresPerHour;
  readonly ceiling: KilometresPerHour;
  readonly curves: Curves | null;
  /** The true speed on the way here, from now backwards. */
  readonly trail: readonly Spot[];
}

/** Null for vehicles that have no on-board unit in charge. */
export function approachOf(
  { time, picture, gauges }: Moment,
  body: BodyState,
  past: readonly Sample[],
): Approach | null {
  const index = Object.keys(picture.onboards).indexOf(body.train ?? '');
  const onboard = Object.values(picture.onboards)[index];
  if (!onboard) return null;
  const [, permitted = 0, ceiling = 0, target = NO_TARGET] = gauges.slice(4 * index);
  const hasTarget = target !== NO_TARGET;
  const now = { distance: hasTarget ? target : 0, speed: toKmh(Math.abs(body.speed)) };
  const trail = [now];
  let later = { time, speed: Math.abs(body.speed), distance: now.distance };
  for (const sample of past.toReversed()) {
    const then = sample.bodies.find(({ id }) => id === body.id);
    if (!then) break;
    const speed = Math.abs(then.speed);
    const distance = later.distance + ((speed + later.speed) / 2) * toSeconds(later.time - sample.time);
    later = { time: sample.time, speed, distance };
    trail.push({ distance, speed: toKmh(speed) });
  }
  return { now, hasTarget, permitted: permitted / 10, ceiling: ceiling / 10, curves: onboard.curves, trail };
}
