import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../scenario/files.ts';
import { l3sim } from './l3sim.ts';

const schemaOf = (file: string): string | undefined =>
  /^# yaml-language-server: \$schema=(.*)/.exec(readFileSync(file, 'utf8'))?.[1];

test('the starter passes, and names a schema that is there', async () => {
  const file = path.join(folderWith({}), 'deep/first');
  expect(await l3sim('new', file)).toMatchObject({ status: 0, out: expect.stringContaining(`Wrote ${file}.yaml`) });
  const out = expect.stringContaining('6 runs: 6 passed');
  expect(await l3sim('check', `${file}.yaml`, '--seeds', '3')).toMatchObject({ status: 0, out });
  expect(JSON.parse(readFileSync(new URL(String(schemaOf(`${file}.yaml`))), 'utf8')).title).toBe('l3sim scenario');
});

test('in a project, the path to the schema is relative', async () => {
  const file = path.join(folderWith({ 'node_modules/l3sim/dist/scenario.schema.json': '{}' }), 'a/b/s.yml');
  await l3sim('new', file);
  expect(schemaOf(file)).toBe('../../node_modules/l3sim/dist/scenario.schema.json');
});

test.each([
  ['mine.yaml', 'is left as it is'],
  ['mine', 'is left as it is'],
  ['mine.yaml/under', 'cannot write'],
  ['other.json', 'must end in .yaml'],
  ['folder/', 'names no file'],
])('"l3sim new %s" writes nothing', async (name, cause) => {
  const folder = folderWith({ 'mine.yaml': 'mine' });
  expect(await l3sim('new', path.join(folder, name))).toEqual({
    status: 2,
    out: '',
    err: expect.stringContaining(cause),
  });
  expect(readdirSync(folder)).toEqual(['mine.yaml']);
  expect(readFileSync(path.join(folder, 'mine.yaml'), 'utf8')).toBe('mine');
});
