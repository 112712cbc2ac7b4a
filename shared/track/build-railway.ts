import { must } from '../assert.ts';
import { interned } from '../interned.ts';
import type { Layout } from '../scenario/layout.ts';
import { fromKmh, type Metres, type Millimetres, type TrackId, toMillimetres, toMilliseconds } from '../units.ts';
import { covers, type Extent, extentOf, type Position, type Range, union } from './extent.ts';
import { parsePosition, parseTrackEnd, type TrackEnd } from './notation.ts';
import {
  type Adjacency,
  type Balise,
  type Border,
  type Crossing,
  extentNamed,
  type FoulingPair,
  type Gradient,
  type Points,
  positionOfEnd,
  type Railway,
  type ReversingArea,
  type Section,
  type Track,
  trackOf,
} from './railway.ts';
import { indexOver } from './track-index.ts';

type Tracks = { readonly tracks: Map<TrackId, Track> };

/** Long enough for any train to run out at line speed without seeing the end of its authority. */
const OUTSIDE_LENGTH: Millimetres = 30_000_000;
/** Gives an arriving train its first LRBG. */
export const BORDER_BALISE_OFFSET: Millimetres = 50_000;
/** Assumed: how far outside a border its signal stands, so that a train that is tripped there stops short of it. */
export const ENTRY_POINT_OFFSET: Millimetres = 300_000;
/** Assumed: how far before the toe the locking area of points begins. */
const TOE_RELEASE: Millimetres = 5_000;

/** The layout must have been checked: a name that leads nowhere throws. */
export function buildRailway(layout: Layout): Railway {
  const graph: Tracks = { tracks: new Map(layout.tracks.map((track) => [track.id, buildTrack(track)])) };
  const area = extentOf([...graph.tracks.values()].map(({ id, length }) => ({ track: id, from: 0, to: length })));
  for (const [one, other] of layout.links) link(graph, parseTrackEnd(one), parseTrackEnd(other));
  const sections = layout.ttd.map(({ id, over }) => ({ id, over: extentNamed(graph, over) }));
  const points = layout.points.map((each) => buildPoints(graph, each, sections));
  const crossings = layout.crossings.map((each) => buildCrossing(graph, each));
  const balises = placeBalises(graph, layout.balises);
  const borders = layout.borders.map((each) => buildBorder(graph, each));
  for (const { id, outside } of borders) {
    balises.push({ id: interned(`${id}@outside`), at: { track: outside, offset: BORDER_BALISE_OFFSET }, Q_LOCACC: 1 });
  }
  for (const balise of balises.toSorted((a, b) => a.at.offset - b.at.offset)) {
    const track = trackOf(graph, balise.at.track);
    track.balises.push(balise);
    track.baliseOffsets.push(balise.at.offset);
  }
  const pairs = [...points, ...crossings].flatMap(({ fouling }): FoulingPair[] => [fouling, [fouling[1], fouling[0]]]);
  return {
    tracks: graph.tracks,
    points: byId(points),
    crossings,
    borders: byId(borders),
    sections: byId(sections),
    balises: byId(balises),
    zones: byId(layout.zones.map((zone) => ({ ...zone, over: extentNamed(graph, zone.over) }))),
    reversingAreas: layout.reversingAreas.map((each) => buildReversingArea(graph, each)),
    fouling: pairs.length > 0 ? indexOver(graph.tracks, pairs, ([one]) => one) : null,
    adjacent: layout.adjacent.map((each) => buildAdjacency(graph, each)),
    platforms: layout.platforms.map(({ id, name = id, over }) => ({ name, over: extentNamed(graph, over) })),
    area,
  };
}

