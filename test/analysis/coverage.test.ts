import { expect, test } from 'vitest';
import { type Coverage, coverageOf, evidenceFrom, isShown } from '../../server/analysis/index.ts';
import { folderWith, JOURNEY } from '../scenario/files.ts';

const AUTHORISED = 'eventually: { train: T1, authorised: true }';

/** REQ-MA-2 acts in every one of these, unless the train has nowhere to go. */
const scenario = (related: string, title: string, claim = AUTHORISED): string =>
  `${JOURNEY.replace('duration: 200', 'duration: 15')}related: [${related}]\nexpect: [{ ${claim}, title: "${title}" }]\n`;
const PROOF = scenario('REQ-MA-2', 'REQ-MA-2: T1 gets an authority');

async function rowFrom(files: Record<string, string>): Promise<Coverage> {
  const row = coverageOf(await evidenceFrom(folderWith(files))).find(({ id }) => id === 'REQ-MA-2');
  if (!row) throw new Error('REQ-MA-2 has no row');
  return row;
}

test('a proof comes before the other scenarios in which a requirement acts', async () => {
  const row = await rowFrom({ 'operations/a.yaml': PROOF, 'rules/b.yaml': PROOF });
  expect(row).toMatchObject({ scenarios: ['rules/b.yaml', 'operations/a.yaml'], proofs: ['rules/b.yaml'] });
  expect(isShown(row)).toBe(true);
});

test.each([
  ['does not name it as related', scenario('REQ-MA-3', 'REQ-MA-2: T1 gets an authority')],
  ['expects nothing in its name', scenario('REQ-MA-2', 'T1 gets an authority by REQ-MA-2')],
  ['expects something of a longer id', scenario('REQ-MA-2', 'REQ-MA-21: T1 gets an authority')],
  ['fails', scenario('REQ-MA-2', 'REQ-MA-2: T1 is tripped', 'eventually: { train: T1, mode: TR }')],
  ['fails in another variant', `${PROOF}variants: { idle: { set: { trains.T1.to: null } } }`],
])('a scenario that %s is no proof', async (_, content) => {
  const row = await rowFrom({ 'rules/a.yaml': content });
  expect(row).toMatchObject({ scenarios: ['rules/a.yaml'], proofs: [] });
  expect(isShown(row)).toBe(false);
});

test('a scenario in which it never acts is not listed, whatever it claims', async () => {
  const idle = scenario('REQ-MA-2', 'REQ-MA-2: all is well', 'outcome: safe').replace(', to: main@500', '');
  expect(await rowFrom({ 'rules/a.yaml': idle })).toMatchObject({ scenarios: [], proofs: [] });
});
