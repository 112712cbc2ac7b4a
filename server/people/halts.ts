/** What a driver means to stop for: markers, the End of Authority, and on sight whatever can be seen. */

import type { Speedometer } from '../../shared/cab.ts';
import { type Outlook, SIGHT } from '../../shared/cab.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import { isUnsupervised } from '../../shared/etcs/modes.ts';
import type { Direction } from '../../shared/track/route.ts';
import type { Acceleration } from '../../shared/units.ts';
import { fromKmh, type Metres, type MetresPerSecond } from '../../shared/units.ts';
import type { Context } from './driver-state.ts';
import type { Feel } from './handling.ts';
import { approach, feelOf, NO_LIMIT, towards } from './handling.ts';

/** All assumed. */
const SHORT_OF_OBSTACLE: Metres = 10;
export const SHORT_OF_AUTHORITY: Metres = 10;
export const SHORT_OF_MARKER: Metres = 1;
const COUPLING_SPEED = fromKmh(2.5);
const COUPLING_RUN: Metres = 8;

const NEAR_ENOUGH: Metres = 4;
/** A driver stops below this speed. */
const WORTH_ROLLING: MetresPerSecond = 0.5;
/** And does not set off for less than this. */
const WORTH_STARTING: MetresPerSecond = 1;

/** What the halts ahead ask of a driver, who has this feel of the train. */
interface Approach {
  readonly feel: Feel;
  /** The first that the train has come to. */
  reached: string | null;
  /** To the nearest, which is the one that binds. */
  distance: Metres;
  /** The most acceleration that they all allow. */
  most: Acceleration;
  /** The same, for coupling at a crawl. */
  crawl: Acceleration;
}

export function hasComeTo({ speed, stopping }: Feel, halt: Metres): boolean {
  const rolling = speed > (stopping ? WORTH_ROLLING / 2 : 0);
  return halt <= (rolling ? 0 : NEAR_ENOUGH);
}

export const isCurbed = ({ speed }: Feel, indication: MetresPerSecond): boolean =>
  indication < (speed > 0 ? WORTH_ROLLING : WORTH_STARTING);

function stopFor(ahead: Approach, cause: string, distance: Metres): void {
  if (hasComeTo(ahead.feel, distance)) ahead.reached ??= cause;
  if (distance < ahead.distance) ahead.distance = distance;
}

function heedObstacle({ state, journey, vehicle }: Context, ahead: Approach, way: Direction): void {
  const seen = vehicle.obstacleWithin(way, SIGHT);
  if (!seen?.vehicle || journey.join === null || way !== 1) {
    stopFor(ahead, seen?.what ?? 'sight', (seen?.distance ?? SIGHT) - SHORT_OF_OBSTACLE);
    return;
  }
  if (!state.coupling) vehicle.readyToCouple(true);
  state.coupling = true;
  const distance = seen.distance - COUPLING_RUN;
  ahead.most = Math.min(ahead.most, approach(ahead.feel, distance, COUPLING_SPEED));
  if (distance < 2 * COUPLING_RUN) ahead.crawl = towards(ahead.feel, COUPLING_SPEED, ahead.feel.speed);
}

function heedEntrySignal({ spec, journey, vehicle }: Context, ahead: Approach): void {
  const signal = journey.announced?.isProtected ? null : vehicle.entrySignal();
  if (!signal || (signal.aspect === 'etcs-proceed' && spec.driver.mistakesEtcsAspect)) return;
  stopFor(ahead, 'the entry signal', signal.distance - SHORT_OF_OBSTACLE);
}

function heedShuntingLimit({ spec, vehicle }: Context, ahead: Approach, way: Direction): void {
  const limit = spec.driver.stopsAtShuntingLimit ? vehicle.toShuntingLimit(way) : null;
  if (limit !== null) stopFor(ahead, 'the limit of the shunting area', limit - SHORT_OF_OBSTACLE);
}

function lookOut(context: Context, ahead: Approach, mode: Mode, { propelled }: Outlook, way: Direction): void {
  // Only in Shunting does somebody watch the far end for the driver.
  if (mode !== 'SH' && (way === -1 || propelled > 0)) return;
  heedObstacle(context, ahead, way);
  if (mode === 'SH') heedShuntingLimit(context, ahead, way);
  if (isUnsupervised(mode)) heedEntrySignal(context, ahead);
}

/** The marker is infinitely far where there is none. */
export function haltsAhead(
  context: Context,
  { mode, toEndOfAuthority }: Speedometer,
  outlook: Outlook,
  way: Direction,
  marker: Metres,
): Approach {
  const { task } = context.state;
  const feel = feelOf(context.state, outlook, way);
  const ahead: Approach = { feel, reached: null, distance: Infinity, most: NO_LIMIT, crawl: NO_LIMIT };
  if (task?.kind === 'overrun') return ahead;
  if (task?.kind === 'leave-radio-hole') stopFor(ahead, 'unprotected track', task.to - outlook.run);
  if (marker < Infinity) stopFor(ahead, 'marker', marker - SHORT_OF_MARKER);
  if (toEndOfAuthority < Infinity) stopFor(ahead, 'authority', toEndOfAuthority - SHORT_OF_AUTHORITY);
  if (mode !== 'FS') lookOut(context, ahead, mode, outlook, way);
  if (ahead.distance < Infinity) ahead.most = Math.min(ahead.most, approach(feel, ahead.distance, 0));
  return ahead;
}
