/** Conditions on what the trackside believes and has authorised. */
import { type Area, UNKNOWN_REASONS } from '../../../shared/belief.ts';
import type { TrainBelief } from '../../../shared/frame.ts';
import type { SimpleKind } from '../../../shared/scenario/condition.ts';
import {
  covers,
  type Extent,
  holds,
  intersection,
  lengthOf,
  overlaps,
  type Position,
  union,
} from '../../../shared/track/extent.ts';
import { formatExtent, formatLength, formatPosition } from '../../../shared/track/notation.ts';
import { extentNamed, type Railway } from '../../../shared/track/railway.ts';
import { toMetres } from '../../../shared/units.ts';
import { boundsText, type Evaluators, type Moment, measured, named, type Probe, within } from './probe.ts';

type Ranges = string | readonly string[];

function ofBelief(
  train: string,
  claim: string,
  test: (belief: TrainBelief | null) => boolean,
  say: (belief: TrainBelief) => string,
): Probe {
  return {
    text: `${train} ${claim}`,
    holds: ({ simulation }) => test(simulation.belief.beliefOf(train)),
    observe({ simulation }) {
      const belief = simulation.belief.beliefOf(train);
      return `${train} ${belief ? say(belief) : 'has no session'}`;
    },
  };
}

function placeIn(
  railway: Railway,
  train: string,
  what: string,
  ranges: Ranges,
  of: (belief: TrainBelief) => Position | undefined,
): Probe {
  const extent = extentNamed(railway, ranges);
  const test = (belief: TrainBelief | null): boolean => {
    const position = belief && of(belief);
    return position ? holds(extent, position) : false;
  };
  return ofBelief(train, `has its ${what} in ${named(ranges)}`, test, (belief) => {
    const position = of(belief);
    return position ? `has its ${what} at ${formatPosition(position)}` : `has no ${what}`;
  });
}

function describeArea({ over, status, recordedLength, reasons, sweepable }: Area): string {
  const why = [...reasons.map((reason) => UNKNOWN_REASONS[reason]), ...(sweepable ? [] : ['not sweepable'])];
  return `${formatExtent(over)} is ${status} (${[...why, `${formatLength(recordedLength)} recorded`].join(', ')})`;
}

/** True when areas of that kind cover the whole range. */
function underAreas(railway: Railway, track: Ranges, claim: string, fits: (area: Area) => boolean): Probe {
  const extent = extentNamed(railway, track);
  const there = ({ simulation }: Moment): Area[] =>
    simulation.belief.areas().filter(({ over }) => overlaps(over, extent));
  return {
    text: `${named(track)} ${claim}`,
    holds: (moment) =>
      covers(
        union(
          ...there(moment)
            .filter(fits)
            .map(({ over }) => over),
        ),
        extent,
      ),
    observe: (moment) => there(moment).map(describeArea).join(' and ') || `${named(track)} is clear`,
  };
}

const sayLocation = ({ location }: TrainBelief): string =>
  location ? `is located at ${formatExtent(location.over) || 'a border'}` : 'has a session but no location';
const sayAuthority = ({ authority }: TrainBelief): string =>
  authority
    ? `is authorised to ${formatPosition(authority.endOfAuthority)}, on sight over ${formatExtent(authority.onSight) || 'nothing'}`
    : 'has no authority';

export const BELIEF_EVALUATORS = {
  session: ({ train, session }) =>
    ofBelief(train, `has ${session ? 'a' : 'no'} session`, (belief) => (belief !== null) === session, sayLocation),
  located: ({ train, located }) =>
    ofBelief(
      train,
      `is ${located ? '' : 'not '}located`,
      (belief) => Boolean(belief?.location) === located,
      sayLocation,
    ),
  locationFront: ({ train, locationFront }, railway) =>
    placeIn(railway, train, 'located front', locationFront, ({ location }) => location?.front),
  locationRear: ({ train, locationRear }, railway) =>
    placeIn(railway, train, 'located rear', locationRear, ({ location }) => location?.rear),
  integrity: ({ train, integrity }) =>
    ofBelief(
      train,
      `has its integrity ${integrity}`,
      (belief) => belief?.integrity === integrity,
      (belief) => `has its integrity ${belief.integrity}`,
    ),
  authorised: ({ train, authorised }) =>
    ofBelief(
      train,
      `has ${authorised ? 'an' : 'no'} authority`,
      (belief) => Boolean(belief?.authority) === authorised,
      sayAuthority,
    ),
  endOfAuthority: ({ train, endOfAuthority }, railway) =>
    placeIn(railway, train, 'End of Authority', endOfAuthority, ({ authority }) => authority?.endOfAuthority),
  dangerPoint: ({ train, dangerPoint }, railway) =>
    placeIn(railway, train, 'Danger Point', dangerPoint, ({ authority }) => authority?.dangerPoint),
  authorityLength({ train, authorityLength }) {
    const metres = (belief: TrainBelief | null): number => toMetres(lengthOf(belief?.authority?.over ?? []));
    return ofBelief(
      train,
      `has an authority of ${boundsText(authorityLength, 'm')}`,
      (belief) => within(metres(belief), authorityLength),
      (belief) =>
        belief.authority
          ? `has an authority of ${measured(metres(belief), authorityLength, 'm')}, to ${formatPosition(belief.authority.endOfAuthority)}`
          : 'has no authority',
    );
  },
  onSight({ train, onSight }, railway) {
    const extent = extentNamed(railway, onSight);
    return ofBelief(
      train,
      `is authorised on sight over ${named(onSight)}`,
      (belief) => covers(belief?.authority?.onSight ?? [], extent),
      sayAuthority,
    );
  },
  reserved({ track, reserved, train }, railway) {
    const extent = extentNamed(railway, track);
    const whose = train ? ` for ${train}` : '';
    const part = ({ simulation }: Moment): Extent =>
      intersection(
        extent,
        union(...simulation.reservations().flatMap((each) => (!train || each.train === train ? [each.over] : []))),
      );
    return {
      text: `${reserved ? 'all' : 'none'} of ${named(track)} is reserved${whose}`,
      holds: (moment) => (reserved ? covers(part(moment), extent) : part(moment).length === 0),
      observe: (moment) => `${formatExtent(part(moment)) || `none of ${named(track)}`} is reserved${whose}`,
    };
  },
  recordedLength({ track, recordedLength: wanted }, railway) {
    const bounds = typeof wanted === 'number' ? { atLeast: wanted, atMost: wanted } : wanted;
    return underAreas(railway, track, `is under an area with ${boundsText(bounds, 'm')} recorded`, (area) =>
      within(toMetres(area.recordedLength), bounds),
    );
  },
  sweepable: ({ track, sweepable }, railway) =>
    underAreas(
      railway,
      track,
      `is ${sweepable ? '' : 'non-'}sweepable Unknown`,
      (area) => area.status === 'unknown' && area.sweepable === sweepable,
    ),
  reason: ({ track, reason }, railway) =>
    underAreas(railway, track, `is Unknown for the reason ${reason}`, ({ reasons }) => reasons.includes(reason)),
  locked: ({ points, locked }) => ({
    text: `points ${points} are ${locked ? 'locked' : 'free'}`,
    holds: ({ simulation }) => simulation.belief.isLocked(points) === locked,
    observe: ({ simulation }) => `points ${points} are ${simulation.belief.isLocked(points) ? 'locked' : 'free'}`,
  }),
} satisfies Partial<Evaluators<SimpleKind>>;
