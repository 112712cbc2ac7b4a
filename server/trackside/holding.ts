/** One train's own area and reservation, for whoever asks in every step. */

import { changeable } from '../../shared/changeable.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { joined, NOWHERE } from '../../shared/track/extent.ts';
import type { Route, Span } from '../../shared/track/route.ts';
import { slice } from '../../shared/track/route.ts';
import type { Millimetres, TrainId } from '../../shared/units.ts';
import type { Channel } from './channels.ts';
import { channelTo, reservedExtent } from './records.ts';
import type { Context, LocatedTrain, TrainRecord } from './state.ts';

/** What a look at a train's way may change of it. */
interface Reserved extends Span {
  readonly route: Route;
}

export const reservedFor = ({ location, reservation }: LocatedTrain): Reserved => ({
  route: location.route,
  from: reservation?.from ?? 0,
  to: reservation?.to ?? 0,
});

/** After such a look. Most only extend the reservation, and nobody need read the holding again for that. */
export function reviseHolding({ rota }: Context, train: LocatedTrain, before: Reserved): void {
  const { route, from, to } = reservedFor(train);
  if (route === before.route && from === before.from && to >= before.to) train.channel.extendedTo = to;
  else rota.revise(train);
}

export class Holding {
  withdrawn = NOWHERE;
  private readonly channel: Channel;
  private readonly place: number;
  private revision = -1;
  private train: TrainRecord | undefined;
  private over = NOWHERE;
  private route: Route | undefined;
  private from: Millimetres = 0;
  private to: Millimetres = 0;
  private held = NOWHERE;

  constructor(
    private readonly context: Context,
    id: TrainId,
  ) {
    this.channel = channelTo(context, id);
    this.place = this.channel.place;
    changeable(this);
  }

  /** The same list for as long as all of it is held, even if the reservation has been extended since. */
  read(): Extent {
    const revision = this.context.rota.revisions[this.place] as number;
    if (revision === this.revision) return this.held;
    this.revision = revision;
    const { train, channel } = this;
    if (channel.extendedTo !== null) this.to = Math.max(this.to, channel.extendedTo);
    channel.extendedTo = null;
    if (!train || train.ended || (train.area?.over ?? NOWHERE) !== this.over) return this.renew();
    const { reservation, location } = train;
    const to = reservation?.to ?? 0;
    if (location?.route !== this.route || (reservation?.from ?? 0) !== this.from || to !== this.to) return this.renew();
    return this.held;
  }

  private renew(): Extent {
    const train = this.context.rota.sessions[this.place];
    const { route, from, to } = this;
    if (route && from < to && (train !== this.train || (train?.reservation?.to ?? from) < to))
      this.withdrawn = slice(route, from, to);
    this.train = train;
    this.over = train?.area?.over ?? NOWHERE;
    this.route = train?.location?.route;
    this.from = train?.reservation?.from ?? 0;
    this.to = train?.reservation?.to ?? 0;
    this.held = train ? joined(this.over, reservedExtent(train)) : NOWHERE;
    return this.held;
  }
}
