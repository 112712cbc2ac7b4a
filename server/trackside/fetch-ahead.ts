/** Fetches ahead what a message, a timer or a look will need of a train. */

import { fetchAhead, readRoute } from '../../shared/fetch-ahead.ts';
import type { Railway } from '../../shared/track/railway.ts';
import type { Milliseconds } from '../../shared/units.ts';
import type { Arrival } from './channels.ts';
import { firstDue } from './rota.ts';
import type { Context, TrainRecord } from './state.ts';

function readSession({ newestStamp, gained, terminating, channel, authority }: TrainRecord): number {
  return newestStamp + gained + Number(terminating) + channel.place + (authority?.pending?.stamp ?? 0);
}

function readWay({ location, area, reservation, authority, path, report, hindrance }: TrainRecord): number {
  if (!location || !area) return 0;
  const place = location.front + location.minSafeFront + (location.lrbg?.at ?? 0) + readRoute(location.route);
  const held = area.entry + area.trains.length + (area.over[0]?.from ?? 0) + (reservation?.to ?? 0);
  const ahead = (authority?.endOfAuthority ?? 0) + (path?.dangerPoint ?? 0) + (hindrance?.kind.length ?? 0);
  return place + held + ahead + (report?.time ?? 0);
}

function readTrack({ tracks }: Railway, { location }: TrainRecord): number {
  const leg = location?.route[0];
  const track = leg && tracks.get(leg.track);
  if (!track) return 0;
  const { speed, gradients, balises, baliseOffsets } = track;
  return speed + (gradients[0]?.to ?? 0) + (baliseOffsets[0] ?? 0) + (balises[0]?.Q_LOCACC ?? 0);
}

function dueBy({ rota: { trains }, state: { time } }: Context, times: readonly Milliseconds[]): TrainRecord[] {
  const due: TrainRecord[] = [];
  for (let i = firstDue(times, 0, time); i >= 0; i = firstDue(times, i + 1, time)) due.push(trains[i] as TrainRecord);
  return due;
}

export function fetchForMessages({ rota: { sessions } }: Context, arrivals: readonly Arrival[]): void {
  fetchAhead(arrivals, ({ place, message }) => {
    const train = sessions[place];
    if (!train) return 0;
    return readSession(train) + (message.NID_MESSAGE === 136 ? message.report.D_LRBG + readWay(train) : 0);
  });
}

export function fetchForTimers(context: Context): void {
  fetchAhead(dueBy(context, context.rota.timersAt), (train) => readSession(train) + train.channel.antenna.readAhead());
}

export function fetchForLooks(context: Context): void {
  const due = dueBy(context, context.rota.wayAt);
  fetchAhead(due, (train) => readSession(train) + readWay(train) + train.channel.antenna.readAhead());
  fetchAhead(due, (train) => readTrack(context.railway, train));
}
