/** OSRD's RailJSON: track sections joined at their ends by switches. Its speeds are in metres a second. */
import { type Metres, toKmh } from '../../shared/units.ts';
import type { Reserve } from './limits.ts';
import type { Notes } from './notes.ts';
import { openTheRest } from './open-ends.ts';
import { Lists, type TrackEnd } from './railjson-lists.ts';
import {
  emptySurvey,
  endNear,
  endOf,
  isLength,
  keyOf,
  type Origin,
  onStrip,
  type Port,
  type Spot,
  type Strip,
  type Survey,
  stripOf,
} from './survey.ts';

interface SwitchType {
  /** The ports between which a train can run. Those after the straight ones branch. */
  readonly ways: readonly (readonly string[])[];
  readonly straight: number;
}

const typeOf = (straight: number, ...ways: string[]): SwitchType => ({
  straight,
  ways: ways.map((way) => way.split(' ')),
});
const SWITCH_TYPES = {
  link: typeOf(1, 'A B'),
  point_switch: typeOf(1, 'A B1', 'A B2'),
  crossing: typeOf(2, 'A1 B1', 'A2 B2'),
  single_slip_switch: typeOf(2, 'A1 B1', 'A2 B2', 'A1 B2'),
  double_slip_switch: typeOf(2, 'A1 B1', 'A2 B2', 'A1 B2', 'A2 B1'),
};
/** Assumed: RailJSON gives a station as a point on each track. */
const PLATFORM: Metres = 200;
const MOST_WAYS = 64;

/** Tells of a place that does not exist. */
type Finder = (origin: Origin, track: string, position?: Metres) => Spot | undefined;

function switchTypesIn(lists: Lists): Map<string, SwitchType> {
  const types = new Map(Object.entries(SWITCH_TYPES));
  for (const { id, groups } of [...lists.of('switch_types'), ...lists.of('extended_switch_types')]) {
    const all = Object.values(groups).map((group) => group.map(({ src, dst }) => [src, dst]));
    // A way may be listed in several groups, or once for each direction.
    const distinct = (ways: string[][]): string[][] => [
      ...new Map(ways.map((way) => [`${way.toSorted()}`, way])).values(),
    ];
    const ways = distinct(all.flat());
    if (ways.length <= MOST_WAYS) types.set(id, { straight: distinct(all[0] ?? []).length, ways });
  }
  return types;
}

/** Gives every end that the file means to join. */
function readSwitches(lists: Lists, find: Finder, survey: Survey, notes: Notes): Port[] {
  const types = switchTypesIn(lists);
  const owners = new Map<string, { readonly origin: Origin; readonly port: Port }>();
  function claim(origin: Origin, { track, endpoint }: TrackEnd): Port | undefined {
    const strip = find(origin, track)?.strip;
    const port = strip && endOf(strip, endpoint === 'END');
    const owner = port && owners.get(keyOf(port));
    if (owner) notes.fault(origin, `the ${endpoint} of "${track}" already belongs to ${owner.origin.id}`);
    else if (port) owners.set(keyOf(port), { origin, port });
    return owner ? undefined : port;
  }
  for (const { origin, switch_type, ports: written } of lists.of('switches')) {
    const ports = new Map(Object.entries(written).map(([name, end]) => [name, claim(origin, end)]));
    const { straight = 0, ways = [] } = types.get(switch_type) ?? {};
    const pairs = ways.flatMap((way) => {
      const [one, other] = way.map((name) => ports.get(name));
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
    else if (pairs.length > 1) survey.switches.push(origin);
    const through = pairs.length > 1 ? origin : undefined;
    survey.passages.push(...pairs.map((each, i) => ({ ports: each, through, branching: i >= straight })));
  }
  for (const { origin, src, dst } of lists.of('track_section_links')) {
    // In version 2, the ways through a switch may be listed as links too.
    const [first, second] = [src, dst].map(({ track, endpoint }) => {
      const strip = find(origin, track)?.strip;
      return strip && endOf(strip, endpoint === 'END');
    });
    if (!first || !second) continue;
    const owner = owners.get(keyOf(first));
    if (owner && owner.origin === owners.get(keyOf(second))?.origin) continue;
    const [one, other] = [claim(origin, src), claim(origin, dst)];
    if (one && other) survey.passages.push({ ports: [one, other] });
  }
  return [...owners.values()].map(({ port }) => port);
}

function readSpeeds(lists: Lists, find: Finder, notes: Notes): void {
  for (const { origin, speed, speed_limit, speed_limit_by_tag, track_ranges } of lists.of('speed_sections')) {
    const limit = speed_limit ?? speed ?? 0;
    if (limit <= 0 || Object.keys(speed_limit_by_tag).length > 0)
      notes.leaveOut('speed limits for some kinds of train only', origin);
    for (const { track, begin, end } of limit > 0 ? track_ranges : []) {
      const [from, to] = [Math.min(begin, end), Math.max(begin, end)];
      find(origin, track, Math.max(from, 0))?.strip.speeds.push({ from, to, speed: Math.round(toKmh(limit)) });
    }
  }
}

export function readRailJson(source: string, notes: Notes, reserve: Reserve): Survey {
  const lists = new Lists(source, notes, reserve);
  const survey = emptySurvey('RailJSON');
  const strips = new Map<string, Strip>();
  const unread = { curves: 0, loading_gauge_limits: 0 };
  for (const { origin, length, slopes, curves, loading_gauge_limits } of lists.of('track_sections')) {
    if (!isLength(length)) {
      notes.fault(origin, 'the track has no length, and is left out');
      continue;
    }
    const gradients = (slopes ?? []).map(({ begin, end, gradient }) => ({ from: begin, to: end, permille: gradient }));
    if (gradients.some(({ from, to }) => from > to || from > length))
      notes.fault(origin, 'a slope ends before it begins or lies off the track, and is left out');
    const strip = { ...stripOf(origin, length), gradients };
    strips.set(origin.id, strip);
    survey.strips.push(strip);
    unread.curves += curves.length;
    unread.loading_gauge_limits += loading_gauge_limits.length;
  }
  const find: Finder = (origin, track, position = 0) => {
    const strip = strips.get(track);
    const at = strip && onStrip(strip, position);
    if (strip && at !== undefined) return { strip, at };
    notes.fault(
      origin,
      strip ? `it lies off the track "${track}", and is left out` : `the track "${track}" is missing`,
    );
    return undefined;
  };

  const joined = readSwitches(lists, find, survey, notes);
  for (const { origin, track, position } of lists.of('buffer_stops')) {
    const spot = find(origin, track, position);
    if (spot) survey.bufferStops.push(endNear(origin, spot));
  }
  openTheRest(survey, joined, notes);
  readSpeeds(lists, find, notes);
  for (const { origin, track, position } of lists.of('detectors')) {
    const spot = find(origin, track, position);
    spot?.strip.detectors.push(spot.at);
  }
  const stations = lists.of('operational_points');
  for (const { origin, parts } of stations) {
    for (const { strip, at } of parts.flatMap(({ track, position }) => find(origin, track, position) ?? [])) {
      const [from, to] = [Math.max(at - PLATFORM / 2, 0), Math.min(at + PLATFORM / 2, strip.length)];
      strip.platforms.push({ ...origin, from, to });
    }
  }
  if (stations.length > 0) notes.assume(`each operational point is a platform of up to ${PLATFORM} m`);
  notes.leaveOutKinds(new Map([...lists.others, ...Object.entries(unread)]));
  return survey;
}
