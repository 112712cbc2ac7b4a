/** Makes links and points of the passages that meet in one place. A slip or a three-way switch takes several points. */
import type { Metres } from '../../shared/units.ts';
import type { Names } from './names.ts';
import type { Notes } from './notes.ts';
import type { Pieces } from './pieces.ts';
import { append, type Origin, type Passage } from './survey.ts';

/** Between the points of one switch. */
export const JOINT: Metres = 1;

const MOST_ENDS = 16;

export interface Junctions {
  readonly points: { id: string; name?: string; toe: string; normal: string; reverse: string }[];
  readonly links: [string, string][];
  /** Made-up tracks, each with the track end whose speed it takes. */
  readonly joints: { readonly id: string; readonly like: string }[];
  /** Pairs of track ends that foul each other, although no one set of points has both. */
  readonly fouling: { readonly id: string; readonly ends: readonly [string, string] }[];
  /** The ids in the file of the switches that became points. */
  readonly switches: Set<string>;
  /** For each track end, those that meet it. */
  readonly nodes: Map<string, readonly string[]>;
}

interface Way extends Omit<Passage, 'ports'> {
  readonly ends: readonly [string, string];
}

const farEnd = ({ ends }: Way, near: string): string => (ends[0] === near ? ends[1] : ends[0]);

function waysByEnd(passages: readonly Passage[], pieces: Pieces): Map<string, Way[]> {
  const ways = new Map<string, Way[]>();
  for (const { ports, ...rest } of passages) {
    const way: Way = { ...rest, ends: [pieces.endAt(ports[0]), pieces.endAt(ports[1])] };
    for (const end of way.ends) append(ways, end, way);
  }
  return ways;
}

/** The track ends on either side of a place, the straight ones first. Null if a way leads back to its own side. */
function sidesAt(
  first: string,
  ways: ReadonlyMap<string, readonly Way[]>,
): { ends: string[]; sides: string[][] | null } {
  const side = new Map([[first, 0]]);
  let sound = true;
  for (const [end, own] of side) {
    for (const way of ways.get(end) ?? []) {
      const other = farEnd(way, end);
      sound &&= side.get(other) !== own;
      if (!side.has(other)) side.set(other, 1 - own);
    }
  }
  const branches = (end: string): number => Number(ways.get(end)?.every(({ branching }) => branching));
  const ends = [...side.keys()].sort((a, b) => branches(a) - branches(b));
  return { ends, sides: sound ? [0, 1].map((each) => ends.filter((end) => side.get(end) === each)) : null };
}

export function buildJunctions(
  passages: readonly Passage[],
  pieces: Pieces,
  tracks: Names,
  names: Names,
  notes: Notes,
): Junctions {
  const built: Junctions = {
    points: [],
    links: [...pieces.links],
    joints: [],
    fouling: [],
    switches: new Set(),
    nodes: new Map(),
  };
  for (const link of pieces.links) for (const end of link) built.nodes.set(end, link);
  const ways = waysByEnd(passages, pieces);

  function joint(origin: Origin, like: string): string {
    const id = tracks.take(`${origin.id}-joint`);
    built.joints.push({ id, like });
    return id;
  }

  function fan(origins: Origin[], toe: string, legs: readonly string[]): void {
    const origin = (origins.length > 1 ? origins.shift() : origins[0]) ?? { id: 'P', line: null };
    const [rest, reverse = ''] = [legs.slice(0, -1), legs.at(-1)];
    const between = rest.length > 1 ? joint(origin, toe) : null;
    const id = names.take(origin.id);
    built.switches.add(origin.id);
    const name = origin.name && origin.name !== id ? { name: origin.name } : {};
    built.points.push({ id, ...name, toe, normal: between ? `${between}.start` : (rest[0] ?? ''), reverse });
    if (!between) return;
    built.fouling.push(...rest.map((leg) => ({ id, ends: [leg, reverse] as const })));
    fan(origins, `${between}.end`, rest);
  }

  /** A single slip, or the like: each end fans out only to those that it leads to. */
  function web(origins: Origin[], origin: Origin, sides: readonly (readonly string[])[]): void {
    function beyond(end: string): string[] {
      const straightFirst = (ways.get(end) ?? []).toSorted((a, b) => Number(!!a.branching) - Number(!!b.branching));
      return [...new Set(straightFirst.map((way) => farEnd(way, end)))];
    }
    const begun = new Map<string, string>();
    function legTo(toe: string, other: string): string {
      if (beyond(other).length === 1) return other;
      const earlier = begun.get(`${other}@${toe}`);
      if (earlier) return `${earlier}.end`;
      const id = joint(origin, toe);
      begun.set(`${toe}@${other}`, id);
      return `${id}.start`;
    }
    for (const side of sides) {
      for (const [i, toe] of side.entries()) {
        const others = beyond(toe);
        if (others.length > 1)
          fan(
            origins,
            toe,
            others.map((other) => legTo(toe, other)),
          );
        for (const next of side.slice(i + 1)) built.fouling.push({ id: origin.id, ends: [toe, next] });
      }
    }
  }

  const seen = new Set<string>();
  for (const first of ways.keys()) {
    if (seen.has(first)) continue;
    const { ends, sides } = sidesAt(first, ways);
    for (const end of ends) seen.add(end);
    const own = ends.flatMap((end) => ways.get(end) ?? []);
    const origins = [
      ...new Map(own.flatMap(({ through }) => (through ? [[through.id, through] as const] : []))).values(),
    ];
    const [few = [], many = []] = sides?.toSorted((a, b) => a.length - b.length) ?? [];
    const [origin = { id: first, line: null }] = origins;
    if (few.length === 0 || ends.length > MOST_ENDS) {
      const why = few.length === 0 ? 'trains would have to turn back here' : `over ${MOST_ENDS} tracks meet here`;
      for (const each of origins.length > 0 ? origins : [origin])
        notes.fault(each, `${why}, so the tracks end in buffer stops`);
      continue;
    }
    const nodes = [...ends];
    const joints = built.joints.length;
    const pairs = new Set(own.map(({ ends }) => ends.toSorted().join('@'))).size;
    if (many.length === 1) built.links.push([few[0] ?? '', many[0] ?? '']);
    else if (few.length === 1) fan(origins, few[0] ?? '', many);
    else if (pairs < few.length * many.length) web(origins, origin, [few, many]);
    else {
      const middle = joint(origin, first);
      fan(origins, `${middle}.start`, few);
      fan(origins, `${middle}.end`, many);
    }
    for (const { id } of built.joints.slice(joints)) nodes.push(`${id}.start`, `${id}.end`);
    for (const end of nodes) built.nodes.set(end, nodes);
  }
  return built;
}
