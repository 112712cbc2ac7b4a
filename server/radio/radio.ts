import type { FaultsOf } from '../../shared/base-events.ts';
import { NONE } from '../../shared/none.ts';
import { draw, type Stream, streamOf } from '../../shared/random.ts';
import type { RadioSettings } from '../../shared/scenario/settings.ts';
import { countBelow, insertBy } from '../../shared/sorted.ts';
import { type Milliseconds, type TrainId, toMilliseconds, type ZoneId } from '../../shared/units.ts';
import { asReceived, type Transmission } from './transmission.ts';

type InFlight = Transmission & {
  readonly serial: number;
  readonly sentAt: Milliseconds;
  readonly arrivesAt: Milliseconds;
};

export interface Traffic {
  sent: Transmission[];
  received: readonly Transmission[];
}

interface Link {
  readonly luck: Stream;
  readonly faults: FaultsOf<'radio'>;
  lastArrival: Milliseconds;
}

const arrivalOf = ({ arrivesAt }: InFlight): Milliseconds => arrivesAt;

interface RadioState {
  /** In the order of arrival. */
  readonly inFlight: InFlight[];
  sent: number;
  readonly links: Record<Transmission['from'], Map<TrainId, Link>>;
  readonly cut: Set<TrainId>;
  readonly uncovered: Record<ZoneId, boolean>;
}

export class Radio {
  readonly state: RadioState = {
    inFlight: [],
    sent: 0,
    links: { train: new Map(), trackside: new Map() },
    cut: new Set(),
    uncovered: {},
  };
  /** Since the step began, for whoever judges the run. Nothing in the railway reads it. */
  readonly traffic: Traffic = { sent: [], received: [] };

  constructor(
    private readonly settings: RadioSettings,
    private readonly seed: number,
    /** Whether a train's antenna is within reach of a transmitter. Null where it always is. */
    private readonly covered: ((train: TrainId) => boolean) | null,
    private readonly faultsOf: (train: TrainId) => FaultsOf<'radio'>,
  ) {}

  private reaches(train: TrainId): boolean {
    const { cut } = this.state;
    return (cut.size === 0 || !cut.has(train)) && (this.covered === null || this.covered(train));
  }

  private linkOf(from: Transmission['from'], train: TrainId): Link {
    const links = from === 'train' ? this.state.links.train : this.state.links.trackside;
    let link = links.get(train);
    if (!link) {
      link = { luck: streamOf(this.seed, `radio ${from} ${train}`), faults: this.faultsOf(train), lastArrival: 0 };
      links.set(train, link);
    }
    return link;
  }

  send(transmission: Transmission, time: Milliseconds): void {
    const { settings } = this;
    this.traffic.sent.push(transmission);
    const train = transmission.message.NID_ENGINE;
    const link = this.linkOf(transmission.from, train);
    // Always the same number of draws, so that one setting does not shift the luck of another.
    const jitter = draw(link.luck);
    const lost = draw(link.luck) < settings.loss;
    const twice = draw(link.luck) < settings.duplication;
    const overtaken = draw(link.luck) < settings.reordering;
    const late = draw(link.luck);
    const received = asReceived(transmission, link.faults);
    if (!received || lost || !this.reaches(train)) return;
    link.lastArrival = Math.max(link.lastArrival, time + toMilliseconds(settings.delay + jitter * settings.jitter));
    const heldUp = link.lastArrival + toMilliseconds(late * settings.holdUp);
    this.launch(received, time, overtaken ? heldUp : link.lastArrival);
    if (twice) this.launch(received, time, heldUp);
  }

  private launch({ from, message }: Transmission, sentAt: Milliseconds, arrivesAt: Milliseconds): void {
    const { state } = this;
    insertBy(state.inFlight, { serial: ++state.sent, sentAt, arrivesAt, from, message } as InFlight, arrivalOf);
  }

  /** In the order of arrival. */
  deliver(time: Milliseconds): readonly InFlight[] {
    const { inFlight } = this.state;
    const count = countBelow(inFlight, time + 1, arrivalOf);
    if (count === 0) return NONE;
    const due = inFlight.splice(0, count);
    const allArrive = this.covered === null && this.state.cut.size === 0;
    return allArrive ? due : due.filter(({ message }) => this.reaches(message.NID_ENGINE));
  }
}