function byId<Item extends { readonly id: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

function buildTrack({ id, name, drawing, length: metres, speed, gradients: changes }: Layout['tracks'][number]): Track {
  const length = toMillimetres(metres);
  const starts = [{ from: 0, permille: 0 }, ...changes.toSorted((a, b) => a.from - b.from)];
  const gradients = starts.map(
    ({ from, permille }, i): Gradient => ({
      from: toMillimetres(from),
      to: toMillimetres(starts[i + 1]?.from ?? metres),
      permille,
    }),
  );
  return {
    id,
    name,
    drawing,
    length,
    speed: fromKmh(speed),
    gradients: gradients.filter(({ from, to }) => from < to),
    joints: { start: { kind: 'buffer-stop' }, end: { kind: 'buffer-stop' } },
    balises: [],
    baliseOffsets: [],
    outside: false,
  };
}

function link(graph: Tracks, one: TrackEnd, other: TrackEnd): void {
  trackOf(graph, one.track).joints[one.end] = { kind: 'link', to: other };
  trackOf(graph, other.track).joints[other.end] = { kind: 'link', to: one };
}

function around(graph: Tracks, { track, offset }: Position, reach: Millimetres): Extent {
  return extentOf([
    { track, from: Math.max(offset - reach, 0), to: Math.min(offset + reach, trackOf(graph, track).length) },
  ]);
}

function buildPoints(graph: Tracks, spec: Layout['points'][number], sections: readonly Section[]): Points {
  const toe = parseTrackEnd(spec.toe);
  const normal = parseTrackEnd(spec.normal);
  const reverse = parseTrackEnd(spec.reverse);
  const zone = (end: TrackEnd, reach: Millimetres): Extent => around(graph, positionOfEnd(graph, end), reach);
  const legs = (reach: Metres): FoulingPair => [
    zone(normal, toMillimetres(reach)),
    zone(reverse, toMillimetres(reach)),
  ];
  const sweeping = Math.max(spec.sweeping ?? 0, spec.fouling);
  const released = union(zone(toe, TOE_RELEASE), ...legs(Math.max(spec.release ?? 0, sweeping)));
  const section = sections.find(({ over }) => covers(over, released));
  const points: Points = {
    id: spec.id,
    name: spec.name,
    drawing: spec.drawing,
    toe,
    normal,
    reverse,
    initialLie: spec.position,
    moveTime: toMilliseconds(spec.moveTime),
    fouling: legs(spec.fouling),
    sweeping: legs(sweeping),
    lockingArea: section?.over ?? released,
    section: section?.id ?? null,
  };
  trackOf(graph, toe.track).joints[toe.end] = { kind: 'toe', points };
  trackOf(graph, normal.track).joints[normal.end] = { kind: 'leg', points, lie: 'normal' };
  trackOf(graph, reverse.track).joints[reverse.end] = { kind: 'leg', points, lie: 'reverse' };
  return points;
}

function buildCrossing(graph: Tracks, { id, at, fouling }: Layout['crossings'][number]): Crossing {
  const one = parsePosition(at[0]);
  const other = parsePosition(at[1]);
  const reach = toMillimetres(fouling);
  return { id, at: [one, other], fouling: [around(graph, one, reach), around(graph, other, reach)] };
}

function buildAdjacency(graph: Tracks, { sides: [one, other], opposed }: Layout['adjacent'][number]): Adjacency {
  const rangeOf = (text: string): Range => must(extentNamed(graph, text)[0], 'range', text);
  return { sides: [rangeOf(one), rangeOf(other)], opposed };
}

function buildReversingArea(graph: Tracks, spec: Layout['reversingAreas'][number]): ReversingArea {
  return {
    id: spec.id,
    over: extentNamed(graph, spec.over),
    direction: spec.facing === 'up' ? 1 : -1,
    D_REVERSE: toMillimetres(spec.distance),
    V_REVERSE: fromKmh(spec.speed),
    margin: toMillimetres(spec.margin),
  };
}

function buildBorder(graph: Tracks, spec: Layout['borders'][number]): Border {
  const at = parseTrackEnd(spec.at);
  // No id of a user's holds an @.
  const outside = interned(`${spec.id}@outside`);
  graph.tracks.set(outside, {
    id: outside,
    length: OUTSIDE_LENGTH,
    speed: trackOf(graph, at.track).speed,
    gradients: [{ from: 0, to: OUTSIDE_LENGTH, permille: 0 }],
    joints: { start: { kind: 'buffer-stop' }, end: { kind: 'buffer-stop' } },
    balises: [],
    baliseOffsets: [],
    outside: true,
  });
  link(graph, at, { track: outside, end: 'start' });
  return { ...spec, at, outside };
}

function placeBalises(graph: Tracks, spec: Layout['balises']): Balise[] {
  if (Array.isArray(spec))
    return spec.map(({ id, at, accuracy, dangerForShunting }) => ({
      id,
      at: parsePosition(at),
      Q_LOCACC: accuracy,
      ...(dangerForShunting && { dangerForShunting: dangerForShunting === 'up' ? 1 : -1 }),
    }));
  const every = toMillimetres(spec.every);
  const balises: Balise[] = [];
  for (const { id: track, length } of graph.tracks.values()) {
    const count = Math.max(1, Math.round(length / every));
    const first = Math.round((length - (count - 1) * every) / 2);
    for (let i = 0; i < count; i++) {
      balises.push({
        id: interned(`BG${balises.length + 1}`),
        at: { track, offset: first + i * every },
        Q_LOCACC: spec.accuracy,
      });
    }
  }
  return balises;
}
