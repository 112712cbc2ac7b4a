/** What a driver means to stop for: markers, the End of Authority, and on sight whatever can be seen. */
import { type Display, type Outlook, SIGHT } from '../../shared/cab.ts';
import { isUnsupervised } from '../../shared/etcs/modes.ts';
import type { Direction } from '../../shared/track/route.ts';
import { fromKmh, type Metres, type MetresPerSecond } from '../../shared/units.ts';
import type { Context } from './driver-state.ts';

/** All assumed. */
const SHORT_OF_OBSTACLE: Metres = 10;
const SHORT_OF_AUTHORITY: Metres = 10;
export const COUPLING_SPEED = fromKmh(2.5);
export const COUPLING_RUN: Metres = 8;

export interface Halt {
  readonly distance: Metres;
  readonly speed: MetresPerSecond;
  readonly cause: string;
}

const shortOf = (cause: string, distance: Metres): Halt => ({
  distance: distance - SHORT_OF_OBSTACLE,
  speed: 0,
  cause,
});

function obstacle({ state, journey, vehicle }: Context, way: Direction): Halt {
  const seen = vehicle.obstacleWithin(way, SIGHT);
  if (!seen?.vehicle || journey.join === null || way !== 1)
    return shortOf(seen?.what ?? 'sight', seen?.distance ?? SIGHT);
  if (!state.coupling) vehicle.readyToCouple(true);
  state.coupling = true;
  return { distance: seen.distance - COUPLING_RUN, speed: COUPLING_SPEED, cause: seen.what };
}

function entrySignal({ spec, journey, vehicle }: Context): Halt[] {
  const signal = journey.announced?.isProtected ? null : vehicle.entrySignal();
  if (!signal || (signal.aspect === 'etcs-proceed' && spec.driver.mistakesEtcsAspect)) return [];
  return [shortOf('the entry signal', signal.distance)];
}

function shuntingLimit({ spec, vehicle }: Context, way: Direction): Halt[] {
  const limit = spec.driver.stopsAtShuntingLimit ? vehicle.toShuntingLimit(way) : null;
  return limit === null ? [] : [shortOf('the limit of the shunting area', limit)];
}

export function haltsAhead(
  context: Context,
  { mode, toEndOfAuthority }: Display,
  { propelled, run }: Outlook,
  way: Direction,
  marker: Metres | null,
): Halt[] {
  const halts: Halt[] = [];
  const { task } = context.state;
  if (task?.kind === 'overrun') return halts;
  if (task?.kind === 'leave-radio-hole') halts.push({ distance: task.to - run, speed: 0, cause: 'unprotected track' });
  if (marker !== null) halts.push({ distance: marker - 1, speed: 0, cause: 'marker' });
  if (toEndOfAuthority !== null)
    halts.push({ distance: toEndOfAuthority - SHORT_OF_AUTHORITY, speed: 0, cause: 'authority' });
  // Only in Shunting does somebody watch the far end for the driver.
  const blind = mode !== 'SH' && (way === -1 || propelled > 0);
  if (mode === 'FS' || blind) return halts;
  halts.push(obstacle(context, way));
  if (mode === 'SH') halts.push(...shuntingLimit(context, way));
  if (isUnsupervised(mode)) halts.push(...entrySignal(context));
  return halts;
}
