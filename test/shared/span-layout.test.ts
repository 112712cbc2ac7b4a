import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const ROUTE = new URL('../../dist/shared/track/route.js', import.meta.url);

const SPANS = `
  const span = (from, to) => ({ from, to });
  const whole = span(1, 2);
  console.log(%HaveSameMap(whole, span(1, 2.5)));`;

function keepsLayoutAfter(preamble) {
  const flags = ['--allow-natives-syntax', '--input-type=module', '--eval', preamble + SPANS];
  return JSON.parse(execFileSync(process.execPath, flags, { encoding: 'utf8', env: {} }));
}

test('a fraction that comes late does not change how V8 lays out a span', () => {
  expect(keepsLayoutAfter('')).toBe(false);
  expect(keepsLayoutAfter(`import '${ROUTE}';`)).toBe(true);
});
