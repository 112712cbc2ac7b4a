import { must } from '../../shared/assert.ts';
import type { FaultsOf } from '../../shared/base-events.ts';
import { draw, type Stream, streamOf } from '../../shared/random.ts';
import type { RadioSettings } from '../../shared/scenario/settings.ts';
import { type Milliseconds, type TrainId, toMilliseconds, type ZoneId } from '../../shared/units.ts';
import { asReceived, type Transmission } from './transmission.ts';

export type InFlight = Transmission & {
  readonly serial: number;
  readonly sentAt: Milliseconds;
  readonly arrivesAt: Milliseconds;
};

export interface Traffic {
  sent: Transmission[];
  received: readonly Transmission[];
}

interface RadioState {
  inFlight: InFlight[];
  sent: number;
  /** One for each train and direction. */
  readonly links: Record<string, { readonly luck: Stream; lastArrival: Milliseconds }>;
  readonly cut: Record<TrainId, boolean>;
  readonly uncovered: Record<ZoneId, boolean>;
}

export class Radio {
  readonly state: RadioState = { inFlight: [], sent: 0, links: {}, cut: {}, uncovered: {} };
  /** Since the step began, for whoever judges the run. Nothing in the railway reads it. */
  readonly traffic: Traffic = { sent: [], received: [] };

  constructor(
    private readonly settings: RadioSettings,
    private readonly seed: number,
    /** Whether a train's antenna is within reach of a transmitter. */
    private readonly covered: (train: TrainId) => boolean,
    private readonly faultsOf: (train: TrainId) => FaultsOf<'radio'>,
  ) {}

  private reaches(train: TrainId): boolean {
    return !this.state.cut[train] && this.covered(train);
  }

  send(transmission: Transmission, time: Milliseconds): void {
    const { state, settings } = this;
    this.traffic.sent.push(transmission);
    const train = transmission.message.NID_ENGINE;
    const name = `${transmission.from} ${train}`;
    state.links[name] ??= { luck: streamOf(this.seed, `radio ${name}`), lastArrival: 0 };
    const link = must(state.links[name], 'link');
    // Always the same number of draws, so that one setting does not shift the luck of another.
    const next = (): number => draw(link.luck);
    const [jitter, loss, twice, overtaken, late] = [next(), next(), next(), next(), next()];
    const received = asReceived(transmission, this.faultsOf(train));
    if (!received || loss < settings.loss || !this.reaches(train)) return;
    link.lastArrival = Math.max(link.lastArrival, time + toMilliseconds(settings.delay + jitter * settings.jitter));
    const heldUp = link.lastArrival + toMilliseconds(late * settings.holdUp);
    const arrivals = [overtaken < settings.reordering ? heldUp : link.lastArrival];
    if (twice < settings.duplication) arrivals.push(heldUp);
    for (const arrivesAt of arrivals) {
      state.inFlight.push({ serial: ++state.sent, sentAt: time, arrivesAt, ...received });
    }
  }

  /** In the order of arrival. */
  deliver(time: Milliseconds): InFlight[] {
    const { state } = this;
    if (!state.inFlight.some(({ arrivesAt }) => arrivesAt <= time)) return [];
    const due = state.inFlight.filter(({ arrivesAt }) => arrivesAt <= time);
    state.inFlight = state.inFlight.filter(({ arrivesAt }) => arrivesAt > time);
    return due.filter(({ message }) => this.reaches(message.NID_ENGINE)).sort((a, b) => a.arrivesAt - b.arrivesAt);
  }
}
