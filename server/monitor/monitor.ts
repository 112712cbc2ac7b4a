import { must } from '../../shared/assert.ts';
import type { Discrepancy, Finding } from '../../shared/findings.ts';
import type { Log } from '../../shared/log.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Railway } from '../../shared/track/railway.ts';
import type { Truth } from '../../shared/truth.ts';
import type { Milliseconds, TrainId } from '../../shared/units.ts';
import type { Observation, Published } from './observation.ts';
import { vehiclesOnClearTrack, wrongAuthorities } from './track-checks.ts';
import { overspeed, passedDangerPoint, positionOutsideInterval, type Watch } from './train-checks.ts';

/** Something that is wrong again within this time is the same finding. */
const SAME_FINDING: Milliseconds = 10_000;

interface MonitorState {
  readonly findings: Finding[];
  discrepancies: readonly Discrepancy[];
  readonly lastSeen: Record<string, Milliseconds>;
  readonly watches: Record<TrainId, Watch>;
}

export class Monitor {
  readonly state: MonitorState;
  private readonly specs: ReadonlyMap<TrainId, TrainSpec>;

  constructor(
    private readonly railway: Railway,
    trains: readonly TrainSpec[],
    private readonly log: Log,
  ) {
    const watches = Object.fromEntries(trains.map(({ id }) => [id, { dangerPoint: null }]));
    this.state = { findings: [], discrepancies: [], lastSeen: {}, watches };
    this.specs = new Map(trains.map((spec) => [spec.id, spec]));
  }

  step(time: Milliseconds, truth: Truth, published: Published): void {
    const { state } = this;
    const observations = this.observe(truth, published);
    state.discrepancies = observations.map(({ kind, trains, over }) => ({ kind, trains, over }));
    for (const { over: _, ...observation } of observations) {
      const key = `${observation.kind} ${observation.trains.join(' ')}`;
      if (time - (state.lastSeen[key] ?? -Infinity) > SAME_FINDING) this.raise({ time, ...observation });
      state.lastSeen[key] = time;
    }
    for (const incident of truth.incidents) this.raise({ time, ...incident });
  }

  private observe(truth: Truth, published: Published): Observation[] {
    const { railway, state } = this;
    const claims = truth.cabs.map(({ train }) => published.claimOf(train));
    const found = vehiclesOnClearTrack(truth, published);
    const add = (observation: Observation | null): unknown => observation && found.push(observation);
    wrongAuthorities(railway, truth, claims).forEach(add);
    truth.cabs.forEach((cab, i) => {
      const body = truth.bodies.find(({ leader }) => leader === cab.train);
      const spec = must(this.specs.get(cab.train), 'train');
      const claim = claims[i] ?? null;
      add(positionOutsideInterval(cab, claim));
      add(passedDangerPoint(must(state.watches[cab.train], 'watch'), spec, cab, claim));
      add(overspeed(railway, spec, cab, body?.over ?? []));
    });
    return found;
  }

  private raise(finding: Finding): void {
    this.state.findings.push(finding);
    this.log('finding', finding.text, { train: finding.trains[0], finding: finding.kind });
  }
}
