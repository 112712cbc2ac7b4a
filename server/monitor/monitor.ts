import { must } from '../../shared/assert.ts';
import type { Claim } from '../../shared/cab.ts';
import { carriedOver } from '../../shared/carried-over.ts';
import { paysToFetch } from '../../shared/fetch-ahead.ts';
import type { Discrepancy, Finding } from '../../shared/findings.ts';
import type { Log } from '../../shared/log.ts';
import { emptied } from '../../shared/none.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { NO_ROW, type ReadonlyTable, type Row, rowsOf } from '../../shared/table.ts';
import type { Envelope } from '../../shared/track/envelopes.ts';
import type { Railway } from '../../shared/track/railway.ts';
import type { LieOf } from '../../shared/track/route.ts';
import type { Truth } from '../../shared/truth.ts';
import type { Milliseconds, TrainId } from '../../shared/units.ts';
import { Authorities } from './authorities.ts';
import { Calm } from './calm.ts';
import type { CalmTables } from './calm-step.ts';
import { calmTablesFor, stayCalm } from './calm-step.ts';
import { Classifier } from './classifier.ts';
import { isWithin, vehicleOnClearTrack } from './clear-track.ts';
import { fetchChecked, fetchHoldings } from './fetch-ahead.ts';
import type { Observation, Published } from './observation.ts';
import { checkSpeed, mayBeTooFast } from './speed-checks.ts';
import { checkPosition } from './train-checks.ts';
import type { BodyWatch, CabWatch } from './watch.ts';
import { remember, watchBody, watchCab } from './watch.ts';

/** Something that is wrong again within this time is the same finding. */
const SAME_FINDING: Milliseconds = 10_000;

const keyOf = ({ kind, trains }: Pick<Finding, 'kind' | 'trains'>): string => `${kind} ${trains.join(' ')}`;

interface MonitorState {
  readonly findings: Finding[];
  discrepancies: readonly Discrepancy[];
  readonly lastSeen: Record<string, Milliseconds>;
}

export class Monitor {
  readonly state: MonitorState = { findings: [], discrepancies: [], lastSeen: {} };
  private readonly specs: ReadonlyMap<TrainId, TrainSpec>;
  private readonly authorities: Authorities;
  private readonly classifier: Classifier;
  private watched: Truth['bodies'] = [];
  private bodies: readonly BodyWatch[] = [];
  /** One for each of those. */
  private calms: readonly Calm[] = [];
  /** Those of the calms, at hand for every step. */
  private rows: Row[] = [];
  private cabs: readonly CabWatch[] = [];
  private readonly tables: CalmTables;
  /** Places in those lists, filled anew in every step. */
  private readonly stirred: number[] = [];
  private readonly doubtful: number[] = [];

  constructor(
    private readonly railway: Railway,
    private readonly setup: Pick<Setup, 'trains' | 'nationalValues'>,
    { trueLie, rides }: { readonly trueLie: LieOf; readonly rides: ReadonlyTable },
    private readonly published: Published,
    private readonly log: Log,
  ) {
    this.tables = calmTablesFor(setup.trains.length, rides, published);
    this.specs = new Map(setup.trains.map((spec) => [spec.id, spec]));
    this.authorities = new Authorities(railway, trueLie);
    this.classifier = new Classifier(railway, trueLie, this.authorities);
  }

  step(time: Milliseconds, truth: Truth): void {
    if (truth.bodies !== this.watched) this.regroup(truth, time);
    const observations = this.observe(time, truth);
    if (observations.length + truth.incidents.length + this.state.discrepancies.length > 0)
      this.report(time, truth, observations);
  }

  private report(time: Milliseconds, truth: Truth, observations: readonly Observation[]): void {
    const { state, classifier } = this;
    for (const calm of this.calms) calm.catchUp();
    state.discrepancies = observations.map(({ kind, trains, over }) => ({ kind, trains, over }));
    for (const observation of observations) {
      const { kind, trains, position, text } = observation;
      const key = keyOf(observation);
      if (!this.holds(key, time)) {
        const systemHazards = classifier.ofObservation(observation, truth, this.bodies);
        this.raise({ time, kind, trains, position, text: text(), systemHazards });
      }
      state.lastSeen[key] = time;
    }
    for (const incident of truth.incidents) {
      const leading = [...new Map(state.findings.map((finding) => [keyOf(finding), finding])).values()].filter(
        (finding) =>
          finding.time < time &&
          this.holds(keyOf(finding), time) &&
          finding.trains.some((train) => incident.trains.includes(train)),
      );
      this.raise({ time, ...incident, systemHazards: classifier.ofIncident(incident, leading, truth, this.bodies) });
    }
  }

