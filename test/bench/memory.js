// A train enters a 50 km line every two minutes for a day. The heap is measured each hour, after a collection.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { loadScenario, Run } from '../../dist/server/scenario/index.js';
import { asFile, fedLine } from './line.js';

const HOUR = 3600;
const HOURS = 24;
const HEADWAY = 120;
/** The first hours fill the line, and compile the code. */
const SETTLED = 2;
const MOST_GROWTH = 0.1;

export async function measure() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const line = fedLine({ tracks: 5, trains: (HOURS * HOUR) / HEADWAY, headway: HEADWAY, duration: HOURS * HOUR });
  const run = new Run(await asFile(line, loadScenario));
  const heaps = [];
  while (!run.done) {
    run.step();
    if (run.simulation.time % (HOUR * 1000) !== 0) continue;
    collect();
    heaps.push(process.memoryUsage().heapUsed / 1e6);
  }
  const { outcome, trains } = run.result();
  const [first, most] = [heaps[SETTLED - 1], Math.max(...heaps.slice(SETTLED))];
  return [
    { what: 'A day', figure: `${outcome}, and ${trains.filter(({ arrived }) => arrived).length} trains arrived` },
    {
      what: 'Heap',
      figure: `${first.toFixed(1)} MB after ${SETTLED} hours, and at most ${most.toFixed(1)} MB after that`,
      target: `within ${MOST_GROWTH * 100} %`,
      met: most <= first * (1 + MOST_GROWTH),
    },
  ];
}
