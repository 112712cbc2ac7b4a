/** What the inspector says of each kind of thing. */
import type { ComponentChildren, JSX } from 'preact';
import { type Area, UNKNOWN_REASONS } from '../../shared/belief.ts';
import type { OnboardPicture } from '../../shared/frame.ts';
import { type Extent, extentOf, lengthOf, overlaps, type Position } from '../../shared/track/extent.ts';
import { formatExtent, formatLength, formatPosition } from '../../shared/track/notation.ts';
import type { Balise, Points, Section, Zone } from '../../shared/track/railway.ts';
import { positionAt, slice } from '../../shared/track/route.ts';
import { areaName, clock, kmh, nameOf } from '../look/index.ts';
import type { BodyState, Moment } from '../player/index.ts';
import { Explained, Rule, Term } from './term.tsx';

interface RowProps {
  readonly name: string;
  readonly means?: string;
  /** Reality and belief. One value spans both columns, and with none the row is left out. */
  readonly values: readonly ComponentChildren[];
  /** The two disagree in a way that matters. */
  readonly wrong?: boolean;
}

function Row({ name, means, values, wrong }: RowProps): JSX.Element | null {
  if (!values.some(Boolean)) return null;
  return (
    <tr class={wrong ? 'wrong' : undefined}>
      <th scope="row">{means ? <Term means={means}>{name}</Term> : <Explained text={name} />}</th>
      {values.map((value, i) => (
        <td key={i} colSpan={2 / values.length}>
          {wrong && i === 1 && '≠ '}
          {typeof value === 'string' && value ? <Explained text={value} /> : value || '–'}
        </td>
      ))}
    </tr>
  );
}

function Table({ paired, children }: { paired?: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <table>
      {paired && (
        <thead>
          <tr>
            <td />
            <th scope="col">Reality</th>
            <th scope="col">Belief</th>
          </tr>
        </thead>
      )}
      <tbody>{children}</tbody>
    </table>
  );
}

const COLD_MOVEMENT: Record<NonNullable<OnboardPicture['coldMovement']>, string> = {
  moved: 'moved while off',
  unmoved: 'not moved while off',
  'not-fitted': 'not fitted',
};
const DOUBT = 'The length of the confidence interval: from the min safe to the max safe front end, as last reported.';
const FAULTS = 'The base events of the fault tree that are active on this train.';
/** In millimetres: train data gives a length in whole metres. */
const SAME_LENGTH = 1000;

/** The made-up track beyond a border has a name that nobody wrote. */
const placeOf = (position: Position): string =>
  formatPosition(position).replace(/^(.+)@outside@(.+)$/, '$2 m outside $1');

export function TrainFacts({ body, moment }: { body: BodyState; moment: Moment }): JSX.Element {
  const { train } = body;
  const { onboards, beliefs, discrepancies } = moment.picture;
  const [onboard, belief] = train === null ? [] : [onboards[train], beliefs[train]];
  const { location, lastReport, authority, length } = belief ?? {};
  const ends = [body.head, body.head - body.length].map((end) => placeOf(positionAt(body.route, end)));
  const [front, rear] = body.cab === 1 ? ends : ends.toReversed();
  const misplaced = discrepancies.some(
    ({ kind, trains }) => kind === 'position-outside-interval' && trains[0] === train,
  );
  const parted = moment.bodies.some((other) => other.train === null && other.id.startsWith(`${train}.`));
  const brake = [body.brake, body.brakesFailed && 'failed', onboard?.intervention].filter(Boolean).join(': ');
  return (
    <Table paired>
      <Row name="Mode" values={[onboard?.mode, lastReport?.mode]} />
      <Row name="Speed" values={[kmh(body.speed), lastReport && kmh(lastReport.speed)]} />
      <Row name="Front" values={[front, location && placeOf(location.estimatedFront)]} wrong={misplaced} />
      <Row name="Rear" values={[rear, location && placeOf(location.rear)]} />
      <Row
        name="Length"
        values={[formatLength(body.length), length && formatLength(length)]}
        wrong={!!length && Math.abs(length - body.length) > SAME_LENGTH}
      />
      <Row name="Integrity" values={[onboard && (parted ? 'divided' : 'whole'), belief?.integrity]} />
      <Row
        name="Doubt"
        means={DOUBT}
        values={[null, location && formatLength(lengthOf(location.confidenceInterval))]}
      />
      <Row name="EoA" values={[null, authority && placeOf(authority.endOfAuthority)]} />
      <Row name="LRBG" values={[onboard && `${onboard.lrbg ?? 'none'}, position ${onboard.position}`]} />
      <Row
        name="CMD"
        values={[onboard && (onboard.coldMovement ? COLD_MOVEMENT[onboard.coldMovement] : 'not asked yet')]}
      />
      <Row name="Brake" values={[brake]} />
      <Row name="Faults" means={FAULTS} values={[onboard?.faults?.join(', ')]} />
      <Row
        name="Last report"
        values={[lastReport ? `${clock(lastReport.time, true)}${belief?.mute ? ', now mute' : ''}` : 'none held']}
      />
    </Table>
  );
}