  private holds(key: string, time: Milliseconds): boolean {
    return time - (this.state.lastSeen[key] ?? -Infinity) <= SAME_FINDING;
  }

  /** A body that has just run plainly has neither parted nor coupled, and is left as it is. */
  private regroup(truth: Truth, time: Milliseconds): void {
    const before = { keys: this.watched, values: this.calms };
    for (const calm of this.calms) if (!calm.ranIn(time)) calm.end();
    this.watched = truth.bodies;
    this.calms = carriedOver(truth.bodies, before, (body) => new Calm(watchBody(body), this.tables));
    this.bodies = Array.from(this.calms, ({ watch }) => watch);
    this.rows = rowsOf(this.calms);
    this.cabs = carriedOver(
      [...truth.cabs.values()],
      { keys: this.cabs.map(({ cab }) => cab), values: this.cabs },
      (cab) => watchCab(cab, must(this.specs.get(cab.train), 'train'), this.published),
    );
    const changed = new Map(this.calms.filter(({ row }) => row === NO_ROW).map(({ watch }) => [watch.body, watch]));
    for (const watch of changed.values()) watch.cabs = [];
    for (const watch of this.cabs) {
      const body = changed.get(watch.cab.body);
      if (body) body.cabs = body.cabs.length === 0 ? [watch] : [...body.cabs, watch];
    }
  }

  /** The places of the bodies that are not calm in this step, even once the trackside's news has been taken. */
  private inDoubt(time: Milliseconds): number[] {
    const { calms, rows, tables } = this;
    const stirred = stayCalm(tables, rows, time, emptied(this.stirred));
    if (paysToFetch(rows.length)) fetchHoldings(calms, stirred);
    const doubtful = emptied(this.doubtful);
    for (const i of stirred) {
      const calm = calms[i] as Calm;
      if (!calm.takesNews(time) || stayCalm(tables, [calm.row], time, []).length > 0) doubtful.push(i);
    }
    return doubtful;
  }

  private observe(time: Milliseconds, truth: Truth): Observation[] {
    const onClearTrack: Observation[] = [];
    const ofTrains: Observation[] = [];
    const { calms, rows, authorities } = this;
    const envelopes = authorities.around(this.bodies, truth.pointsMoves);
    const doubtful = this.inDoubt(time);
    if (paysToFetch(rows.length)) fetchChecked(calms, envelopes, doubtful);
    for (const i of doubtful) {
      const calm = calms[i] as Calm;
      const { watch } = calm;
      if (watch.still.lasts(watch, this.published)) {
        if (watch.still.astray) onClearTrack.push(watch.still.astray);
        authorities.measure(watch);
        continue;
      }
      this.observeBody(calm, time, onClearTrack, ofTrains);
      authorities.follow(envelopes[i] as Envelope<BodyWatch>);
      rows[i] = calm.row;
    }
    const wrong = this.authorities.wrong(this.bodies, this.cabs);
    return onClearTrack.length + wrong.length === 0 ? ofTrains : [...onClearTrack, ...wrong, ...ofTrains];
  }

  private observeBody(calm: Calm, time: Milliseconds, onClearTrack: Observation[], ofTrains: Observation[]): void {
    const { watch } = calm;
    calm.end();
    const foundBefore = ofTrains.length;
    let leader: CabWatch | null = null;
    let leadersClaim: Claim | null = null;
    for (const each of watch.cabs) {
      const claim = each.onboard.claim();
      checkPosition(each, claim, ofTrains);
      const tooFast = mayBeTooFast(each, claim) && checkSpeed(this.railway, this.setup.nationalValues, each, claim);
      if (tooFast) ofTrains.push(tooFast);
      if (each.cab.train !== watch.body.leader) continue;
      leader = each;
      leadersClaim = claim;
    }
    const held = leader !== null && isWithin(watch, leader.holding.read());
    const astray = held ? null : vehicleOnClearTrack(watch, this.published);
    if (astray) onClearTrack.push(astray);
    remember(watch, leader, leadersClaim);
    this.authorities.measure(watch);
    if (ofTrains.length > foundBefore) return;
    if (held && leader && leadersClaim) calm.begin(leader, leadersClaim);
    watch.still.begin(watch, this.published, time, astray);
  }

  private raise(finding: Finding): void {
    this.state.findings.push(finding);
    const { text, trains, kind, systemHazards } = finding;
    this.log('finding', text, { train: trains[0], finding: kind, systemHazards });
  }
}
