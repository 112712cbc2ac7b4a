import { expect, test } from 'vitest';
import { runScenario } from '../../server/scenario/index.ts';
import { JOURNEY, load, refusalOf } from './files.ts';

/**
 *   W ── T1 ▶ ──west── P1 ──main── × ── E
 *                       ╲──siding── T2 ▶ ──┤    T2 stays in Stand By, with no session
 */
const TWO_TRAINS = `${JOURNEY}  - { id: T2, length: 100, front: siding@300, driver: { startsMission: false } }\n`;
const PARTS = 'events: [{ at: 30, do: part-train, train: T1, behind: 50 }]';
const SHOWN = `trackside: { showIntegrityLoss: true }\n${PARTS}`;
const POINTS_ASKED = 'events: [{ at: 20, do: move-points, points: P1, to: reverse }]';
const SWEEPS = 'events: [{ at: 0, do: create-unknown, over: main@200..300 }, { at: 10, do: sweep, train: T1 }]';
const BARRED = 'events: [{ at: 0, do: create-unknown, over: main@800..900, sweepable: false }]';
const TOO_SHORT = 'events: [{ at: 20, do: part-train, train: T1, behind: 500 }]';
const CUT = 'events: [{ at: 0, do: cut-radio, train: T1 }]';

/** The time at which both are judged, or null for any time. Then what the failure of the second must say. */
test.each([
  [null, 'alert: REQ-LossTI-3, train: T1', 'alert: REQ-LossTI-2', 'gives no alert', PARTS],
  [null, 'alert: REQ-LossTI-3', 'alert: REQ-LossTI-3, train: T2', 'gives no alert for T2', PARTS],
  [null, 'refusal: REQ-PTS-2', 'refusal: REQ-Reserved-1', 'refuses nothing', POINTS_ASKED],
  [null, 'alert: true', 'alert: true, train: T2', 'The last alert was at 3', PARTS],
  [null, 'alert: true, saying: be whole', 'alert: true, saying: radio', 'by REQ-LossTI-3: T1 may not be whole', PARTS],
  [20, 'refusal: true, train: T1', 'alert: true', 'there is no alert', TOO_SHORT],
  [20, 'refusal: true, saying: part-train', 'refusal: REQ-PTS-2', 'by no rule: part-train is not possible', TOO_SHORT],
  [20, 'refusal: true', 'refusal: true, saying: P2', 'Points P1 are locked', POINTS_ASKED],
  [null, 'message: 136, from: T1', 'message: 136, from: T2', '(position report) from T2 has never been sent', ''],
  [null, 'message: movement authority, to: T1', 'message: 16, to: T1', 'never been sent. The last was message', ''],
  [null, 'message: 3, received: true', 'message: 3, to: T2, received: true', 'has never been received', ''],
  [null, 'message: open session', 'message: 155, received: true', 'never been received, and was last sent at', CUT],
  [100, 'not: { message: 157 }', 'message: 157', '(Start of Mission report) was last sent at', ''],
  [0, 'train: T1, speed: { atMost: 0 }', 'train: T1, speed: { atLeast: 1 }', 'T1 is 0 km/h (it stands at west@400', ''],
  [30, 'train: T1, speed: { atLeast: 30, atMost: 80 }', 'train: T1, speed: { atMost: 30 }', 'the speed of T1 is', ''],
  [30, 'train: T1, parted: true', 'train: T2, parted: true', 'T2 is whole', PARTS],
  [29, 'train: T1, parted: false', 'train: T1, parted: true', 'T1 is whole', PARTS],
  [
    199,
    'train: T1, authorityLength: { atLeast: 190, atMost: 220 }',
    'train: T1, authorityLength: { atMost: 9 }',
    'm, to main@700',
    '',
  ],
  [0, 'train: T2, authorityLength: { atMost: 0 }', 'train: T2, authorityLength: { atLeast: 1 }', 'has no session', ''],
  [
    0,
    'track: siding@200..300, recordedLength: { atLeast: 90 }',
    'track: siding@200..300, recordedLength: { atMost: 90 }',
    '100 m rec',
    '',
  ],
  [null, 'train: T1, cabShows: ntegrity', 'train: T2, cabShows: ntegrity', 'no such text', SHOWN],
  [0, 'train: T1, front: west@399..401', 'train: T1, front: west@300..398', 'west@400', ''],
  [null, 'train: T1, fasterThan: 40', 'train: T1, fasterThan: 120', 'T1 ', ''],
  [20, 'train: T1, session: true', 'train: T2, session: true', 'T2 has no session', ''],
  [20, 'train: T2, session: false', 'train: T1, session: false', 'T1 is located at', ''],
  [20, 'train: T1, located: true', 'train: T2, located: true', 'T2 has no session', ''],
  [20, 'train: T2, located: false', 'train: T1, located: false', 'T1 is located at', ''],
  [5, 'train: T1, locationFront: west@401..450', 'train: T1, locationFront: west@0..400', 'front at west@4', ''],
  [5, 'train: T1, locationRear: west@250..299', 'train: T1, locationRear: west@300..900', 'rear at west@2', ''],
  [20, 'train: T1, integrity: confirmed', 'train: T1, integrity: lost', 'its integrity confirmed', PARTS],
  [40, 'train: T1, integrity: lost', 'train: T1, integrity: confirmed', 'its integrity lost', PARTS],
  [20, 'train: T1, authorised: true', 'train: T1, authorised: false', 'T1 is authorised to', ''],
  [60, 'train: T1, endOfAuthority: main@690..710', 'train: T1, endOfAuthority: main@740..760', 'at main@700', ''],
  [60, 'train: T1, dangerPoint: main@740..760', 'train: T1, dangerPoint: main@690..710', 'at main@750', ''],
  [null, 'train: T1, onSight: main@200..300', 'train: T1, onSight: main@0..300', 'on sight over', SWEEPS],
  [30, 'track: main@0..500, reserved: true, train: T1', 'track: main, reserved: true', 'main@0..750', ''],
  [30, 'track: main, reserved: false, train: T2', 'track: main, reserved: false', 'main@0..750', ''],
  [0, 'track: siding@200..300, recordedLength: 100', 'track: siding@200..300, recordedLength: 90', '100 m rec', ''],
  [1, 'track: siding@200..300, sweepable: true', 'track: main@800..900, sweepable: true', 'not sweepable', BARRED],
  [1, 'track: main@800..900, sweepable: false', 'track: main@0..100, sweepable: false', 'is clear', BARRED],
  [1, 'track: main@800..900, reason: tms', 'track: siding@200..300, reason: tms', 'End of Mission', BARRED],
  [0, 'points: P1, locked: false', 'points: P1, locked: true', 'P1 are free', ''],
  [20, 'points: P1, locked: true', 'points: P1, locked: false', 'P1 are locked', ''],
])('at %s, { %s } holds and { %s } does not', async (at, met, unmet, instead, events) => {
  const each = [met, unmet].map((keys) =>
    at === null ? `{ eventually: { ${keys} } }` : `{ at: ${at}, holds: { ${keys} } }`,
  );
  const { expectations } = runScenario(await load(`${TWO_TRAINS}${events}\nexpect: [${each}]`));
  expect(expectations.map(({ actual }) => actual)).toEqual([null, expect.stringContaining(instead)]);
});

