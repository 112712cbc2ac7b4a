/** The supervision limits of a stop, as distances. They are read off the very limits that supervise a train. */
import type { GradientStretch } from '../../shared/etcs/messages.ts';
import type { NationalValues } from '../../shared/scenario/settings.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { fromKmh, type KilometresPerHour, type Metres } from '../../shared/units.ts';
import { brakingModel, gradientSteps, T_warning } from './braking-model.ts';
import { locationAt } from './curve.ts';
import { type Limits, limitsOf, type Target } from './limits.ts';
import { stopTarget } from './targets.ts';

export type CurveRow = { readonly speed: KilometresPerHour } & Readonly<
  Record<'EBD' | 'SBD' | 'EBI' | 'SBI1' | 'SBI2' | 'W' | 'P' | 'I', Metres>
>;

const FURTHEST: Metres = 2 ** 24;
const PRECISION: Metres = 1e-5;

function distanceAt(target: Target, limit: keyof Limits, speed: number): Metres {
  let [near, far] = [0, FURTHEST];
  while (far - near > PRECISION) {
    const middle = (near + far) / 2;
    const limits = limitsOf(target, { estimatedFront: -middle, maxSafeFront: -middle, dV0: 0, acceleration: 0 });
    if (limits[limit] < speed) near = middle;
    else far = middle;
  }
  return far;
}

/** The gradients are measured from the target, so those before it have negative places. */
export function curveTable(
  { brakes, length }: TrainSpec,
  national: NationalValues,
  gradients: readonly GradientStretch[],
  speeds: readonly KilometresPerHour[],
): CurveRow[] {
  const model = brakingModel(brakes, length, national);
  const topSpeed = fromKmh(Math.max(...speeds) + 1);
  const target = stopTarget({ model, gradients: gradientSteps(gradients, length, brakes), topSpeed }, 0, 0);
  return speeds.map((kmh) => {
    const speed = fromKmh(kmh);
    const SBD = -locationAt(target.SBD ?? target.EBD, speed);
    return {
      speed: kmh,
      EBD: -locationAt(target.EBD, speed),
      SBD,
      EBI: distanceAt(target, 'EBI', speed),
      SBI1: SBD + speed * target.times.T_bs,
      SBI2: distanceAt({ ...target, SBD: null }, 'SBI', speed),
      W: distanceAt(target, 'SBI', speed) + speed * T_warning,
      P: distanceAt(target, 'P', speed),
      I: distanceAt(target, 'I', speed),
    };
  });
}
