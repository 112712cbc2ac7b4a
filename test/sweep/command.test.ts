import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { Sweep } from '../../shared/sweep/result.ts';
import { l3sim } from '../cli/l3sim.ts';
import { scratch } from '../live/client.ts';

const MARGIN = 'trackside.l3Margin';
const GRADIENT = 'layout.tracks.line.gradients.0.permille';

//  W ── A ▶ ── B ▶ ── C ▶ ── E   They are too far apart to hinder each other, so the timetable gives their headway.
const TIMETABLE = `
title: "<b>R&D</b> \\"trial\\""
duration: 200
layout:
  tracks: [{ id: line, length: 300 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: A, length: 50, enter: { border: W, at: 15, speed: 60 }, to: E }
  - { id: B, length: 50, enter: { border: W, at: 75, speed: 60 }, to: E }
  - { id: C, length: 50, enter: { border: W, at: 135, speed: 60 }, to: E }
`.trim();

function timetable(): { folder: string; file: string } {
  const folder = scratch();
  writeFileSync(path.join(folder, 'three.yaml'), TIMETABLE);
  return { folder, file: path.join(folder, 'three.yaml') };
}

function compiled(...words: string[]) {
  const child = spawn(process.execPath, ['dist/server/cli/main.js', 'sweep', ...words]);
  onTestFinished(() => void child.kill());
  const written = { out: '', err: '' };
  child.stdout.on('data', (text) => (written.out += text));
  child.stderr.on('data', (text) => (written.err += text));
  return { child, ended: once(child, 'close').then(([status]) => ({ status, ...written })) };
}

test('each row is the run that `l3sim run` makes of its values and seed', async () => {
  const common = ['H-Movements-001', '--variant', 'l3-margin', '--set', 'trackside.releaseSpeed=12', '--json'];
  const { status, out } = await l3sim(
    'sweep',
    ...common,
    '--set',
    `${MARGIN}=99`,
    '--vary',
    `${MARGIN}=0,50`,
    '--seeds',
    '4,2',
  );
  const { runs, changes, complete }: Sweep = JSON.parse(out);
  expect({ status, complete }).toEqual({ status: 0, complete: true });
  expect(runs.map(({ value, seed, outcome }) => `${value} ${seed} ${outcome}`)).toEqual([
    '0 4 collision',
    '0 2 collision',
    '50 4 hazardous',
    '50 2 hazardous',
  ]);
  expect(changes).toEqual([{ path: MARGIN, from: 0, to: 50, where: {}, before: ['collision'], after: ['hazardous'] }]);
  const alone = JSON.parse((await l3sim('run', ...common, '--set', `${MARGIN}=0`, '--seed', '2')).out);
  const { digest, trains, findings } = alone;
  const accidentSpeed = findings.at(-1).speed;
  expect(runs[1]).toMatchObject({ digest, trains, firstFinding: findings[0], accidentSpeed, arrived: 1 });
  expect(runs[0]?.digest).not.toBe(digest);
});

test('it says where the outcome changes, along either of two paths', async () => {
  const one = await l3sim('sweep', 'H-Movements-001', '--vary', `${MARGIN}=0,50`);
  expect(one.out).toMatch(/^0 +collision +vehicle-on-clear-track at [\d.]+ s +\d\.\d +1 of 2/m);
  expect(one.out).toContain('between 0 and 50, from collision to hazardous');
  const two = await l3sim('sweep', 'H-Movements-001', '--vary', `${MARGIN}=40,50`, '--vary', `${GRADIENT}=5,35`);
  expect(two.out).toMatch(/^ 5 +S +S\n35 +C +C$/m);
  expect(two.out).toContain('  5: safe from 40 to 50\n  35: collision from 40 to 50');
});

test('the headway is the mean time between passings, and a missing one is told', async () => {
  const { file } = timetable();
  const { out, err } = await l3sim(
    'sweep',
    file,
    '--vary',
    'trains.C.enter.at=135,155,900',
    '--vary',
    'trains.B.enter.at=75,900',
    '--headway',
    'line@100',
    '--json',
  );
  const { runs }: Sweep = JSON.parse(out);
  expect(runs.map(({ headway }) => headway && Math.round(headway))).toEqual([60, 70, 60, 120, 140, null]);
  expect(runs[0]?.passings.map(({ train }) => train)).toEqual(['A', 'B', 'C']);
  expect(err).toContain('No headway in 1 run');
});

