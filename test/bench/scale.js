// Both lines are full from the start, and take turns, so that a change in the machine's load meets both.
import { loadScenario, Run } from '../../dist/server/scenario/index.js';
import { median, timed } from './command.js';
import { asFile, fedLine, filledLine, LINE, sideBySide } from './line.js';

const DURATION = 1500;
/** In steps. Until then Node is still compiling, which would hide what a step costs on the short line. */
const WARM = 3000;
const TURN = 1000;
const MOST_RATIO = 1.5;
const PASSES = 3;

const lineAt = (scale) => filledLine({ tracks: LINE.tracks * scale, trains: LINE.trains * scale, duration: DURATION });

/** In microseconds for each train step. */
function costOf(run, steps) {
  const [before, began] = [run.simulation.trainSteps, performance.now()];
  for (let i = 0; i < steps; i++) run.step();
  if (run.simulation.findings.length > 0)
    throw new Error('The line is not safe, and a wreck costs nothing to simulate');
  return (1000 * (performance.now() - began)) / (run.simulation.trainSteps - before);
}

async function onceWarm(lines) {
  const runs = [];
  for (const line of lines) runs.push(new Run(await asFile(line, loadScenario)));
  for (const run of runs) costOf(run, WARM);
  const turns = [];
  while (!runs[0].done) turns.push(runs.map((run) => costOf(run, TURN)));
  return lines.map((_, i) => median(turns.map((turn) => turn[i])));
}

async function byCommand(lines, passes) {
  const costs = lines.map(() => []);
  for (let pass = 0; pass < passes; pass++) {
    for (const [i, line] of lines.entries()) costs[i].push(1e6 / (await timed(line)).rate);
  }
  return costs.map(median);
}

const inMicroseconds = (costs) => costs.map((cost) => `${cost.toFixed(2)} µs`).join(', ');

export async function measure() {
  const lines = [lineAt(1), lineAt(10)];
  const passes = [];
  for (let pass = 0; pass < PASSES; pass++) passes.push(await onceWarm(lines));
  const ratios = passes.map(([small, large]) => large / small);
  const ratio = median(ratios);
  const [small, large] = passes[ratios.indexOf(ratio)];
  const whole = await byCommand(lines, PASSES);
  const fed = await byCommand([fedLine(), sideBySide(fedLine(), 10)], 1);
  return [
    { what: 'A train step, with 100 trains on 200 km', figure: `${small.toFixed(2)} µs` },
    { what: 'With 1000 trains on 2000 km', figure: `${large.toFixed(2)} µs` },
    { what: 'Ratio', figure: ratio.toFixed(2), target: `${MOST_RATIO} or less`, met: ratio <= MOST_RATIO },
    { what: 'In each pass', figure: ratios.map((each) => each.toFixed(2)).join(', ') },
    { what: 'The same two over a whole `l3sim run`', figure: inMicroseconds(whole) },
    { what: 'The line of `speed`, and ten of it side by side', figure: inMicroseconds(fed) },
  ];
}