const actualsOf = async (scenario: string, ...expectations: string[]): Promise<(string | null)[]> =>
  runScenario(await load(`${scenario}\nexpect: [${expectations}]`)).expectations.map(({ actual }) => actual);

/**
 *   ├── A ▶ ──a── P ──b (runs the other way)── ◀ B ──┤
 *                  ╲──c── C ▶ D ▶ ──┤                    C is coupled behind D
 */
const STANDING = `duration: 10
layout:
  tracks: [{ id: a, length: 1000 }, { id: b, length: 1000 }, { id: c, length: 1000 }]
  points: [{ id: P, toe: a.end, normal: b.end, reverse: c.start }]
trains:
  - { id: A, length: 100, front: a@400 }
  - { id: B, length: 100, front: b@300 }
  - { id: D, length: 100, front: c@450 }
  - { id: C, length: 100, coupledTo: D }
events: [{ at: 1, do: move-points, points: P, to: reverse }]`;

test.each([
  [0, 'train: A', 1300, 'A is 1300 m from B'],
  [0, 'train: B', 1300, 'B is 1300 m from A'],
  [10, 'train: A', 850, 'A is 850 m from D'],
  [10, 'train: A, to: C', 850, 'A is 850 m from C'],
  [10, 'train: D, to: A', 850, 'D is 850 m from A'],
  [0, 'train: D, to: C', 0, 'D is 0 m from C'],
])('at %s s, the gap of { %s } is %s m along the track', async (at, keys, metres, instead) => {
  const gap = (bounds: string): string => `{ at: ${at}, holds: { ${keys}, gap: { ${bounds} } } }`;
  expect(
    await actualsOf(STANDING, gap(`atLeast: ${metres}, atMost: ${metres}`), gap(`atLeast: ${metres + 1}`)),
  ).toEqual([null, expect.stringContaining(instead)]);
});

