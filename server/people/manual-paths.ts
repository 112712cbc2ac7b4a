/** Paths that are asked for by command, to the metre. */
import type { Log } from '../../shared/log.ts';
import type { CommandOf } from '../../shared/scenario/command.ts';
import type { TracksideSettings } from '../../shared/scenario/settings.ts';
import type { Path, Tms } from '../../shared/tms.ts';
import { destinationNamed, findWay } from '../../shared/track/find-route.ts';
import { parsePosition } from '../../shared/track/notation.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { coordinateOn, lastLeg, legOn } from '../../shared/track/route.ts';
import { toMillimetres } from '../../shared/units.ts';
import { goalOf, type Plan } from './plan.ts';

export function exactly(plan: Plan, { overlap }: TracksideSettings): Path {
  const endOfAuthority = plan.markers.at(-1) ?? goalOf(plan);
  plan.committed = Math.min(endOfAuthority + toMillimetres(overlap), goalOf(plan));
  return { route: plan.route, endOfAuthority, dangerPoint: plan.committed, join: null };
}

export function reserveAhead(
  railway: Railway,
  { overlap }: TracksideSettings,
  tms: Tms,
  command: CommandOf<'reserve-path'>,
  log: Log,
): void {
  const { track, offset } = parsePosition(command.from);
  const leg = legOn(railway, track, command.facing === 'up' ? 1 : -1);
  const from = coordinateOn(leg, offset);
  const way = findWay(railway, { route: [leg], to: from }, destinationNamed(railway, command.to));
  if (!way) {
    log('refusal', `No way leads from ${command.from} to ${command.to}`, { rule: 'REQ-Reserved-1' });
    return;
  }
  const dangerPoint = Math.min(way.to + toMillimetres(overlap), lastLeg(way.route).end);
  tms.reserveAhead({ route: way.route, endOfAuthority: way.to, dangerPoint, join: null }, from);
}
