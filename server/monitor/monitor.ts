import { must } from '../../shared/assert.ts';
import type { Claim } from '../../shared/cab.ts';
import type { Discrepancy, Finding } from '../../shared/findings.ts';
import type { Log } from '../../shared/log.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Railway } from '../../shared/track/railway.ts';
import type { Truth } from '../../shared/truth.ts';
import type { Milliseconds, TrainId } from '../../shared/units.ts';
import { Classifier } from './classifier.ts';
import type { Observation, Published } from './observation.ts';
import { followLimits, limitOfMode, lineLimits, overspeed, ownLimits, type SpeedWatch } from './speed-checks.ts';
import { vehiclesOnClearTrack, wrongAuthorities } from './track-checks.ts';
import { passedDangerPoint, positionOutsideInterval, type Watch } from './train-checks.ts';

/** Something that is wrong again within this time is the same finding. */
const SAME_FINDING: Milliseconds = 10_000;

const keyOf = ({ kind, trains }: Pick<Finding, 'kind' | 'trains'>): string => `${kind} ${trains.join(' ')}`;

interface MonitorState {
  readonly findings: Finding[];
  discrepancies: readonly Discrepancy[];
  readonly lastSeen: Record<string, Milliseconds>;
  readonly watches: Record<TrainId, Watch & SpeedWatch>;
}

export class Monitor {
  readonly state: MonitorState;
  private readonly specs: ReadonlyMap<TrainId, TrainSpec>;
  private readonly classifier: Classifier;

  constructor(
    private readonly railway: Railway,
    private readonly setup: Pick<Setup, 'trains' | 'nationalValues'>,
    private readonly log: Log,
  ) {
    const { trains } = setup;
    const watches = Object.fromEntries(
      trains.map(({ id }) => [id, { dangerPoint: null, mode: null, ofMode: null, restrictions: '', room: 0 }]),
    );
    this.classifier = new Classifier(railway);
    this.state = { findings: [], discrepancies: [], lastSeen: {}, watches };
    this.specs = new Map(trains.map((spec) => [spec.id, spec]));
  }

  step(time: Milliseconds, truth: Truth, published: Published): void {
    const { state, classifier } = this;
    const claims = truth.cabs.map(({ train }) => published.claimOf(train));
    const observations = this.observe(truth, published, claims);
    state.discrepancies = observations.map(({ kind, trains, over }) => ({ kind, trains, over }));
    for (const observation of observations) {
      const { kind, trains, position, text } = observation;
      if (!this.holds(observation, time)) {
        const systemHazards = classifier.ofObservation(observation, truth, published);
        this.raise({ time, kind, trains, position, text, systemHazards });
      }
      state.lastSeen[keyOf(observation)] = time;
    }
    for (const incident of truth.incidents) {
      const leading = [...new Map(state.findings.map((finding) => [keyOf(finding), finding])).values()].filter(
        (finding) =>
          finding.time < time &&
          this.holds(finding, time) &&
          finding.trains.some((train) => incident.trains.includes(train)),
      );
      this.raise({ time, ...incident, systemHazards: classifier.ofIncident(incident, leading, truth, published) });
    }
    classifier.remember(time, truth, published, claims);
  }

  private holds(finding: Pick<Finding, 'kind' | 'trains'>, time: Milliseconds): boolean {
    return time - (this.state.lastSeen[keyOf(finding)] ?? -Infinity) <= SAME_FINDING;
  }

  private observe(truth: Truth, published: Published, claims: readonly (Claim | null)[]): Observation[] {
    const { railway, state, setup } = this;
    const found = vehiclesOnClearTrack(truth, published);
    const add = (observation: Observation | null): unknown => observation && found.push(observation);
    wrongAuthorities(railway, truth, claims).forEach(add);
    truth.cabs.forEach((cab, i) => {
      const over = truth.bodies.find(({ leader }) => leader === cab.train)?.over ?? [];
      const watch = must(state.watches[cab.train], 'watch');
      const mode = published.modeOf(cab.train);
      const spec = must(this.specs.get(cab.train), 'train');
      const claim = claims[i] ?? null;
      add(positionOutsideInterval(cab, claim));
      add(passedDangerPoint(watch, spec, cab, claim));
      if (mode !== watch.mode) watch.ofMode = limitOfMode(railway, setup.nationalValues, mode, cab);
      followLimits(watch, spec, cab, mode, claim);
      if (over.length > 0 && cab.speed !== 0)
        add(overspeed(cab, [...lineLimits(railway, over), ...ownLimits(watch, spec, cab, claim, over)]));
    });
    return found;
  }

  private raise(finding: Finding): void {
    this.state.findings.push(finding);
    const { text, trains, kind, systemHazards } = finding;
    this.log('finding', text, { train: trains[0], finding: kind, systemHazards });
  }
}
