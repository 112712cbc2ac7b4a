import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fileWith, JOURNEY } from '../scenario/files.ts';
import { l3sim } from './l3sim.ts';

interface Case {
  readonly name: string;
  readonly length: number;
  readonly brakes: object;
  readonly nationalValues: object;
  readonly gradients: readonly object[];
  readonly rows: readonly (readonly [number, ...number[]])[];
}

type Row = Record<'speed' | (typeof LIMITS)[number], number>;

const LIMITS = ['EBD', 'SBD', 'EBI', 'SBI1', 'SBI2', 'W', 'P', 'I'] as const;
const CASES: Case[] = parse(readFileSync(new URL('era-braking-curves.yaml', import.meta.url), 'utf8'));
const T_DRIVER = 4;

async function curves(file: string, target: string, speeds: string, ...more: string[]): Promise<Row[]> {
  const flags = ['--train', 'T1', '--target', target, '--speeds', speeds, '--json', ...more];
  const { status, out, err } = await l3sim('curves', file, ...flags);
  expect({ status, err }).toEqual({ status: 0, err: '' });
  return JSON.parse(out);
}

test.each(CASES)("$name is within 0.5 m of ERA's tool", async ({ length, brakes, nationalValues, gradients, rows }) => {
  const layout = { tracks: [{ id: 'line', length: 8000, gradients }] };
  const trains = [{ id: 'T1', length, brakes, front: 'line@1000' }];
  const file = fileWith(JSON.stringify({ layout, nationalValues, trains }));
  const ours = await curves(file, 'line@7000', rows.map(([speed]) => speed).join());
  const theirs = rows.map(([speed, ...figures]) => {
    const figureOf = (limit: string, i: number): number =>
      Number(figures[i]) + (limit === 'I' ? (T_DRIVER * speed) / 3.6 : 0);
    // No digit after the point is a tolerance of 0.5.
    return { speed, ...Object.fromEntries(LIMITS.map((limit, i) => [limit, expect.closeTo(figureOf(limit, i), 0)])) };
  });
  expect(ours).toEqual(theirs);
});

/**
 * The same fall of 10 ‰, which ends 200 m before the target:
 *
 *   ├── T1 ▶ ───── line ──────────── × ──┤
 *
 *   W ──── far ────── P1 ── T1 ▶ ─── × ──┤   near, which runs the other way
 *   ├───── bank ──────╯
 */
const PLAIN = `layout:
  tracks: [{ id: line, length: 4000, gradients: [{ from: 0, permille: -10 }, { from: 3000, permille: 0 }] }]
trains: [{ id: T1, length: 100, front: line@200 }]
variants: { level: { set: { layout.tracks.line.gradients: [] } } }`;
const PIECED = `layout:
  tracks:
    - { id: far, length: 3000, gradients: [{ from: 0, permille: -10 }] }
    - { id: near, length: 1000 }
    - { id: bank, length: 3000, gradients: [{ from: 0, permille: 20 }] }
  points: [{ id: P1, toe: near.end, normal: far.end, reverse: bank.end }]
  borders: [{ id: W, at: far.start }]
trains: [{ id: T1, length: 100, front: near@850, facing: down }]`;

test('gradients come from behind the train as the points lie, whichever way its tracks run', async () => {
  const plain = await curves(fileWith(PLAIN), 'line@3200', '120');
  expect(await curves(fileWith(PIECED), 'near@800', '120')).toEqual(plain);
  const [uphill] = await curves(fileWith(PIECED), 'near@800', '120', '--set', 'layout.points.P1.position=reverse');
  const [level] = await curves(fileWith(PLAIN), 'line@3200', '120', '--variant', 'level');
  expect(level?.EBD).toBeLessThan(Number(plain[0]?.EBD));
  expect(uphill?.EBD).toBeLessThan(Number(level?.EBD));
});

test('a train that enters has the curves of one that is placed', async () => {
  const entering = ['--set', 'trains=[{ id: T1, length: 100, enter: { border: W } }]'];
  const file = fileWith(PIECED);
  expect(await curves(file, 'near@800', '80', ...entering)).toEqual(await curves(file, 'near@800', '80'));
});

test('the table has a row for each speed', async () => {
  const { out } = await l3sim('curves', fileWith(JOURNEY), '--train=T1', '--target=siding@300', '--speeds=60, 82.5');
  expect(out).toMatch(/siding@300\n\nkm\/h +EBD .* I\n +60( +\d+\.\d){8}\n82\.5( +\d+\.\d){8}\n$/);
});

test.each([
  ['--train=T2', 'unknown train "T2". Did you mean "T1"?'],
  ['--target=west@100', 'west@100 is not on the way of T1'],
  ['--target=mian@100', 'unknown track "mian". Did you mean "main"?'],
  ['--target=main@1001', 'off the track, which is 1000 m long'],
  ['--target=E', 'expected a position'],
  ['--speeds=60,fast', 'Expected speeds'],
  ['--speeds=60,', 'Expected speeds'],
  ['--speeds=0', 'Expected speeds'],
  ['--speeds=501', 'Expected speeds'],
  ['--variant=wet', 'unknown variant "wet"'],
])('%s is bad input', async (flag, cause) => {
  const result = await l3sim('curves', fileWith(JOURNEY), '--train=T1', '--target=main@500', '--speeds=60', flag);
  expect(result).toEqual({ status: 2, out: '', err: expect.stringContaining(cause) });
});
