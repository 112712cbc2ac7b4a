import type { ComponentChildren, JSX } from 'preact';
import { type Area, UNKNOWN_REASONS } from '../../shared/belief.ts';
import { MODE_NAMES, type Mode } from '../../shared/etcs/modes.ts';
import { lengthOf } from '../../shared/track/extent.ts';
import { formatExtent, formatLength, formatPosition } from '../../shared/track/notation.ts';
import { positionAt } from '../../shared/track/route.ts';
import { areaName, clock, GLOSSARY, kmh } from '../look/index.ts';
import type { BodyState, Moment } from '../player/index.ts';
import { Rule, Term } from './term.tsx';

/** With one value it spans both columns. With none, it is left out. */
function Row({ name, values }: { name: ComponentChildren; values: readonly ComponentChildren[] }): JSX.Element | null {
  if (!values.some(Boolean)) return null;
  return (
    <tr>
      <th scope="row">{name}</th>
      {values.map((value, i) => (
        <td key={i} colSpan={2 / values.length}>
          {value || '–'}
        </td>
      ))}
    </tr>
  );
}

const modeTerm = (mode: Mode | undefined): ComponentChildren => mode && <Term means={MODE_NAMES[mode]}>{mode}</Term>;

export function TrainFacts({ body, moment: { picture } }: { body: BodyState; moment: Moment }): JSX.Element {
  const onboard = body.train === null ? undefined : picture.onboards[body.train];
  const belief = body.train === null ? undefined : picture.beliefs[body.train];
  const { location, lastReport, authority } = belief ?? {};
  const ends = [body.head, body.head - body.length].map((end) => formatPosition(positionAt(body.route, end)));
  const [front, rear] = body.cab === 1 ? ends : ends.toReversed();
  return (
    <table>
      <thead>
        <tr>
          <td />
          <th scope="col">Reality</th>
          <th scope="col">Belief</th>
        </tr>
      </thead>
      <tbody>
        <Row name="Mode" values={[modeTerm(onboard?.mode), modeTerm(lastReport?.mode)]} />
        <Row name="Speed" values={[kmh(body.speed), lastReport && kmh(lastReport.speed)]} />
        <Row name="Front" values={[front, location && formatPosition(location.estimatedFront)]} />
        <Row name="Rear" values={[rear, location && formatPosition(location.rear)]} />
        <Row
          name="Track taken"
          values={[formatLength(body.length), location && formatLength(lengthOf(location.over))]}
        />
        <Row name="Brake" values={[[body.brake, onboard?.intervention].filter(Boolean).join(': ')]} />
        <Row name={<Term means={GLOSSARY.LRBG}>LRBG</Term>} values={[onboard?.lrbg]} />
        <Row name="Doubt" values={[location && formatLength(lengthOf(location.confidenceInterval))]} />
        <Row name="Integrity" values={[belief?.integrity]} />
        <Row
          name="Last report"
          values={[lastReport ? `${clock(lastReport.time, true)}${belief?.mute ? ', now mute' : ''}` : 'none held']}
        />
        <Row
          name={<Term means={GLOSSARY.EoA}>EoA</Term>}
          values={[authority && formatPosition(authority.endOfAuthority)]}
        />
      </tbody>
    </table>
  );
}

export function AreaFacts({ area }: { readonly area: Area }): JSX.Element {
  return (
    <table>
      <tbody>
        <Row name="Status" values={[areaName(area)]} />
        <Row name="Extent" values={[formatExtent(area.over)]} />
        <Row name="Reasons" values={[area.reasons.map((reason) => UNKNOWN_REASONS[reason]).join(', ')]} />
        <Row name="Trains" values={[area.trains.join(', ') || (area.leftBy && `left by ${area.leftBy}`)]} />
        <Row name="Recorded length" values={[area.recordedLength > 0 ? formatLength(area.recordedLength) : 'none']} />
        <Row name="Sweepable" values={[area.status === 'unknown' && (area.sweepable ? 'yes' : 'no')]} />
        <Row name="Last changed by" values={[<Rule key="rule" id={area.rule} />]} />
      </tbody>
    </table>
  );
}
