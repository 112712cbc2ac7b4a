/** Random trains that can all get through, on any layout. */
import { holds, lengthOf, overlaps, type Position, union } from '../../../shared/track/extent.ts';
import { grown } from '../../../shared/track/neighbourhood.ts';
import { junctionsOf, type Railway } from '../../../shared/track/railway.ts';
import { legAt, positionAt, slice } from '../../../shared/track/route.ts';
import { type Millimetres, toMetres, toMillimetres } from '../../../shared/units.ts';
import { type Course, courseOf, type Itinerary } from './course.ts';
import type { Dice } from './dice.ts';
import type { Ground, Mover } from './ground.ts';

const TRIES_PER_TRAIN = 30;
const SHORTEST_JOURNEY: Millimetres = 150_000;
/** In seconds: trains are due within this time, so that they meet. */
const RUSH = 120;
/** A freight train would stall on a steeper gradient. */
const STEEPEST_FOR_FREIGHT = 16;

const named = ({ track, offset }: Position): string => `${track}@${Math.floor(toMetres(offset))}`;

/** A place on a course, as a scenario names it. */
export function placeOn(dice: Dice, { route, from, to }: Course): string | null {
  const inside = route.filter(({ outside }) => !outside);
  const [first, last] = [Math.max(from, inside[0]?.start ?? 0), Math.min(to, inside.at(-1)?.end ?? 0)];
  return first + 2000 < last ? named(positionAt(route, dice.between(first + 1000, last - 1000))) : null;
}

function anyPlace(dice: Dice, { area }: Railway): string {
  const { track, from, to } = dice.pick(area);
  return named({ track, offset: dice.between(from, to) });
}

function vehicle(dice: Dice, { tracks }: Railway): { readonly length: number } & Record<string, unknown> {
  const steepest = Math.max(
    ...[...tracks.values()].flatMap(({ gradients }) => gradients.map((each) => Math.abs(each.permille))),
  );
  const driver = { reactionTime: dice.pick([0.8, 1.5, 2.5]) };
  if (steepest <= STEEPEST_FOR_FREIGHT && dice.chance(0.25)) {
    const brakes = { percentage: dice.between(70, 110), position: dice.pick(['freight-p', 'freight-g']) };
    return { length: dice.between(200, 550), maxSpeed: 90, acceleration: 0.35, brakes, driver };
  }
  const unit = dice.chance(0.5) && { acceleration: 1, brakes: { emergency: 1.1, service: 0.8 } };
  return { length: dice.between(40, 250), maxSpeed: dice.pick([100, 160]), ...unit, driver };
}

function itinerary(dice: Dice, { railway, trains }: Ground, length: number): Itinerary & Record<string, unknown> {
  const borders = [...railway.borders.keys()];
  const overBorder = (share: number): boolean => borders.length > 0 && (trains.length > 0 || dice.chance(share));
  const start = overBorder(0.7)
    ? {
        facing: 'up' as const,
        enter: { border: dice.pick(borders), at: dice.between(0, RUSH), speed: dice.pick([0, 60, 120]) },
      }
    : { front: anyPlace(dice, railway), facing: dice.pick(['up', 'down'] as const) };
  return { length, ...start, stops: [], to: overBorder(0.75) ? dice.pick(borders) : anyPlace(dice, railway) };
}

/** One that starts on another's way must be going the same way, or the two would face each other. */
function standsAgainst(one: Course, other: Course): boolean {
  if (!overlaps(one.start, other.over)) return false;
  const { track, direction } = legAt(one.route, one.from);
  return (
    !other.route.some((leg) => leg.track === track && leg.direction === direction) || overlaps(one.start, other.start)
  );
}

function fits({ railway, blocked }: Ground, train: Itinerary, course: Course, others: readonly Mover[]): boolean {
  const { route, from, to, over, start, end } = course;
  if (route.length === 0 || to - from < SHORTEST_JOURNEY || over.length === 0) return false;
  const zones = [...railway.zones.values()].filter(({ temporary }) => !temporary);
  const barred = union(blocked, ...zones.flatMap(({ kind, over }) => (kind === 'shunting' ? [over] : [])));
  const noStanding = union(...zones.map((zone) => zone.over));
  const whole = toMetres(lengthOf(slice(route, from - toMillimetres(train.length), from)));
  if (train.front !== undefined && (whole < train.length || overlaps(start, junctionsOf(railway)))) return false;
  if (overlaps(over, barred) || overlaps(union(start, end), noStanding)) return false;
  // Whatever the order in which they run, nothing may stay on another's way.
  return others.every(
    ({ course: other }) =>
      !overlaps(end, other.over) &&
      !overlaps(other.end, over) &&
      !standsAgainst(course, other) &&
      !standsAgainst(other, course),
  );
}

function stopOn(dice: Dice, railway: Railway, course: Course, length: number): { at: string; dwell: number }[] {
  const at = course.from + dice.between(SHORTEST_JOURNEY, Math.max(lengthOf(course.over) - SHORTEST_JOURNEY, 0));
  const position = positionAt(course.route, at);
  const zones = grown(
    railway,
    union(...[...railway.zones.values()].map(({ over }) => over)),
    toMillimetres(length) + SHORTEST_JOURNEY,
  );
  const possible =
    at > course.from + SHORTEST_JOURNEY / 2 &&
    at < course.to - SHORTEST_JOURNEY &&
    holds(course.over, position) &&
    !holds(zones, position);
  return possible ? [{ at: named(position), dwell: dice.between(0, 40) }] : [];
}

/** Around a scenario, the added trains only pass through. */
export function drawTraffic(dice: Dice, ground: Ground): Mover[] {
  const { railway } = ground;
  const own = ground.trains.length > 0;
  const trains = [...ground.trains];
  const wanted = trains.length + (own ? dice.between(0, 2) : dice.between(2, 5));
  for (let tries = TRIES_PER_TRAIN * wanted; trains.length < wanted && tries > 0; tries--) {
    const kind = vehicle(dice, railway);
    const plan = itinerary(dice, ground, kind.length);
    const course = courseOf(railway, plan, ground.block);
    if ((own && !plan.enter) || !fits(ground, plan, course, trains)) continue;
    const stops = dice.chance(0.4) ? stopOn(dice, railway, course, kind.length) : [];
    let id = `${own ? 'Extra' : 'T'}${trains.length - ground.trains.length + 1}`;
    while (trains.some((train) => train.id === id)) id += 'a';
    const { facing, stops: _, ...rest } = plan;
    const written = {
      id,
      ...kind,
      ...rest,
      ...(plan.front !== undefined && { facing }),
      ...(stops.length > 0 && { stops }),
    };
    trains.push({ id, written, course, expected: true });
  }
  return trains;
}
