import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runScenario } from '../../server/index.ts';
import { load } from '../scenario/files.ts';

test('the scenario in the README does what it says', async () => {
  const [, text] = /```yaml\n(.*?)```/s.exec(readFileSync(new URL('../../README.md', import.meta.url), 'utf8'));
  expect(runScenario(await load(text))).toMatchObject({ passed: true, outcome: 'safe' });
});
