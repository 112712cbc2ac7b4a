/** The supervision limits of a stop, as distances. They are read off the very limits that supervise a train. */
import type { GradientStretch } from '../../shared/etcs/messages.ts';
import type { Curves } from '../../shared/frame.ts';
import type { NationalValues } from '../../shared/scenario/settings.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { fromKmh, type KilometresPerHour, type Metres } from '../../shared/units.ts';
import { brakingModel, gradientSteps, T_warning } from './braking-model.ts';
import { locationAt } from './curve.ts';
import type { Limit, Target } from './limits.ts';
import { EBI, I, P, SBI } from './limits.ts';
import { stopTarget } from './targets.ts';

export type CurveRow = { readonly speed: KilometresPerHour } & Readonly<
  Record<'EBD' | 'SBD' | 'EBI' | 'SBI1' | 'SBI2' | 'W' | 'P' | 'I', Metres>
>;

/** Between which distances a limit is looked for, and how closely. */
const EXACTLY = { near: 0, far: 2 ** 24, precision: 1e-5, doubt: 0 };
const FOR_A_CHART = { near: 0, far: 2 ** 15, precision: 4 };
const CHART_STEPS = 8;

function distanceAt(target: Target, limit: Limit, speed: number, search = EXACTLY): Metres {
  let { near, far } = search;
  while (far - near > search.precision) {
    const middle = (near + far) / 2;
    const front = target.at - middle;
    const allowed = limit(target, {
      estimatedFront: front,
      maxSafeFront: front + search.doubt,
      dV0: 0,
      acceleration: 0,
    });
    if (allowed < speed) near = middle;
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
  const target = stopTarget({ model, gradients: gradientSteps(gradients, length, model), topSpeed }, 0, 0);
  return speeds.map((kmh) => {
    const speed = fromKmh(kmh);
    const SBD = -locationAt(target.SBD ?? target.EBD, speed);
    return {
      speed: kmh,
      EBD: -locationAt(target.EBD, speed),
      SBD,
      EBI: distanceAt(target, EBI, speed),
      SBI1: SBD + speed * target.times.T_bs,
      SBI2: distanceAt({ ...target, SBD: null }, SBI, speed),
      W: distanceAt(target, SBI, speed) + speed * T_warning,
      P: distanceAt(target, P, speed),
      I: distanceAt(target, I, speed),
    };
  });
}

export function chartCurves(stop: Target, topSpeed: KilometresPerHour, doubt: Metres): Curves {
  const speeds = Array.from({ length: CHART_STEPS }, (_, i) => Math.round((topSpeed * (i + 1)) / CHART_STEPS));
  const curve = (limit: Limit): Metres[] =>
    speeds.map((speed) => distanceAt(stop, limit, fromKmh(speed), { ...FOR_A_CHART, doubt }));
  return { speeds, I: curve(I), P: curve(P), SBI: curve(SBI), EBI: curve(EBI) };
}
