import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Workers } from '../../server/analysis/index.ts';
import { folderWith } from '../scenario/files.ts';
import { l3sim } from './l3sim.ts';

const FILES = {
  's.yaml': 'format: 1\nhazard: H-Points-001\nduration: 1\nlayout: layout.yaml\ntrains: []\n',
  'layout.yaml': 'format: 1\ntracks: [{ id: a, length: 1000 }]\n',
  'old.jsonl': 'earlier frames',
  'old.l3rec': 'an earlier recording',
  'old.csv': 'an earlier log',
};

/** Every word with a dot is a file in the folder, which must be the same afterwards. */
async function harmless(line) {
  const folder = folderWith(FILES);
  symlinkSync(path.join(folder, 's.yaml'), path.join(folder, 'link.txt'));
  const ended = await l3sim(...line.split(' ').map((word) => (word.includes('.') ? path.join(folder, word) : word)));
  const left = readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]);
  expect(Object.fromEntries(left)).toEqual({ ...FILES, 'link.txt': FILES['s.yaml'] });
  return ended;
}

test.each([
  ['run s.yaml --frames old.jsonl --record old.l3rec --html gone/page.html', 'cannot write'],
  ['run s.yaml --frames old.jsonl --record gone/r.l3rec --html new.html', 'cannot write'],
  ['run s.yaml --frames new.jsonl --html gone/page.html', 'cannot write'],
  ['run s.yaml --frames layout.yaml', 'the frames would overwrite the layout'],
  ['run s.yaml --record link.txt', 'the recording would overwrite the scenario'],
  ['check s.yaml --junit link.txt', 'would overwrite a scenario'],
  ['risk matrix s.yaml --csv link.txt', 'would overwrite a scenario'],
  ['risk matrix s.yaml --csv gone/log.csv', 'cannot write'],
])('"l3sim %s" is refused, and changes no file', async (line, cause) => {
  expect(await harmless(line)).toEqual({ status: 2, out: '', err: expect.stringContaining(cause) });
});

test.each([
  ['another variant', 'variants: { v: { set: { layout: other.yaml } } }', []],
  ['--set', '', ['--set', 'layout=other.yaml']],
])('a layout that only %s names is not overwritten', async (_, more, words) => {
  const folder = folderWith({ ...FILES, 's.yaml': FILES['s.yaml'] + more, 'other.yaml': FILES['layout.yaml'] });
  const other = path.join(folder, 'other.yaml');
  const { status, err } = await l3sim('run', path.join(folder, 's.yaml'), ...words, '--frames', other);
  expect([status, readFileSync(other, 'utf8')]).toEqual([2, FILES['layout.yaml']]);
  expect(err).toContain('would overwrite the layout');
});

test('a hazard log that is not finished leaves the earlier one', async () => {
  const each = vi.spyOn(Workers.prototype, 'each').mockImplementation(() => {
    throw new Error('no thread');
  });
  onTestFinished(() => each.mockRestore());
  expect((await harmless('risk matrix s.yaml --csv old.csv')).err).toContain('no thread');
});
