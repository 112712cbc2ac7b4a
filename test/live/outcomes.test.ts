import { utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { OutcomeTables } from '../../server/live/outcomes.ts';
import { folderWith, JOURNEY } from '../scenario/files.ts';

const ID = 'H-Points-001';

it('keeps a table until its file changes', async () => {
  const folder = folderWith({ [`${ID}.yaml`]: JOURNEY });
  const tables = new OutcomeTables(folder);
  const [first, second] = await Promise.all([tables.of(ID), tables.of(ID)]);
  expect(first?.rows).toHaveLength(1);
  expect(second).toBe(first);
  const file = path.join(folder, `${ID}.yaml`);
  writeFileSync(file, `${JOURNEY}variants: { ttd: {} }`);
  utimesSync(file, 1, 1);
  expect((await tables.of(ID))?.rows).toHaveLength(2);
});

it('has none for a file that is no hazard, and goes on after a broken one', async () => {
  const files = { 'other.yaml': JOURNEY, 'H-Level2-001.yaml': 'trains: 7', [`${ID}.yaml`]: JOURNEY };
  const tables = new OutcomeTables(folderWith(files));
  expect([await tables.of('other'), await tables.of('H-Level2-002')]).toEqual([null, null]);
  await expect(tables.of('H-Level2-001')).rejects.toThrow('H-Level2-001.yaml');
  expect((await tables.of(ID))?.rows[0]?.outcome).toBe('safe');
});
