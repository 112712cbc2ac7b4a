import { Simulation } from '../../server/simulation/index.ts';
import { commandSchema } from '../../shared/scenario/command.ts';
import { setupSchema } from '../../shared/scenario/setup.ts';
import { extentNamed } from '../../shared/track/railway.ts';

// ├──────── line ────────┤
export const line = (more = {}, track = {}) => ({ tracks: [{ id: 'line', length: 4000, ...track }], ...more });

//              ┌─ branch ─┤
// ├── west ── P1 ── main ─┤
export const junction = (points = {}) => ({
  tracks: [
    { id: 'west', length: 1500 },
    { id: 'main', length: 1500 },
    { id: 'branch', length: 1500, speed: 15 },
  ],
  points: [{ id: 'P1', toe: 'west.end', normal: 'main.start', reverse: 'branch.start', ...points }],
});

/** A simulation to be taken through a story, in the units of a scenario file. */
export function play(setup) {
  const simulation = new Simulation(setupSchema.parse(setup));
  const log = [];
  const self = {
    simulation,
    log,
    do(name, fields = {}) {
      simulation.apply(commandSchema.parse({ do: name, ...fields }));
      log.push(...simulation.journal.take());
      return self;
    },
    wait: (seconds) => {
      const end = simulation.time + seconds * 1000;
      return self.until(() => simulation.time >= end, seconds + 1);
    },
    until(condition, limit = 600) {
      const end = simulation.time + limit * 1000;
      while (!condition()) {
        if (simulation.time >= end) throw new Error(`Still waiting after ${limit} s for ${condition}`);
        simulation.step();
        log.push(...simulation.journal.take());
      }
      return self;
    },
    kinds: () => [...new Set(simulation.findings.map(({ kind }) => kind))],
    finding: (kind) => simulation.findings.find((finding) => finding.kind === kind),
    front: (train) => simulation.whereabouts(train).front.offset / 1000,
    kmh: (train) => simulation.whereabouts(train).speed * 3.6,
    extent: (text) => extentNamed(simulation.railway, text),
  };
  return self;
}
