// The ways in which the formats let a tool say a thing.
import { describe, expect, test } from 'vitest';
import { formatNote, importLayout } from '../../server/importers/index.ts';
import { decodeSource, parseScenario, yamlOf } from '../../server/scenario/index.ts';
import { RAILJSON, RAILML_2, RAILML_3 } from './samples.ts';

const layoutOf = (text) => importLayout(text).layout;
const notesOf = (text) => importLayout(text).notes.map(formatNote).join('\n');
const speedsOf = (text) => layoutOf(text).tracks.map(({ length, speed }) => [length, speed]);

/** The journeys from an `a` to a `b` that a scenario accepts. */
const journeysIn = (text) =>
  ['a1 b1', 'a1 b2', 'a2 b1', 'a2 b2'].filter((journey) => {
    const [border, to] = journey.split(' ');
    try {
      return parseScenario(
        yamlOf({ layout: layoutOf(text), trains: [{ id: 'T', length: 50, enter: { border }, to }] }),
        's',
        [],
      );
    } catch (error) {
      expect(error.message).toContain('cannot reach');
      return false;
    }
  });

describe('railML 2', () => {
  const link = (id, ref, more = '') => `<connection id="${id}" ref="${ref}" ${more}/>`;
  const open = (id) => `<openEnd id="${id}"/>`;
  const track = (id, begin, end, junctions = '', things = '') =>
    `<track id="${id}"><trackTopology><trackBegin pos="0">${begin}</trackBegin><trackEnd pos="600">${end}</trackEnd>
    <connections>${junctions}</connections></trackTopology>${things}</track>`;
  const railml = (...parts) => `<railml><infrastructure>${parts.join('')}</infrastructure></railml>`;
  const [incoming, outgoing] = [
    (more = '') => link('in', 'a', `orientation="incoming" ${more}`),
    (more = '') => link('out', 'b', `orientation="outgoing" ${more}`),
  ];
  /** Line 1 runs through a joint, and line 2 ends at it from either side. */
  const meeting = (junctions) =>
    railml(
      track('west', open('a1'), link('w', 'e'), junctions),
      track('east', link('e', 'w'), open('b1')),
      track('from', open('a2'), link('a', 'in')),
      track('to', link('b', 'out'), open('b2')),
    );
  const crossing = (type, inward, outward) =>
    meeting(`<crossing id="X" pos="600" type="${type}">${incoming(inward)}${outgoing(outward)}</crossing>`);

  test.each([
    ['simpleCrossing', '', '', ['a1 b1', 'a2 b2']],
    ['simpleSwitchCrossing', 'passable="true"', 'passable="false"', ['a1 b1', 'a2 b1', 'a2 b2']],
    ['simpleSwitchCrossing', 'passable="0"', '', ['a1 b1', 'a1 b2', 'a2 b2']],
    ['simpleSwitchCrossing', '', '', ['a1 b1', 'a2 b2']],
    ['doubleSwitchCrossing', '', '', ['a1 b1', 'a1 b2', 'a2 b1', 'a2 b2']],
  ])('a %s (%s, %s) allows only its own movements', (type, inward, outward, journeys) => {
    expect(journeysIn(crossing(type, inward, outward))).toEqual(journeys);
  });

  test('two switches in one place are a double slip', () => {
    const text = meeting(
      `<switch id="S" pos="600">${incoming()}</switch><switch id="T" pos="600">${outgoing()}</switch>`,
    );
    expect(journeysIn(text)).toHaveLength(4);
    expect(
      layoutOf(text)
        .points.map(({ id }) => id)
        .sort(),
    ).toEqual(['S', 'T']);
  });

  test('a switch at the end of a track has the next track as a leg', () => {
    expect(layoutOf(meeting(`<switch id="S" pos="600">${outgoing()}</switch>`)).points).toEqual([
      { id: 'S', toe: 'west.end', normal: 'east.start', reverse: 'to.start' },
    ]);
  });

  test('both tracks may run through a crossing', () => {
    const line = (n, m) =>
      track(`t${n}`, open(`a${n}`), open(`b${n}`), `<crossing id="X${n}" pos="${n}00">${link(n, m)}</crossing>`);
    expect(layoutOf(railml(line(1, 2), line(2, 1))).crossings).toEqual([{ id: 'X1', at: ['t1@100', 't2@200'] }]);
  });

  const table = (id, ...speeds) =>
    `<infraAttributes id="${id}"><speeds>${speeds.map((speed) => `<speed vMax="${speed}"/>`).join('')}</speeds></infraAttributes>`;
  const change = (pos, more) => `<speedChange pos="${pos}" ${more}/>`;
  test.each([
    ['without a direction', change(0, 'vMax="90"') + change(200, 'vMax="40"'), [90, 40]],
    ['downwards', change(600, 'dir="down" vMax="90"') + change(200, 'dir="down" vMax="40"'), [40, 90]],
    ['from tables', change(0, 'vMax="200" profileRef="slow"') + change(200, 'vMax="200" profileRef="fast"'), [40, 90]],
    [
      'within that of the track',
      `<infraAttrGroupRef ref="fast"/>${change(0, 'vMax="60"')}${change(200, 'vMax="end"')}`,
      [60, 90],
    ],
  ])('speeds %s', (_, things, [first, second]) => {
    expect(speedsOf(railml(table('slow', 50, 40), table('fast', 90), track('t', '', '', '', things)))).toEqual([
      [200, first],
      [400, second],
    ]);
  });

  test('falling kilometres place what has no pos', () => {
    expect(layoutOf(RAILML_2.replace(/ pos="(\d+)"/g, (_, pos) => ` absPos="${9000 - pos}"`))).toEqual(
      layoutOf(RAILML_2),
    );
  });

  test('a section may end at the detectors of the tracks next to it', () => {
    const detector = (pos) => `<trainDetector pos="${pos}"/>`;
    const text = railml(
      track('x', open('A'), link('1', '2'), '', detector(600)),
      track('y', link('2', '1'), link('3', '4')),
      track('z', link('4', '3'), open('B'), '', detector(0)),
    );
    expect(layoutOf(text).ttd).toEqual([{ id: 'TTD1', over: ['y'] }]);
  });

  test('an extension is not taken for railML, and what is disabled is told of', () => {
    const text = RAILML_2.replace('<signals>', '<x:balise xmlns:x="urn:own" id="b1" pos="5"/><signals>').replace(
      '<track id="siding">',
      '$&<states><state disabled="true"/></states>',
    );
    expect(layoutOf(text).balises).toBeUndefined();
    expect(notesOf(text)).toMatch(/is in use: siding\n.*x:balise \(1\)/s);
  });

  test('the declared encoding is used', () => {
    const text = RAILML_2.replace('"1.0"', '"1.0" encoding="ISO-8859-2"').replace('Hovedspor', '\xa3\xf3d\xbc');
    expect(layoutOf(decodeSource('a.xml', Buffer.from(text, 'latin1')).text).tracks[0].name).toBe('Łódź');
  });
});

