import { must } from '../../shared/assert.ts';
import type { Discrepancy, Finding } from '../../shared/findings.ts';
import type { Log } from '../../shared/log.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Railway } from '../../shared/track/railway.ts';
import type { LieOf } from '../../shared/track/route.ts';
import type { Truth } from '../../shared/truth.ts';
import type { Milliseconds, TrainId } from '../../shared/units.ts';
import { Authorities } from './authorities.ts';
import { vehicleOnClearTrack } from './clear-track.ts';
import type { Observation, Published } from './observation.ts';
import { checkTrain } from './train-checks.ts';
import type { BodyWatch, CabWatch } from './watch.ts';
import { watchBody, watchCab } from './watch.ts';

/** Something that is wrong again within this time is the same finding. */
const SAME_FINDING: Milliseconds = 10_000;

interface MonitorState {
  readonly findings: Finding[];
  discrepancies: readonly Discrepancy[];
  readonly lastSeen: Record<string, Milliseconds>;
}

export class Monitor {
  readonly state: MonitorState = { findings: [], discrepancies: [], lastSeen: {} };
  private readonly specs: ReadonlyMap<TrainId, TrainSpec>;
  private readonly authorities: Authorities;
  private watched: Truth['bodies'] = [];
  private bodies: readonly BodyWatch[] = [];
  private cabs: readonly CabWatch[] = [];

  constructor(
    private readonly railway: Railway,
    trains: readonly TrainSpec[],
    trueLie: LieOf,
    private readonly published: Published,
    private readonly log: Log,
  ) {
    this.specs = new Map(trains.map((spec) => [spec.id, spec]));
    this.authorities = new Authorities(railway, trueLie);
  }

  step(time: Milliseconds, truth: Truth): void {
    const { state } = this;
    if (truth.bodies !== this.watched) this.regroup(truth);
    const observations = this.observe(truth);
    state.discrepancies = observations.map(({ kind, trains, over }) => ({ kind, trains, over }));
    for (const { over: _, ...observation } of observations) {
      const key = `${observation.kind} ${observation.trains.join(' ')}`;
      if (time - (state.lastSeen[key] ?? -Infinity) > SAME_FINDING) this.raise({ time, ...observation });
      state.lastSeen[key] = time;
    }
    for (const incident of truth.incidents) this.raise({ time, ...incident });
  }

  private regroup(truth: Truth): void {
    const cabs = new Map(this.cabs.map((watch) => [watch.cab, watch]));
    const known = new Map(this.bodies.map((watch) => [watch.body, watch]));
    const bodies = new Map(truth.bodies.map((body) => [body, known.get(body) ?? watchBody(body)]));
    this.watched = truth.bodies;
    this.bodies = [...bodies.values()];
    this.cabs = [...truth.cabs.values()].map(
      (cab) => cabs.get(cab) ?? watchCab(cab, must(this.specs.get(cab.train), 'train'), this.published),
    );
    for (const { cabs } of this.bodies) cabs.length = 0;
    for (const watch of this.cabs) must(bodies.get(watch.cab.body), 'body').cabs.push(watch);
  }

  private observe(truth: Truth): Observation[] {
    const onClearTrack: Observation[] = [];
    const ofTrains: Observation[] = [];
    for (const watch of this.cabs) checkTrain(this.railway, watch, ofTrains);
    for (const watch of this.bodies) {
      const found = vehicleOnClearTrack(watch, this.published);
      if (found) onClearTrack.push(found);
    }
    const wrong = this.authorities.wrong(this.bodies, this.cabs, truth.pointsMoves);
    return onClearTrack.length + wrong.length === 0 ? ofTrains : [...onClearTrack, ...wrong, ...ofTrains];
  }

  private raise(finding: Finding): void {
    this.state.findings.push(finding);
    this.log('finding', finding.text, { train: finding.trains[0], finding: finding.kind });
  }
}
