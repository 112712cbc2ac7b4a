/** Turns what the unit has been told into a speed profile and targets with their curves. */
import { tooHigh } from '../../shared/base-events.ts';
import { dV_ebi } from '../../shared/etcs/ceiling.ts';
import type { Stretch } from '../../shared/etcs/messages.ts';
import { NONE } from '../../shared/none.ts';
import { fromKmh, type Metres, type MetresPerSecond } from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import { type BrakingModel, gradientSteps, sharedModel } from './braking-model.ts';
import { buildCurve, type GradientStep, speedWithLead } from './curve.ts';
import { lastGroupUpTo } from './expected-groups.ts';
import { type Target, underReading } from './limits.ts';
import { doubtAfter, lrbgOf } from './position.ts';
import type { Authority, Context, OnboardState } from './state.ts';

export interface Supervision {
  /** The most restrictive speed profile, for the front: each limit holds until the whole train has passed. */
  readonly profile: readonly (Stretch & { readonly speed: MetresPerSecond })[];
  readonly slowdowns: readonly Target[];
  readonly stop: Target;
  /** Until the driver has acknowledged On Sight, its start is a place to stop at. */
  readonly onSightStarts: readonly Target[];
}

interface Braking {
  readonly model: BrakingModel;
  readonly gradients: readonly GradientStep[];
  readonly topSpeed: MetresPerSecond;
}

const CURVE_HEADROOM = fromKmh(60);

export function stopTarget({ model, gradients, topSpeed }: Braking, EoA: Metres, SvL: Metres): Writable<Target> {
  return {
    at: EoA,
    speed: 0,
    times: model.toStop,
    EBD: buildCurve({ at: SvL, speed: 0 }, model.A_brake_safe, gradients, topSpeed),
    SBD: buildCurve({ at: EoA, speed: 0 }, model.A_brake_service, gradients, topSpeed),
    releaseSpeed: 0,
  };
}

function speedTarget({ model, gradients, topSpeed }: Braking, at: Metres, speed: MetresPerSecond): Target {
  const EBD = buildCurve({ at, speed: speed + dV_ebi(speed) }, model.A_brake_safe, gradients, topSpeed);
  return { at, speed, times: model.toSpeed, EBD, SBD: null, releaseSpeed: 0 };
}

/** The doubt that the train will have at its End of Authority. */
export function doubtAtEnd({ linking, position }: OnboardState, { endOfAuthority }: Authority): Metres {
  const linked = lastGroupUpTo(linking, endOfAuthority);
  const last = linked ?? lrbgOf(position);
  const expected = last ? doubtAfter(last.accuracy, Math.abs(endOfAuthority - last.at)) : 0;
  return Math.max(expected, linked ? 0 : position.doubt);
}

/** Calculated on board, it lets a train that is tripped at its End of Authority stop before the Danger Point. */
function releaseSpeedOf({ state, national }: Context, authority: Authority, { EBD, times }: Target): MetresPerSecond {
  const { V_RELEASEDP, endOfAuthority } = authority;
  if (V_RELEASEDP !== 'on-board') return fromKmh(V_RELEASEDP === 'national' ? national.V_NVREL : V_RELEASEDP);
  if (!lrbgOf(state.position) && !lastGroupUpTo(state.linking, endOfAuthority)) return 0;
  const tripped = endOfAuthority + 2 * doubtAtEnd(state, authority);
  const speed = speedWithLead(EBD, tripped, times.T_traction + times.T_berem);
  return Math.max(speed - underReading(speed), 0);
}

function modelFor({ state, spec, national, faults }: Context, L_TRAIN: Metres): BrakingModel {
  const trust = tooHigh(faults['KERNEL-11']);
  if (state.braking?.L_TRAIN !== L_TRAIN || state.braking.trust !== trust) {
    state.braking = { L_TRAIN, trust, model: sharedModel(spec.brakes, L_TRAIN, national, trust) };
  }
  return state.braking.model;
}

function profileOf(
  { origin, speeds, restrictions }: Authority,
  { L_TRAIN, V_MAXTRAIN }: NonNullable<OnboardState['trainData']>,
): Supervision['profile'] {
  let profile: Supervision['profile'] = NONE;
  for (const { from, to, speed } of speeds) {
    if (speed < V_MAXTRAIN)
      profile = [...profile, { from: origin + from, to: origin + to + L_TRAIN, speed: fromKmh(speed) }];
  }
  for (const { from, to, speed } of restrictions) {
    if (speed < V_MAXTRAIN) profile = [...profile, { from, to: to + L_TRAIN, speed: fromKmh(speed) }];
  }
  return profile;
}

function slowdownsOf(braking: Braking, profile: Supervision['profile']): Target[] {
  return profile
    .filter(
      ({ from, speed }) => !profile.some((other) => other.from < from && from <= other.to && other.speed <= speed),
    )
    .map(({ from, speed }) => speedTarget(braking, from, speed));
}

const stopsBefore = (braking: Braking, stretches: readonly Stretch[]): Target[] =>
  stretches.map(({ from }) => stopTarget(braking, from, from));

/** To be called whenever the authority, the mode or the train data changes. */
export function supervise(context: Context): void {
  const { state } = context;
  const { authority, trainData, staffResponsible } = state;
  const end = staffResponsible?.end ?? null;
  state.supervision = null;
  if (!trainData || (!authority && end === null)) return;
  const model = modelFor(context, trainData.L_TRAIN);
  const braking: Braking = {
    model,
    gradients: gradientSteps(authority?.gradients ?? NONE, trainData.L_TRAIN, model, authority?.origin),
    topSpeed: fromKmh(trainData.V_MAXTRAIN) + CURVE_HEADROOM,
  };
  if (!authority) {
    state.supervision = {
      profile: [],
      slowdowns: [],
      stop: stopTarget(braking, end ?? 0, end ?? 0),
      onSightStarts: [],
    };
    return;
  }
  const profile = profileOf(authority, trainData);
  const stop = stopTarget(braking, authority.endOfAuthority, authority.dangerPoint);
  stop.releaseSpeed = releaseSpeedOf(context, authority, stop);
  state.supervision = {
    profile,
    slowdowns: profile.length === 0 ? NONE : slowdownsOf(braking, profile),
    stop,
    onSightStarts: authority.onSight.length === 0 ? NONE : stopsBefore(braking, authority.onSight),
  };
}