describe('railML 3', () => {
  test('a single slip allows what its relations allow', () => {
    const border = (id) => `<netElement id="${id}" length="600"/>`;
    const relation = ([a, b, way]) =>
      `<netRelation id="${a}${b}" positionOnA="1" positionOnB="0" navigability="${way}"><elementA ref="${a}"/><elementB ref="${b}"/></netRelation>`;
    const ways = ['a1 b1 Both', 'a2 b2 Both', 'a2 b1 Both', 'a1 b2 None'].map((way) => relation(way.split(' ')));
    const text = `<railML>${['a1', 'a2', 'b1', 'b2'].map(border).join('')}${ways.join('')}</railML>`;
    expect(journeysIn(text)).toEqual(['a1 b1', 'a2 b1', 'a2 b2']);
  });

  test('a length may come from kilometres', () => {
    const mark = (share, measure) =>
      `<intrinsicCoordinate intrinsicCoord="${share}"><linearCoordinate positioningSystemRef="line" measure="${measure}"/></intrinsicCoordinate>`;
    const text = RAILML_3.replace(
      'length="300"/>',
      `>${mark(0, 7.5)}${mark(1, 7.2)}</netElement><linearPositioningSystem id="line" units="km"/>`,
    );
    expect(speedsOf(text)).toEqual(speedsOf(RAILML_3));
  });
});

test('RailJSON 2 gives the same as RailJSON 3', () => {
  const older = JSON.parse(RAILJSON.replace('speed_limit', 'speed'), (key, value) =>
    key === 'track'
      ? { id: value, type: 'TrackSection' }
      : key === 'switch_type'
        ? { id: 'own', type: 'SwitchType' }
        : value,
  );
  const groups = {
    LEFT: [
      { src: 'A', dst: 'B1' },
      { src: 'B1', dst: 'A' },
    ],
    RIGHT: [{ src: 'A', dst: 'B2' }],
  };
  expect(layoutOf(JSON.stringify({ ...older, switch_types: [{ id: 'own', groups }] }))).toEqual(layoutOf(RAILJSON));
});
