import { Simulation } from '../../server/simulation/index.ts';
import { randomRailway } from './random-railway.ts';

const LONGEST = 3_600_000;

/** Runs until every train has arrived, and says what went wrong on the way. */
export function runRandomRailway(seed, options) {
  const { setup, commands, scenario } = randomRailway(seed, options);
  const simulation = new Simulation(setup);
  const underWay = () => setup.trains.filter(({ id }) => simulation.arrivedAt(id) === null);
  const interventions = [];
  while (simulation.time < LONGEST && simulation.findings.length === 0 && underWay().length > 0) {
    simulation.step();
    for (const { at, command } of commands) if (at === simulation.time) simulation.apply(command);
    for (const { time, rule, text } of simulation.journal.take()) {
      if (['SBI', 'EBI', 'EoA', 'D_NVROLL', 'Q_LINKREACTION'].includes(rule))
        interventions.push(`${time / 1000} s: ${text}`);
    }
  }
  const findings = simulation.findings.map(({ time, text }) => `${time / 1000} s: ${text}`);
  const stuck =
    findings.length > 0
      ? []
      : underWay().map(({ id }) => `${id} ${simulation.describe(id)}: ${simulation.heldBecause(id)}`);
  return { findings, stuck, interventions, scenario, trainSteps: simulation.trainSteps };
}