test('text from the user stays text in the CSV and the plot', async () => {
  const { folder, file } = timetable();
  const [csv, plot] = [path.join(folder, 'out.csv'), path.join(folder, 'out.svg')];
  await l3sim('sweep', file, '--set', 'duration=1', '--vary', 'summary==1+1,say "<i>"', '--csv', csv, '--plot', plot);
  expect(readFileSync(csv, 'utf8').split('\n')).toEqual([
    'summary,seed,outcome,firstFinding,firstFindingTime,firstFindingPosition,accidentSpeed,trains,arrived,lastArrival,waited,headway',
    "'=1+1,1,safe,,,,,3,0,,0,",
    '"say ""<i>""",1,safe,,,,,3,0,,0,',
    '',
  ]);
  const svg = readFileSync(plot, 'utf8');
  expect(svg).toContain('&#60;b&#62;R&#38;D');
  expect(svg).not.toMatch(/<[bi]>/);
});

test.each([
  [['--vary', 'trackside.l3Margn=0,1'], 'Did you mean "l3Margin"?'],
  [['--vary', 'trains.Z.length=50,60'], 'unknown item of "trains" "Z"'],
  [['--vary', `${MARGIN}=10,0,-10`], `cannot run with ${MARGIN}=-10`],
  [['--vary', `${MARGIN}=0..50`], 'Expected FROM..TO:STEP'],
  [['--vary', `${MARGIN}=1`, '--vary', `${MARGIN}=2`], 'varied twice'],
  [['--vary', 'a=1', '--vary', 'b=1', '--vary', 'c=1'], 'one path or two'],
  [['--vary', 'seed=1,2'], 'give seeds'],
  [['--vary', `${MARGIN}=0..999:1`, '--seeds', '21'], '1000 × 21 = 21000 runs'],
  [['--vary', `${MARGIN}=1`, '--variant', 'nope'], 'unknown variant "nope"'],
  [['--vary', `${MARGIN}=1`, '--headway', 'lien@10'], 'Did you mean "line"?'],
  [['--vary', `${MARGIN}=1`, '--headway', 'line@301'], '300 m long'],
  [['--vary', `${MARGIN}=1`, '--plot', 'no/such/folder.svg'], 'cannot write no/such/folder.svg'],
])('%j is refused before any run, and an earlier CSV is kept', async (words, cause) => {
  const { folder, file } = timetable();
  const csv = path.join(folder, 'earlier.csv');
  writeFileSync(csv, 'earlier');
  const { status, out, err } = await l3sim('sweep', file, ...words, '--csv', csv, '--json');
  expect({ status, out, kept: readFileSync(csv, 'utf8') }).toEqual({ status: 2, out: '', kept: 'earlier' });
  expect(err).toContain(cause);
  expect(err).not.toMatch(/\d of \d+ runs/);
});

test('no scenario or layout is overwritten, and a refused sweep leaves no file', async () => {
  const { folder, file } = timetable();
  const [link = '', layout = '', fresh = ''] = ['link.csv', 'layout.yaml', 'fresh.svg'].map((name) =>
    path.join(folder, name),
  );
  symlinkSync(file, link);
  writeFileSync(layout, 'tracks: []');
  for (const csv of [file, link, layout]) {
    expect((await l3sim('sweep', file, '--vary', `${MARGIN}=1`, '--csv', csv)).status).toBe(2);
  }
  expect((await l3sim('sweep', file, '--vary', `${MARGIN}=-1`, '--plot', fresh)).status).toBe(2);
  expect([readFileSync(file, 'utf8'), readFileSync(layout, 'utf8'), existsSync(fresh)]).toEqual([
    TIMETABLE,
    'tracks: []',
    false,
  ]);
});

test('the compiled command prints the same with one worker and with three', async () => {
  const words = ['H-Movements-001', '--vary', `${MARGIN}=0,50`, '--vary', 'duration=250,20', '--seeds', '2', '--json'];
  const [one, three] = await Promise.all(['1', '3'].map((count) => compiled(...words, '--workers', count).ended));
  expect(JSON.parse(one?.out ?? '').runs).toHaveLength(8);
  expect(three).toEqual(one);
});

test.each(['1', '2'])('on Ctrl-C with %s workers, it keeps and writes what it has', async (workers) => {
  const { folder, file } = timetable();
  const [csv, plot] = [path.join(folder, 'out.csv'), path.join(folder, 'out.svg')];
  // The first tenth of the runs is over at once, and the others are long.
  const durations = 'duration=1..2:1,20001..20018:1';
  const { child, ended } = compiled(
    file,
    '--vary',
    durations,
    '--workers',
    workers,
    '--csv',
    csv,
    '--plot',
    plot,
    '--json',
  );
  child.stderr.once('data', () => child.kill('SIGINT'));
  const { status, out, err } = await ended;
  const { runs, complete }: Sweep = JSON.parse(out);
  expect({ status, complete }).toEqual({ status: 0, complete: false });
  expect(runs.slice(0, 2).map(({ value }) => value)).toEqual([1, 2]);
  expect(err).toContain(`Interrupted after ${runs.length} of 20 runs`);
  expect(readFileSync(csv, 'utf8').trim().split('\n')).toHaveLength(runs.length + 1);
  expect(readFileSync(plot, 'utf8')).toContain(`only ${runs.length} of 20 runs`);
});
