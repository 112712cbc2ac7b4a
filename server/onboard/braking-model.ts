/** What the unit assumes of the brakes and the gradient (SUBSET-026 3.13.4 to 3.13.6). */
import { type DecelerationStep, ratingOf } from '../../shared/etcs/brake-rating.ts';
import type { GradientStretch } from '../../shared/etcs/messages.ts';
import { remembered } from '../../shared/remember.ts';
import type { NationalValues } from '../../shared/scenario/settings.ts';
import type { Brakes } from '../../shared/scenario/train.ts';
import type { Permille } from '../../shared/units.ts';
import { GRAVITY, type Metres, type Seconds } from '../../shared/units.ts';
import type { GradientStep } from './curve.ts';
import { allShifted } from './stretches.ts';

export const T_warning: Seconds = 2;
export const T_driver: Seconds = 4;
/** In per cent: the rotating mass that is the less favourable, uphill and downhill. */
const M_rotating_max = 15;
const M_rotating_min = 2;

export interface Times {
  readonly T_traction: Seconds;
  readonly T_berem: Seconds;
  /** 0 without a service brake interface. */
  readonly T_bs: Seconds;
  readonly T_indication: Seconds;
}

export interface BrakingModel {
  readonly A_brake_safe: readonly DecelerationStep[];
  readonly A_brake_service: readonly DecelerationStep[];
  readonly toStop: Times;
  readonly toSpeed: Times;
  /** In per cent, if the train data give it. */
  readonly rotatingMass: number | undefined;
}

/** `trust` scales both decelerations, and is 1 in a sound unit. */
export function brakingModel(brakes: Brakes, L_TRAIN: Metres, national: NationalValues, trust = 1): BrakingModel {
  const { emergency, service, Kto } = ratingOf(brakes, L_TRAIN);
  const gamma = 'emergency' in brakes;
  const correction = gamma
    ? brakes.kDry * (brakes.kWet + national.M_NVAVADH * (1 - brakes.kWet))
    : national.M_NVKVINT * national.M_NVKRINT;
  const times = (factor: number): Times => {
    const T_be = emergency.buildUp * factor * (gamma ? 1 : national.M_NVKTINT);
    const T_bs = brakes.serviceBrakeInterface ? service.buildUp * factor : 0;
    const T_traction = Math.max(brakes.tractionCutOff - (brakes.cutOffInterface ? T_warning + T_bs : 0), 0);
    const T_indication = Math.max(0.8 * service.buildUp * factor, 5) + T_driver;
    return { T_traction, T_berem: Math.max(T_be - T_traction, 0), T_bs, T_indication };
  };
  const scaled = (steps: readonly DecelerationStep[], factor: number): DecelerationStep[] =>
    steps.map(({ upTo, deceleration }) => ({ upTo, deceleration: deceleration * factor }));
  return {
    A_brake_safe: scaled(emergency.steps, correction * trust),
    A_brake_service: scaled(service.steps, trust),
    toStop: times(1),
    toSpeed: times(Kto),
    rotatingMass: brakes.rotatingMass,
  };
}

function stepOf(from: Metres, permille: Permille, model: BrakingModel): GradientStep {
  const rotatingMass = model.rotatingMass ?? (permille > 0 ? M_rotating_max : M_rotating_min);
  return { from, acceleration: (GRAVITY * permille) / (1000 + 10 * rotatingMass) };
}

/** For each place of the front, the lowest gradient under the whole train. */
export function gradientSteps(
  profile: readonly GradientStretch[],
  L_TRAIN: Metres,
  model: BrakingModel,
  origin: Metres = 0,
): GradientStep[] {
  if (profile.length === 0) return [];
  const first = profile[0] as GradientStretch;
  for (const { permille } of profile)
    if (permille !== first.permille) return changingSteps(allShifted(profile, origin), L_TRAIN, model);
  return [stepOf(origin + first.from, first.permille, model)];
}

function changingSteps(profile: readonly GradientStretch[], L_TRAIN: Metres, model: BrakingModel): GradientStep[] {
  const changes = [...new Set(profile.flatMap(({ from, to }) => [from, to + L_TRAIN]))].sort((a, b) => a - b);
  const steps: GradientStep[] = [];
  for (const from of changes.slice(0, -1)) {
    const under = profile.filter((stretch) => stretch.from <= from && from < stretch.to + L_TRAIN);
    const step = stepOf(from, Math.min(...under.map(({ permille }) => permille)), model);
    if (step.acceleration !== steps.at(-1)?.acceleration) steps.push(step);
  }
  return steps;
}

const modelsUnder = remembered((_: NationalValues) => new Map<string, BrakingModel>());

/** Trains of one kind have the same object, which then stays in the processor's cache. */
export function sharedModel(brakes: Brakes, L_TRAIN: Metres, national: NationalValues, trust: number): BrakingModel {
  const models = modelsUnder(national);
  const key = JSON.stringify([brakes, L_TRAIN, trust]);
  const model = models.get(key) ?? brakingModel(brakes, L_TRAIN, national, trust);
  models.set(key, model);
  return model;
}
