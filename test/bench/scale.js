// Both lines are full from the start, and run for the same time.
import { median, timed } from './command.js';
import { filledLine, LINE } from './line.js';

const RUNS = 3;
const DURATION = 1200;
const MOST_RATIO = 1.5;

async function costAt(scale) {
  const line = filledLine({ tracks: LINE.tracks * scale, trains: LINE.trains * scale, duration: DURATION });
  return 1e6 / (await timed(line)).rate;
}

export async function measure() {
  const [small, large] = [[], []];
  for (let i = 0; i < RUNS; i++) {
    small.push(await costAt(1));
    large.push(await costAt(10));
  }
  const ratio = median(large) / median(small);
  return [
    { what: 'A train step, with 100 trains on 200 km', figure: `${median(small).toFixed(2)} µs` },
    { what: 'With 1000 trains on 2000 km', figure: `${median(large).toFixed(2)} µs` },
    { what: 'Ratio', figure: ratio.toFixed(2), target: `${MOST_RATIO} or less`, met: ratio <= MOST_RATIO },
  ];
}
