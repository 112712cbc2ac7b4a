import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { builtInFiles, jsonSchemas } from '../../server/scenario/index.ts';
import { l3sim } from '../cli/l3sim.ts';
import { folderWith, JOURNEY, LAYOUT, load, refusalOf } from './files.ts';

const schemas = JSON.parse(JSON.stringify(jsonSchemas()));
const ajv = new Ajv({ strict: true, strictTypes: false, code: { optimize: false } });
const [isScenario, isLayout] = ['scenario', 'layout'].map((what) => ajv.compile(schemas[`${what}.schema.json`]));

test('every built-in scenario fits, and so do the starter and a file with every key', async () => {
  const starter = path.join(folderWith({}), 'new.yaml');
  await l3sim('new', starter);
  const files = [...(await builtInFiles()), starter, new URL('every-key.yaml', import.meta.url)];
  const misfits = files.filter((file) => !isScenario(parse(readFileSync(file, 'utf8'), { merge: true })));
  expect(misfits.map(String)).toEqual([]);
});

test.each([
  'sede: 1',
  'seed: -1',
  'hazard: H-Nothing-001',
  'tags: [two words]',
  'trackside: { l3Margin: wide }',
  'events: [{ at: 1, do: fly, train: T1 }]',
  'events: [{ at: 1, do: part-train, train: T1 }]',
  'events: [{ at: 1, do: cut-radio }]',
  'events: [{ at: 1, say: Hello, train: T1 }]',
  'expect: [{ outcome: fine }]',
  'expect: [{ never: { not: { all: [{ train: T1, mode: XX }] } } }]',
  'expect: [{ never: { train: T1, passes: main } }]',
  'expect: [{ never: { train: T1, gap: {} } }]',
  'expect: [{ never: { message: 300 } }]',
  'variants: { other: { sett: {} } }',
])('the schema and the reader both refuse "%s"', async (line) => {
  expect(isScenario(parse(JOURNEY))).toBe(true);
  expect(isScenario(parse(JOURNEY + line))).toBe(false);
  await refusalOf(JOURNEY + line);
});

test('a layout has a schema of its own, and JSON files can name theirs', async () => {
  const layout = { $schema: 'layout.schema.json', format: 1, ...parse(LAYOUT).layout };
  const scenario = { $schema: 'scenario.schema.json', layout: 'layout.json' };
  expect([isLayout(layout), isScenario(scenario)]).toEqual([true, true]);
  expect([isLayout(scenario), isScenario(layout), isLayout({ tracks: [{ id: 'a' }] })]).toEqual([false, false, false]);
  await load(JSON.stringify(scenario), { 'layout.json': JSON.stringify(layout) });
});

test('every key is explained', () => {
  const bare: string[] = [];
  JSON.stringify(schemas, (_, node) => {
    for (const [key, child] of Object.entries<{ description?: string }>(node?.properties ?? {})) {
      if (!child.description) bare.push(key);
    }
    return node;
  });
  expect(bare).toEqual([]);
});
