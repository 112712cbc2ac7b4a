/** Chooses what the camera should show. Whatever has gone wrong comes first, however small it is. */
import { positionAt } from '../../shared/track/route.ts';
import type { BodyId, Metres, MetresPerSecond, Millimetres } from '../../shared/units.ts';
import type { Moment } from '../player/index.ts';
import { around, hull, type Interval, joined, middleOf, type Schematic, widthOf } from '../schematic/index.ts';
import { gapsBetween } from './separation.ts';
import { telling } from './telling.ts';

/** Enough for a vehicle or two on either side. */
const CLOSE_UP: Metres = 85;
/** Context is taken in only while the fault still fills one part in this many. */
const MOST_CONTEXT = 9;
/** The train that is about to hit it is worth a wider view. */
const MOST_APPROACH = 18;
const LONGEST_APPROACH: Metres = 350;
const LEAST_OVERVIEW: Metres = 500;
/** With no finding, the tail of a train that goes backwards slower than this is the subject, and so is a near miss. */
const ROLLING: MetresPerSecond = 4;
const NEAR_MISS: Millimetres = 40_000;

export function subjectOf(schematic: Schematic, { picture, bodies }: Moment, ridden: BodyId | null): Interval {
  const chosen = bodies.find(({ id }) => id === ridden);
  if (chosen) return around(schematic.xOf(positionAt(chosen.route, chosen.head - chosen.length + chosen.cabAt)), 0);
  const vehicles = bodies.flatMap((body) => schematic.intervalsUnder(body));
  const areas = Object.values(picture.areas).flatMap(({ over }) => joined(schematic.intervalsOf(over)));
  const faults = telling(picture.discrepancies).flatMap(({ over }) => schematic.intervalsOf(over));
  // With no wrong belief to look at closely, an accident is seen with its trains.
  const accidents = picture.accidents
    .slice(-1)
    .map(({ position }) => around(schematic.xOf(position), faults.length > 0 ? 10 : 60));
  const rollingBack = bodies
    .filter(({ speed, cab }) => speed * cab < 0 && Math.abs(speed) < ROLLING)
    .map(({ route, head, length, cab }) =>
      around(schematic.xOf(positionAt(route, cab === 1 ? head - length : head)), 10),
    );
  const focus =
    hull([...accidents, ...faults]) ?? hull([...rollingBack, ...schematic.intervalsOf(gapsBetween(bodies, NEAR_MISS))]);
  if (focus) {
    const atRisk = picture.discrepancies.flatMap(({ trains }) => trains);
    const noses = bodies
      .filter(({ train, speed }) => speed !== 0 && train !== null && atRisk.includes(train))
      .map(({ route, head, length, speed }) =>
        around(schematic.xOf(positionAt(route, speed > 0 ? head : head - length)), 30),
      );
    const scene = withContext(focus, [...vehicles, ...areas]);
    return grown(scene, noses, Math.min(MOST_APPROACH * widthOf(focus), widthOf(scene) + LONGEST_APPROACH));
  }
  // What the dispatcher has just set up is part of the story.
  const switchedOn = [...schematic.railway.zones.values()].filter(
    ({ id, temporary }) => temporary && [...picture.activeZones, ...picture.uncoveredZones].includes(id),
  );
  const measures = [...picture.openReservations, ...[...switchedOn, ...picture.restrictions].map(({ over }) => over)];
  // A train outside is seen with the border that it has yet to cross, or has just crossed.
  const borders = bodies
    .flatMap(({ route, head, length }) => schematic.piecesOf(route, head - length, head))
    .filter(({ track }) => schematic.placed(track).track.outside)
    .map(({ track }) => around(schematic.xOf({ track, offset: 0 }), 100));
  const traffic = hull([...vehicles, ...areas, ...borders, ...schematic.intervalsOf(measures.flat())]);
  if (!traffic) return schematic.bounds;
  const limits = Object.values(picture.beliefs).flatMap(({ authority }) =>
    authority ? [around(schematic.xOf(authority.dangerPoint), 0)] : [],
  );
  const width = Math.max(widthOf(traffic), LEAST_OVERVIEW);
  return grown(around(middleOf(traffic), width), limits, 2 * width);
}

function withContext(focus: Interval, context: readonly Interval[]): Interval {
  const least = around(middleOf(focus), Math.max(CLOSE_UP, 2.5 * widthOf(focus)));
  // A train's nearer end is worth having even when the whole of it is not.
  const ends = context.flatMap(({ left, right }) => [around(left, 30), around(right, 30)]);
  return grown(least, ends, Math.max(CLOSE_UP, MOST_CONTEXT * widthOf(focus)));
}

/** Takes in the nearest extras first, for as long as they fit. */
function grown(core: Interval, extras: readonly Interval[], widest: Metres): Interval {
  const away = (extra: Interval): Metres => Math.abs(middleOf(extra) - middleOf(core));
  return extras
    .toSorted((a, b) => away(a) - away(b))
    .reduce((subject, extra) => {
      const wider = hull([subject, extra]) ?? subject;
      return widthOf(wider) <= widest ? wider : subject;
    }, core);
}
