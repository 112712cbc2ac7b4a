import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ETCS_FAULT_TREE, loadFaultTree } from '../../server/cli/risk/tree-input.ts';
import { BASE_EVENT_IDS } from '../../shared/base-events.ts';
import { basicEventsOf, occurring } from '../../shared/safety/fault-tree/tree.ts';
import { l3sim } from '../cli/l3sim.ts';
import { scratch } from '../live/client.ts';
import { PUMPS } from './models.ts';

function saved(name: string, text: string): string {
  const file = path.join(scratch(), name);
  writeFileSync(file, text);
  return file;
}
const solved = async (...words: string[]) => JSON.parse((await l3sim('risk', 'tree', ...words, '--json')).out);

test('the ETCS tree holds every event that can be injected, no rate, and a mark on each gate with a type', () => {
  const { tree, basicEvents } = loadFaultTree([ETCS_FAULT_TREE]);
  const under = basicEventsOf(tree);
  expect(under.map(({ id }) => id)).toEqual(expect.arrayContaining(BASE_EVENT_IDS));
  expect(under).toHaveLength(basicEvents.length);
  expect(under.filter(({ probability }) => probability !== null)).toEqual([]);
  const gates = tree.filter(({ kind }) => kind === 'gate');
  expect(gates.filter(({ inputs, inferred }) => inputs.length > 1 && !inferred.includes('type'))).toEqual([]);
  expect(gates.filter(({ inferred, note }) => inferred.includes('inputs') && !note)).toEqual([]);
});

test.each([
  [['MMI-2A.1'], false],
  [['DRV-1'], false],
  [['TI-1'], false],
  [['MMI-2A.1', 'TI-1'], true],
  [['ODO-4'], true],
  [['DRV-3'], true],
])('by the ETCS tree, %s reaches the core hazard: %s', (faults, reaches) => {
  expect(occurring(loadFaultTree([ETCS_FAULT_TREE]).tree, faults).at(-1)).toBe(reaches);
});

test('the ETCS tree has a probability only once the user supplies them', async () => {
  expect(await solved()).toMatchObject({ top: 'CORE-HAZARD', minimalCutSets: 218, probability: null });
  expect((await l3sim('risk', 'tree')).out).toMatch(/Model-transcribed.*Probability: unknown/s);
  const given = ['TI-1=0.1', 'MMI-2A.1=0.2', 'ODO-4=0.5'].flatMap((word) => ['--probability', word]);
  const { probability, cutSets } = await solved('--default-probability', '0', ...given, '--list', '2');
  expect(probability).toBeCloseTo(0.5 + 0.5 * 0.1 * 0.2, 12);
  expect(cutSets.map(({ events }) => events)).toEqual([['ODO-4'], ['MMI-2A.1', 'TI-1']]);
});

test.each([
  'id,probability\na,0.5\n',
  '\uFEFFEvent;Probability\r\n"a";0,5\r\n;\r\n',
  'a\t5E-01',
  'Pumps\n\nProbability,Source,Id\n0.5,"a guess; no more, no less",a',
])('a table of probabilities takes the place of those in the file: %j', async (table) => {
  const { probability } = await solved(saved('pumps.xml', PUMPS), '--probabilities', saved('p.csv', table));
  expect(probability).toBeCloseTo(0.1 + 0.9 * 0.5 * 0.3, 12);
});

test.each([
  [() => ['--probability', 'ODO-44=0.1'], /ODO-44.*ODO-4/],
  [() => ['--probability', 'ODO-4=2'], /expected a probability from 0 to 1/],
  [() => ['--probabilities', saved('p.csv', 'ODO-4,0.1\nODO-4,0.2')], /p.csv:2: "ODO-4" is already on line 1/],
  [() => ['--probabilities', saved('p.csv', 'ODO-4,0,5')], /p.csv:1: expected only the columns id, probability/],
  [() => ['--probabilities', saved('p.csv', 'ODO-4,"0.5')], /p.csv:1: Quote Not Closed/],
  [() => ['--probabilities', saved('p.csv', 'id,probability')], /p.csv: there is no row/],
  [() => ['--top', 'GATE999'], /no gate "GATE999"/],
  [() => [saved('bad.xml', PUMPS.replace('0.3', '3'))], /bad.xml:7: the probability of "b" is 3/],
])('bad input %# gives status 2, with place and cause', async (words, message) => {
  expect(await l3sim('risk', 'tree', ...words())).toEqual({ status: 2, out: '', err: expect.stringMatching(message) });
});

test('the report of a check sets its runs beside the tree, and each transfer leads to one gate', async () => {
  const file = saved('report.html', '');
  await l3sim('check', 'scenarios/faults/mmi-2a-1.yaml', '--html', file, '--workers', '1');
  const report = readFileSync(file, 'utf8');
  const words = report.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');
  expect(words).toContain('MMI-2A.1 not a whole cut set 1 safe');
  expect(words).toMatch(/\+ [\w.-]+ can reach the core hazard 1 hazardous/);
  const all = (pattern: RegExp): string[] => [...report.matchAll(pattern)].map(([, id]) => id);
  const [targets, transfers] = [all(/ id="(gate-[^"]+)"/g), all(/href="#(gate-[^"]+)"/g)];
  expect([targets.length, new Set(targets).size]).toEqual([79, 79]);
  expect(transfers).toContain('gate-GATE82');
  expect(targets).toEqual(expect.arrayContaining(transfers));
});
