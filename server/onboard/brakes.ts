import type { BrakeCommand } from '../../shared/cab.ts';
import { isDead } from '../../shared/etcs/modes.ts';
import type { RuleId } from '../../shared/rules.ts';
import { type Cause, type Context, type OnboardState, RELEASED } from './state.ts';

const CAUSES: Record<Cause, string> = {
  SBI: 'too fast',
  EBI: 'too fast',
  roll: 'unasked movement',
  contact: 'no radio contact',
  linking: 'linking error',
  unacknowledged: 'On Sight not acknowledged',
};

/** Without a service brake interface, the emergency brake does the work of both. */
export function applyBrake(
  { state, spec, log }: Context,
  cause: Cause,
  wanted: Exclude<BrakeCommand, 'none'>,
  why: string,
  rule?: RuleId,
): void {
  if (state.brakes.has(cause)) return;
  const brake = spec.brakes.serviceBrakeInterface ? wanted : 'emergency';
  state.brakes = new Map(state.brakes).set(cause, brake);
  log('notable', `ETCS applies the ${brake} brake of ${spec.id}: ${why}`, { rule });
}

export function releaseBrake(state: OnboardState, cause: Cause): void {
  if (state.brakes === RELEASED || !state.brakes.has(cause)) return;
  const others = [...state.brakes].filter(([each]) => each !== cause);
  state.brakes = others.length > 0 ? new Map(others) : RELEASED;
}

const strongest = (brakes: OnboardState['brakes']): BrakeCommand =>
  [...brakes.values()].includes('emergency') ? 'emergency' : 'service';

export function brakeCommand({ mode, brakes }: OnboardState): BrakeCommand {
  if (isDead(mode) || mode === 'TR') return 'emergency';
  return brakes.size === 0 ? 'none' : strongest(brakes);
}

export function interventionOf({ mode, brakes }: OnboardState): string | null {
  if (mode === 'NP') return 'no power';
  if (mode === 'SF') return 'system failure';
  if (mode === 'TR') return 'tripped';
  if (brakes.size === 0) return null;
  const [cause] = brakes.keys();
  return cause ? CAUSES[cause] : null;
}
