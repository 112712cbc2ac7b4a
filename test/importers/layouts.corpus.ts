// Other people's files, which are no part of the project: `L3SIM_CORPUS=FOLDER npx vitest run --mode corpus`.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS } from '../../server/scenario/index.ts';
import { scratch } from '../live/client.ts';

const MAIN = path.join(BUILT_IN_SCENARIOS, '../dist/server/cli/main.js');
const FOLDER = path.join(process.env.L3SIM_CORPUS ?? '../shared/corpus', 'layouts');
const EXPECTED = JSON.parse(readFileSync(path.join(FOLDER, 'expected.json'), 'utf8'));

async function l3sim(...words) {
  const { stdout } = await promisify(execFile)(process.execPath, [MAIN, ...words, '--json']).catch((failed) => failed);
  return JSON.parse(stdout);
}

function switchesIn(text) {
  if (!text.trimStart().startsWith('{'))
    return [...text.matchAll(/<switch(?:IS)?\s[^>]*?\bid="([^"]+)"/g)].map(([, id]) => id);
  return JSON.parse(text).switches.flatMap(({ id, switch_type }) => (switch_type.endsWith('switch') ? id : []));
}

test.each(Object.entries(EXPECTED))('%s', { timeout: 300_000 }, async (name, expected) => {
  const [file, folder] = [path.join(FOLDER, name), scratch()];
  const layout = path.join(folder, 'layout.json');
  const { length, notes } = await l3sim('import', file, '-o', layout);
  expect(Math.abs(length / expected.length - 1)).toBeLessThan(0.005);
  const { points = [] } = JSON.parse(readFileSync(layout, 'utf8'));
  const switches = switchesIn(readFileSync(file, 'utf8'));
  const accounted = [...points, ...notes].map(({ id }) => id);
  expect(switches).toHaveLength(expected.switches);
  const asWritten = (id) => id.replace(/[.@]/g, '_');
  expect(switches.filter((id) => !accounted.includes(id) && !accounted.includes(asWritten(id)))).toEqual([]);
  const explored = await l3sim('explore', layout, '--runs', '4', '--faults', 'none', '--out', folder);
  expect(explored).toMatchObject({ outcomes: { safe: 4 }, stuck: 0, arrivals: explored.trains });
  expect(explored.trains).toBeGreaterThanOrEqual(4);
});
