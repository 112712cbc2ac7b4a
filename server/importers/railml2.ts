/** railML 2: tracks with switches and crossings along them, tied together by pairs of connections. */
import { clamp, type Metres } from '../../shared/units.ts';
import type { Notes } from './notes.ts';
import { readTrackElements } from './railml2-elements.ts';
import { emptySurvey, endOf, isLength, limitBranch, type Port, type Strip, type Survey, stripOf } from './survey.ts';
import { child, descendants, type Element, noteTheRest, numberOf, originOf } from './xml.ts';

const READ = [
  ...['infrastructure', 'track', 'trackBegin', 'trackEnd', 'connection', 'openEnd', 'bufferStop', 'switch', 'crossing'],
  ...['speedChange', 'gradientChange', 'balise', 'platformEdge', 'trainDetector', 'trackCircuitBorder'],
];
/** Assumed: between two switches that are connected with no track between them. */
const CROSSOVER: Metres = 60;
/** A switch at the very end of a track is moved in by this much, so that it has track on both sides. */
const STUB: Metres = 1;

interface Connection {
  readonly element: Element;
  /** Where it is a track's end. */
  readonly end?: Port;
}

interface Junction {
  readonly element: Element;
  readonly strip: Strip;
  readonly at: Metres;
}

class Reader {
  readonly survey: Survey = emptySurvey('railML 2');
  private readonly connections = new Map<string, Connection[]>();
  private readonly junctions: Junction[] = [];
  /** The track that a connection of a switch leads to, where that had to be made up. */
  private readonly crossovers = new Map<Element, Port>();

  constructor(private readonly notes: Notes) {}

  track(track: Element): void {
    const topology = child(track, 'trackTopology');
    const ends = [child(topology, 'trackBegin'), child(topology, 'trackEnd')];
    const [begin, end] = ends.map((each) => numberOf(each, 'pos'));
    const zero = begin ?? 0;
    const length = end === undefined ? undefined : end - zero;
    if (!isLength(length)) {
      this.notes.fault(originOf(track), 'the track has no length, so it is left out with all that is on it');
      for (const each of descendants(topology, 'switch')) this.notes.fault(originOf(each), 'its track is left out');
      return;
    }
    const strip = stripOf(originOf(track), length);
    this.survey.strips.push(strip);
    for (const [i, element] of ends.entries()) if (element) this.end(element, endOf(strip, i === 1));
    for (const element of [...descendants(topology, 'switch'), ...descendants(topology, 'crossing')]) {
      const at = (numberOf(element, 'pos') ?? Number.NaN) - zero;
      if (!(at >= 0 && at <= length && length > 2 * STUB)) {
        this.notes.fault(originOf(element), 'it does not lie on its track, and is left out');
        continue;
      }
      this.junctions.push({ element, strip, at: clamp(at, STUB, length - STUB) });
      for (const connection of descendants(element, 'connection')) this.register({ element: connection });
    }
    readTrackElements(track, strip, zero, this.notes);
  }

  connect(): void {
    for (const { element, end } of [...this.connections.values()].flat()) {
      const other = end && this.partnerOf(element, 'the track ends in a buffer stop');
      if (end && other?.end) this.survey.passages.push({ ports: [end, other.end] });
    }
    for (const junction of this.junctions) this.junction(junction);
  }

  private register(connection: Connection): void {
    const id = connection.element.attributes.id ?? '';
    this.connections.set(id, [...(this.connections.get(id) ?? []), connection]);
  }

  private end(element: Element, port: Port): void {
    const [connection, open] = [
      child(element, 'connection'),
      child(element, 'openEnd') ?? child(element, 'macroscopicNode'),
    ];
    if (connection) this.register({ element: connection, end: port });
    else if (open) this.survey.openEnds.push({ ...originOf(open), port });
    else if (!child(element, 'bufferStop'))
      this.notes.assume('nothing is said of this end, so it is a buffer stop', originOf(element));
  }

  /** Each connection must name the other, or one of them may mean a third. */
  private partnerOf(element: Element, otherwise: string): Connection | undefined {
    const { id, ref = '' } = element.attributes;
    const named = (this.connections.get(ref) ?? []).filter((each) => each.element !== element);
    const mutual = named.filter((each) => each.element.attributes.ref === id);
    if (
      mutual.length === 1 &&
      this.connections.get(id ?? '')?.filter((each) => each.element.attributes.ref === ref).length === 1
    ) {
      return mutual[0];
    }
    const cause =
      named.length === 0 ? 'does not exist' : mutual.length === 0 ? 'leads elsewhere' : 'cannot be told from another';
    this.notes.fault(originOf(element), `it leads to "${ref}", which ${cause}, so ${otherwise}`);
    return undefined;
  }

  private branchOf(connection: Element): Port | undefined {
    const made = this.crossovers.get(connection);
    const other = made ? undefined : this.partnerOf(connection, 'that branch is left out');
    if (!other || other.end) return made ?? other?.end;
    const strip = stripOf({ ...originOf(connection), name: undefined }, CROSSOVER);
    this.survey.strips.push(strip);
    this.crossovers.set(other.element, endOf(strip, true));
    this.notes.assume(`it joins two switches directly, so ${CROSSOVER} m of track are put between them`, strip);
    return endOf(strip, false);
  }

  private junction({ element, strip, at }: Junction): void {
    const { survey, notes } = this;
    const through = originOf(element);
    const [before, after]: [Port, Port] = [
      { strip, at, side: 'down' },
      { strip, at, side: 'up' },
    ];
    const branches = descendants(element, 'connection').flatMap((connection) => {
      const [port, { orientation }] = [this.branchOf(connection), connection.attributes];
      if (port && orientation !== 'outgoing' && orientation !== 'incoming' && element.name === 'switch') {
        notes.fault(originOf(connection), 'it is neither outgoing nor incoming, so that branch is left out');
      } else if (port) return [{ port, outgoing: orientation === 'outgoing', speed: numberOf(connection, 'maxSpeed') }];
      return [];
    });
    const [one, other] = branches;
    if (!one || (element.name === 'crossing' && (!other || branches.length > 2))) {
      notes.fault(through, `this ${element.name} lacks the track that it needs, and is left out`);
      return;
    }
    const slip = element.name === 'switch' || /SwitchCrossing$/.test(element.attributes.type ?? '');
    survey.passages.push({ ports: [before, after], through });
    if (other && element.name === 'crossing') survey.passages.push({ ports: [one.port, other.port], through });
    if (!slip) survey.crossings.push({ ...through, ports: [after, (other && !one.outgoing ? other : one).port] });
    for (const { port, outgoing, speed } of slip ? branches : []) {
      survey.passages.push({ ports: [outgoing ? before : after, port], through, branching: true });
      limitBranch(port, speed);
    }
    if (element.attributes.type === 'simpleSwitchCrossing')
      notes.assume('this single slip is built as a double slip', through);
  }
}

export function readRailMl2(root: Element, notes: Notes): Survey {
  const reader = new Reader(notes);
  for (const track of descendants(root, 'track')) if (child(track, 'trackTopology')) reader.track(track);
  reader.connect();
  noteTheRest(root, READ, notes);
  return reader.survey;
}
