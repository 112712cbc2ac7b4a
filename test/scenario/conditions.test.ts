import { expect, test } from 'vitest';
import { runScenario } from '../../server/scenario/index.ts';
import { JOURNEY, load } from './files.ts';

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

/** The time at which both are judged, or null for any time. Then what the failure of the second must say. */
test.each([
  [null, 'alert: REQ-LossTI-3, train: T1', 'alert: REQ-LossTI-2', 'gives no alert', PARTS],
  [null, 'alert: REQ-LossTI-3', 'alert: REQ-LossTI-3, train: T2', 'gives no alert for T2', PARTS],
  [null, 'refusal: REQ-PTS-2', 'refusal: REQ-Reserved-1', 'refuses nothing', POINTS_ASKED],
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
