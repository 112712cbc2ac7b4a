/** The trains in session, and talking to them. */

import { must } from '../../shared/assert.ts';
import { changeable } from '../../shared/changeable.ts';
import type { TracksideContent } from '../../shared/etcs/messages.ts';
import type { LogLevel, Wording } from '../../shared/log.ts';
import type { RuleId } from '../../shared/rules.ts';
import { type Extent, NOWHERE } from '../../shared/track/extent.ts';
import { slice } from '../../shared/track/route.ts';
import { NO_ENTRY } from '../../shared/track/track-index.ts';
import type { Milliseconds, TrainId } from '../../shared/units.ts';
import type { Channel } from './channels.ts';
import { nextStamp } from './channels.ts';
import type { Context, LocatedTrain, Location, Pending, TrainRecord } from './state.ts';

/** Assumed. It is no shorter than the time between life signs, whose timer thus also finds a repeat that is due. */
const REPEAT_AFTER: Milliseconds = 5000;

export const channelTo = ({ channels }: Context, train: TrainId): Channel =>
  must(channels.get(train), 'channel to', train);

export function newRecord(context: Context, id: TrainId, stamp: Milliseconds): TrainRecord {
  const { time } = context.state;
  return changeable({
    id,
    channel: channelTo(context, id),
    ended: false,
    area: null,
    location: null,
    reservation: null,
    place: 0,
    way: NO_ENTRY,
    agreed: null,
    agreedPath: null,
    openedAt: time,
    newestStamp: stamp,
    heardAt: time,
    sentAt: time,
    report: null,
    length: null,
    runningNumber: null,
    unaccounted: NOWHERE,
    gained: 0,
    countedIn: null,
    integrity: 'unconfirmed',
    confirmedAt: null,
    mute: false,
    recovering: false,
    radioHole: null,
    path: null,
    onSight: NOWHERE,
    hindrance: null,
    waitsFor: null,
    wantsAuthority: false,
    authority: null,
    heldTo: null,
    staffResponsibleTo: null,
    shortening: null,
    shorteningRefusedAt: null,
    stop: null,
    held: false,
    reversing: null,
    stage: 'in-mission',
    terminating: false,
    told: [],
  });
}

export function removeRecord({ state, lookup, rota }: Context, train: TrainRecord): void {
  state.trains.delete(train.id);
  rota.remove(train);
  lookup.removeTrain(train);
}

export const isLocated = (train: TrainRecord): train is LocatedTrain => train.location !== null;
export const locatedTrains = ({ state }: Context): LocatedTrain[] => [...state.trains.values()].filter(isLocated);
export const stands = ({ report }: TrainRecord): boolean => report?.speed === 0;
export const isSilent = (train: TrainRecord): boolean => train.mute || train.radioHole?.silent === true;
export const extentOfLocation = ({ route, rear, front }: Location): Extent => slice(route, rear, front);

export const reservedExtent = ({ location, reservation }: TrainRecord): Extent =>
  location && reservation ? slice(location.route, reservation.from, reservation.to) : NOWHERE;

/** For a message that is about to be sent. */
export function stampFor({ state }: Context, train: TrainRecord): Milliseconds {
  train.sentAt = state.time;
  return nextStamp(train.channel, state.time);
}

/** Returns the message's stamp. The commonest messages are written out whole, since copying one in takes long. */
export function send(context: Context, train: TrainId, content: TracksideContent): Milliseconds {
  const record = context.state.trains.get(train);
  const channel = channelTo(context, train);
  const T_TRAIN = record ? stampFor(context, record) : nextStamp(channel, context.state.time);
  channel.antenna.transmit({ NID_ENGINE: train, T_TRAIN, ...content });
  return T_TRAIN;
}

export const sendAwaited = (context: Context, train: TrainId, content: TracksideContent): Pending => ({
  stamp: send(context, train, content),
  sentAt: context.state.time,
});

export const repeatedAt = ({ sentAt }: Pending): Milliseconds => sentAt + REPEAT_AFTER;

export function repeat(context: Context, train: TrainId, pending: Pending, content: () => TracksideContent): void {
  if (context.state.time < repeatedAt(pending)) return;
  pending.sentAt = context.state.time;
  send(context, train, content());
}

export function note({ log }: Context, train: TrainRecord, level: LogLevel, rule: RuleId, text: Wording): void {
  log(level, text, { train: train.id, rule });
}

/** For a state that lasts: logged when it begins, and not again in this session. */
export function noteOnce(
  context: Context,
  train: TrainRecord,
  level: LogLevel,
  rule: RuleId,
  text: string,
  subject = '',
): boolean {
  const key = subject ? `${rule} ${subject}` : rule;
  if (train.told.includes(key)) return false;
  train.told.push(key);
  note(context, train, level, rule, text);
  return true;
}
