/** What a train's brakes are rated at. For a lambda train, by the conversion model of SUBSET-026 3.13.3. */

import { remembered } from '../remember.ts';
import type { Brakes } from '../scenario/train.ts';
import { type Acceleration, fromKmh, type Metres, type MetresPerSecond, type Seconds } from '../units.ts';

export interface DecelerationStep {
  readonly upTo: MetresPerSecond;
  readonly deceleration: Acceleration;
}

export interface Brake {
  /** By rising speed. */
  readonly steps: readonly DecelerationStep[];
  /** The equivalent build-up time, for a stop. */
  readonly buildUp: Seconds;
}

export interface BrakeRating {
  readonly emergency: Brake;
  readonly service: Brake;
  /** Lengthens the build-up time for a target speed above zero. */
  readonly Kto: number;
}

const ANY_SPEED = fromKmh(1000);

/** Up to each speed in km/h, the coefficients of the brake percentage from the third power down. */
const POLYNOMIALS = [
  [100, -6.3e-7, 6.1e-5, 4.72e-3, 0.0663],
  [120, 2.73e-7, -4.54e-6, 5.14e-3, 0.13],
  [150, 5.58e-8, -6.76e-6, 5.81e-3, 0.0479],
  [180, 3.0e-8, -3.85e-6, 5.52e-3, 0.048],
  [1000, 3.23e-9, 1.66e-6, 5.06e-3, 0.0559],
] as const;

function stepsOf(lambda: number): DecelerationStep[] {
  const V_lim = 16.85 * lambda ** 0.428;
  return [
    { upTo: fromKmh(V_lim), deceleration: 0.0075 * lambda + 0.076 },
    ...POLYNOMIALS.filter(([upTo]) => upTo > V_lim).map(([upTo, a3, a2, a1, a0]) => ({
      upTo: fromKmh(upTo),
      deceleration: a3 * lambda ** 3 + a2 * lambda ** 2 + a1 * lambda + a0,
    })),
  ];
}

type BrakePosition = Extract<Brakes, { position: unknown }>['position'];

const quadratic = (length: Metres, a: number, b: number, c: number): Seconds =>
  a + (b * length) / 100 + c * (length / 100) ** 2;

function emergencyBuildUp(position: BrakePosition, length: Metres): Seconds {
  if (position !== 'passenger-p' && length > 900) return quadratic(length, -0.4, 1.6, 0.03);
  return position === 'freight-g' ? quadratic(length, 12, 0, 0.05) : quadratic(Math.max(length, 400), 2.3, 0, 0.17);
}

function serviceBuildUp(position: BrakePosition, length: Metres): Seconds {
  if (position === 'passenger-p') return quadratic(length, 3, 1.5, 0.1);
  if (length > 900) return quadratic(length, 10.5, 0.32, 0.18);
  return quadratic(position === 'freight-g' ? Math.max(length, 400) : length, 3, 2.77, 0);
}

function rate(brakes: Brakes, length: Metres): BrakeRating {
  if ('emergency' in brakes) {
    return {
      emergency: { steps: [{ upTo: ANY_SPEED, deceleration: brakes.emergency }], buildUp: brakes.emergencyBuildUp },
      service: { steps: [{ upTo: ANY_SPEED, deceleration: brakes.service }], buildUp: brakes.serviceBuildUp },
      Kto: 1,
    };
  }
  const { percentage, position } = brakes;
  return {
    emergency: { steps: stepsOf(percentage), buildUp: emergencyBuildUp(position, length) },
    service: { steps: stepsOf(Math.min(percentage, 135)), buildUp: serviceBuildUp(position, length) },
    Kto: position === 'freight-g' ? 1.16 : 1.2,
  };
}

/** Trains that are alike share one rating. */
const ratings = remembered((_: Brakes) => new Map<Metres, BrakeRating>());

export function ratingOf(brakes: Brakes, length: Metres): BrakeRating {
  const byLength = ratings(brakes);
  const rating = byLength.get(length) ?? rate(brakes, length);
  byLength.set(length, rating);
  return rating;
}

export function decelerationAt({ steps }: Pick<Brake, 'steps'>, speed: MetresPerSecond): Acceleration {
  let i = 0;
  while (i < steps.length - 1 && speed > (steps[i] as DecelerationStep).upTo) i++;
  return (steps[i] as DecelerationStep).deceleration;
}
