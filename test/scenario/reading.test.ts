import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { findScenarioFiles, InputError, loadScenario, Run, runScenario } from '../../server/scenario/index.ts';
import { commandSchema } from '../../shared/scenario/command.ts';
import { references } from '../../shared/scenario/fields.ts';
import { cueSchema, scenarioSchema } from '../../shared/scenario/scenario.ts';
import { fileWith, folderWith, JOURNEY, load, refusalOf } from './files.ts';

const EVERY_KEY = fileURLToPath(new URL('every-key.yaml', import.meta.url));

test('a scenario with every key passes in all its variants', async () => {
  const keys = Object.keys(parse(readFileSync(EVERY_KEY, 'utf8')));
  expect(keys).toEqual(expect.arrayContaining(Object.keys(scenarioSchema.shape)));
  const scenario = await loadScenario(EVERY_KEY);
  expect(scenario.variants.map(({ name }) => name)).toEqual(['base', 'slow', 'left-running']);
  for (const { name: variant } of scenario.variants) {
    const { expectations, gaps } = runScenario(scenario, { variant });
    expect([...expectations.filter(({ passed }) => !passed), ...gaps]).toEqual([]);
  }
});

test('every command has its ids checked, and leaves the keys of an event free', () => {
  for (const { shape } of commandSchema.options) {
    for (const [key, field] of Object.entries(shape)) {
      expect(Object.keys(cueSchema.shape)).not.toContain(key);
      if (!['train', 'points', 'section', 'border', 'zone', 'balise'].includes(key)) continue;
      expect(references.get('unwrap' in field ? field.unwrap() : field)?.kind).toBe(key);
    }
  }
});

describe('a file means the same', () => {
  const title = 'Zürich – Genève';
  const text = `title: ${title}\n${JOURNEY}`;
  const utf16 = (content: string): Buffer => Buffer.from(content, 'utf16le');
  test.each<[string, string | Uint8Array]>([
    ['with a byte-order mark', `\uFEFF${text}`],
    ['in UTF-16', utf16(`\uFEFF${text}`)],
    ['in UTF-16 without a mark', utf16(text)],
    ['in big-endian UTF-16', utf16(`\uFEFF${text}`).swap16()],
    ['in Windows-1252', Buffer.from(text.replace('–', '\x96'), 'latin1')],
    ['with decomposed accents', text.normalize('NFD')],
    ['with no-break spaces', text.replaceAll(' ', '\u00a0')],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['as JSON', JSON.stringify(parse(text), null, '\t')],
    ['with quoted numbers', text.replace('length: 100,', 'length: "100",')],
    ['with keywords in capitals', text.replace('to:', 'facing: UP, tims: Yes, to:')],
    ['with empty headings', `${text}events:\ntrackside:\n`],
    [
      'with a merged anchor',
      text.replace('west, length: 1000', 'west, <<: &l { length: 1000 }').replace('main, length: 1000', 'main, <<: *l'),
    ],
  ])('%s', async (_form, content) => {
    const { plan } = new Run(await load(content));
    expect(plan.title).toBe(title);
    expect(plan.setup).toEqual(new Run(await load(text)).plan.setup);
  });
});

test('an id that looks like a number stays as it was written', async () => {
  const scenario = await load(`${JOURNEY.replace('T1', '007')}events: [{ at: 1, do: cut-radio, train: 007 }]`);
  const { plan } = new Run(scenario, { set: { 'trains.007.length': 50 } });
  expect(plan.setup.trains).toMatchObject([{ id: '007', length: 50 }]);
});

test.each([
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('title: Zürich '), Uint8Array.of(0x96)]), '1:15'],
  ['Windows-1251', Buffer.from('title: \xcc\xee\xf1\xea\xe2\xe0', 'latin1'), '1:8'],
])('%s is refused rather than garbled', async (_form, bytes, place) => {
  expect(await refusalOf(bytes)).toMatch(new RegExp(`^s.yaml:${place}: .*Save the file as UTF-8`));
});

test('a file that is not text is refused', async () => {
  expect(await refusalOf(Uint8Array.of(0x89, 0x50, 0, 0, 1))).toContain('s.yaml: this is not text');
  expect(await refusalOf('#'.repeat(9 * 2 ** 20))).toContain('larger than the limit of 8 MB');
});

test('any slip of the hand gives a scenario or an input error', async () => {
  const words = readFileSync(EVERY_KEY, 'utf8').split(/(?<=[ \n])/);
  const slip = fc.constantFrom(
    '',
    'null, ',
    '[], ',
    '{}, ',
    '-1, ',
    'x: ',
    '"',
    '*a ',
    '&a ',
    'yard@0, ',
    '\n',
    'Out ',
  );
  const property = fc.asyncProperty(fc.nat(words.length - 1), slip, async (index, typed) => {
    const loaded = await loadScenario(fileWith(words.with(index, typed).join(''))).catch((error: unknown) => error);
    if (loaded instanceof Error) expect(loaded).toBeInstanceOf(InputError);
    else expect(loaded).toHaveProperty('variants');
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a folder yields its scenarios, broken ones too, and nothing else', async () => {
  const folder = folderWith({
    'b.yml': JOURNEY,
    'deep/a.JSON': JSON.stringify(parse(JOURNEY)),
    'broken.yaml': 'title: "',
    'line.yaml': 'format: 1\ntracks: []',
    'result.json': '{ "digest": "0", "trains": [] }',
    'package.json': '{ "name": "mine" }',
    'node_modules/c.yaml': JOURNEY,
    'empty/notes.txt': '',
  });
  const found = await findScenarioFiles([folder, path.join(folder, 'b.yml')]);
  expect(found.map((file) => path.basename(file))).toEqual(['b.yml', 'broken.yaml', 'a.JSON']);
  await expect(findScenarioFiles([path.join(folder, 'empty')])).rejects.toThrow('there is no scenario in this folder');
  await expect(findScenarioFiles([path.join(folder, 'gone')])).rejects.toThrow('there is no such file or folder');
});
