/** A survey as a layout. */
import type { z } from 'zod';
import type { ImportNote } from '../../shared/protocol.ts';
import type { layoutSchema } from '../../shared/scenario/layout.ts';
import type { Metres } from '../../shared/units.ts';
import { balisesOf, gradientsOf, platformsOf } from './equipment.ts';
import { noteGaps } from './gaps.ts';
import { buildJunctions, JOINT, type Junctions } from './junctions.ts';
import { limit, limitSurvey, MOST_TRACKS } from './limits.ts';
import { Names } from './names.ts';
import type { Notes } from './notes.ts';
import { lengthOfPiece, Pieces, rounded } from './pieces.ts';
import { buildSections } from './sections.ts';
import { ImportError, type Survey } from './survey.ts';

type Written = z.input<typeof layoutSchema>;

export interface Imported {
  readonly format: string;
  /** As a file would have it. */
  readonly layout: Written;
  readonly length: Metres;
  /** Flat crossings of the file. A layout may need two entries for one. */
  readonly crossings: number;
  readonly notes: readonly ImportNote[];
}

const trackOfEnd = (end: string): string => end.slice(0, end.lastIndexOf('.'));

/** A crossing at a joint has a track on either side of it, and vehicles on both foul the other line. */
function crossingsOf(
  { crossings }: Survey,
  pieces: Pieces,
  { links, fouling }: Junctions,
  lengths: ReadonlyMap<string, Metres>,
): { id: string; at: [string, string] }[] {
  const names = new Names();
  const positionOf = (end: string): string =>
    `${trackOfEnd(end)}@${end.endsWith('.start') ? 0 : lengths.get(trackOfEnd(end))}`;
  const beyond = new Map(
    links.flatMap(([one, other]) => [
      [positionOf(one), positionOf(other)],
      [positionOf(other), positionOf(one)],
    ]),
  );
  const pairs = crossings.flatMap(({ id, ports }) => {
    const near = ports.map((port) => pieces.positionOf(port));
    const far = near.map((position) => beyond.get(position) ?? position);
    return `${near}` === `${far}`
      ? [{ id, at: near }]
      : [
          { id, at: near },
          { id, at: far },
        ];
  });
  return [...pairs, ...fouling.map(({ id, ends }) => ({ id, at: ends.map(positionOf) }))].map(
    ({ id, at: [one = '', other = ''] }) => ({
      id: names.take(id),
      at: [one, other],
    }),
  );
}

function bordersOf(
  { openEnds, bufferStops }: Survey,
  pieces: Pieces,
  { nodes }: Junctions,
  notes: Notes,
): { id: string; at: string }[] {
  const names = new Names();
  const taken = new Set(nodes.keys());
  for (const end of bufferStops) {
    if (taken.has(pieces.endAt(end.port)))
      notes.fault(end, 'this buffer stop lies where the track goes on, and is left out');
  }
  for (const { short = 0, ...end } of [...openEnds, ...bufferStops]) {
    if (short >= 1 && !taken.has(pieces.endAt(end.port)))
      notes.assume(`it is moved ${Math.round(short)} m, to the end of its track`, end);
  }
  return openEnds.flatMap((end) => {
    const at = pieces.endAt(end.port);
    if (taken.has(at)) notes.fault(end, 'this open end lies where the track goes on, and is left out');
    return taken.has(at) || !taken.add(at) ? [] : [{ id: names.take(end.name ?? end.id), at }];
  });
}

export function buildLayout(survey: Survey, notes: Notes): Imported {
  const { strips, format } = survey;
  const [fault] = notes.all.filter(({ kind }) => kind === 'fault');
  if (strips.length === 0)
    throw new ImportError(`no track can be read${fault ? `. ${fault.id}: ${fault.text}` : ''}`, fault?.line ?? null);
  limitSurvey(survey);
  const trackNames = new Names();
  const pieces = new Pieces(survey, trackNames);
  const junctions = buildJunctions(survey.passages, pieces, trackNames, new Names(), notes);
  const speeds = new Map(pieces.all.map(({ id, speed }) => [id, speed]));
  const tracks = [
    ...pieces.all.map((piece) => {
      const { id, strip, speed, from, to } = piece;
      const gradients = gradientsOf(piece, notes);
      const written = {
        id,
        ...(strip.name && strip.name !== id && { name: strip.name }),
        length: lengthOfPiece(piece),
        ...(speed && { speed }),
        ...(gradients.length > 0 && { gradients }),
      };
      const detectors = strip.detectors
        .filter((at) => from <= at && at <= to)
        .map((at) => Math.min(at - from, written.length));
      return { written, detectors };
    }),
    ...junctions.joints.map(({ id, like }) => {
      const speed = speeds.get(trackOfEnd(like));
      return { written: { id, length: JOINT, ...(speed && { speed }) }, detectors: [] };
    }),
  ];
  limit(tracks.length, MOST_TRACKS, 'tracks, with those that slips need');
  noteGaps(survey, pieces, junctions, notes);

  const lengths = new Map(tracks.map(({ written }) => [written.id, written.length]));
  const crossings = crossingsOf(survey, pieces, junctions, lengths);
  const borders = bordersOf(survey, pieces, junctions, notes);
  const graph = {
    nodes: junctions.nodes,
    crossings: crossings.map(({ at }) => at),
    borders: borders.map(({ at }) => at),
  };
  const ttd = buildSections(
    tracks.map(({ written, detectors }) => ({ ...written, detectors })),
    graph,
    notes,
  );
  const { points, links } = junctions;
  const lists = {
    points,
    links,
    crossings,
    borders,
    platforms: platformsOf(strips, pieces, notes),
    ttd,
    balises: balisesOf(strips, pieces, notes) ?? [],
  };
  const kinds = ['fault', 'assumed', 'left-out'];
  return {
    format,
    layout: {
      tracks: tracks.map(({ written }) => written),
      ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)),
    },
    length: rounded([...lengths.values()].reduce((sum, length) => sum + length, 0)),
    crossings: survey.crossings.length,
    notes: notes.all.toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || (a.line ?? 0) - (b.line ?? 0)),
  };
}
