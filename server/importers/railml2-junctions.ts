/** The switches, slips and crossings of railML 2 as passages. Their own track runs through, and connections branch off. */
import type { Metres } from '../../shared/units.ts';
import type { Notes } from './notes.ts';
import type { Connection, Junction } from './railml2-connections.ts';
import { append, endOf, keyOf, limitBranch, type Port, type Survey, stripOf } from './survey.ts';
import { descendants, type Element, flagOf, numberOf, originOf } from './xml.ts';

/** Assumed: between two switches that are connected with no track between them. */
const CROSSOVER: Metres = 60;
/** A switch at an end of track that no other track continues is moved in by this much. */
const STUB: Metres = 1;
const MOST_BRANCHES = 8;

interface Branch {
  readonly connection: Element;
  readonly port: Port;
  readonly outgoing: boolean;
}

const isOriented = ({ attributes }: Element): boolean => /^(outgoing|incoming)$/.test(attributes.orientation ?? '');

export class JunctionReader {
  /** The track that a connection of a switch leads to, where that had to be made up. */
  private readonly crossovers = new Map<Element, Port>();
  /** The branches of switches, by the track on their toe side. */
  private readonly atToe = new Map<string, Port[]>();
  private readonly twinned = new Set<Junction>();

  /** `onward` gives the track that continues a track's end. */
  constructor(
    private readonly survey: Survey,
    private readonly partners: ReadonlyMap<Element, Connection>,
    private readonly onward: ReadonlyMap<string, Port>,
    private readonly notes: Notes,
  ) {}

  read(junction: Junction): void {
    const { element } = junction;
    const connections = descendants(element, 'connection');
    if (element.name === 'crossing' && this.twin(junction, connections)) return;
    const branches = connections.flatMap((connection): Branch[] => {
      const port = this.branchOf(connection);
      if (port && (isOriented(connection) || element.name === 'crossing'))
        return [{ connection, port, outgoing: connection.attributes.orientation === 'outgoing' }];
      if (port)
        this.notes.fault(originOf(connection), 'it is neither outgoing nor incoming, so that branch is left out');
      return [];
    });
    const [one, other, third] = branches;
    if (element.name === 'switch' && one && branches.length <= MOST_BRANCHES) this.switch(junction, branches);
    else if (element.name === 'crossing' && one && other && !third) this.crossing(junction, one, other);
    else
      this.notes.fault(
        originOf(element),
        `this ${element.name} has ${branches.length || 'no'} sound connections, and is left out`,
      );
  }

  private sidesOf({ strip, at: given }: Junction): [before: Port, after: Port] {
    const [start, end] = [endOf(strip, false), endOf(strip, true)];
    const beyond =
      given === 0 || given === strip.length ? this.onward.get(keyOf(given === 0 ? start : end)) : undefined;
    if (beyond) return given === 0 ? [beyond, start] : [end, beyond];
    const stub = Math.min(STUB, strip.length / 2);
    const at = given === 0 ? stub : given === strip.length ? given - stub : given;
    return [
      { strip, at, side: 'down' },
      { strip, at, side: 'up' },
    ];
  }

  private branchOf(connection: Element): Port | undefined {
    const [made, other] = [this.crossovers.get(connection), this.partners.get(connection)];
    if (made || !other || other.end) return made ?? other?.end;
    const strip = stripOf({ ...originOf(connection), name: undefined }, CROSSOVER);
    this.survey.strips.push(strip);
    this.crossovers.set(other.element, endOf(strip, true));
    this.notes.assume(`it joins two switches directly, so ${CROSSOVER} m of track are put between them`, strip);
    return endOf(strip, false);
  }

  private switch(junction: Junction, branches: readonly Branch[]): void {
    const [through, [before, after]] = [originOf(junction.element), this.sidesOf(junction)];
    this.survey.passages.push({ ports: [before, after], through });
    for (const { connection, port, outgoing } of branches) {
      const [toe, heel] = outgoing ? [before, after] : [after, before];
      this.survey.passages.push({ ports: [toe, port], through, branching: true });
      limitBranch(port, numberOf(connection, 'maxSpeed'));
      if (flagOf(connection, 'passable') === false)
        this.notes.assume('its branch is marked as not passable, and is built all the same', through);
      for (const facing of this.atToe.get(keyOf(heel))?.slice(0, MOST_BRANCHES) ?? []) {
        this.survey.passages.push({ ports: [facing, port], through, branching: true });
        this.notes.assume('branches leave both ways from one place, so it is built as a double slip', through);
      }
      append(this.atToe, keyOf(toe), port);
    }
  }

  private crossing(junction: Junction, one: Branch, other: Branch): void {
    const [through, [before, after]] = [originOf(junction.element), this.sidesOf(junction)];
    const slips = this.slipsOf(junction.element, one, other);
    const { passages, crossings } = this.survey;
    passages.push({ ports: [before, after], through }, { ports: [one.port, other.port], through });
    if (slips.length === 0) crossings.push({ ...through, ports: [after, (one.outgoing ? one : other).port] });
    for (const { connection, port, outgoing } of slips) {
      passages.push({ ports: [outgoing ? before : after, port], through, branching: true });
      limitBranch(port, numberOf(connection, 'maxSpeed'));
    }
  }

  /** The branches that a train can reach from the crossing's own track. */
  private slipsOf(element: Element, one: Branch, other: Branch): Branch[] {
    const { type } = element.attributes;
    if (type !== 'simpleSwitchCrossing' && type !== 'doubleSwitchCrossing') return [];
    const open = [one, other].filter(({ connection }) => flagOf(connection, 'passable') !== false);
    const marked = open.filter(({ connection }) => flagOf(connection, 'passable'));
    const slips = type === 'simpleSwitchCrossing' && open.length === 2 ? marked : open;
    const oriented = isOriented(one.connection) && isOriented(other.connection) && one.outgoing !== other.outgoing;
    if (oriented && (slips.length === 1 || (slips.length === 2 && type === 'doubleSwitchCrossing'))) return slips;
    const cause = oriented
      ? '"passable" does not tell which way trains can turn'
      : 'it needs an incoming and an outgoing connection';
    this.notes.fault(originOf(element), `${cause}, so this slip is built as a plain crossing`);
    return [];
  }

  /** Both tracks may run through, each with a crossing that is connected to the other's. */
  private twin(junction: Junction, connections: readonly Element[]): boolean {
    const [twin, ...more] = new Set(connections.map((each) => this.partners.get(each)?.junction));
    if (twin?.element.name !== 'crossing' || twin === junction || more.length > 0) return false;
    const origin = originOf(junction.element);
    if (junction.element.attributes.type?.endsWith('SwitchCrossing'))
      this.notes.leaveOut('the slip of this crossing, since both tracks run through it', origin);
    const [one, other] = [junction, twin].map((each) => this.sidesOf(each));
    if (one && other && !this.twinned.has(twin)) this.survey.crossings.push({ ...origin, ports: [one[1], other[1]] });
    this.twinned.add(junction);
    return true;
  }
}
