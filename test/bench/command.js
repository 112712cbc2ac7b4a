import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { asFile } from './line.js';

const MAIN = fileURLToPath(new URL('../../dist/server/cli/main.js', import.meta.url));

const l3sim = (...words) => execFileSync(process.execPath, [MAIN, ...words], { maxBuffer: Infinity });

export function secondsFor(...words) {
  const start = performance.now();
  l3sim(...words);
  return (performance.now() - start) / 1000;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** By the command, in a process of its own. A run with a finding fails, since a wreck costs nothing to simulate. */
export async function timed(scenario) {
  const result = await asFile({ ...scenario, expect: [{ outcome: 'safe' }] }, (file) => l3sim('run', file, '--json'));
  const { trainSteps, wallMs } = JSON.parse(result).stats;
  return { trainSteps, rate: (1000 * trainSteps) / wallMs };
}
