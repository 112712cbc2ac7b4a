/** What the trackside keeps of a train from one session to the next. */

import type { FaultsOf } from '../../shared/base-events.ts';
import type { Antenna, TracksideMessage, TrainMessage } from '../../shared/etcs/messages.ts';
import type { Millimetres, Milliseconds, TrainId } from '../../shared/units.ts';

export interface Connection {
  readonly antenna: Antenna<TracksideMessage>;
  /** What is wrong in the engineering data from which the train's authorities are written. */
  readonly dataErrors: FaultsOf<'trackside'>;
}

export interface Channel extends Connection {
  /** The train's place in the scenario. */
  readonly place: number;
  lastStamp: Milliseconds;
  /** Where its reservation was last extended to, which is no revision. Null once its holding has taken note. */
  extendedTo: Millimetres | null;
}

export function channelsTo(
  trains: readonly { readonly id: TrainId }[],
  connect: (train: TrainId) => Connection,
): ReadonlyMap<TrainId, Channel> {
  return new Map(
    trains.map(({ id }, place) => {
      const { antenna, dataErrors } = connect(id);
      return [id, { place, lastStamp: -1, extendedTo: null, antenna, dataErrors }];
    }),
  );
}

/** For a message that is about to be sent. */
export function nextStamp(channel: Channel, time: Milliseconds): Milliseconds {
  channel.lastStamp = Math.max(time, channel.lastStamp + 1);
  return channel.lastStamp;
}

export interface Arrival {
  /** Of the channel that it came by. */
  readonly place: number;
  readonly message: TrainMessage;
}
