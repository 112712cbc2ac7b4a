/** Points control: locking, and setting them for a path. */
import { must } from '../../shared/assert.ts';
import type { CommandOf } from '../../shared/scenario/command.ts';
import { overlaps } from '../../shared/track/extent.ts';
import { pointsOn } from '../../shared/track/features.ts';
import type { Lie, Points } from '../../shared/track/railway.ts';
import { firstSpan, type Route, slice } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { isLoose } from './areas.ts';
import type { Obstacle } from './obstacles.ts';
import { isLocated, locatedTrains, noteOnce, reservedExtent } from './records.ts';
import { keptForReversing } from './reversing.ts';
import type { Context, LocatedTrain, StatusArea } from './state.ts';

interface Lock {
  readonly rule: 'REQ-PTS-1' | 'REQ-PTS-2';
  readonly by: string;
}

const recordOf = ({ state }: Context, { id }: Points): Context['state']['points'][string] =>
  must(state.points[id], 'points', id);

function sweptSince(context: Context, points: Points, area: StatusArea): boolean {
  const { sweptAt } = recordOf(context, points);
  return context.settings.unlockAfterSweeping && isLoose(area) && sweptAt !== null && area.createdAt <= sweptAt;
}

function claims(train: LocatedTrain, points: Points): boolean {
  const { route, minSafeFront, front } = train.location;
  const allowedTo = Math.max(
    typeof train.heldTo === 'number' ? train.heldTo : front,
    train.staffResponsibleTo ?? front,
  );
  // Between the two safe fronts the reservation has ended, and a section may not have seen the train yet.
  const allowed = allowedTo > front ? slice(route, minSafeFront, allowedTo) : [];
  return [reservedExtent(train), allowed, keptForReversing(train)].some((over) => overlaps(over, points.lockingArea));
}

function lockBySection({ state }: Context, points: Points): Lock | null {
  const section = state.sections[points.section ?? ''];
  return section?.occupied && !section.ignored ? { rule: 'REQ-PTS-1', by: `section ${points.section}` } : null;
}

export function lockOn(context: Context, points: Points): Lock | null {
  const { state, settings } = context;
  const holder = context.lookup
    .trainsOver(points.lockingArea)
    .find((train) => isLocated(train) && claims(train, points));
  if (holder) return { rule: 'REQ-PTS-2', by: `the reservation of ${holder.id}` };
  if (state.open.some(({ path, from, to }) => overlaps(slice(path.route, from, to), points.lockingArea))) {
    return { rule: 'REQ-PTS-2', by: 'a reservation' };
  }
  const section = state.sections[points.section ?? ''];
  const decides = section && !section.ignored && (section.occupied || settings.ttdReleasesPoints);
  if (decides && section.occupied) return lockBySection(context, points);
  // A clear section says nothing of a train that is still running towards it on an authority from before a restart.
  const area = context.lookup
    .areasOver(points.lockingArea)
    .find((each) => (!decides || state.time < each.keptUntil) && !sweptSince(context, points, each));
  return area
    ? { rule: 'REQ-PTS-1', by: `the ${area.status === 'occupied' ? 'Occupied' : 'Unknown'} area ${area.id}` }
    : null;
}

function order(context: Context, points: Points, to: Lie): void {
  const record = recordOf(context, points);
  if (record.ordered === to) return;
  const section = context.state.sections[points.section ?? ''];
  const left = context.lookup.areasOver(points.lockingArea);
  if (!section && left.length > 0 && left.every((area) => sweptSince(context, points, area))) {
    context.log('routine', `Points ${points.id} are free, since they have been swept`, { rule: 'REQ-PTS-5' });
  }
  Object.assign(record, { ordered: to, detected: null, movedAt: context.state.time });
  context.lookup.wakeTrainsOver(points.lockingArea);
  context.throwPoints(points.id, to);
  context.log('routine', `Points ${points.id} move to ${to}`);
}

export function movePoints(context: Context, { points: id, to, override }: CommandOf<'move-points'>): void {
  const points = must(context.railway.points.get(id), 'points', id);
  const lockOf = context.settings.pointsLocking ? lockOn : lockBySection;
  const lock = recordOf(context, points).ordered === to ? null : lockOf(context, points);
  if (lock && !(override && lock.rule === 'REQ-PTS-1')) {
    context.log('refusal', `Points ${id} are locked by ${lock.by}`, { rule: lock.rule });
    return;
  }
  if (lock) context.log('notable', `Points ${id} are moved, although locked by ${lock.by}`, { rule: 'REQ-PTS-3' });
  order(context, points, to);
}

interface Needed {
  readonly points: Points;
  readonly lie: Lie;
  /** Where the locking area begins. */
  readonly from: Millimetres;
}

/** The points ahead whose locking area begins before `to`. */
export function pointsNeeded({ railway }: Context, route: Route, ahead: Millimetres, to: Millimetres): Needed[] {
  if (railway.points.size === 0) return [];
  return pointsOn(railway, route)
    .filter(({ at }) => at >= ahead)
    .map(({ points, lie, at }) => ({
      points,
      lie,
      from: firstSpan(route, points.lockingArea, at - 1, at + 1)?.from ?? at,
    }))
    .filter(({ from }) => from < to);
}

/** A reservation stops before the locking area of points that lie wrong, or it would lock them so. */
export function firstWrongPoints(context: Context, needed: readonly Needed[]): Obstacle | null {
  if (needed.length === 0) return null;
  const [first] = needed
    .filter(({ points, lie }) => context.detectedLie(points) !== lie)
    .sort((a, b) => a.from - b.from);
  return first
    ? { at: first.from, hindrance: { kind: 'points', points: first.points.id }, rule: 'REQ-Reserved-1' }
    : null;
}

/** Sets what is free. Of two trains that want the same points, the one that has waited longer has them. */
export function setPoints(context: Context, train: LocatedTrain, needed: readonly Needed[]): void {
  const since = train.waitsFor?.since ?? context.state.time;
  const rivals = locatedTrains(context).filter((other) => other !== train);
  const wantedSooner = ({ points, lie }: Needed): boolean =>
    rivals.some(({ id, waitsFor }) => {
      const sooner = waitsFor && (waitsFor.since < since || (waitsFor.since === since && id < train.id));
      return sooner && (waitsFor.points[points.id] ?? lie) !== lie;
    });
  const wrong = needed.filter(({ points, lie }) => recordOf(context, points).ordered !== lie);
  for (const { points } of wrong) {
    const lock = lockOn(context, points);
    if (!lock) continue;
    // A train that cannot have all of its points lays claim to none, so that it holds nobody up.
    train.waitsFor = null;
    noteOnce(
      context,
      train,
      'routine',
      lock.rule,
      `${train.id} waits for ${points.id}, locked by ${lock.by}`,
      points.id,
    );
    return;
  }
  train.waitsFor = { since, points: Object.fromEntries(needed.map(({ points, lie }) => [points.id, lie])) };
  if (!wrong.some(wantedSooner)) for (const { points, lie } of wrong) order(context, points, lie);
}
