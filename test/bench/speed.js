// The two take turns of about the same length, and every run counts, so that a change in the machine's load meets both
// alike. A median of single runs would set a quiet moment of one against a busy minute of the other.
import { timed } from './command.js';
import { fedLine } from './line.js';
import { rateOfSumo } from './sumo.js';

const TURNS = 7;
/** Together they take about as long as one of SUMO's. */
const RUNS_IN_A_TURN = 4;
const LEAST_RATIO = 5;

/** All their train steps over all their time, for runs that have the same number of steps. */
const overall = (rates) => rates.length / rates.reduce((sum, rate) => sum + 1 / rate, 0);

const perSecond = (rates) => `${Math.round(overall(rates) / 1000).toLocaleString('en')},000 train steps a second`;

export async function measure() {
  const [ours, theirs] = [[], []];
  for (let turn = 0; turn < TURNS; turn++) {
    for (let run = 0; run < RUNS_IN_A_TURN; run++) {
      // In the middle, so that neither is always the later one.
      if (run === RUNS_IN_A_TURN / 2) theirs.push(rateOfSumo());
      ours.push((await timed(fedLine())).rate);
    }
  }
  const installed = theirs[0] !== null;
  const ratio = installed ? overall(ours) / overall(theirs) : 0;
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
