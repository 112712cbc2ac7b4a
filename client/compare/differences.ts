/** How two runs differ at one moment, in words. The first is drawn above the second. */
import type { Area } from '../../shared/belief.ts';
import { difference, type Extent, lengthOf, union } from '../../shared/track/extent.ts';
import { formatLength } from '../../shared/track/notation.ts';
import { slice } from '../../shared/track/route.ts';
import { type Millimetres, toKmh } from '../../shared/units.ts';
import { describeDiscrepancy, kmh, nameOf } from '../look/index.ts';
import type { BodyState, Moment } from '../player/index.ts';

/** Anything less could not be seen. */
const LEAST_LENGTH: Millimetres = 1000;
const LEAST_KMH = 1;

type Difference = (above: Moment, below: Moment) => string | undefined;
type Sides = readonly [here: string, there: string];

/** Tries it with each run first in turn. */
const eitherWay =
  (tell: (one: Moment, other: Moment, sides: Sides) => string | undefined): Difference =>
  (above, below) =>
    tell(above, below, ['above', 'below']) ?? tell(below, above, ['below', 'above']);

function firstOf<Item>(items: readonly Item[], tell: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const words = tell(item);
    if (words !== undefined) return words;
  }
  return undefined;
}

function excess(one: Extent, other: Extent): string | undefined {
  const length = lengthOf(difference(one, other));
  return length >= LEAST_LENGTH ? formatLength(length) : undefined;
}

const under = ({ route, head, length }: BodyState): Extent => slice(route, head - length, head);

function bodyDifference(body: BodyState, other: BodyState | undefined, [here, there]: Sides): string | undefined {
  const name = nameOf(body);
  if (!other) return `${name} is on the line only ${here}`;
  if (body.length - other.length >= LEAST_LENGTH) {
    return `${name} is ${formatLength(body.length)} long ${here}, and ${formatLength(other.length)} ${there}`;
  }
  const level = body.head === other.head && body.route[0]?.track === other.route[0]?.track;
  if (toKmh(Math.abs(body.speed) - Math.abs(other.speed)) >= LEAST_KMH) {
    if (other.speed === 0) return `${name} moves ${here}, but stands ${there}`;
    if (other.brake !== 'released' && body.brake === 'released') return `${name} brakes ${there}, but not ${here}`;
    return `${name} runs at ${kmh(body.speed)} ${here}, and at ${kmh(other.speed)} ${there}`;
  }
  const apart = level ? undefined : excess(under(body), under(other));
  if (apart === undefined) return undefined;
  return apart === formatLength(body.length)
    ? `${name} is in another place`
    : `${name} is ${apart} from where it is ${there}`;
}

const reality = eitherWay(
  (one, other, sides) =>
    firstOf(one.bodies, (body) =>
      bodyDifference(
        body,
        other.bodies.find(({ id }) => id === body.id),
        sides,
      ),
    ) ??
    firstOf(Object.entries(one.picture.points), ([id, { lie }]) =>
      lie === other.picture.points[id]?.lie ? undefined : `Points ${id} are ${lie} only ${sides[0]}`,
    ),
);

const held = ({ picture }: Moment, status: Area['status']): Extent =>
  union(...Object.values(picture.areas).flatMap((area) => (area.status === status ? [area.over] : [])));

const status = (wanted: Area['status'], name: string): Difference =>
  eitherWay((one, other, [here]) => {
    const length = excess(held(one, wanted), held(other, wanted));
    return length && `${length} of track is ${name} only ${here}`;
  });

const authority = eitherWay((one, other, [here]) =>
  firstOf(Object.entries(one.picture.beliefs), ([train, { authority: own }]) => {
    const theirs = other.picture.beliefs[train]?.authority;
    if (own && !theirs) return `${train} has an authority only ${here}`;
    if (!own || !theirs) return undefined;
    const further = excess(own.over, theirs.over);
    if (further) return `${train}’s authority covers ${further} more ${here}`;
    return excess(own.onSight, theirs.onSight) && `${train}’s authority has more On Sight ${here}`;
  }),
);

const BELIEFS = [status('unknown', 'Unknown'), status('occupied', 'Occupied'), authority];

const danger = eitherWay(
  ({ picture: one }, { picture: other }, [here]) =>
    firstOf(one.accidents, ({ kind, text }) =>
      other.accidents.some((each) => each.kind === kind) ? undefined : `Only ${here}: ${text}`,
    ) ??
    firstOf(one.discrepancies, (own) =>
      other.discrepancies.some(({ kind }) => kind === own.kind) || lengthOf(own.over) < LEAST_LENGTH
        ? undefined
        : `Only ${here}: ${describeDiscrepancy(own)}`,
    ),
);

export const ASPECTS = {
  Belief: (above, below) => firstOf(BELIEFS, (tell) => tell(above, below)),
  Reality: reality,
  Danger: danger,
} as const satisfies Record<string, Difference>;

export type Aspect = keyof typeof ASPECTS;
