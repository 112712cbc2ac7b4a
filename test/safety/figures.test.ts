import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { defaultsOf } from '../../shared/safety/inputs.ts';
import { ratingsOf } from '../../shared/safety/matrix.ts';
import { MTBIF_INPUTS, mtbifOf } from '../../shared/safety/mtbif.ts';
import { silOf, type Thr } from '../../shared/safety/thr.ts';
import { l3sim } from '../cli/l3sim.ts';

const risk = async (...words: string[]) => JSON.parse((await l3sim('risk', ...words, '--json')).out);

describe('tolerable hazard rates', () => {
  /** Section 6.2.5, with the digits that it prints. */
  const PRINTED = [
    [[1, 3, 4, 5, 11, 26, 27, 28, 29], '3.1e-9', '1.24e-10'],
    [[9, 21], '5e-8', '1.93e-9'],
    [[13], '1.5e-9', null],
    [[19], '1.61e-12', '1.61e-12'],
  ] as const;

  function expectPrinted(value: number | undefined, printed: string | null): void {
    const [digits = '', exponent] = printed?.replace('.', '').split('e') ?? [];
    if (printed === null) expect(value).toBeUndefined();
    else expect(Math.abs(Number(value) - Number(printed))).toBeLessThan(10 ** (Number(exponent) - digits.length + 1));
  }

  test('every row is within one unit of the last printed digit', async () => {
    const { perHazard, rows }: Thr = await risk('thr');
    expectPrinted(perHazard, '1.24e-12');
    expect(rows).toHaveLength(13);
    for (const [ids, at40, at200] of PRINTED) {
      for (const id of ids) {
        const row = rows.find(({ systemHazards }) => systemHazards[0] === id);
        expectPrinted(row?.at40.thr, at40);
        expectPrinted(row?.at200?.thr, at200);
      }
    }
    expect((await l3sim('risk', 'thr')).out).toMatch(/3\.1e-9 \(SIL 4\) +1e-2 +1\.24e-10 \(beyond SIL 4\)/);
  });

  test('the flags change them', async () => {
    const flags =
      '--tirf 1e-8 --function-share 0.5 --random-share 0.2 --hazards 4 --criticality 0.25 --fatality-40 1e-3';
    const { rows } = await risk('thr', ...flags.split(' '));
    expect(rows[0].at40.thr / 1e-6).toBeCloseTo(1, 9);
    expect(rows[0].at40.sil).toBe('SIL 1');
  });

  test('a band includes its lower border', () => {
    const bands = ['beyond SIL 4', 'SIL 4', 'SIL 3', 'SIL 2', 'SIL 1', 'no SIL'];
    expect([9.9e-10, 1e-9, 1e-8, 1e-7, 9.9e-6, 1e-5].map(silOf)).toEqual(bands);
  });
});

describe('on-board reliability', () => {
  test("the paper's figure, the exact form and the inverse", async () => {
    const { hours, exactHours, derived, given } = await risk('mtbif');
    expect(Math.round(hours)).toBe(113_950);
    expect(given.approximate).toBeCloseTo((730 * 121 * 50 * 49 * 3 * 2) / 1e10, 12);
    expect(given.exact).toBeCloseTo(730 * (1 - Math.exp(-0.0165)) * (1 - Math.exp(-0.01078)), 12);
    expect((await risk('mtbif', '--mtbif', String(exactHours))).given.exact).toBeCloseTo(0.1, 12);
    expect([derived.simulated.agrees, given.simulated.agrees]).toEqual([true, true]);
    expect((await risk('mtbif', '--trains', '30', '--ratio', '7')).hours).toBeCloseTo(Math.sqrt(64 * 870 * 6 * 7300));
  });

  test('where the forms differ, about 95 % of the intervals hold the exact value and none the approximate', () => {
    const inputs = { ...defaultsOf(MTBIF_INPUTS), mtbif: 2000, periods: 2000 };
    const runs = Array.from({ length: 400 }, (_, seed) => mtbifOf({ ...inputs, seed }).given);
    const agreeing = runs.filter(({ simulated }) => simulated.agrees).length;
    expect(agreeing).toBeGreaterThan(365);
    expect(agreeing).toBeLessThan(395);
    expect(runs.filter(({ approximate, simulated }) => approximate <= simulated.high)).toEqual([]);
    expect(mtbifOf({ ...inputs, seed: 7 }).given).toEqual(runs[7]);
  });
});

describe('the risk matrix', () => {
  test('Table 4 gives the risks of Table 5, and the technical failures keep theirs', () => {
    const by = (basis: string) => ratingsOf().filter((each) => each.basis === basis);
    expect(by('table-4')).toHaveLength(15);
    for (const { risk, part6Risk } of by('table-4')) expect(risk).toBe(part6Risk);
    expect(by('technical-failure').map(({ id, risk }) => `${id} ${risk}`)).toEqual(
      ['TrainLoc-001', 'TrainLoc-002', 'CMDerror-001', 'TTDfailure-001'].map((id) => `H-${id} intolerable`),
    );
    const milder = ratingsOf({ severity: { 'H-CMDerror-001': 'marginal' } }).find(({ id }) => id === 'H-CMDerror-001');
    expect(milder).toMatchObject({ risk: null, basis: 'not-rated' });
  });

  test("the log has the user's estimates, each mitigation's outcome, and the user's words as text", async () => {
    const folder = mkdtempSync(path.join(tmpdir(), 'l3sim-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [file, csv] = [path.join(folder, 'own.yaml'), path.join(folder, 'log.csv')];
    const scenario = {
      format: 1,
      title: 'A rollback',
      hazard: 'H-Movements-001',
      duration: 60,
      layout: { tracks: [{ id: 'line', length: 1000, gradients: [{ from: 0, permille: 30 }] }] },
      trains: [{ id: 'T1', length: 100, front: 'line@200' }],
      events: [{ at: 0, do: 'fail-brakes', train: 'T1' }],
      variants: { 'l3-margin': { title: '=SUM(1,"2")', set: { events: [] } }, aside: { title: 'A variation' } },
    };
    writeFileSync(file, JSON.stringify(scenario));
    const estimates = ['--severity', 'H-Movements-001=marginal', '--frequency', 'h-movements-001=Rare'];
    const { hazards } = await risk('matrix', file, ...estimates, '--csv', csv);
    expect(hazards).toMatchObject([{ risk: 'tolerable', runs: [{ outcome: 'collision' }, { outcome: 'safe' }] }]);
    expect(readFileSync(csv, 'utf8').split('\n')[2]).toBe(
      `H-Movements-001,Rollback after standstill,marginal,rare,tolerable,table-4,intolerable,l3-margin,mitigation,base,"'=SUM(1,""2"")",safe,,No extra waiting`,
    );
    expect((await l3sim('risk', 'matrix', file, '--csv', file)).status).toBe(2);
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(scenario);
  });
});

test.each([
  ['mtbif --trains 1', /--trains.*whole number from 2/],
  ['mtbif --events 730', /--events.*fewer than the peak periods/],
  ['mtbif --mtbif 100,000', /--mtbif.*no comma/],
  ['thr --criticality 0', /--criticality.*Expected a number/],
  ['matrix --frequency H-Points-001=often', /--frequency.*one of: frequent/],
  ['matrix --severity H-Point-001=critical', /Did you mean "H-Points-001"/],
  ['matrix following', /following\.yaml: it names no hazard/],
])('risk %s is refused', async (words, message) => {
  expect(await l3sim('risk', ...words.split(' '))).toEqual({ status: 2, out: '', err: expect.stringMatching(message) });
});
