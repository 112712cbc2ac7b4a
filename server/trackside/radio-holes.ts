/** A train in an announced radio hole is silent for a reason. */
import type { Span } from '../../shared/track/route.ts';
import { type MetresPerSecond, type Milliseconds, toMilliseconds } from '../../shared/units.ts';
import { note } from './records.ts';
import type { Context, LocatedTrain } from './state.ts';

/** Assumed: how much faster than last reported a train may have become. */
const SPEED_GAINED: MetresPerSecond = 10;

function enter(context: Context, train: LocatedTrain, span: Span): void {
  train.radioHole = { span, enteredAt: context.state.time, silent: false };
  note(context, train, 'notable', 'REQ-RadioHole-4', `${train.id} is taken to be in a radio hole`);
}

export function followRadioHole(context: Context, train: LocatedTrain): void {
  if (context.railway.zones.size === 0) return;
  const { minSafeFront, maxSafeFront } = train.location;
  const inside = ({ from, to }: Span): boolean => from <= maxSafeFront && minSafeFront <= to;
  const hole = train.authority?.radioHoles.find(inside);
  if (train.radioHole && !hole) {
    train.radioHole = null;
    if (train.confirmedAt !== null) train.confirmedAt = context.state.time;
    note(context, train, 'notable', 'REQ-RadioHole-8', `${train.id} is out of the radio hole`);
  }
  // A train that is still heard from the edge of the hole has its whole time before it.
  if (hole && train.radioHole) train.radioHole = { span: hole, enteredAt: context.state.time, silent: false };
  else if (hole) enter(context, train, hole);
}

/** The last report often comes well before the hole, so a missed report within reach of one counts as entry. */
export function presumeInRadioHole(context: Context, train: LocatedTrain, silence: Milliseconds): void {
  const { reportCycle, muteTimer } = context.settings;
  const overdue = toMilliseconds(Math.min(1.5 * reportCycle, muteTimer || reportCycle * 1.5));
  if (train.mute || silence < overdue) return;
  const { minSafeFront, maxSafeFront } = train.location;
  const reach = maxSafeFront + ((train.report?.speed ?? 0) + SPEED_GAINED) * overdue;
  const hole = train.authority?.radioHoles.find(({ from, to }) => from <= reach && minSafeFront <= to);
  if (hole && !train.radioHole) enter(context, train, hole);
  if (train.radioHole) train.radioHole.silent = true;
}
