// The wall time of `l3sim run HAZARD`, from starting Node to its exit: the median for each hazard.
// The hazards take turns, so that a burst of load on the machine does not meet all runs of one.
import { HAZARDS } from '../../dist/shared/hazards.js';
import { median, secondsFor } from './command.js';
import { upTo } from './line.js';

const ROUNDS = 9;
const MOST_SECONDS = 0.5;

export async function measure() {
  const rounds = upTo(ROUNDS).map(() => HAZARDS.map(({ id }) => secondsFor('run', id)));
  const times = HAZARDS.map((_, i) => median(rounds.map((round) => round[i])));
  const slowest = Math.max(...times);
  return [
    { what: 'The median hazard', figure: `${median(times).toFixed(2)} s` },
    {
      what: `The slowest, ${HAZARDS[times.indexOf(slowest)].id}`,
      figure: `${slowest.toFixed(2)} s`,
      target: `${MOST_SECONDS} s or less`,
      met: slowest <= MOST_SECONDS,
    },
  ];
}
