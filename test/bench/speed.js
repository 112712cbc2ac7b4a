// The two take turns, so that a change in the machine's load meets both.
import { median, timed } from './command.js';
import { fedLine } from './line.js';
import { rateOfSumo } from './sumo.js';

const RUNS = 7;
const LEAST_RATIO = 5;

const perSecond = (rates) => `${Math.round(median(rates) / 1000).toLocaleString('en')},000 train steps a second`;

export async function measure() {
  const [ours, theirs] = [[], []];
  for (let i = 0; i < RUNS; i++) {
    theirs.push(rateOfSumo());
    ours.push((await timed(fedLine())).rate);
  }
  const installed = theirs[0] !== null;
  const ratio = installed ? median(ours) / median(theirs) : 0;
  return [
    { what: 'l3sim', figure: perSecond(ours) },
    { what: 'SUMO', figure: installed ? perSecond(theirs) : 'not installed' },
    {
      what: 'Ratio',
      figure: installed ? ratio.toFixed(2) : 'unknown',
      target: `${LEAST_RATIO} or more`,
      met: ratio >= LEAST_RATIO,
    },
  ];
}
