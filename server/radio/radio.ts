import type { FaultsOf } from '../../shared/base-events.ts';
import type { Antenna } from '../../shared/etcs/messages.ts';
import { NONE } from '../../shared/none.ts';
import { draw, type Stream, streamOf } from '../../shared/random.ts';
import type { RadioSettings } from '../../shared/scenario/settings.ts';
import { insertBy } from '../../shared/sorted.ts';
import { type Milliseconds, STEP, type TrainId, toMilliseconds, type ZoneId } from '../../shared/units.ts';
import { fateOf } from './fate.ts';
import { asReceived, type Transmission } from './transmission.ts';

type InFlight = Transmission & {
  readonly place: number;
  readonly serial: number;
  readonly sentAt: Milliseconds;
  readonly arrivesAt: Milliseconds;
};

export interface Traffic {
  sent: Transmission[];
  received: readonly InFlight[];
}

/** One way between one train and the trackside. */
interface Link {
  readonly train: TrainId;
  /** Of the train, in the scenario. */
  readonly place: number;
  readonly luck: Stream;
  readonly faults: FaultsOf<'radio'>;
  lastArrival: Milliseconds;
}

type Transmitter = (this: Link, message: Transmission['message']) => void;

function readAhead(this: Link): number {
  return (this.luck.getState()[0] ?? 0) + (this.faults['TRANS-TS/RADIO-1'] ?? 0);
}

const arrivalOf = ({ arrivesAt }: InFlight): Milliseconds => arrivesAt;

interface RadioState {
  time: Milliseconds;
  /** What arrives in each of the next steps, in order. */
  readonly due: (InFlight[] | null)[];
  sent: number;
  readonly links: Link[];
  readonly cut: Set<TrainId>;
  readonly uncovered: Record<ZoneId, boolean>;
}

export class Radio {
  readonly state: RadioState = { time: 0, due: [], sent: 0, links: [], cut: new Set(), uncovered: {} };
  /** Since the step began, for whoever judges the run. Nothing in the railway reads it. */
  readonly traffic: Traffic = { sent: [], received: NONE };
  private readonly transmitters = {
    train: this.transmitterFrom('train'),
    trackside: this.transmitterFrom('trackside'),
  };

  constructor(
    private readonly settings: RadioSettings,
    private readonly seed: number,
    private readonly now: () => Milliseconds,
    /** Whether a train's antenna is within reach of a transmitter. Null where it always is. */
    private readonly covered: ((train: TrainId) => boolean) | null,
  ) {}

  get inFlight(): readonly InFlight[] {
    return this.state.due.flatMap((arrivals) => arrivals ?? []);
  }

  private reaches(train: TrainId): boolean {
    const { cut } = this.state;
    return (cut.size === 0 || !cut.has(train)) && (this.covered === null || this.covered(train));
  }

  /** Once for each train and way. */
  link<From extends Transmission['from']>(
    from: From,
    train: TrainId,
    place: number,
    faults: FaultsOf<'radio'>,
  ): Antenna<Extract<Transmission, { from: From }>['message']> {
    const luck = streamOf(this.seed, `radio ${from} ${train}`);
    const link = { train, place, luck, faults, lastArrival: 0, transmit: this.transmitters[from], readAhead };
    this.state.links.push(link);
    return link;
  }

  /** One for all links of a way, since a function for each would be two more objects to fetch for every message. */
  private transmitterFrom(from: Transmission['from']): Transmitter {
    const radio = this;
    return function (message) {
      radio.send(this, { from, message } as Transmission);
    };
  }

  private send(link: Link, transmission: Transmission): void {
    const { settings } = this;
    const time = this.now();
    this.traffic.sent.push(transmission);
    const jitter = draw(link.luck);
    const { lost, twice, overtaken, heldUp } = fateOf(link.luck, settings);
    const received = asReceived(transmission, link.faults);
    if (!received || lost || !this.reaches(link.train)) return;
    link.lastArrival = Math.max(link.lastArrival, time + toMilliseconds(settings.delay + jitter * settings.jitter));
    this.launch(link, received, time, overtaken ? heldUp : 0);
    if (twice) this.launch(link, received, time, heldUp);
  }

  private launch(
    { place, lastArrival }: Link,
    { from, message }: Transmission,
    sentAt: Milliseconds,
    heldUp: Milliseconds,
  ): void {
    const { state } = this;
    const { due } = state;
    const arrivesAt = lastArrival + heldUp;
    const flight = { serial: ++state.sent, sentAt, arrivesAt, place, from, message } as InFlight;
    const step = Math.max(((arrivesAt - state.time - 1) / STEP) | 0, 0);
    while (due.length <= step) due.push(null);
    const others = due[step];
    if (others) insertBy(others, flight, arrivalOf);
    else due[step] = [flight];
  }

  /** Once in every step. In the order of arrival. */
  deliver(time: Milliseconds): readonly InFlight[] {
    const { state } = this;
    const arrivals = state.due.shift();
    state.time = time;
    if (!arrivals) return NONE;
    return this.covered === null && state.cut.size === 0
      ? arrivals
      : arrivals.filter(({ message }) => this.reaches(message.NID_ENGINE));
  }
}