export function AreaFacts({ area }: { readonly area: Area }): JSX.Element {
  return (
    <Table>
      <Row name="Status" values={[areaName(area)]} />
      <Row name="Extent" values={[formatExtent(area.over)]} />
      <Row name="Reasons" values={[area.reasons.map((reason) => UNKNOWN_REASONS[reason]).join(', ')]} />
      <Row name="Trains" values={[area.trains.join(', ') || (area.leftBy && `left by ${area.leftBy}`)]} />
      <Row name="Recorded length" values={[area.recordedLength > 0 ? formatLength(area.recordedLength) : 'none']} />
      <Row name="Sweepable" values={[area.status === 'unknown' && (area.sweepable ? 'yes' : 'no')]} />
      <Row name="Last changed by" values={[<Rule key="rule" id={area.rule} />]} />
    </Table>
  );
}

const vehiclesOn = ({ bodies }: Moment, over: Extent): string =>
  bodies
    .filter(({ route, head, length }) => overlaps(extentOf(slice(route, head - length, head)), over))
    .map(nameOf)
    .join(', ');

export function SectionFacts({ section: { id, over }, moment }: { section: Section; moment: Moment }): JSX.Element {
  const [vehicles, shown] = [vehiclesOn(moment, over), moment.picture.sections[id]];
  const failed = moment.picture.failedSections.includes(id);
  const wrong = failed && (vehicles !== '') !== (shown === 'occupied');
  return (
    <Table paired>
      <Row name="State" values={[vehicles ? `${vehicles} on it` : 'empty', shown]} wrong={wrong} />
      <Row name="TTD" values={[failed ? 'failed' : 'working']} />
      <Row name="Extent" values={[formatExtent(over)]} />
      <Row name="Length" values={[formatLength(lengthOf(over))]} />
    </Table>
  );
}

export function PointsFacts({ points, moment }: { points: Points; moment: Moment }): JSX.Element {
  const { areas, beliefs } = moment.picture;
  const state = moment.picture.points[points.id];
  const over = points.lockingArea;
  const vehicles = vehiclesOn(moment, over);
  const statuses = [
    ...new Set(Object.values(areas).flatMap((area) => (overlaps(area.over, over) ? areaName(area) : []))),
  ];
  const holders = Object.entries(beliefs).flatMap(([train, { reservation }]) =>
    overlaps(reservation, over) ? train : [],
  );
  return (
    <Table paired>
      <Row
        name="Track"
        values={[vehicles ? `${vehicles} on it` : 'empty', statuses.join(', ') || 'Clear']}
        wrong={vehicles !== '' && statuses.length === 0}
      />
      <Row name="Lie" values={[state?.lie]} />
      <Row name="Locked" values={[state?.locked ? 'yes' : 'no']} />
      <Row name="Reserved for" values={[holders.join(', ')]} />
      <Row name="Legs" values={[`normal ${points.normal.track}, reverse ${points.reverse.track}`]} />
      <Row name="Locking area" values={[formatExtent(over)]} />
      <Row name="TTD section" values={[points.section]} />
    </Table>
  );
}

export function BaliseFacts({ balise, moment }: { balise: Balise; moment: Moment }): JSX.Element {
  const users = Object.entries(moment.picture.onboards).flatMap(([train, { lrbg }]) =>
    lrbg === balise.id ? train : [],
  );
  return (
    <Table>
      <Row name="Engineered at" values={[formatPosition(balise.at)]} />
      <Row name="Accuracy" values={[`± ${balise.Q_LOCACC} m`]} />
      <Row name="LRBG of" values={[users.join(', ') || 'no train']} />
    </Table>
  );
}

export function ZoneFacts({ zone, moment }: { zone: Zone; moment: Moment }): JSX.Element {
  const { activeZones, uncoveredZones } = moment.picture;
  return (
    <Table>
      <Row name="Extent" values={[formatExtent(zone.over)]} />
      <Row name="Applied by the trackside" values={[activeZones.includes(zone.id) ? 'yes' : 'no']} />
      <Row
        name="Radio coverage"
        values={[zone.kind === 'radio-hole' && (uncoveredZones.includes(zone.id) ? 'none' : 'good')]}
      />
    </Table>
  );
}
