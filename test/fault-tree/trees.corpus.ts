// Other people's trees, which are no part of the project: `L3SIM_CORPUS=FOLDER npx vitest run --mode corpus`.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { l3sim } from '../cli/l3sim.ts';

const FOLDER = path.join(process.env.L3SIM_CORPUS ?? '../shared/corpus', 'fault-trees');
const EXPECTED = JSON.parse(readFileSync(path.join(FOLDER, 'expected.json'), 'utf8'));

test.each(Object.entries(EXPECTED))('%s', async (name, expected) => {
  const { minimalCutSets, probability } = JSON.parse(
    (await l3sim('risk', 'tree', path.join(FOLDER, name), '--json')).out,
  );
  expect({ minimalCutSets, probability: Number(probability.toPrecision(6)) }).toEqual(expected);
});
