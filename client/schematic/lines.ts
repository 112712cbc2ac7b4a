/** Strings the edges into lines, each of which is drawn straight. */
import { must } from '../../shared/assert.ts';
import { type Lie, type Points, type Railway, trackOf, waysOn } from '../../shared/track/railway.ts';
import type { Metres, Millimetres } from '../../shared/units.ts';
import { across, type Edge, endOn, type Node, SIDES, type Side, sideOf } from './graph.ts';
import { type Edges, edgeAt, nodeOn } from './lay.ts';

export interface Line {
  /** From left to right. */
  readonly edges: readonly Edge[];
  readonly left: Node;
  readonly right: Node;
  /** The level that the layout asks for. */
  readonly hint: number | undefined;
}

export interface Lines {
  /** Those with a level of their own. */
  readonly level: readonly Line[];
  /** Those that slant from one of the others to another. */
  readonly crossovers: readonly Line[];
  readonly lineOf: ReadonlyMap<Edge, Line>;
  /** The lines that say how high a node lies: one, two that change places, or none where two crossovers cross. */
  carriers(node: Node): Line[];
  /** The edges on either side of a line that their track crosses. */
  readonly crossing: readonly (readonly [Edge, Edge])[];
}

/** A longer way from one line to another is a track in its own right, on which a train may stand. */
const LONGEST_CROSSOVER: Millimetres = 400_000;

export const spanOf = ({ left, right }: Line): Metres => right.x - left.x;

export function linesOf(railway: Railway, edges: Edges): Lines {
  const all = [...edges.values()].flat();
  const next = new Map(all.flatMap((edge) => straightOn(railway, edges, edge).map((to) => [edge, to] as const)));
  const platforms = new Set(railway.platforms.flatMap(({ over }) => over.map(({ track }) => track)));
  const bordering = new Set([...railway.borders.values()].map(({ at }) => at.track));
  const isPlain = ({ edges }: Line): boolean => edges.slice(1).every((edge) => !atPoints(edge, 'left'));
  const isShort = (line: Line): boolean =>
    line.hint === undefined &&
    isPlain(line) &&
    !line.edges.some(({ track }) => platforms.has(track.id) || bordering.has(track.id)) &&
    line.edges.reduce((sum, { from, to }) => sum + to - from, 0) <= LONGEST_CROSSOVER;

  const whole = strung(all, next);
  const crossing: [Edge, Edge][] = [];
  const crossed = railway.crossings.map(({ at }) => nodeOn(edges, at[0]));
  for (const node of new Set(crossed)) {
    const ways = node.edges.left.flatMap((from) => {
      const to = next.get(from);
      return to ? { from, to, line: must(whole.get(from), 'line') } : [];
    });
    const slants = (line: Line): boolean => isShort(line) && SIDES.every((side) => atPoints(tipOf(line, side), side));
    const weight = (line: Line): number => (slants(line) ? 0 : spanOf(line));
    const [major, minor] = ways.sort((a, b) => weight(b.line) - weight(a.line));
    if (!major || !minor || slants(major.line)) continue;
    // Two lines with nothing else to them change places, which takes a level less.
    if (ways.every(({ line }) => line.edges.length === 2 && line.hint === undefined && hasNoPoints(line))) {
      next.set(major.from, minor.to).set(minor.from, major.to);
    } else {
      next.delete(minor.from);
      crossing.push([minor.from, minor.to]);
    }
  }

  const lineOf = strung(all, next);
  const lines = [...new Set(lineOf.values())];
  const slanting = new Set<Line>();
  const carriers = (node: Node): Line[] => {
    const lineAt = (edge: Edge): Line => must(lineOf.get(edge), 'line');
    const through = node.edges.left.map(lineAt).filter(({ right }) => right !== node);
    if (through.length > 0) return through.filter((line) => !slanting.has(line));
    const ending = SIDES.flatMap((side) =>
      node.edges[side].map((edge) => ({ edge, rank: rankAt(railway, edge, side) })),
    );
    return [lineAt(must(ending.sort((a, b) => a.rank - b.rank)[0], 'track').edge)];
  };
  const carrying = new Set(lines.flatMap((line) => SIDES.flatMap((side) => carriers(line[side]))));
  for (const line of lines) {
    const [one, other] = SIDES.map((side) => carriers(line[side])[0]);
    if (!one || !other || one === other || carrying.has(line) || !isShort(line)) continue;
    // A slant would cut the turnout by which one of the two leaves or joins the other alongside it.
    const leaves = other.left.x > line.left.x && carriers(other.left)[0] === one;
    const joins = one.right.x < line.right.x && carriers(one.right)[0] === other;
    if (leaves || joins) continue;
    if (one.left.x < other.right.x && other.left.x < one.right.x) slanting.add(line);
  }
  return { level: lines.filter((line) => !slanting.has(line)), crossovers: [...slanting], lineOf, carriers, crossing };
}

