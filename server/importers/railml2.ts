/** railML 2: tracks with switches and crossings along them, tied together by pairs of connections. */
import type { Metres } from '../../shared/units.ts';
import type { Notes } from './notes.ts';
import { type Connection, type Junction, pairUp } from './railml2-connections.ts';
import { readTrackElements, speedGroupsOf } from './railml2-elements.ts';
import { JunctionReader } from './railml2-junctions.ts';
import { emptySurvey, endOf, isLength, keyOf, onStrip, type Port, type Survey, stripOf } from './survey.ts';
import { child, descendants, type Element, noteTheRest, numberOf, originOf } from './xml.ts';

const READ = [
  ...['infrastructure', 'track', 'trackBegin', 'trackEnd', 'connection', 'openEnd', 'bufferStop', 'switch', 'crossing'],
  ...['speedChange', 'gradientChange', 'balise', 'platformEdge', 'trainDetector', 'trackCircuitBorder'],
];

/** `pos` is the true distance along a track. The line's kilometres may jump or fall, so they serve only without it. */
function placing(begin: Element | undefined, end: Element | undefined): (element?: Element) => Metres | undefined {
  const [zero, first, last] = [numberOf(begin, 'pos') ?? 0, numberOf(begin, 'absPos'), numberOf(end, 'absPos')];
  return (element) => {
    const [pos, absolute] = [numberOf(element, 'pos'), numberOf(element, 'absPos')];
    if (element?.attributes.pos !== undefined) return pos === undefined ? undefined : pos - zero;
    if (absolute === undefined || first === undefined || last === undefined) return undefined;
    return (absolute - first) * Math.sign(last - first);
  };
}

function readEnd(element: Element, port: Port, survey: Survey, notes: Notes): Connection[] {
  const connection = child(element, 'connection');
  const open = child(element, 'openEnd') ?? child(element, 'macroscopicNode');
  if (connection) return [{ element: connection, end: port }];
  if (open) survey.openEnds.push({ ...originOf(open), port });
  else if (!child(element, 'bufferStop'))
    notes.assume('nothing is said of this end, so it is a buffer stop', originOf(element));
  return [];
}

export function readRailMl2(root: Element, notes: Notes): Survey {
  const survey = emptySurvey('railML 2');
  const groups = speedGroupsOf(root);
  const connections: Connection[] = [];
  const junctions: Junction[] = [];
  const tracks = descendants(root, 'track').filter((track) => track.attributes.id || child(track, 'trackTopology'));
  for (const track of tracks) {
    const topology = child(track, 'trackTopology');
    const [begin, end] = [child(topology, 'trackBegin'), child(topology, 'trackEnd')];
    const place = placing(begin, end);
    const length = place(end);
    const own = [...descendants(topology, 'switch'), ...descendants(topology, 'crossing')];
    if (!end || !isLength(length)) {
      notes.fault(originOf(track), 'the track has no length, so it is left out with all that is on it');
      for (const each of own) notes.fault(originOf(each), 'its track is left out');
      continue;
    }
    const strip = stripOf(originOf(track), length);
    survey.strips.push(strip);
    if (end.attributes.pos === undefined) notes.assume('its length is taken from the kilometres of its ends', strip);
    if (begin) connections.push(...readEnd(begin, endOf(strip, false), survey, notes));
    else notes.fault(strip, 'it has no trackBegin, so it begins at a buffer stop');
    connections.push(...readEnd(end, endOf(strip, true), survey, notes));
    for (const element of own) {
      const at = onStrip(strip, place(element));
      if (at === undefined) {
        notes.fault(originOf(element), 'it does not lie on its track, and is left out');
        continue;
      }
      const junction = { element, strip, at };
      junctions.push(junction);
      if (element.name === 'switch') survey.switches.push(originOf(element));
      for (const each of descendants(element, 'connection')) connections.push({ element: each, junction });
    }
    readTrackElements(track, strip, place, groups, notes);
  }

  const partners = pairUp(connections, notes);
  const onward = new Map<string, Port>();
  for (const { element, end } of connections) {
    const other = partners.get(element)?.end;
    if (!end || !other) continue;
    onward.set(keyOf(end), other);
    survey.passages.push({ ports: [end, other] });
  }
  const reader = new JunctionReader(survey, partners, onward, notes);
  for (const junction of junctions) reader.read(junction);
  const oneWay = tracks.filter(({ attributes }) => attributes.mainDir === 'up' || attributes.mainDir === 'down');
  notes.assumeOf('trains may run both ways on tracks that have a main direction', oneWay.map(originOf));
  noteTheRest(root, groups.size > 0 ? [...READ, 'infraAttributes'] : READ, notes);
  return survey;
}
