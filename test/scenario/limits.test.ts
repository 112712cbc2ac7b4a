import { execFile } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS } from '../../server/scenario/index.ts';
import { fileWith, LAYOUT, refusalOf } from './files.ts';

const MAIN = path.join(BUILT_IN_SCENARIOS, '../dist/server/cli/main.js');
const times = (count: number, line: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => line(i)).join('');

function within256Megabytes(...words: string[]): Promise<unknown> {
  // The young generation is as large as in Node 24, and is no room for what must be kept.
  const all = ['--max-old-space-size=256', '--max-semi-space-size=64', MAIN, ...words];
  return new Promise((resolve) => execFile(process.execPath, all, (error, _, err) => resolve([error?.code, err])));
}

test.each([
  ['many values', 'limit of 500000 values', () => `assumed: [${'a,'.repeat(3_000_000)}]`],
  ['nearly too many values', 'more memory than Node allows', () => `assumed: [${'{},'.repeat(300_000)}]`],
  ['one long text', 'limit of 500000 values', () => `title: "${'a'.repeat(8_000_000)}"`],
  ['old line ends', 'limit of 2000000 line ends', () => '\r'.repeat(8_000_000)],
])('a file of %s is refused within 256 MB of memory', async (_, why, more) => {
  expect(await within256Megabytes('run', fileWith(LAYOUT + more()))).toEqual([2, expect.stringContaining(why)]);
});

test.each([
  ['many bytes', () => `<railml>${'\r\n'.repeat(20_000_000)}`],
  ['many attributes', () => `<railml ${times(1_500_000, (i) => `a${i}="" `)}/>`],
  ['one value full of line ends', () => `<railml a="${'a\n'.repeat(8_000_000)}"/>`],
  ['many JSON values', () => `{"track_sections":[${'{},'.repeat(1_400_000)}{}]}`],
])('an import of %s is refused within 256 MB of memory', async (_, text) => {
  const file = fileWith(text());
  const refusal = expect.stringContaining('more memory than Node allows');
  expect(await within256Megabytes('import', file, '-o', `${file}.json`)).toEqual([2, refusal]);
});

test.each([
  ['deeper than the limit of 64', () => `title: ${'['.repeat(4_000_000)}`],
  ['deeper than the limit of 64', () => `title:\n${'- '.repeat(2_000_000)}`],
  ['deeper than the limit of 64', () => `variants: { v: { set: { ${'a.'.repeat(100)}a: 1 } } }`],
  ['deeper than the limit of 64', () => `k0: &a0 x\n${times(70, (i) => `k${i + 1}: &a${i + 1} [*a${i}]\n`)}`],
  ['limit of 500000 values', () => `assumed: [&a ${'x'.repeat(40_000)}${', *a'.repeat(400)}]`],
  ['limit of 2000000 line ends', () => '\n'.repeat(2_000_001)],
  ['limit of 500 variants', () => `variants:\n${times(501, (i) => `  v${i}: {}\n`)}`],
  ['and at least 180 more problems', () => times(1000, (i) => `key${i}: 1\n`)],
])('refused: %s', async (why, more) => {
  expect(await refusalOf(LAYOUT + more())).toContain(why);
});