export const tipOf = ({ edges }: Line, side: Side): Edge => must(edges.at(side === 'left' ? 0 : -1), 'edge');

const hasNoPoints = ({ edges }: Line): boolean => edges.every((edge) => SIDES.every((side) => !atPoints(edge, side)));

function atPoints(edge: Edge, side: Side): boolean {
  const end = endOn(edge, side);
  return end !== null && 'points' in edge.track.joints[end];
}

/** Where no line runs through a node, it lies with the toe, or else the straight leg. */
function rankAt(railway: Railway, edge: Edge, lying: Side): number {
  const end = endOn(edge, across(lying));
  const joint = end && edge.track.joints[end];
  return joint?.kind !== 'leg' ? 0 : joint.lie === straightLeg(railway, joint.points) ? 1 : 2;
}

/** Other tools' files often say which way is straight only by the names of the tracks. */
function straightLeg(railway: Railway, points: Points): Lie {
  const [toe, normal, reverse] = [points.toe, points.normal, points.reverse].map(({ track }) =>
    trackOf(railway, track),
  );
  const follows = (leg: typeof toe): number => {
    const [here, there] = [toe?.drawing?.level, leg?.drawing?.level];
    const byLevel = here === undefined || there === undefined ? 0 : here === there ? 2 : -2;
    return byLevel + Number(toe?.name !== undefined && toe.name === leg?.name);
  };
  return points.drawing?.straight ?? (follows(reverse) > follows(normal) ? 'reverse' : 'normal');
}

/** The edge that goes straight on from the right of this one, if any does. */
function straightOn(railway: Railway, edges: Edges, edge: Edge): Edge[] {
  const end = endOn(edge, 'right');
  if (!end) {
    const parts = edges.get(edge.track.id) ?? [];
    return [must(parts[parts.indexOf(edge) + edge.direction], 'edge')];
  }
  const joint = edge.track.joints[end];
  return waysOn(joint).flatMap(({ to, lie }) => {
    const other = edgeAt(edges, to);
    const straight = !('points' in joint) || lie === straightLeg(railway, joint.points);
    return straight && other?.left === edge.right && sideOf(other, to.end) === 'left' ? other : [];
  });
}

/** A line ends where the layout asks for another level. */
function strung(all: readonly Edge[], next: ReadonlyMap<Edge, Edge>): Map<Edge, Line> {
  const followers = new Set(next.values());
  const firsts = all.filter((edge) => !followers.has(edge));
  const lineOf = new Map<Edge, Line>();
  for (const first of firsts) {
    const edges = [first];
    let hint = first.track.drawing?.level;
    for (let edge = next.get(first); edge; edge = next.get(edge)) {
      const asked = edge.track.drawing?.level;
      hint ??= asked;
      if (asked !== undefined && asked !== hint) {
        firsts.push(edge);
        break;
      }
      edges.push(edge);
    }
    const line = { edges, left: first.left, right: (edges.at(-1) ?? first).right, hint };
    for (const edge of edges) lineOf.set(edge, line);
  }
  return lineOf;
}
