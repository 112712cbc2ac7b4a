/** OSRD's RailJSON: track sections joined at their ends by switches. Its speeds are in metres a second. */
import { z } from 'zod';
import { toKmh } from '../../shared/units.ts';
import type { Notes } from './notes.ts';
import {
  emptySurvey,
  endOf,
  ImportError,
  isLength,
  type Origin,
  type Port,
  type Strip,
  type Survey,
  stripOf,
} from './survey.ts';

const text = z.string().optional().catch(undefined);
const names = z.object({
  sncf: z.object({ label: text, track_name: text }).optional(),
  identifier: z.object({ name: text }).optional(),
});
const thing = z.object({ id: z.string().min(1), extensions: names.optional().catch(undefined) });
const spot = { track: z.string(), position: z.number() };
const span = { begin: z.number(), end: z.number() };
const connections = z.array(z.object({ src: z.string(), dst: z.string() }));

const LISTS = {
  track_sections: thing.extend({
    length: z.number(),
    slopes: z.array(z.object({ ...span, gradient: z.number() })).default([]),
    curves: z.array(z.unknown()).default([]),
  }),
  switches: thing.extend({
    switch_type: z.string(),
    ports: z.record(z.string(), z.object({ track: z.string(), endpoint: z.enum(['BEGIN', 'END']) })),
  }),
  extended_switch_types: thing.extend({ groups: z.record(z.string(), connections) }),
  switch_types: thing.extend({ groups: z.record(z.string(), connections) }),
  track_section_links: thing.extend({
    src: z.object({ track: z.string(), endpoint: z.string() }),
    dst: z.object({ track: z.string(), endpoint: z.string() }),
  }),
  speed_sections: thing.extend({
    speed_limit: z.number().nullish(),
    track_ranges: z.array(z.object({ track: z.string(), ...span })),
  }),
  buffer_stops: thing.extend(spot),
  detectors: thing.extend(spot),
  operational_points: thing.extend({ parts: z.array(z.object(spot)) }),
};

/** The ports between which a train can run. Those after the straight ones branch. */
const SWITCH_TYPES: Readonly<Record<string, { readonly straight: number; readonly ways: readonly string[] }>> = {
  link: { straight: 1, ways: ['A B'] },
  point_switch: { straight: 1, ways: ['A B1', 'A B2'] },
  crossing: { straight: 2, ways: ['A1 B1', 'A2 B2'] },
  single_slip_switch: { straight: 2, ways: ['A1 B1', 'A2 B2', 'A1 B2'] },
  double_slip_switch: { straight: 2, ways: ['A1 B1', 'A2 B2', 'A1 B2', 'A2 B1'] },
};
/** Assumed: RailJSON gives a station as a point on each track. */
const PLATFORM = 200;

function parse(source: string): Record<string, unknown> {
  try {
    return JSON.parse(source);
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = /at position (\d+)/.exec(message)?.[1];
    throw new ImportError(
      `not valid JSON: ${message}`,
      offset ? source.slice(0, Number(offset)).split('\n').length : null,
    );
  }
}

/** The lines on which each id is declared, in order. */
function linesOfIds(source: string): Map<string, number[]> {
  const lines = new Map<string, number[]>();
  for (const [i, line] of source.split('\n').entries()) {
    for (const [, id = ''] of line.matchAll(/"id"\s*:\s*"([^"]*)"/g))
      lines.set(id, [...(lines.get(id) ?? []), i + 1].slice(0, 8));
  }
  return lines;
}

