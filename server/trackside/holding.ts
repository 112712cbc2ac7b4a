/** One train's own area and reservation, for whoever asks in every step. */

import type { Extent } from '../../shared/track/extent.ts';
import { joined, NOWHERE } from '../../shared/track/extent.ts';
import type { Route } from '../../shared/track/route.ts';
import { slice } from '../../shared/track/route.ts';
import type { Millimetres, TrainId } from '../../shared/units.ts';
import { reservedExtent } from './records.ts';
import type { Revision } from './rota.ts';
import type { Context, StatusArea, TrainRecord } from './state.ts';

export class Holding {
  /** While its count stays the same, so does all else here. */
  readonly revision: Readonly<Revision>;
  withdrawn = NOWHERE;
  private train: TrainRecord | undefined;
  private area: StatusArea | undefined;
  private over = NOWHERE;
  private route: Route | undefined;
  private from: Millimetres = 0;
  private to: Millimetres = 0;
  private held = NOWHERE;

  constructor(
    private readonly context: Context,
    private readonly id: TrainId,
  ) {
    this.revision = context.rota.revisionOf(id);
  }

  /** The same list for as long as it is the same track. */
  read(): Extent {
    const { train, area } = this;
    if (!train || train.ended || train.area !== area?.id || area.over !== this.over) return this.renew();
    const { reservation, location } = train;
    const same =
      location?.route === this.route && (reservation?.from ?? 0) === this.from && (reservation?.to ?? 0) === this.to;
    return same ? this.held : this.renew();
  }

  private renew(): Extent {
    const train = this.train?.ended === false ? this.train : this.context.state.trains.get(this.id);
    const { route, from, to } = this;
    if (route && from < to && (train !== this.train || (train?.reservation?.to ?? from) < to))
      this.withdrawn = slice(route, from, to);
    this.train = train;
    this.area = this.context.lookup.area(train?.area ?? null);
    this.over = this.area?.over ?? NOWHERE;
    this.route = train?.location?.route;
    this.from = train?.reservation?.from ?? 0;
    this.to = train?.reservation?.to ?? 0;
    this.held = train ? joined(this.over, reservedExtent(train)) : NOWHERE;
    return this.held;
  }
}