test('a gap is endless where the track leads to no vehicle, also round a ring', async () => {
  const ring = `duration: 1
layout: { tracks: [{ id: a, length: 900 }, { id: b, length: 900 }], links: [[a.end, b.start], [b.end, a.start]] }
trains:
  - { id: A, length: 100, front: a@400 }`;
  const gaps = [
    '{ always: { train: A, gap: { atLeast: 9000 } } }',
    '{ eventually: { train: A, gap: { atMost: 9000 } } }',
  ];
  expect(await actualsOf(ring, ...gaps)).toEqual([null, expect.stringContaining('to no vehicle ahead')]);
  expect(await actualsOf(`${ring}\n  - { id: B, length: 100, front: a@200 }`, ...gaps)).toEqual([
    expect.stringContaining('A is 1500 m from B'),
    null,
  ]);
  expect(await actualsOf(STANDING, '{ at: 0, holds: { train: A, to: D, gap: { atMost: 9000 } } }')).toEqual([
    expect.stringContaining('leads from A to no part of D'),
  ]);
});

/** W ── T2 ▶ T1 ▶ ──line── E    Both run through at the line speed, 90 s apart. */
const FOLLOWING = `duration: 200
layout:
  tracks: [{ id: line, length: 3000, speed: 60 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 10, speed: 60 }, to: E }
  - { id: T2, length: 100, enter: { border: W, at: 100, speed: 60 }, to: E }`;

test('a headway is the time between two fronts, also for a condition that was not asked at the first', async () => {
  const headway = (bounds: string, keys = ''): string => `{ headway: { ${bounds} }, at: line@1000${keys} }`;
  expect(
    await actualsOf(
      FOLLOWING,
      `{ sequence: [{ train: T2, passes: line@500 }, ${headway('atLeast: 88, atMost: 92', ', train: T2')}] }`,
      `{ never: ${headway('atMost: 85')} }`,
      `{ never: ${headway('atMost: 95')} }`,
      `{ eventually: ${headway('atLeast: 0', ', train: T1')} }`,
      `{ at: 5, holds: ${headway('atLeast: 0')} }`,
    ),
  ).toEqual([
    null,
    null,
    expect.stringMatching(/last passed by T1 at [\d.]+ s, T2 at [\d.]+ s \((89|90)[\d.]* s after T1\)/),
    expect.stringContaining('has not happened'),
    'at 5 s, no train has passed line@1000',
  ]);
});

test('a headway and a message can set off an event', async () => {
  const events = `events:
  - { when: { headway: { atMost: 100 }, at: line@1000 }, do: stop-train, train: T2 }
  - { when: { message: 16, to: T2 }, do: cut-radio, train: T2 }`;
  const scenario = await load(`${FOLLOWING}\n${events}\nexpect: [{ never: { message: 16, received: true } }]`);
  expect(runScenario(scenario)).toMatchObject({ passed: true, gaps: [] });
});

test.each([
  ['train: T1, gap: {}', 'expected "atLeast", "atMost" or both'],
  ['train: T1, gap: 50', '"gap" needs keys such as "atLeast"'],
  ['train: T1, speed: { atLeast: 50, atMost: 40 }', '"atLeast" is more than "atMost"'],
  ['train: T1, gap: { atLeast: 5 }, to: T1', 'two different trains'],
  ['train: T1, gap: { atLeast: 5 }, to: T9', 'unknown train "T9"'],
  ['headway: { atLeast: 5 }, at: main@9000', 'is off the track'],
  ['message: 3, from: T1', 'the trackside sends this message'],
  ['message: position report, to: T1', 'a train sends this message'],
  ['message: postion report', 'Did you mean "position report"?'],
  ['message: 300', 'unknown message "300"'],
  ['refusal: REQ-PTZ-2', 'Did you mean "REQ-PTS-2"?'],
])('{ %s } is bad input', async (keys, cause) => {
  const refusal = await refusalOf(`${JOURNEY}expect: [{ never: { ${keys} } }]`);
  expect(refusal).toContain(cause);
  expect(refusal).toMatch(/^s\.yaml:11:/);
});
