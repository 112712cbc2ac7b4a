/** Reserved Status Areas: track kept for one train's move, and grown towards its target. */
import type { Hindrance, Path } from '../../shared/tms.ts';
import { formatPosition } from '../../shared/track/notation.ts';
import { legAt, positionAt, type Route } from '../../shared/track/route.ts';
import { type Millimetres, type Milliseconds, toMillimetres } from '../../shared/units.ts';
import { blockAround } from './blocks.ts';
import { firstArea, firstReservation, nearer, type Obstacle, type Search } from './obstacles.ts';
import { firstWrongPoints, pointsNeeded, setPoints } from './points.ts';
import { isSilent, note, noteOnce } from './records.ts';
import { isOnPath } from './resting.ts';
import { giveUpBeyond } from './shortening.ts';
import type { Context, LocatedTrain } from './state.ts';
import { coverRoute } from './train-location.ts';

const ASK_AGAIN_AFTER: Milliseconds = 15_000;

/** Where a path leaves the way that the train is on, if it does. */
function divergence(path: Path, route: Route): Millimetres | null {
  const differs = route.find(({ track, start, end }) => {
    const leg = legAt(path.route, (start + end) / 2);
    return leg.start < end && start < leg.end && (leg.track !== track || leg.start !== start);
  });
  return differs?.start ?? null;
}

export const targetOf = ({ blocks }: Context, path: Path): Millimetres =>
  blockAround(blocks, path.route, path.dangerPoint).to;

export function requestPath(context: Context, train: LocatedTrain, path: Path): void {
  if (context.state.phase !== 'running') {
    note(context, train, 'refusal', 'REQ-TrackInit-5', `No path for ${train.id} before initialisation is complete`);
    return;
  }
  if (train.stage !== 'in-mission') return;
  train.path = path;
  context.rota.wake(train);
  train.shorteningRefusedAt = null;
  note(context, train, 'routine', 'REQ-Reserved-1', `A path is requested for ${train.id}`);
  if (train.reservation && train.reservation.to > targetOf(context, path)) {
    giveUpBeyond(context, train, targetOf(context, path));
  }
}

/** False while the train's reservation leads another way than its path. */
function bringIntoLine(context: Context, train: LocatedTrain, path: Path): boolean {
  const { location, reservation, shorteningRefusedAt } = train;
  if (isOnPath(train, location, path)) return true;
  const parts = divergence(path, location.route);
  if (parts !== null) context.rota.lookAgain(train);
  if (parts !== null && location.minSafeFront > parts) train.path = null;
  if (parts === null || !train.path || (reservation?.to ?? 0) <= Math.max(parts, location.front))
    return train.path !== null;
  if (shorteningRefusedAt === null || context.state.time - shorteningRefusedAt >= ASK_AGAIN_AFTER) {
    const [points] = pointsNeeded(context, path.route, parts, parts + 1);
    giveUpBeyond(context, train, points?.from ?? parts);
  }
  return false;
}

/** How far a route can be reserved now, and what stops it there. */
export function reach(context: Context, train: LocatedTrain | null, search: Search): Obstacle | null {
  const area = firstArea(context, train, search);
  const { route, from, front } = search;
  const to = Math.min(area?.at ?? search.to, search.to);
  const taken = nearer(area, firstReservation(context, train, { route, from, front, to }));
  const needed = pointsNeeded(context, search.route, search.from, taken?.at ?? search.to);
  const wrong = firstWrongPoints(context, needed);
  if (train && wrong) setPoints(context, train, needed);
  else if (train) train.waitsFor = null;
  const obstacle = nearer(taken, wrong);
  if (!obstacle || !context.blocks) return obstacle;
  return { ...obstacle, at: blockAround(context.blocks, search.route, obstacle.at).from };
}

function isSame(one: Hindrance, other: Hindrance | null): boolean {
  if (one.kind === 'area') return other?.kind === 'area' && one.area === other.area;
  return JSON.stringify(one) === JSON.stringify(other);
}

function logHindrance(context: Context, train: LocatedTrain, { hindrance, rule, at }: Obstacle, route: Route): void {
  if (isSame(hindrance, train.hindrance)) return;
  const inAnothers = hindrance.kind === 'reservation' && at <= train.location.front;
  const text = `The reservation of ${train.id} can go no further than ${formatPosition(positionAt(route, at))}`;
  note(context, train, 'routine', inAnothers ? 'REQ-Reserved-7' : rule, text);
}

/** Returns what keeps the reservation from its target. */
export function extendReservation(context: Context, train: LocatedTrain): Obstacle | null {
  const { settings, blocks } = context;
  const { location, path } = train;
  const paused = isSilent(train) || train.held || train.shortening || train.heldTo === 'unknown';
  if (!path || paused || train.length === null || !bringIntoLine(context, train, path)) {
    train.waitsFor = null;
    return null;
  }
  const furthest = blockAround(blocks, path.route, location.front + toMillimetres(settings.maximumAuthority)).to;
  const to = Math.min(targetOf(context, path), furthest);
  const start = Math.max(train.reservation?.to ?? location.front, location.front);
  const obstacle = reach(context, train, { route: path.route, from: location.minSafeFront, front: location.front, to });
  if (obstacle) logHindrance(context, train, obstacle, path.route);
  const end = Math.min(obstacle?.at ?? to, to);
  if (end <= start) return obstacle;
  if (train.reservation) note(context, train, 'routine', 'REQ-Reserved-5', 'The reservation is extended');
  else note(context, train, 'routine', 'REQ-Reserved-4', `A reservation is allocated to ${train.id}`);
  if (blocks) noteOnce(context, train, 'routine', 'REQ-FVB-1', `${train.id} is given whole blocks`);
  coverRoute(context, train, end);
  train.reservation ??= { from: 0, to: 0 };
  train.reservation.from = location.front;
  train.reservation.to = end;
  return obstacle;
}
