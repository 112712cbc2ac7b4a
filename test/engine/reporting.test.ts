// The requirements that only store or report, and so have no moment at which they act.
//
// ├── T1 ▶ ───────────── S1 ▶ (no session) ──┤
import { expect, test } from 'vitest';
import { line, play } from './play.ts';

/** T1 stands still, with a path to line@1000 and 12 + 5 + 5 % of 50 + 0.1 = 19.6 m of doubt. */
function standing() {
  const trains = [
    { id: 'T1', length: 100, front: 'line@300', runningNumber: 4711, dispatching: 'manual' },
    { id: 'S1', length: 80, front: 'line@2000', driver: { startsMission: false } },
  ];
  return play({ layout: line(), trains }).wait(10).do('request-path', { train: 'T1', to: 'line@1000' }).wait(10);
}
const at = (metres) => ({ track: 'line', offset: Math.round(metres * 1000) });

test('REQ-TrainLoc-2: id, length, running number, last report and CRE are stored, with their time', () => {
  const [[id, record]] = JSON.parse(standing().simulation.snapshot()).trackside.trains;
  expect([id, record.length, record.runningNumber]).toEqual(['T1', 100_000, 4711]);
  expect(record.report).toMatchObject({ mode: 'FS', speed: 0 });
  expect(record.location).toMatchObject({ rearConfirmed: true, reportedAt: record.report.time });
  expect(record.location.estimatedFront - record.location.rear).toBe(119_600);
  expect(record.report.time).toBeGreaterThan(14_000);
});

test('REQ-TrainLoc-3: the TMS is told each location, with the running number, mode, speed and integrity', () => {
  const { simulation, extent } = standing();
  expect(simulation.belief.view().trains).toMatchObject([{ id: 'T1', runningNumber: 4711, mode: 'FS', speed: 0 }]);
  expect(simulation.picture().beliefs.T1).toMatchObject({
    integrity: 'confirmed',
    location: { over: extent('line@180.4..319.6'), estimatedFront: at(300) },
  });
});

test('REQ-TrackStatus-1 and REQ-TrackStatus-25: all track is reported, each piece with one status', () => {
  const { simulation, extent } = standing().do('create-unknown', { over: 'line@3000..3100' });
  expect(simulation.statusOver(extent('line'))).toEqual({
    occupied: extent('line@180.4..319.6'),
    unknown: extent(['line@1890.3..2029.7', 'line@3000..3100']),
    clear: extent(['line@0..180.4', 'line@319.6..1890.3', 'line@2029.7..3000', 'line@3100..4000']),
  });
});

test('REQ-TrackStatus-2: Occupied wins over Unknown', () => {
  const { simulation, extent } = standing().do('create-unknown', { over: 'line@100..250', sweepable: false });
  expect(simulation.statusOver(extent('line@100..250'))).toEqual({
    unknown: extent('line@100..180.4'),
    occupied: extent('line@180.4..250'),
    clear: [],
  });
});

test('REQ-TrackStatus-27: each area keeps its status, extent, recorded length, train, reasons and whether it is sweepable', () => {
  const { simulation, extent } = standing().do('create-unknown', { over: 'line@3000..3100', sweepable: false });
  expect(simulation.belief.areas()).toMatchObject([
    { status: 'occupied', over: extent('line@180.4..319.6'), recordedLength: 100_000, trains: ['T1'], reasons: [] },
    {
      status: 'unknown',
      recordedLength: 80_000,
      trains: [],
      leftBy: 'S1',
      reasons: ['end-of-mission'],
      sweepable: true,
    },
    { status: 'unknown', over: extent('line@3000..3100'), recordedLength: 0, reasons: ['tms'], sweepable: false },
  ]);
});

test('REQ-Reserved-11: the TMS is told each reservation', () => {
  const { simulation, extent } = standing();
  expect(simulation.reservations()).toEqual([{ train: 'T1', over: extent('line@319.6..1050') }]);
});

test('REQ-MA-5: the TMS is told each authority', () => {
  const { simulation, extent } = standing();
  expect(simulation.belief.beliefOf('T1').authority).toEqual({
    over: extent('line@300..1000'),
    margin: extent('line@1000..1050'),
    onSight: [],
    endOfAuthority: at(1000),
    dangerPoint: at(1050),
  });
});