export function readRailJson(source: string, notes: Notes): Survey {
  const file = parse(source);
  if (!Array.isArray(file.track_sections))
    throw new ImportError('this JSON is not RailJSON: it has no "track_sections"', 1);
  const lines = linesOfIds(source);
  function list<Schema extends z.ZodType<z.output<typeof thing>>>(
    key: keyof typeof LISTS,
    schema: Schema,
  ): (z.output<Schema> & { origin: Origin })[] {
    const items: unknown[] = Array.isArray(file[key]) ? file[key] : [];
    const seen = new Set<string>();
    return items.flatMap((item, i) => {
      const id = thing.safeParse(item).data?.id ?? `${key}[${i}]`;
      const line = lines.get(id)?.[seen.has(id) ? 1 : 0] ?? null;
      const { data, error } = schema.safeParse(item);
      const [issue] = error?.issues ?? [];
      if (!data || seen.has(id)) {
        notes.fault(
          { id, line },
          `${issue ? `${issue.path.join('.')}: ${issue.message}` : 'this id is already used'}, so it is left out`,
        );
        return [];
      }
      seen.add(id);
      const { sncf, identifier } = data.extensions ?? {};
      return [{ ...data, origin: { id, line, name: identifier?.name ?? sncf?.label ?? sncf?.track_name } }];
    });
  }

  const survey = emptySurvey('RailJSON');
  const strips = new Map<string, Strip>();
  const sections = list('track_sections', LISTS.track_sections);
  for (const { origin, length, slopes } of sections) {
    if (!isLength(length)) notes.fault(origin, 'the track has no length, and is left out');
    else {
      const gradients = slopes.map(({ begin, end, gradient }) => ({ from: begin, to: end, permille: gradient }));
      strips.set(origin.id, { ...stripOf(origin, length), gradients });
    }
  }
  survey.strips.push(...strips.values());
  function stripAt(origin: Origin, track: string, position = 0): Strip | undefined {
    const strip = strips.get(track);
    if (strip && position >= 0 && position <= strip.length) return strip;
    notes.fault(
      origin,
      strip ? `it lies off the track "${track}", and is left out` : `the track "${track}" is missing`,
    );
    return undefined;
  }
  /** Whatever the file means to be there, it is no open end. */
  const closed = new Set<string>();
  function portOf(origin: Origin, { track, endpoint }: { track: string; endpoint: string }): Port | undefined {
    const strip = stripAt(origin, track);
    closed.add(`${endpoint} ${track}`);
    return strip && endOf(strip, endpoint === 'END');
  }

  const types = new Map(Object.entries(SWITCH_TYPES));
  for (const { id, groups } of [
    ...list('switch_types', LISTS.switch_types),
    ...list('extended_switch_types', LISTS.extended_switch_types),
  ]) {
    const [first = [], ...others] = Object.values(groups).map((group) => group.map(({ src, dst }) => `${src} ${dst}`));
    types.set(id, { straight: first.length, ways: [...first, ...others.flat()] });
  }
  for (const { origin, switch_type, ports: written } of list('switches', LISTS.switches)) {
    const ports = new Map(Object.entries(written).map(([name, end]) => [name, portOf(origin, end)]));
    const { straight = 0, ways = [] } = types.get(switch_type) ?? {};
    const pairs = ways.flatMap((way) => {
      const [one, other] = way.split(' ').map((name) => ports.get(name));
      return one && other ? [[one, other] as const] : [];
    });
    if (ways.length === 0 || pairs.length < ways.length) {
      notes.fault(
        origin,
        `this ${switch_type} ${ways.length === 0 ? 'is of no known type' : 'lacks a track'}, and is left out`,
      );
      continue;
    }
    const [[one] = [], [other] = []] = pairs;
    const crosses = pairs.length === 2 && new Set(pairs.flat()).size === 4;
    if (crosses && one && other) survey.crossings.push({ ...origin, ports: [one, other] });
    const through = pairs.length > 1 ? origin : undefined;
    survey.passages.push(...pairs.map((each, i) => ({ ports: each, through, branching: i >= straight })));
  }
  for (const { origin, src, dst } of list('track_section_links', LISTS.track_section_links)) {
    const [one, other] = [portOf(origin, src), portOf(origin, dst)];
    if (one && other) survey.passages.push({ ports: [one, other] });
  }
  for (const { origin, track, position } of list('buffer_stops', LISTS.buffer_stops)) {
    const strip = stripAt(origin, track, position);
    if (strip) closed.add(`${position > strip.length / 2 ? 'END' : 'BEGIN'} ${track}`);
  }
  for (const strip of survey.strips) {
    for (const end of ['BEGIN', 'END'].filter((each) => !closed.has(`${each} ${strip.id}`))) {
      survey.openEnds.push({ ...strip, name: undefined, port: endOf(strip, end === 'END') });
    }
  }
  for (const { origin, speed_limit, track_ranges } of list('speed_sections', LISTS.speed_sections)) {
    if (!speed_limit) notes.leaveOut('a speed limit for some trains only', origin);
    for (const { track, begin, end } of speed_limit ? track_ranges : []) {
      stripAt(origin, track)?.speeds.push({ from: begin, to: end, speed: Math.round(toKmh(speed_limit ?? 0)) });
    }
  }
  for (const { origin, track, position } of list('detectors', LISTS.detectors))
    stripAt(origin, track, position)?.detectors.push(position);
  const stations = list('operational_points', LISTS.operational_points);
  for (const { origin, parts } of stations) {
    for (const { track, position } of parts) {
      stripAt(origin, track, position)?.platforms.push({
        ...origin,
        from: position - PLATFORM / 2,
        to: position + PLATFORM / 2,
      });
    }
  }
  if (stations.length > 0) notes.assume(`each operational point is a platform of ${PLATFORM} m`);
  const unread = Object.entries(file).flatMap(([key, items]) =>
    Array.isArray(items) && !Object.hasOwn(LISTS, key) ? [[key, items.length] as const] : [],
  );
  notes.leaveOutKinds(new Map([...unread, ['curves', sections.reduce((sum, { curves }) => sum + curves.length, 0)]]));
  return survey;
}
