import { expect, test } from 'vitest';
import { Run } from '../../server/scenario/index.ts';
import { JOURNEY, load } from './files.ts';

async function play(more: string, leavesOut: boolean) {
  const run = new Run(await load(JOURNEY + more));
  if (leavesOut) run.leaveOutRoutine();
  const log = [];
  while (!run.done) {
    run.step();
    log.push(...run.log);
  }
  const { file: _, stats: __, expectations, gaps: ___, ...result } = run.result();
  return { log, result, passed: expectations.map(({ passed }) => passed) };
}

test('without its routine entries, a run has the same story and the same result', async () => {
  const [whole, brief] = [await play('', false), await play('', true)];
  expect(whole.log.map(({ text }) => text)).toContain('The reservation starts at the new front');
  expect(brief.log).toEqual(whole.log.filter(({ level }) => level !== 'routine'));
  expect(brief.result).toEqual(whole.result);
  expect(brief.result.rules).toContain('REQ-Reserved-8');
});

test.each([
  'expect: [{ eventually: { rule: REQ-Reserved-8 } }]',
  'events: [{ when: { all: [{ rule: REQ-Reserved-8 }] }, do: restart-trackside }]\nexpect: [{ eventually: { alert: true } }]',
])('they are kept for a condition that reads them: %s', async (more) => {
  expect((await play(more, true)).passed).toEqual([true]);
});
