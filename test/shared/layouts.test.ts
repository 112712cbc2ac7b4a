/** How V8 lays objects out changes no result, so only V8 itself can tell. */
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { changeable } from '../../shared/changeable.ts';

const built = (file) => new URL(`../../dist/shared/${file}.js`, import.meta.url);

function answerTo(script) {
  const flags = ['--allow-natives-syntax', '--input-type=module', '--eval', script];
  return JSON.parse(execFileSync(process.execPath, flags, { encoding: 'utf8', env: {} }));
}

test('a fraction that comes late does not change how a span is laid out', () => {
  const spans = `
    const span = (from, to) => ({ from, to });
    const whole = span(1, 2);
    console.log(%HaveSameMap(whole, span(1, 2.5)));`;
  expect(answerTo(spans)).toBe(false);
  expect(answerTo(`import '${built('track/route')}'; ${spans}`)).toBe(true);
});

test('compiled code outlasts the first change of a changeable object', () => {
  const outlasts = (prepare) =>
    answerTo(`
      import { changeable } from '${built('changeable')}';
      const record = ${prepare}({ ended: false });
      const read = () => record.ended;
      %PrepareFunctionForOptimization(read);
      read();
      %OptimizeFunctionOnNextCall(read);
      read();
      record.ended = true;
      console.log(%ActiveTierIsTurbofan(read));`);
  expect(outlasts('')).toBe(false);
  expect(outlasts('changeable')).toBe(true);
});

test('it keeps its fields, in their order', () => {
  const fields = { id: 'T1', at: 2.5, path: null, told: [], ended: false };
  expect(Object.entries(changeable({ ...fields }))).toEqual(Object.entries(fields));
});

test('a table holds bare numbers with no holes, before any is a fraction', () => {
  const layout = answerTo(`
    import { tableFor } from '${built('table')}';
    const kinds = [1, 3000].map(tableFor).map((table) => [%HasDoubleElements(table), %HasHoleyElements(table)]);
    console.log(JSON.stringify([kinds, tableFor(0), tableFor(2)]));`);
  const bare = [true, false];
  expect(layout).toEqual([[bare, bare], [], Array(32).fill(0)]);
});

test('the limits of a stop are too long for V8 to inline', () => {
  const limit = execFileSync(process.execPath, ['--v8-options'], { encoding: 'utf8' });
  const script = `
    import { lullTablesFor, showStopLimits } from '${built('../server/onboard/lull-step')}';
    showStopLimits(lullTablesFor(1, {}), 0);`;
  const flags = ['--print-bytecode', '--print-bytecode-filter=showStopLimits', '--input-type=module', '--eval', script];
  const length = execFileSync(process.execPath, flags, { encoding: 'utf8', env: {} }).match(/Bytecode length: (\d+)/);
  expect(Number(length[1])).toBeGreaterThan(Number(limit.match(/--max-inlined-bytecode-size=(\d+)/)[1]));
});
